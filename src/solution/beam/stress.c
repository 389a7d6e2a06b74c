#include "solution/beam/stress.h"

#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "solution/beam/largest.h"
#include "solution/working/decimal_form.h"

#include <string.h>

/* The share by which equal properties may differ through rounding. */
static const double SAME_WITHIN = 1e-9;

Units stress_customary_units(Units problem) {
    if (!unit_is_imperial(problem.length))
        return (Units){unit_find("mm"), unit_find("N")};
    return (Units){unit_find("in"),
                   problem.force == unit_find("lb") ? problem.force : unit_find("kip")};
}

const char *stress_unit(Arena *arena, Units units) {
    if (units.length == unit_find("mm") && units.force == unit_find("N"))
        return "MPa";
    if (units.length == unit_find("in") && units.force == unit_find("lb"))
        return "psi";
    if (units.length == unit_find("in") && units.force == unit_find("kip"))
        return "ksi";
    return units_name(arena, units, STRESS_DIMENSION);
}

static bool only_loads_have_letters(const Problem *problem) {
    return problem->symbolic && !problem->section->symbolic;
}

static bool are_same(double a, double b) {
    return fabs(a - b) <= SAME_WITHIN * fabs(b);
}

/* The value, which is in those units, in the formula's. A change of unit has its line; otherwise it
 * has one only if `stated`. */
static WorkedValue *operand(const StressPlan *stresses, WorkedValue *worked, Units from,
                            Dimension dimension, bool stated) {
    Arena *arena = stresses->plan->arena;
    const char *unit = units_name(arena, stresses->units, dimension);
    if (strcmp(unit, worked->unit) != 0)
        return beam_plan_conversion(stresses->plan, stresses->chapter, worked,
                                    units_factor(arena, from, stresses->units, dimension), unit);
    if (stated)
        chapter_line(stresses->chapter, worked);
    return worked;
}

typedef struct Rescaling {
    NameRule rule;
    Arena *arena;
    const Expr *factor;
} Rescaling;

static const Expr *rescaled(NameRule *rule, const Expr *symbol) {
    const Rescaling *rescaling = (const Rescaling *)rule;
    Arena *arena = rescaling->arena;
    return OVER(expr_symbol(arena, symbol->text, symbol->value * rescaling->factor->value),
                rescaling->factor);
}

const Expr *with_letters_in(const BeamPlan *plan, const Expr *form, const Unit *length) {
    const Expr *plain = length ? exact_simplify(plan->arena, form) : NULL;
    if (!plain)
        return form;
    const Units own = plan->problem->units;
    Rescaling rescaling = {
        {rescaled},
        plan->arena,
        units_factor(plan->arena, own, (Units){length, own.force}, DIMENSION_OF_LENGTH(1))};
    return names_replace(plan->arena, plain, &rescaling.rule);
}

/* A value of the problem's, in those units. */
static WorkedValue *restated(const StressPlan *stresses, const Rich *symbol, const Expr *value,
                             Units units, Dimension dimension) {
    const BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    if (plan->ledger->inexact_is_fixed || only_loads_have_letters(plan->problem))
        value = inexact_as_decimals(arena, value);
    value = with_letters_in(plan, value, stresses->letters_in);
    return worked_result(plan->ledger, symbol,
                         TIMES(value, units_factor(arena, plan->problem->units, units, dimension)),
                         units_name(arena, units, dimension));
}

static bool has_symbol(const WorkedValue *worked, const Rich *symbol) {
    const Rich *own = worked->symbol;
    return rich_reads_same(own, symbol) || rich_reads_same(worked->alias, symbol) ||
           (own && own->kind == RICH_SCRIPTS && rich_reads_same(own->items[0], symbol));
}

/* What the cross-section's working has found for that value of the problem's, under that symbol or
 * it with a subscript; or NULL. */
