/* Finds the reactions as a textbook does: one member at a time, one unknown per equation. */
#include "mechanics/statics/beam.h"

#include "maths/expr/arithmetic.h"

#include <math.h>

/* As a share of the beam's length. */
static const double SAME_PLACE = 1e-12;
/* A sum below this share of its largest term is zero. */
static const double BALANCE_ROUNDING = 1e-14;

bool beam_same_place(const Beam *beam, double a, double b) {
    return fabs(a - b) <= SAME_PLACE * beam->length->value;
}

const Joint *beam_hinge(const Beam *beam, size_t index) {
    for (size_t i = 0; i < beam->joints.count; i++)
        if (beam->joints.items[i].kind == JOINT_HINGE && index-- == 0)
            return &beam->joints.items[i];
    return NULL;
}

const char *beam_place_name(const Beam *beam, double at) {
    for (size_t i = 0; i < beam->points.count; i++)
        if (beam_same_place(beam, beam->points.items[i].at->value, at))
            return beam->points.items[i].name;
    for (size_t i = 0; i < beam->joints.count; i++)
        if (beam_same_place(beam, beam->joints.items[i].at->value, at))
            return beam->joints.items[i].name;
    return NULL;
}

static const Joint *hinge_at(const Beam *beam, const Expr *at) {
    for (size_t i = 0; i < beam->joints.count; i++) {
        const Joint *joint = &beam->joints.items[i];
        if (joint->kind == JOINT_HINGE && beam_same_place(beam, joint->at->value, at->value))
            return joint;
    }
    return NULL;
}

/* What acts at a hinge belongs to the member on its left. */
static size_t member_at(const Beam *beam, double x) {
    size_t member = 0;
    for (size_t i = 0; i < beam->joints.count; i++) {
        const Joint *joint = &beam->joints.items[i];
        member += joint->kind == JOINT_HINGE && joint->at->value < x &&
                  !beam_same_place(beam, joint->at->value, x);
    }
    return member;
}

/* A support goes before a hinge at its place. */
static void sort_joints(Beam *beam) {
    Joint *joints = beam->joints.items;
    for (size_t i = 1; i < beam->joints.count; i++) {
        const Joint joint = joints[i];
        size_t j = i;
        for (; j > 0 && (beam_same_place(beam, joints[j - 1].at->value, joint.at->value)
                             ? joints[j - 1].kind == JOINT_HINGE
                             : joints[j - 1].at->value > joint.at->value);
             j--)
            joints[j] = joints[j - 1];
        joints[j] = joint;
    }
}

static bool check_joints(const Beam *beam, Error *error) {
    for (size_t i = 0; i < beam->joints.count; i++) {
        const Joint *joint = &beam->joints.items[i];
        const bool is_hinge = joint->kind == JOINT_HINGE;
        if (is_hinge && (beam_same_place(beam, joint->at->value, 0) ||
                         beam_same_place(beam, joint->at->value, beam->length->value)))
            return fail(error, joint->span, "a hinge at the end of the beam joins nothing") ||
                   error_hint(error, "for a hinged support write pin");
        const Joint *before = i > 0 ? joint - 1 : NULL;
        if (!before || !beam_same_place(beam, before->at->value, joint->at->value))
            continue;
        if (is_hinge == (before->kind == JOINT_HINGE)) {
            fail(error, joint->span, "the %s %s and %s are in the same place",
                 is_hinge ? "hinges" : "supports", before->name, joint->name);
            return error_hint(error, "move one of them, or leave it out");
        }
        if (before->kind == JOINT_FIXED)
            return fail(
                error, joint->span,
                "this hinge is at the fixed support %s, so it is not clear which side is held",
                before->name);
    }
    return true;
}

/* Small vertical movements: each member has two freedoms, and the members to its left leave it
 * some of them. False if a movement remains. */
