/* The working of the largest bending stresses. */
#include "document/formulas/typeset.h"
#include "solution/beam/plan.h"

/* The share by which equal distances or stresses may differ through rounding. */
static const double SAME_WITHIN = 1e-10;

/* Moments and sizes in units whose quotient is the customary unit of stress. */
typedef struct StressPlan {
    BeamPlan *plan;
    Chapter *chapter;
    Units units;
    const char *unit;
    WorkedValue *ix, *major, *minor, *theta;
} StressPlan;

static WorkedValue *converted(const StressPlan *stresses, const Rich *symbol, const Expr *value,
                              Dimension dimension) {
    Arena *arena = stresses->plan->arena;
    const Expr *factor =
        units_factor(arena, stresses->plan->problem->units, stresses->units, dimension);
    WorkedValue *worked =
        worked_result(stresses->plan->ledger, symbol, expr_multiply(arena, value, factor),
                      units_name(arena, stresses->units, dimension));
    chapter_line(stresses->chapter, worked);
    return worked;
}

static WorkedValue *property(const StressPlan *stresses, const char *symbol, Property which) {
    Arena *arena = stresses->plan->arena;
    const double value =
        lamina_property(&stresses->plan->problem->section->lamina, which, (Axes){0}, NULL);
    return converted(stresses, rich_math(arena, symbol), expr_inexact(arena, value),
                     DIMENSION_OF_LENGTH(4));
}

static void state_theory(StressPlan *stresses, const Bending *bending) {
    BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const Section *section = plan->problem->section;
    if (!bending->skew) {
        const bool unsymmetric =
            lamina_property(&section->lamina, PROPERTY_IXY, (Axes){0}, NULL) != 0;
        chapter_say(stresses->chapter, unsymmetric ? say_bends_as_restrained(arena)
                                                   : say_bends_about_principal_axis(arena));
        stresses->ix = converted(stresses, rich_math(arena, "\\bar{I}_x"), section->totals.ix,
                                 DIMENSION_OF_LENGTH(4));
        return;
    }
    chapter_say(stresses->chapter, say_bends_about_both_axes(arena));
    stresses->major = property(stresses, "I_1", PROPERTY_I1);
    stresses->minor = property(stresses, "I_2", PROPERTY_I2);
    stresses->theta = worked_result(
        plan->ledger, rich_math(arena, "θ"),
        expr_inexact(arena, lamina_property(&section->lamina, PROPERTY_THETA, (Axes){0}, NULL)),
        "deg");
    chapter_line(stresses->chapter, stresses->theta);
}

