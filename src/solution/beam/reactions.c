/* The working from a beam's loads to its reactions. */
#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "solution/beam/figure.h"
#include "solution/beam/plan.h"
#include "solution/working/decimal_form.h"
#include "solution/working/sum_table.h"

BeamPlan *beam_plan_start(Working *working) {
    Arena *arena = working->ledger.arena;
    const Problem *problem = working->problem;
    BeamPlan *plan = NEW(arena, BeamPlan);
    const size_t count = problem->beam->actions.count;
    *plan = (BeamPlan){.arena = arena,
                       .problem = problem,
                       .beam = problem->beam,
                       .working = working,
                       .ledger = &working->ledger,
                       .length_unit = problem->units.length->name,
                       .force_unit = problem->units.force->name,
                       .moment_unit = units_name(arena, problem->units, MOMENT_DIMENSION),
                       .sizes = NEW_ARRAY(arena, WorkedValue *, count),
                       .places = NEW_ARRAY(arena, WorkedValue *, count)};
    return plan;
}

void beam_plan_passage(BeamPlan *plan, int rank, Passage passage) {
    BeamPassage *own = NEW(plan->arena, BeamPassage);
    *own = (BeamPassage){passage, plan};
    working_passage(plan->working, rank, &own->passage);
}

static WorkedValue *given(BeamPlan *plan, const char *letter, const Expr *value, const char *unit) {
    return worked_given(plan->ledger, letter ? rich_leaf(plan->arena, RICH_VARIABLE, letter) : NULL,
                        value, unit);
}

static const Rich *quantity(const BeamPlan *plan, const Expr *value, const char *unit) {
    return typeset_measure(plan->arena, value, value->value == 0 ? "" : unit,
                           &(Typesetting){.figures = plan->ledger->figures, .slashes = true});
}

typedef struct Resultant {
    WorkedValue *force, *position, *moment; /* the position is NULL for a couple */
} Resultant;

typedef const Rich *PatchSaying(Arena *arena, const Rich *number, const Rich *from, const Rich *to,
                                const Rich *height);

static PatchSaying *patch_words(const Patch *patch) {
    const bool upwards = patch->height->value < 0;
    if (patch->kind == PATCH_RECTANGLE)
        return upwards ? say_load_rectangle_upwards : say_load_rectangle;
    if (upwards)
        return patch->peak_at_end ? say_load_rising_upwards : say_load_falling_upwards;
    if (patch->base->value != 0)
        return patch->peak_at_end ? say_load_rising_on_top : say_load_falling_on_top;
    return patch->peak_at_end ? say_load_rising : say_load_falling;
}

static Resultant work_straight(BeamPlan *plan, const Patch *patch, int number) {
    Arena *arena = plan->arena;
    const char *intensity = units_name(arena, plan->problem->units, INTENSITY_DIMENSION);
    const bool is_rectangle = patch->kind == PATCH_RECTANGLE;
    chapter_say(plan->loads, patch_words(patch)(arena, rich_integer(arena, number),
                                                quantity(plan, patch->from, plan->length_unit),
                                                quantity(plan, patch->to, plan->length_unit),
                                                quantity(plan, patch->height, intensity)));
    WorkedValue *height = worked_result(plan->ledger, NULL, patch->height, intensity);
    WorkedValue *start = worked_result(plan->ledger, NULL, patch->from, plan->length_unit);
    WorkedValue *length = worked_result(
        plan->ledger, NULL, expr_subtract(arena, patch->to, patch->from), plan->length_unit);
    const Expr *reach = FORMULA(arena,
                                is_rectangle         ? "l/2"
                                : patch->peak_at_end ? "2*l/3"
                                                     : "l/3",
                                length);
    Resultant resultant = {
        worked_step(plan->ledger, rich_math(arena, "W_{%d}", number),
                    FORMULA(arena, is_rectangle ? "w*l" : "w*l/2", height, length),
                    plan->force_unit),
        worked_step(plan->ledger, rich_math(arena, "\\bar{x}_{%d}", number),
                    expr_is(patch->from, 0) ? reach : expr_add(arena, &start->name, reach),
                    plan->length_unit),
        NULL};
    chapter_line(plan->loads, resultant.force);
    chapter_line(plan->loads, resultant.position);
    return resultant;
}