static bool is_held_vertically(const Beam *beam) {
    int freedoms = 2;
    const Expr *pivot = NULL; /* the one point at which the member is held */
    for (size_t i = 0; i < beam->joints.count; i++) {
        const Joint *joint = &beam->joints.items[i];
        const bool at_pivot = pivot && beam_same_place(beam, pivot->value, joint->at->value);
        if (joint->kind == JOINT_HINGE) {
            if (freedoms == 2 || (freedoms == 1 && at_pivot))
                return false;
            pivot = freedoms == 0 ? joint->at : NULL;
            freedoms++;
        } else if (joint->kind == JOINT_FIXED) {
            freedoms = 0;
        } else if (freedoms > 0 && !at_pivot) {
            freedoms--;
            pivot = joint->at;
        }
    }
    return freedoms == 0;
}

static bool check_determinate(const Beam *beam, Error *error) {
    static const int REACTIONS[] = {
        [JOINT_PIN] = 2, [JOINT_ROLLER] = 1, [JOINT_FIXED] = 3, [JOINT_HINGE] = 0};
    int reactions = 0;
    bool held_sideways = false;
    Span last = beam->span;
    for (size_t i = 0; i < beam->joints.count; i++) {
        const Joint *joint = &beam->joints.items[i];
        reactions += REACTIONS[joint->kind];
        held_sideways |= REACTIONS[joint->kind] > 1;
        last = joint->span.offset > last.offset || i == 0 ? joint->span : last;
    }
    const int equations = 2 + (int)beam->member_count;
    if (!is_held_vertically(beam)) {
        fail(error, last,
             "this beam is a mechanism: its supports let %s move (%d reactions, %d equations)",
             beam->member_count > 1 ? "a part of it" : "it", reactions, equations);
        return error_hint(error, beam->member_count > 1
                                     ? "add a support or remove a hinge"
                                     : "give it a pin and a roller, or a fixed support");
    }
    if (!held_sideways) {
        fail(error, last, "this beam is a mechanism: on rollers alone it is free to slide");
        return error_hint(error, "make one of the rollers a pin");
    }
    if (reactions == equations)
        return true;
    fail(error, last,
         "this beam is statically indeterminate to degree %d: it has %d reactions and %d equations",
         reactions - equations, reactions, equations);
    return error_hint(error, "equilibrium alone cannot solve it; remove a support, change a pin to "
                             "a roller, or add a hinge");
}

static void add_action(Arena *arena, Beam *beam, Action action) {
    action.member += member_at(beam, action.at->value);
    LIST_PUSH(arena, beam->actions, action);
}

static void add_reactions(Arena *arena, Beam *beam) {
    for (size_t i = 0; i < beam->joints.count; i++) {
        Joint *joint = &beam->joints.items[i];
        const bool is_hinge = joint->kind == JOINT_HINGE;
        if (joint->kind == JOINT_PIN || joint->kind == JOINT_FIXED)
            add_action(arena, beam,
                       (Action){.component = COMPONENT_X, .at = joint->at, .joint = joint});
        add_action(
            arena, beam,
            (Action){
                .component = COMPONENT_Y, .at = joint->at, .joint = joint, .reversed = is_hinge});
        if (is_hinge)
            add_action(
                arena, beam,
                (Action){.component = COMPONENT_Y, .at = joint->at, .joint = joint, .member = 1});
        if (joint->kind == JOINT_FIXED)
            add_action(arena, beam,
                       (Action){.component = COMPONENT_MOMENT, .at = joint->at, .joint = joint});
    }
}

const Expr *force_component(Arena *arena, const PointForce *force, Component component) {
    if (!force->degrees)
        return component == COMPONENT_Y ? expr_negate(arena, force->size) : NULL;
    const Expr *share = expr_call(arena, component == COMPONENT_X ? FUNCTION_COS : FUNCTION_SIN,
                                  expr_from_degrees(arena, force->degrees), NULL);
    if (expr_has(share, EXPR_HAS_SYMBOL) || (share->value != 0 && fabs(share->value) != 1))
        return TIMES(force->size, share);
    if (share->value == 0)
        return NULL;
    return share->value > 0 ? force->size : expr_negate(arena, force->size);
}