static WorkedValue *found_in_section(const StressPlan *stresses, const Rich *symbol,
                                     const Expr *value, Dimension dimension) {
    const BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const char *unit = units_name(arena, stresses->worked_in, dimension);
    const double wanted =
        value->value *
        units_factor(arena, plan->problem->units, stresses->worked_in, dimension)->value;
    if (only_loads_have_letters(plan->problem))
        return NULL;
    for (size_t i = 0; i < plan->working->chapters.count; i++) {
        const Chapter *chapter = plan->working->chapters.items[i];
        if (chapter->rank < RANK_SECTION || chapter->rank >= RANK_STRESS)
            continue;
        for (size_t s = 0; s < chapter->steps.count; s++) {
            const WorkedValue *worked = chapter->steps.items[s].worked;
            if (worked && has_symbol(worked, symbol) && strcmp(worked->unit, unit) == 0 &&
                are_same(worked_value(worked), wanted))
                return worked->self;
        }
    }
    return NULL;
}

static WorkedValue *second_moment(const StressPlan *stresses, const char *letters,
                                  const Expr *value) {
    const BeamPlan *plan = stresses->plan;
    const Dimension dimension = DIMENSION_OF_LENGTH(4);
    const Rich *symbol = rich_math(plan->arena, letters);
    WorkedValue *found = found_in_section(stresses, symbol, value, dimension);
    if (!found)
        return operand(stresses, restated(stresses, symbol, value, stresses->worked_in, dimension),
                       stresses->worked_in, dimension, true);
    if (!rich_reads_same(found->symbol, symbol))
        found = worked_step(plan->ledger, symbol, &found->name, found->unit);
    return operand(stresses, found, stresses->worked_in, dimension, false);
}

static const Expr *property(const StressPlan *stresses, Property which) {
    const Lamina *lamina = &stresses->plan->problem->section->lamina;
    return expr_inexact(stresses->plan->arena, lamina_property(lamina, which, (Axes){0}, NULL));
}

static void state_theory(StressPlan *stresses) {
    BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const Section *section = plan->problem->section;
    stresses->chapter = working_chapter(plan->working, stresses->rank, say_stress_heading(arena));
    stresses->first_value = plan->ledger->worked_values.count;
    stresses->bending = beam_bending(arena, plan->beam, section);
    Saying *theory = property(stresses, PROPERTY_IXY)->value != 0 ? say_bends_as_restrained
                                                                  : say_bends_about_principal_axis;
    const Rich *words = (stresses->bending.skew ? say_bends_about_both_axes : theory)(arena);
    if (!plan->problem->symbolic || only_loads_have_letters(plan->problem))
        words =
            rich_text(arena, "%r %r", words,
                      say_stress_units(arena, typeset_unit(arena, stresses->units.force->name),
                                       typeset_unit(arena, stresses->units.length->name),
                                       typeset_unit(arena, stress_unit(arena, stresses->units))));
    chapter_say(stresses->chapter, words);
    if (!stresses->bending.skew) {
        stresses->ix = second_moment(stresses, "\\bar{I}_x", section->totals.ix);
        return;
    }
    stresses->major = second_moment(stresses, "I_1", property(stresses, PROPERTY_I1));
    stresses->minor = second_moment(stresses, "I_2", property(stresses, PROPERTY_I2));
    stresses->theta = worked_result(plan->ledger, rich_math(arena, "θ"),
                                    property(stresses, PROPERTY_THETA), "deg");
    chapter_line(stresses->chapter, stresses->theta);
}

/* Its size, or for skew bending its value with its sign. */
static WorkedValue *moment_at(StressPlan *stresses, Peak peak) {
    BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const bool hogging = peak.value->value < 0;
    if (stresses->moments[hogging])
        return stresses->moments[hogging];
    const bool negated = hogging && !stresses->bending.skew;
    WorkedValue *source = beam_plan_peak(stresses->statics, peak);
    const Rich *symbol = rich_math(arena, "M");
    WorkedValue *moment = NULL;
    if (stresses->statics == plan) {
        source = worked_step(plan->ledger, NULL, &source->name, source->unit);
        moment = worked_step(plan->ledger, symbol, FORMULA(arena, negated ? "-m" : "m", source),
                             source->unit);
    } else {
        const Expr *value =
            plan->problem->symbolic ? peak.value : beam_in_decimals(arena, peak.value);
        moment = restated(stresses, symbol, negated ? expr_negate(arena, value) : value,
                          plan->problem->units, MOMENT_DIMENSION);
    }
    stresses->moments[hogging] =
        operand(stresses, moment, plan->problem->units, MOMENT_DIMENSION, true);
    return stresses->moments[hogging];
}