static bool starts_with_minus(const Expr *expr) {
    while (expr->kind == EXPR_MULTIPLY || expr->kind == EXPR_DIVIDE)
        expr = expr->left;
    return expr->kind == EXPR_NEGATE;
}

/* "∫ f dx = [F]", or just the integral where it has no antiderivative in powers. */
static const Rich *integral_of(const BeamPlan *plan, const Patch *patch, const Expr *integrand) {
    Arena *arena = plan->arena;
    const Typesetting how = {.names = NAMES_AS_VALUES, .figures = plan->ledger->figures + 1};
    const Typesetting limit = {.figures = how.figures, .slashes = true};
    const Rich *from = typeset_value(arena, patch->from, &limit);
    const Rich *to = typeset_value(arena, patch->to, &limit);
    const Rich *shown = typeset_expr(arena, integrand, &how);
    const bool is_sum = integrand->kind == EXPR_ADD || integrand->kind == EXPR_SUBTRACT ||
                        starts_with_minus(integrand);
    const Rich *integral = rich_math(
        arena, is_sum ? "\\int_{%r}^{%r} (%r)\\,\\text{d}x" : "\\int_{%r}^{%r} %r\\,\\text{d}x",
        from, to, shown);
    const Expr *antiderivative = exact_antiderivative(arena, integrand);
    return antiderivative ? rich_math(arena, "%r = [%r]_{%r}^{%r}", integral,
                                      typeset_expr(arena, antiderivative, &how), from, to)
                          : integral;
}

static Resultant work_curved(BeamPlan *plan, const Patch *patch, int number) {
    Arena *arena = plan->arena;
    const Expr *curve = patch->load->curve;
    const bool in_closed_form =
        exact_antiderivative(arena, curve) || !expr_has(patch->resultant, EXPR_HAS_INEXACT);
    chapter_say(plan->loads,
                (in_closed_form ? say_load_integrated : say_load_integrated_numerically)(
                    arena, rich_integer(arena, number),
                    quantity(plan, patch->from, plan->length_unit),
                    quantity(plan, patch->to, plan->length_unit)));
    Resultant resultant = {worked_result(plan->ledger, rich_math(arena, "W_{%d}", number),
                                         patch->resultant, plan->force_unit),
                           NULL,
                           worked_result(plan->ledger, rich_math(arena, "M_{%d}", number),
                                         patch->moment, plan->moment_unit)};
    resultant.force->lead = integral_of(plan, patch, curve);
    resultant.moment->lead =
        integral_of(plan, patch, expr_multiply(arena, expr_variable(arena, "x"), curve));
    chapter_line(plan->loads, resultant.force);
    chapter_line(plan->loads, resultant.moment);
    if (!patch->position) {
        chapter_say(plan->loads, say_load_is_couple(arena, rich_integer(arena, number)));
        return resultant;
    }
    resultant.position =
        worked_step(plan->ledger, rich_math(arena, "\\bar{x}_{%d}", number),
                    FORMULA(arena, "m/w", resultant.moment, resultant.force), plan->length_unit);
    chapter_line(plan->loads, resultant.position);
    return resultant;
}