const Expr *force_slant(Arena *arena, const PointForce *force) {
    const Expr *level = expr_integer(arena, 180 * lround(force->degrees->value / 180));
    return expr_magnitude(arena, MINUS(force->degrees, level));
}

static bool fail_at_hinge(const Joint *hinge, Span span, Error *error) {
    fail(error, span, "this turns the hinge %s, so it is not clear which member it acts on",
         hinge->name);
    return error_hint(error, "move it a little to one side");
}

static bool add_point_loads(Arena *arena, Beam *beam, Error *error) {
    for (size_t i = 0; i < beam->forces.count; i++) {
        const PointForce *force = &beam->forces.items[i];
        const Expr *across = force_component(arena, force, COMPONENT_Y);
        const Expr *along = force_component(arena, force, COMPONENT_X);
        if (along && force->offset && hinge_at(beam, force->at))
            return fail_at_hinge(hinge_at(beam, force->at), force->span, error);
        if (across)
            add_action(
                arena, beam,
                (Action){
                    .component = COMPONENT_Y, .value = across, .force = force, .at = force->at});
        if (along)
            add_action(arena, beam,
                       (Action){.component = COMPONENT_X,
                                .value = along,
                                .force = force,
                                .at = force->at,
                                .offset = force->offset});
    }
    for (size_t i = 0; i < beam->couples.count; i++) {
        const Couple *couple = &beam->couples.items[i];
        if (hinge_at(beam, couple->at))
            return fail_at_hinge(hinge_at(beam, couple->at), couple->span, error);
        add_action(
            arena, beam,
            (Action){.component = COMPONENT_MOMENT, .value = couple->moment, .at = couple->at});
    }
    return true;
}

static void add_distributed_loads(Arena *arena, Beam *beam) {
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        const Expr *from = load->from;
        for (size_t j = 0; j + 1 < beam->member_count; j++) {
            const Expr *at = beam_hinge(beam, j)->at;
            if (at->value <= from->value || at->value >= load->to->value ||
                beam_same_place(beam, at->value, from->value) ||
                beam_same_place(beam, at->value, load->to->value))
                continue;
            load_split(arena, beam, load, from, at);
            from = at;
        }
        load_split(arena, beam, load, from, load->to);
    }
    for (size_t i = 0; i < beam->patches.count; i++) {
        const Patch *patch = &beam->patches.items[i];
        Action action = {.component = COMPONENT_Y,
                         .value = expr_negate(arena, patch->resultant),
                         .at = patch->position,
                         .patch = patch};
        if (!patch->position)
            action = (Action){.component = COMPONENT_MOMENT,
                              .value = expr_negate(arena, patch->moment),
                              .at = patch->from,
                              .patch = patch};
        action.member = member_at(beam, (patch->from->value + patch->to->value) / 2);
        LIST_PUSH(arena, beam->actions, action);
    }
}

static const Expr **reaction_of(const Action *action) {
    Joint *joint = action->joint;
    if (action->component == COMPONENT_MOMENT)
        return &joint->moment;
    return action->component == COMPONENT_X ? &joint->rx : &joint->ry;
}

/* The action's share of the balance, as it would be written; false if it has none. */
static bool term_of(Arena *arena, const Beam *beam, const Balance *balance, const Action *action,
                    Term *term) {
    *term = (Term){action->reversed ? -1 : 1, action->joint ? *reaction_of(action) : action->value,
                   NULL, action};
    if (balance->component != COMPONENT_X && action->member != balance->member)
        return false;
    if (!action->joint && term->size->value < 0) {
        term->sign = -1;
        term->size = expr_negate(arena, term->size);
    }
    if (balance->component != COMPONENT_MOMENT || action->component == COMPONENT_MOMENT)
        return action->component == balance->component;
    if (action->component == COMPONENT_X) {
        term->arm = action->offset;
        term->sign = -term->sign;
    } else if (action->joint != balance->pivot) {
        term->arm = MINUS(action->at, balance->pivot->at);
        if (beam_same_place(beam, term->arm->value, 0) && !expr_has(term->arm, EXPR_HAS_SYMBOL))
            return false;
    }
    if (term->arm && term->arm->value < 0) {
        term->sign = -term->sign;
        term->arm = expr_negate(arena, term->arm);
    }
    return term->arm != NULL;
}