static WorkedValue *coordinate(const StressPlan *stresses, const char *letter, double value) {
    Arena *arena = stresses->plan->arena;
    WorkedValue *worked = restated(stresses, rich_math(arena, letter), expr_inexact(arena, value),
                                   stresses->units, DIMENSION_OF_LENGTH(1));
    chapter_line(stresses->chapter, worked);
    return worked;
}

static const Expr *skew_formula(const StressPlan *stresses, Point at, WorkedValue *moment,
                                bool tension) {
    Arena *arena = stresses->plan->arena;
    Ledger *ledger = stresses->plan->ledger;
    WorkedValue *x = coordinate(stresses, "x", at.x);
    WorkedValue *y = coordinate(stresses, "y", at.y);
    WorkedValue *u =
        worked_step(ledger, rich_math(arena, "u"),
                    FORMULA(arena, "x*cos(t) + y*sin(t)", x, stresses->theta, y), x->unit);
    WorkedValue *v =
        worked_step(ledger, rich_math(arena, "v"),
                    FORMULA(arena, "y*cos(t) - x*sin(t)", y, stresses->theta, x), x->unit);
    chapter_line(stresses->chapter, u);
    chapter_line(stresses->chapter, v);
    return FORMULA(arena, tension ? "-m*(v*cos(t)/a + u*sin(t)/b)" : "m*(v*cos(t)/a + u*sin(t)/b)",
                   moment, v, stresses->theta, stresses->major, u, stresses->minor);
}

/* Half the depth, the height of the centroid, or the depth less that. */
static WorkedValue *fibre_distance(StressPlan *stresses, bool upper) {
    const BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    if (stresses->reaches[upper])
        return stresses->reaches[upper];
    const Section *section = plan->problem->section;
    const Dimension length = DIMENSION_OF_LENGTH(1);
    const Units units = stresses->worked_in;
    const Expr *bottom = section_about(arena, section, ABOUT_BOTTOM).at.y;
    const Expr *below = MINUS(section->totals.cy, bottom);
    WorkedValue *depth =
        restated(stresses, NULL, MINUS(section_about(arena, section, ABOUT_TOP).at.y, bottom),
                 units, length);
    const Expr *formula = FORMULA(arena, "d/2", depth);
    Saying *remark = say_half_the_depth;
    if (!stresses->bending.is_balanced) {
        WorkedValue *height =
            found_in_section(stresses, rich_math(arena, "\\bar{y}"), below, length);
        height = height ? height : restated(stresses, NULL, below, units, length);
        formula = upper ? FORMULA(arena, "d - y", depth, height) : &height->name;
        remark = upper ? say_depth_less_centroid : say_height_of_centroid;
    }
    WorkedValue *reach = worked_step(plan->ledger, rich_math(arena, "c"), formula, depth->unit);
    reach->remark = remark(arena);
    chapter_line(stresses->chapter, reach);
    stresses->reaches[upper] = operand(stresses, reach, units, length, false);
    if (stresses->bending.is_balanced)
        stresses->reaches[!upper] = stresses->reaches[upper];
    return stresses->reaches[upper];
}

static SayingOfOne *fibre_words(const Bending *bending, bool hogging, bool tension) {
    if (bending->skew && tension)
        return hogging ? say_skew_tension_hogging : say_skew_tension_sagging;
    if (bending->skew)
        return hogging ? say_skew_compression_hogging : say_skew_compression_sagging;
    if (tension)
        return hogging ? say_tension_hogging : say_tension_sagging;
    return hogging ? say_compression_hogging : say_compression_sagging;
}