static void tabulate(BeamPlan *plan, const Resultant *resultants, size_t count) {
    static Saying *const SHAPES[] = {[PATCH_RECTANGLE] = say_load_row_rectangle,
                                     [PATCH_TRIANGLE] = say_load_row_triangle,
                                     [PATCH_CURVE] = say_load_row_curve};
    Arena *arena = plan->arena;
    SumTable *table = sum_table_new(plan->ledger, say_load_column(arena));
    const Expr **cells = NEW_ARRAY(arena, const Expr *, count);
    Lever *levers = NEW_ARRAY(arena, Lever, count);
    for (size_t i = 0; i < count; i++) {
        sum_table_add_row(table, rich_text(arena, "%d  %r", (int)i + 1,
                                           SHAPES[plan->beam->patches.items[i].kind](arena)));
        cells[i] = &resultants[i].force->name;
        levers[i] = (Lever){resultants[i].position, resultants[i].moment};
    }
    const Weighting by_load = {rich_math(arena, "W"), plan->force_unit, plan->length_unit,
                               plan->moment_unit};
    plan->resultants = weighted_table_new(table, by_load, cells);
    weighted_table_add(plan->resultants, COORDINATE_X, levers);
    for (size_t i = 0; i < count; i++)
        plan->resultants->moments[COORDINATE_X]->cells[i]->asked = true;
    if (count > 1)
        chapter_table(plan->loads, table);
}

static void plan_resultants(BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    plan->loads = working_chapter(plan->working, BEAM_LOADS, say_loads_heading(arena));
    if (beam->patches.count == 0)
        return;
    chapter_say(plan->loads, say_loads_replaced(arena));
    Resultant *resultants = NEW_ARRAY(arena, Resultant, beam->patches.count);
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Patch *patch = beam->actions.items[i].patch;
        if (!patch)
            continue;
        const size_t index = (size_t)(patch - beam->patches.items);
        const Resultant resultant =
            (patch->kind == PATCH_CURVE ? work_curved : work_straight)(plan, patch, (int)index + 1);
        WorkedValue *size =
            resultant.position || !resultant.moment ? resultant.force : resultant.moment;
        plan->sizes[i] =
            beam->actions.items[i].value->value < 0
                ? size
                : worked_step(plan->ledger, NULL, FORMULA(arena, "-w", size), size->unit);
        plan->places[i] = resultant.position;
        resultants[index] = resultant;
    }
    tabulate(plan, resultants, beam->patches.count);
}

/* An inclined force gets a line for each component, by its acute angle to the horizontal. */
static WorkedValue *force_size(BeamPlan *plan, const Action *action) {
    Arena *arena = plan->arena;
    const PointForce *force = action->force;
    const Expr *size = expr_magnitude(arena, action->value);
    if (!force || !force_component(arena, force, COMPONENT_X) ||
        !force_component(arena, force, COMPONENT_Y))
        return given(plan, NULL, size,
                     action->component == COMPONENT_MOMENT ? plan->moment_unit : plan->force_unit);
    const Expr *angle = force_slant(arena, force);
    const Expr *whole = expr_magnitude(arena, force->size);
    const bool across = action->component == COMPONENT_Y;
    if (across)
        chapter_say(plan->equilibrium,
                    say_force_components(arena, quantity(plan, whole, plan->force_unit),
                                         quantity(plan, force->at, plan->length_unit)));
    WorkedValue *worked = worked_step(plan->ledger, NULL,
                                      FORMULA(arena, across ? "p*sin(t)" : "p*cos(t)",
                                              given(plan, NULL, whole, plan->force_unit),
                                              given(plan, NULL, angle, "deg")),
                                      plan->force_unit);
    const bool negative = action->value->value < 0;
    if (across)
        worked->remark = negative ? say_acts_downwards(arena) : say_acts_upwards(arena);
    else
        worked->remark = negative ? say_acts_leftwards(arena) : say_acts_rightwards(arena);
    chapter_line(plan->equilibrium, worked);
    return worked;
}

static const Rich *balance_head(const BeamPlan *plan, const Balance *balance) {
    if (balance->component == COMPONENT_X)
        return say_horizontal_balance(plan->arena);
    if (balance->component == COMPONENT_Y)
        return say_vertical_balance(plan->arena);
    const Rich *pivot = rich_leaf(plan->arena, RICH_VARIABLE, balance->pivot->name);
    return say_moment_balance(plan->arena, pivot);
}