static void solve_balance(Arena *arena, Beam *beam, Balance balance) {
    LIST(const Expr *) known = {0};
    Term sought = {0};
    double largest = 0;
    for (size_t i = 0; i < beam->actions.count; i++) {
        Term term;
        if (!term_of(arena, beam, &balance, &beam->actions.items[i], &term))
            continue;
        LIST_PUSH(arena, balance.terms, term);
        if (!term.size) {
            sought = term.action == balance.found ? term : sought;
            continue;
        }
        const Expr *value = term.arm ? TIMES(term.size, term.arm) : term.size;
        largest = fmax(largest, fabs(value->value));
        LIST_PUSH(arena, known, term.sign > 0 ? value : expr_negate(arena, value));
    }
    const Expr *rest = expr_sum(arena, known.items, known.count);
    if (fabs(rest->value) <= BALANCE_ROUNDING * largest)
        rest = expr_with_value(arena, rest, 0);
    const Expr *value = sought.sign > 0 ? expr_negate(arena, rest) : rest;
    *reaction_of(balance.found) = sought.arm ? OVER(value, sought.arm) : value;
    LIST_PUSH(arena, beam->balances, balance);
}

/* A member with just two unknowns, which are two forces or the reactions of a fixed support. */
static void solve_member(Arena *arena, Beam *beam, size_t member) {
    const Action *unknowns[2] = {0};
    size_t count = 0;
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (action->member == member && action->joint && !*reaction_of(action) &&
            count++ < COUNT_OF(unknowns))
            unknowns[count - 1] = action;
    }
    if (count != COUNT_OF(unknowns))
        return;
    const Balance forces = {.component = COMPONENT_Y, .member = member, .found = unknowns[0]};
    const Balance moments = {.component = COMPONENT_MOMENT,
                             .member = member,
                             .pivot = unknowns[0]->joint,
                             .found = unknowns[1]};
    const bool is_cantilever = unknowns[1]->component == COMPONENT_MOMENT;
    solve_balance(arena, beam, is_cantilever ? forces : moments);
    solve_balance(arena, beam, is_cantilever ? moments : forces);
}

static void count_members(Beam *beam) {
    beam->member_count = 1;
    while (beam_hinge(beam, beam->member_count - 1))
        beam->member_count++;
}

bool beam_gather_loads(Arena *arena, Beam *beam, Error *error) {
    count_members(beam);
    add_distributed_loads(arena, beam);
    return add_point_loads(arena, beam, error);
}

bool beam_solve(Arena *arena, Beam *beam, Error *error) {
    sort_joints(beam);
    count_members(beam);
    if (!check_joints(beam, error) || !check_determinate(beam, error))
        return false;
    add_reactions(arena, beam);
    if (!beam_gather_loads(arena, beam, error))
        return false;
    const Action *sideways = beam->actions.items;
    while (sideways->component != COMPONENT_X)
        sideways++;
    solve_balance(arena, beam, (Balance){.component = COMPONENT_X, .found = sideways});
    for (size_t round = 0; round < beam->member_count; round++)
        for (size_t member = 0; member < beam->member_count; member++)
            solve_member(arena, beam, member);
    for (size_t i = 0; i < beam->actions.count; i++) {
        Action *action = &beam->actions.items[i];
        if (action->joint && !*reaction_of(action))
            return fail(error, action->joint->span,
                        "the reaction at %s cannot be found from equilibrium", action->joint->name);
        if (action->joint)
            action->value =
                action->reversed ? expr_negate(arena, *reaction_of(action)) : *reaction_of(action);
    }
    return true;
}