static const Expr *skew_formula(const StressPlan *stresses, Stress stress, WorkedValue *moment,
                                bool tension) {
    Arena *arena = stresses->plan->arena;
    Ledger *ledger = stresses->plan->ledger;
    const Dimension length = DIMENSION_OF_LENGTH(1);
    WorkedValue *x =
        converted(stresses, rich_math(arena, "x"), expr_inexact(arena, stress.fibre.at.x), length);
    WorkedValue *y =
        converted(stresses, rich_math(arena, "y"), expr_inexact(arena, stress.fibre.at.y), length);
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

/* Off the middle of the depth, it is the difference of two heights above the bottom. */
static WorkedValue *fibre_distance(const StressPlan *stresses, Stress stress) {
    const BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const Section *section = plan->problem->section;
    const Dimension length = DIMENSION_OF_LENGTH(1);
    const Expr *distance = expr_divide(arena, section->totals.ix, stress.fibre.modulus);
    const Expr *below =
        expr_subtract(arena, section->totals.cy, section_about(arena, section, ABOUT_BOTTOM).at.y);
    if (!stress.upper || fabs(distance->value - below->value) <= SAME_WITHIN * below->value)
        return converted(stresses, rich_math(arena, "c"), distance, length);
    const Expr *factor = units_factor(arena, plan->problem->units, stresses->units, length);
    const char *unit = stresses->units.length->name;
    WorkedValue *depth = worked_result(
        plan->ledger, NULL, expr_multiply(arena, expr_add(arena, distance, below), factor), unit);
    WorkedValue *height =
        worked_result(plan->ledger, NULL, expr_multiply(arena, below, factor), unit);
    WorkedValue *reach = worked_step(plan->ledger, rich_math(arena, "c"),
                                     FORMULA(arena, "d - y", depth, height), unit);
    reach->remark = say_depth_less_centroid(arena);
    chapter_line(stresses->chapter, reach);
    return reach;
}

static SayingOfOne *where_largest(const Bending *bending, Stress stress, bool tension) {
    const bool hogging = stress.upper == tension;
    if (bending->skew && tension)
        return hogging ? say_skew_tension_hogging : say_skew_tension_sagging;
    if (bending->skew)
        return hogging ? say_skew_compression_hogging : say_skew_compression_sagging;
    if (tension)
        return hogging ? say_tension_hogging : say_tension_sagging;
    return hogging ? say_compression_hogging : say_compression_sagging;
}

static WorkedValue *work_stress(const StressPlan *stresses, const Bending *bending, bool tension) {
    BeamPlan *plan = stresses->plan;
    Arena *arena = plan->arena;
    const Stress stress = bending_stress(arena, bending, plan->diagram, tension);
    const Rich *place =
        typeset_measure(arena, stress.moment.at, plan->length_unit,
                        &(Typesetting){.figures = plan->ledger->figures, .slashes = true});
    chapter_say(stresses->chapter, where_largest(bending, stress, tension)(arena, place));
    WorkedValue *moment =
        converted(stresses, rich_math(arena, "M"), stress.moment.value, MOMENT_DIMENSION);
    const Expr *formula = NULL;
    if (bending->skew) {
        formula = skew_formula(stresses, stress, moment, tension);
    } else {
        WorkedValue *reach = fibre_distance(stresses, stress);
        formula = FORMULA(arena, stress.moment.value->value < 0 ? "abs(m)*c/i" : "m*c/i", moment,
                          reach, stresses->ix);
    }
    WorkedValue *worked = worked_step(plan->ledger, rich_math(arena, tension ? "σ_t" : "σ_c"),
                                      formula, stresses->unit);
    worked->asked = true;
    chapter_line(stresses->chapter, worked);
    return worked;
}

void beam_plan_stress(BeamPlan *plan) {
    Arena *arena = plan->arena;
    if (plan->results[RESULT_STRESS_MAX])
        return;
    beam_plan_largest(plan, false);
    const bool imperial = unit_is_imperial(plan->problem->units.length);
    StressPlan stresses = {
        .plan = plan,
        .chapter = working_chapter(plan->working, RANK_STRESS, say_stress_heading(arena)),
        .units = {unit_find(imperial ? "in" : "mm"), unit_find(imperial ? "kip" : "N")},
        .unit = imperial ? "ksi" : "MPa"};
    if (plan->problem->symbolic) {
        stresses.units = plan->problem->units;
        stresses.unit = units_name(arena, stresses.units, STRESS_DIMENSION);
    }
    const Bending bending = beam_bending(arena, plan->beam, plan->problem->section);
    state_theory(&stresses, &bending);
    WorkedValue *tension = work_stress(&stresses, &bending, true);
    WorkedValue *compression = NULL;
    const double other = bending_stress(arena, &bending, plan->diagram, false).value->value;
    if (fabs(other - bending_stress(arena, &bending, plan->diagram, true).value->value) <=
        SAME_WITHIN * other) {
        compression =
            worked_step(plan->ledger, rich_math(arena, "σ_c"), &tension->name, stresses.unit);
        compression->remark = say_compression_as_large(arena);
        chapter_line(stresses.chapter, compression);
    } else {
        compression = work_stress(&stresses, &bending, false);
    }
    plan->results[RESULT_TENSION_MAX] = tension;
    plan->results[RESULT_COMPRESSION_MAX] = compression;
    WorkedValue *larger =
        worked_value(tension) >= worked_value(compression) ? tension : compression;
    plan->results[RESULT_STRESS_MAX] = worked_step(
        plan->ledger, rich_math(arena, "σ_{\\text{max}}"), &larger->name, stresses.unit);
    chapter_line(stresses.chapter, plan->results[RESULT_STRESS_MAX]);
}