static WorkedValue *arm_of(BeamPlan *plan, const Balance *balance, const Term *term) {
    WorkedValue *place = plan->places[term->action - plan->beam->actions.items];
    if (!term->arm || !term->action->patch)
        return term->arm ? worked_result(plan->ledger, NULL, term->arm, plan->length_unit) : NULL;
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

static void plan_balance(BeamPlan *plan, const Balance *balance) {
    Arena *arena = plan->arena;
    const bool of_moments = balance->component == COMPONENT_MOMENT;
    chapter_say(plan->equilibrium, balance_head(plan, balance));
    WrittenBalance written = {.step = plan->equilibrium->steps.count};
    chapter_formula(plan->equilibrium, NULL);
    int sought_sign = 1;
    for (size_t i = 0; i < balance->terms.count; i++)
        sought_sign = balance->terms.items[i].action == balance->found
                          ? balance->terms.items[i].sign
                          : sought_sign;
    const Expr *rest = expr_integer(arena, 0);
    WrittenTerm sought = {0};
    for (size_t i = 0; i < balance->terms.count; i++) {
        const Term *term = &balance->terms.items[i];
        const WrittenTerm shown = {term->sign,
                                   plan->sizes[term->action - plan->beam->actions.items],
                                   arm_of(plan, balance, term)};
        if (term->action == balance->found) {
            sought = shown;
            continue;
        }
        LIST_PUSH(arena, written.terms, shown);
        const Expr *value =
            shown.arm ? FORMULA(arena, "f*d", shown.size, shown.arm) : &shown.size->name;
        rest = term->sign == sought_sign ? expr_subtract(arena, rest, value)
                                         : expr_add(arena, rest, value);
    }
    const char *unit =
        balance->found->component == COMPONENT_MOMENT ? plan->moment_unit : plan->force_unit;
    const Rich *symbol =
        beam_reaction_symbol(arena, balance->found->joint, balance->found->component);
    WorkedValue *total =
        worked_step(plan->ledger, NULL, rest, of_moments ? plan->moment_unit : unit);
    const Expr *solved = sought.arm ? FORMULA(arena, "m/d", total, sought.arm) : &total->name;
    sought.size = worked_step(plan->ledger, symbol, solved, unit);
    sought.size->basic = true;
    set_reaction(plan, balance->found, sought.size);
    written.sought = sought;
    LIST_PUSH(arena, plan->balances, written);
    if (written.terms.count > 0)
        chapter_line(plan->equilibrium, sought.size);
}

static void introduce_member(BeamPlan *plan, size_t member) {
    Arena *arena = plan->arena;
    const Joint *left = member > 0 ? beam_hinge(plan->beam, member - 1) : NULL;
    const Joint *right = beam_hinge(plan->beam, member);
    const Rich *first = typeset_name(arena, left ? left->name : right->name);
    chapter_say(plan->equilibrium,
                left && right ? say_member_between(arena, first, typeset_name(arena, right->name))
                              : (left ? say_member_right_of : say_member_left_of)(arena, first));
}

static bool print_free_body(const Passage *self, Document *document, Error *error) {
    (void)error;
    const BeamPlan *plan = ((const BeamPassage *)self)->plan;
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

void beam_plan_reactions(BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    beam_plan_passage(plan, BEAM_FREE_BODY, (Passage){print_free_body});
    plan_resultants(plan);
    plan->equilibrium =
        working_chapter(plan->working, BEAM_EQUILIBRIUM, say_equilibrium_heading(arena));
    for (size_t i = 0; i < beam->actions.count; i++)
        if (!beam->actions.items[i].joint && !beam->actions.items[i].patch)
            plan->sizes[i] = force_size(plan, &beam->actions.items[i]);
    chapter_say(plan->equilibrium, say_signs_of_forces(arena));
    if (beam->member_count > 1)
        chapter_say(plan->equilibrium, say_whole_beam(arena));
    /* The first equation is the whole beam's; each member then has two. */
    for (size_t i = 0; i < beam->balances.count; i++) {
        const bool opens_member = i == 1 || (i > 1 && beam->balances.items[i].member !=
                                                          beam->balances.items[i - 1].member);
        if (beam->member_count > 1 && opens_member)
            introduce_member(plan, beam->balances.items[i].member);
        plan_balance(plan, &beam->balances.items[i]);
    }
}

WorkedValue *beam_plan_reaction(const BeamPlan *plan, const Joint *joint, Component component) {
    for (size_t i = 0; i < plan->beam->actions.count; i++)
        if (plan->beam->actions.items[i].joint == joint &&
            plan->beam->actions.items[i].component == component)
            return plan->sizes[i];
    return NULL;
}

static bool needs_brackets(const WorkedValue *worked) {
    if (!worked->exact)
        return worked_value(worked) < 0;
    return starts_with_minus(worked->exact) || worked->exact->kind == EXPR_ADD ||
           worked->exact->kind == EXPR_SUBTRACT;
}

/* An arm that is a difference shows as one, in a solution in numbers. */
static const Rich *written_arm(Arena *arena, const WorkedValue *arm) {
    if (arm->exact || arm->symbol || !arm->formula)
        return worked_number(arena, arm);
    const WorkedValue *less = worked_of(arm->formula->right);
    return rich_math(arena, worked_value(less) < 0 ? "%r - (%r)" : "%r - %r",
                     worked_number(arena, worked_of(arm->formula->left)),
                     worked_number(arena, less));
}

static const Rich *written_term(Arena *arena, WrittenTerm term, bool sought) {
    const Rich *size = sought ? term.size->symbol : worked_number(arena, term.size);
    if (!sought && (term.arm || needs_brackets(term.size)))
        size = rich_math(arena, "(%r)", size);
    if (term.arm)
        size = rich_math(arena, "%r(%r)", size, written_arm(arena, term.arm));
    return term.sign > 0 && sought ? size : rich_math(arena, term.sign > 0 ? "+%r" : "-%r", size);
}

const Expr *beam_decimal_form(const BeamPlan *plan, const Expr *form) {
    return plan->problem->symbolic ? form
                                   : decimal_form(plan->arena, form, plan->ledger->figures + 1);
}

/* The table of resultants is in plain numbers, with units, unless a load is unknown. */
static void use_decimals(BeamPlan *plan) {
    for (size_t i = 0; i < plan->ledger->worked_values.count; i++) {
        WorkedValue *worked = plan->ledger->worked_values.items[i];
        worked->rounded = worked->exact != NULL;
        if (worked->exact)
            worked->exact = beam_decimal_form(plan, worked->exact);
    }
    WorkedValue *moment = plan->resultants ? plan->resultants->moments[COORDINATE_X]->sum : NULL;
    if (!moment || !moment->exact || expr_has(moment->exact, EXPR_HAS_SYMBOL))
        return;
    const SumTable *table = plan->resultants->sums;
    moment->exact = NULL;
    for (size_t i = table->columns.count; i-- > 0;)
        sum_column_settle(table->columns.items[i]);
}

void beam_plan_write_balances(BeamPlan *plan) {
    Arena *arena = plan->arena;
    if (plan->ledger->symbolic && !plan->problem->symbolic)
        use_decimals(plan);
    for (size_t i = 0; i < plan->balances.count; i++) {
        const WrittenBalance *balance = &plan->balances.items[i];
        RichList terms = {0};
        LIST_PUSH(arena, terms, written_term(arena, balance->sought, true));
        for (size_t j = 0; j < balance->terms.count; j++)
            LIST_PUSH(arena, terms, written_term(arena, balance->terms.items[j], false));
        plan->equilibrium->steps.items[balance->step].text =
            rich_math(arena, "%r = 0", rich_row(arena, terms.items, terms.count));
    }
}