/* The tension or the compression that one peak of the moment causes. */
static WorkedValue *work_fibre(StressPlan *stresses, Peak peak, bool tension, const Rich *symbol) {
    BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const Bending *bending = &stresses->bending;
    const bool upper = (peak.value->value < 0) == tension;
    WorkedValue *moment = moment_at(stresses, peak);
    const Expr *formula =
        bending->skew
            ? skew_formula(stresses, (upper ? bending->upper : bending->lower).at, moment, tension)
            : FORMULA(arena, "m*c/i", moment, fibre_distance(stresses, upper), stresses->ix);
    WorkedValue *worked =
        worked_step(plan->ledger, symbol, formula, stress_unit(arena, stresses->units));
    worked->asked = true;
    chapter_line(stresses->chapter, worked);
    return worked;
}

static WorkedValue *work_at_peak(StressPlan *stresses, Peak peak, bool tension,
                                 const Rich *symbol) {
    const BeamPlan *plan = stresses->plan;
    SayingOfOne *words = fibre_words(&stresses->bending, peak.value->value < 0, tension);
    chapter_say(stresses->chapter,
                words(plan->arena, beam_quantity(plan, peak.at, plan->length_unit)));
    return work_fibre(stresses, peak, tension, symbol);
}

/* With fibres at unequal distances, either the sagging or the hogging may cause the more. */
static WorkedValue *work_one_sign(StressPlan *stresses, bool tension, const Rich *symbol) {
    BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const Diagram *diagram = beam_plan_diagram(stresses->statics);
    if (diagram->sagging.value->value == 0 || diagram->hogging.value->value == 0 ||
        stresses->bending.is_balanced)
        return work_at_peak(stresses, diagram->moment, tension, symbol);
    WorkedValue *sagging = work_at_peak(stresses, diagram->sagging, tension, rich_math(arena, "σ"));
    WorkedValue *hogging = work_at_peak(stresses, diagram->hogging, tension, sagging->symbol);
    WorkedValue *larger = worked_value(hogging) > worked_value(sagging) ? hogging : sagging;
    WorkedValue *unnamed = worked_step(plan->ledger, NULL, &larger->name, larger->unit);
    WorkedValue *worked = worked_step(plan->ledger, symbol, &unnamed->name, larger->unit);
    worked->remark = say_larger_of_the_two(arena);
    chapter_line(stresses->chapter, worked);
    return worked;
}

static WorkedValue *work_largest(StressPlan *stresses, const Rich *symbol) {
    const Bending *bending = &stresses->bending;
    const Peak peak = beam_plan_diagram(stresses->statics)->moment;
    const bool upper = bending->upper.modulus->value < bending->lower.modulus->value;
    const bool tension = bending->is_balanced || (peak.value->value < 0) == upper;
    beam_plan_largest(stresses->statics, RESULT_MOMENT_MAX);
    if (bending->skew)
        return work_at_peak(stresses, peak, tension, symbol);
    Saying *farther = upper ? say_largest_stress_at_top : say_largest_stress_at_bottom;
    chapter_say(stresses->chapter, (bending->is_balanced ? say_largest_stress_at_both
                                                         : farther)(stresses->plan->arena));
    return work_fibre(stresses, peak, tension, symbol);
}

WorkedValue *beam_plan_stress(StressPlan *stresses, ResultKind kind) {
    BeamPlan *plan = stresses->plan;
    if (plan->results[kind])
        return plan->results[kind];
    if (!stresses->chapter)
        state_theory(stresses);
    const Rich *symbol = rich_math(plan->arena, result_info(kind)->symbol);
    plan->results[kind] = kind == RESULT_STRESS_MAX
                              ? work_largest(stresses, symbol)
                              : work_one_sign(stresses, kind == RESULT_TENSION_MAX, symbol);
    return plan->results[kind];
}

void beam_stresses_settled(const StressPlan *stresses) {
    if (!stresses->chapter || !only_loads_have_letters(stresses->plan->problem))
        return;
    const Ledger *ledger = stresses->plan->ledger;
    const char *unit = stress_unit(ledger->arena, stresses->units);
    for (size_t i = stresses->first_value; i < ledger->worked_values.count; i++) {
        WorkedValue *worked = ledger->worked_values.items[i];
        if (!worked->exact ||
            (expr_has(worked->exact, EXPR_HAS_SYMBOL) && strcmp(worked->unit, unit) != 0))
            continue;
        worked->exact = decimal_form(ledger->arena, worked->exact, ledger->figures + 1);
        worked->rounded = true;
    }
}
