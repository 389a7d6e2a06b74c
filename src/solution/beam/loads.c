#include "solution/beam/loads.h"

#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"

typedef const Rich *PatchSaying(Arena *arena, const Rich *number, const Rich *from, const Rich *to,
                                const Rich *height);

static PatchSaying *patch_words(const Patch *patch) {
    const bool upwards = patch->height->value < 0;
    if (patch->kind == PATCH_RECTANGLE)
        return upwards ? say_load_rectangle_upwards : say_load_rectangle;
    if (upwards && patch->base->value != 0)
        return patch->peak_at_end ? say_load_rising_further_upwards
                                  : say_load_falling_further_upwards;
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
    const Expr *size = expr_magnitude(arena, patch->height);
    chapter_say(plan->loads, patch_words(patch)(arena, rich_integer(arena, number),
                                                beam_quantity(plan, patch->from, plan->length_unit),
                                                beam_quantity(plan, patch->to, plan->length_unit),
                                                beam_quantity(plan, size, intensity)));
    WorkedValue *height = beam_value(plan, size, intensity);
    WorkedValue *start = beam_value(plan, patch->from, plan->length_unit);
    WorkedValue *length = beam_value(plan, MINUS(patch->to, patch->from), plan->length_unit);
    const char *to_centroid = patch->peak_at_end ? "2*l/3" : "l/3";
    const Expr *reach = FORMULA(arena, is_rectangle ? "l/2" : to_centroid, length);
    Resultant resultant = {.negated = patch->height->value < 0};
    resultant.force = worked_step(plan->ledger, rich_math(arena, "W_{%d}", number),
                                  FORMULA(arena, is_rectangle ? "w*l" : "w*l/2", height, length),
                                  plan->force_unit);
    resultant.position =
        worked_step(plan->ledger, rich_math(arena, "\\bar{x}_{%d}", number),
                    expr_is(patch->from, 0) ? reach : PLUS(&start->name, reach), plan->length_unit);
    chapter_line(plan->loads, resultant.force)->is_coordinate = true;
    chapter_line(plan->loads, resultant.position)->is_coordinate = true;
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

static Resultant work_curved(BeamPlan *plan, Chapter *chapter, const Patch *patch, int number) {
    Arena *arena = plan->arena;
    const Expr *curve = patch->load->curve;
    const bool in_closed_form =
        exact_antiderivative(arena, curve) || !expr_has(patch->resultant, EXPR_HAS_INEXACT);
    chapter_say(chapter, (in_closed_form ? say_load_integrated : say_load_integrated_numerically)(
                             arena, rich_integer(arena, number),
                             beam_quantity(plan, patch->from, plan->length_unit),
                             beam_quantity(plan, patch->to, plan->length_unit)));
    Resultant resultant = {worked_result(plan->ledger, rich_math(arena, "W_{%d}", number),
                                         patch->resultant, plan->force_unit),
                           NULL,
                           worked_result(plan->ledger, rich_math(arena, "M_{%d}", number),
                                         patch->moment, plan->moment_unit),
                           false};
    resultant.force->lead = integral_of(plan, patch, curve);
    resultant.moment->lead =
        integral_of(plan, patch, expr_multiply(arena, expr_variable(arena, "x"), curve));
    chapter_line(chapter, resultant.force);
    chapter_line(chapter, resultant.moment);
    if (!patch->position) {
        chapter_say(chapter, say_load_is_couple(arena, rich_integer(arena, number)));
        return resultant;
    }
    resultant.position =
        worked_step(plan->ledger, rich_math(arena, "\\bar{x}_{%d}", number),
                    FORMULA(arena, "m/w", resultant.moment, resultant.force), plan->length_unit);
    chapter_line(chapter, resultant.position);
    return resultant;
}

const Resultant *beam_plan_resultant(BeamPlan *plan, const Patch *patch) {
    Arena *arena = plan->arena;
    const Patch *patches = plan->beam->patches.items;
    if (plan->resultants)
        return &plan->resultants[patch - patches];
    plan->loads = beam_chapter(plan, BEAM_LOADS, say_loads_heading(arena));
    chapter_say(plan->loads, say_loads_replaced(arena));
    plan->resultants = NEW_ARRAY(arena, Resultant, plan->beam->patches.count);
    for (size_t i = 0; i < plan->beam->patches.count; i++)
        plan->resultants[i] = patches[i].kind == PATCH_CURVE
                                  ? work_curved(plan, plan->loads, &patches[i], (int)i + 1)
                                  : work_straight(plan, &patches[i], (int)i + 1);
    return &plan->resultants[patch - patches];
}

Resultant beam_plan_curved_part(BeamPlan *plan, Chapter *chapter, const Patch *patch) {
    const Beam *beam = plan->beam;
    for (size_t i = 0; i < beam->patches.count; i++) {
        const Patch *own = &beam->patches.items[i];
        if (own->load->curve == patch->load->curve && own->from == patch->from &&
            own->to == patch->to)
            return *beam_plan_resultant(plan, own);
    }
    return work_curved(plan, chapter, patch, (int)beam->patches.count + ++plan->integrated);
}

WorkedValue *beam_resultant_size(BeamPlan *plan, const Resultant *resultant) {
    WorkedValue *size = resultant->position ? resultant->force : resultant->moment;
    return worked_value(size) >= 0
               ? size
               : worked_step(plan->ledger, NULL, FORMULA(plan->arena, "-w", size), size->unit);
}

static const Expr *downwards(Arena *arena, const Resultant *resultant) {
    return FORMULA(arena, resultant->negated ? "-w" : "w", resultant->force);
}

static const WeightedTable *tabulate(BeamPlan *plan) {
    static Saying *const SHAPES[] = {[PATCH_RECTANGLE] = say_load_row_rectangle,
                                     [PATCH_TRIANGLE] = say_load_row_triangle,
                                     [PATCH_CURVE] = say_load_row_curve};
    Arena *arena = plan->arena;
    const size_t count = plan->beam->patches.count;
    SumTable *rows = sum_table_new(plan->ledger, say_load_column(arena));
    const Expr **cells = NEW_ARRAY(arena, const Expr *, count);
    Lever *levers = NEW_ARRAY(arena, Lever, count);
    bool any_upwards = false;
    for (size_t i = 0; i < count; i++) {
        const Resultant *resultant = &plan->resultants[i];
        sum_table_add_row(rows, rich_text(arena, "%d  %r", (int)i + 1,
                                          SHAPES[plan->beam->patches.items[i].kind](arena)));
        cells[i] = downwards(arena, resultant);
        levers[i] = (Lever){resultant->position, resultant->moment};
        any_upwards |= resultant->negated;
    }
    const Weighting by_load = {rich_math(arena, "W"), plan->force_unit, plan->length_unit,
                               plan->moment_unit};
    WeightedTable *table = weighted_table_new(rows, by_load, cells);
    weighted_table_add(table, COORDINATE_X, levers);
    for (size_t i = 0; i < count; i++)
        table->moments[COORDINATE_X]->cells[i]->asked = true;
    if (any_upwards)
        chapter_say(plan->loads, say_upward_loads_are_negative(arena));
    chapter_table(plan->loads, rows);
    return table;
}

const Expr *beam_plan_total(BeamPlan *plan, ResultKind kind) {
    if (plan->beam->patches.count == 0)
        return NULL;
    const Resultant *first = beam_plan_resultant(plan, plan->beam->patches.items);
    if (plan->beam->patches.count == 1 && first->position)
        return kind == RESULT_RESULTANT ? downwards(plan->arena, first) : &first->position->name;
    if (!plan->table)
        plan->table = tabulate(plan);
    return kind == RESULT_RESULTANT ? &plan->table->weights->sum->name
                                    : weighted_table_mean(plan->table, COORDINATE_X);
}

static WorkedValue *given(BeamPlan *plan, const Expr *value, const char *unit) {
    return worked_given(plan->ledger, NULL, value, unit);
}

/* By the force's acute angle to the horizontal. */
static WorkedValue *work_component(BeamPlan *plan, const Action *action) {
    Arena *arena = plan->arena;
    const bool across = action->component == COMPONENT_Y;
    WorkedValue *worked = worked_step(
        plan->ledger, NULL,
        FORMULA(arena, across ? "p*sin(t)" : "p*cos(t)",
                given(plan, expr_magnitude(arena, action->force->size), plan->force_unit),
                given(plan, force_slant(arena, action->force), "deg")),
        plan->force_unit);
    const bool negative = action->value->value < 0;
    if (across)
        worked->remark = negative ? say_acts_downwards(arena) : say_acts_upwards(arena);
    else
        worked->remark = negative ? say_acts_leftwards(arena) : say_acts_rightwards(arena);
    chapter_line(plan->components, worked);
    return worked;
}

static void work_components(BeamPlan *plan, const PointForce *force) {
    Arena *arena = plan->arena;
    if (!plan->components)
        plan->components = beam_chapter(plan, BEAM_COMPONENTS, say_components_heading(arena));
    chapter_say(plan->components,
                say_force_components(
                    arena,
                    beam_quantity(plan, expr_magnitude(arena, force->size), plan->force_unit),
                    beam_quantity(plan, force->at, plan->length_unit)));
    for (size_t i = 0; i < plan->beam->actions.count; i++)
        if (plan->beam->actions.items[i].force == force)
            plan->sizes[i] = work_component(plan, &plan->beam->actions.items[i]);
}

WorkedValue *beam_plan_load_size(BeamPlan *plan, const Action *action) {
    Arena *arena = plan->arena;
    WorkedValue **size = &plan->sizes[action - plan->beam->actions.items];
    const PointForce *force = action->force;
    if (*size)
        return *size;
    if (force && force_component(arena, force, COMPONENT_X) &&
        force_component(arena, force, COMPONENT_Y))
        work_components(plan, force);
    else
        *size = given(plan, expr_magnitude(arena, action->value),
                      action->component == COMPONENT_MOMENT ? plan->moment_unit : plan->force_unit);
    return *size;
}
