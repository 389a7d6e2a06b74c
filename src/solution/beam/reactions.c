#include "solution/beam/reactions.h"

#include "document/formulas/typeset.h"
#include "solution/beam/figure.h"
#include "solution/beam/loads.h"

static WorkedValue *size_of(BeamPlan *plan, const Action *action) {
    if (action->patch)
        return beam_resultant_size(plan, beam_plan_resultant(plan, action->patch));
    return action->joint ? plan->sizes[action - plan->beam->actions.items]
                         : beam_plan_load_size(plan, action);
}

static WorkedValue *arm_of(BeamPlan *plan, const Balance *balance, const Term *term) {
    if (!balance->pivot || !term->arm || !term->action->patch)
        return term->arm ? beam_value(plan, term->arm, plan->length_unit) : NULL;
    WorkedValue *place = beam_plan_resultant(plan, term->action->patch)->position;
    if (expr_is(balance->pivot->at, 0) && worked_value(place) >= 0)
        return place;
    WorkedValue *pivot = worked_result(plan->ledger, NULL, balance->pivot->at, plan->length_unit);
    const bool beyond = worked_value(place) >= worked_value(pivot);
    return worked_step(
        plan->ledger, NULL,
        FORMULA(plan->arena, "a - b", beyond ? place : pivot, beyond ? pivot : place),
        plan->length_unit);
}

static void set_reaction(BeamPlan *plan, const Action *found, WorkedValue *worked) {
    for (size_t i = 0; i < plan->beam->actions.count; i++)
        if (plan->beam->actions.items[i].joint == found->joint &&
            plan->beam->actions.items[i].component == found->component)
            plan->sizes[i] = worked;
}

static const char *unit_of(const BeamPlan *plan, const Action *action) {
    return action->component == COMPONENT_MOMENT ? plan->moment_unit : plan->force_unit;
}

static void plan_balance(BeamPlan *plan, Chapter *chapter, const Balance *balance) {
    Arena *arena = plan->arena;
    const Action *found = balance->found;
    WrittenBalance written = {.sum = beam_sum_symbol(arena, balance->component,
                                                     balance->pivot ? balance->pivot->name : NULL)};
    for (size_t i = 0; i < balance->terms.count; i++) {
        const Term *term = &balance->terms.items[i];
        const WrittenTerm shown = {term->sign, .size = size_of(plan, term->action),
                                   .arm = arm_of(plan, balance, term)};
        if (term->action == found)
            written.sought = shown;
        else
            LIST_PUSH(arena, written.terms, shown);
    }
    WorkedValue *reaction = beam_plan_balance(
        plan, chapter, written, beam_reaction_symbol(arena, found->joint, found->component),
        unit_of(plan, found));
    reaction->basic = true;
    set_reaction(plan, found, reaction);
}

static void introduce_member(const BeamPlan *plan, Chapter *chapter, size_t member) {
    Arena *arena = plan->arena;
    const Joint *left = member > 0 ? beam_hinge(plan->beam, member - 1) : NULL;
    const Joint *right = beam_hinge(plan->beam, member);
    const Rich *first = typeset_name(arena, left ? left->name : right->name);
    chapter_say(chapter, left && right
                             ? say_member_between(arena, first, typeset_name(arena, right->name))
                             : (left ? say_member_right_of : say_member_left_of)(arena, first));
}

typedef struct FreeBody {
    Passage passage;
    const BeamPlan *plan;
} FreeBody;

static bool print_free_body(const Passage *self, Document *document, Error *error) {
    (void)error;
    const BeamPlan *plan = ((const FreeBody *)self)->plan;
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    document_add(document, ELEMENT_SUBHEADING, say_free_body_heading(arena));
    const Rich *words = beam->patches.count > 0 ? say_supports_and_loads_replaced(arena)
                                                : say_supports_replaced(arena);
    if (beam->member_count > 1)
        words = rich_text(arena, "%r %r", words, say_hinge_parts_members(arena));
    document_add(document, ELEMENT_PARAGRAPH, words)->keep_with_next = true;
    document_add_figure(document, beam_figure_free_body(arena, beam, plan->problem->units));
    return true;
}

static void plan_equilibrium(BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    FreeBody *free_body = NEW(arena, FreeBody);
    *free_body = (FreeBody){{print_free_body}, plan};
    working_passage(plan->working, plan->rank + BEAM_FREE_BODY, &free_body->passage);
    Chapter *chapter = beam_chapter(plan, BEAM_EQUILIBRIUM, say_equilibrium_heading(arena));
    chapter_say(chapter, say_signs_of_forces(arena));
    if (beam->member_count > 1)
        chapter_say(chapter, say_whole_beam(arena));
    /* The first equation is the whole beam's; each member then has two. */
    for (size_t i = 0; i < beam->balances.count; i++) {
        const bool opens_member = i == 1 || (i > 1 && beam->balances.items[i].member !=
                                                          beam->balances.items[i - 1].member);
        if (beam->member_count > 1 && opens_member)
            introduce_member(plan, chapter, beam->balances.items[i].member);
        plan_balance(plan, chapter, &beam->balances.items[i]);
    }
}

/* Those that do not depend on an unknown stand as they were worked. */
static void substitute_unknowns(BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Beam *posed = plan->problem->posed->beam;
    bool introduced = false;
    for (size_t i = 0; i < posed->actions.count; i++) {
        const Action *action = &plan->beam->actions.items[i];
        if (!action->joint || action->reversed)
            continue;
        const Rich *symbol = beam_reaction_symbol(arena, action->joint, action->component);
        WorkedValue *reaction = beam_plan_substituted(plan, symbol, posed->actions.items[i].value,
                                                      action->value, unit_of(plan, action));
        set_reaction(plan, action, reaction);
        if (!reaction->formula)
            continue;
        if (!introduced)
            chapter_say(plan->solved, say_reactions_are_then(arena));
        introduced = true;
        chapter_line(plan->solved, reaction);
    }
}

WorkedValue *beam_plan_reaction(BeamPlan *plan, const Joint *joint, Component component) {
    const bool in_letters = plan->letters && plan->letters->has_reactions;
    if (!plan->has_reactions)
        (in_letters ? substitute_unknowns : plan_equilibrium)(plan);
    plan->has_reactions = true;
    for (size_t i = 0; i < plan->beam->actions.count; i++)
        if (plan->beam->actions.items[i].joint == joint &&
            plan->beam->actions.items[i].component == component)
            return plan->sizes[i];
    return NULL;
}

WrittenTerm beam_plan_action(BeamPlan *plan, const Action *action) {
    if (action->joint)
        return (WrittenTerm){1, .size = beam_plan_reaction(plan, action->joint, action->component)};
    return (WrittenTerm){action->value->value < 0 ? -1 : 1,
                         .size = beam_plan_load_size(plan, action)};
}
