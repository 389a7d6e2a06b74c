/* The working of the largest bending stresses. */
#include "solution/beam_plan.h"
#include "solution/typeset.h"

/* Moments and sizes in units whose quotient is the customary unit of stress. */
typedef struct Stressing {
    BeamPlan *plan;
    Chapter *chapter;
    Units units;
    const char *unit;
    Known *ix, *major, *minor, *theta;
} Stressing;

static Known *converted(const Stressing *stressing, const Rich *symbol, const Expr *value,
                        Dimension dimension) {
    Arena *arena = stressing->plan->arena;
    const Expr *factor =
        units_factor(arena, stressing->plan->problem->units, stressing->units, dimension);
    Known *known =
        known_result(stressing->plan->ledger, symbol, expr_multiply(arena, value, factor),
                     units_name(arena, stressing->units, dimension));
    chapter_line(stressing->chapter, known);
    return known;
}

static Known *property(const Stressing *stressing, const char *symbol, Property which) {
    Arena *arena = stressing->plan->arena;
    const double value =
        body_property(&stressing->plan->problem->section->body, which, (Axes){0}, NULL);
    return converted(stressing, rich_math(arena, symbol), expr_inexact(arena, value),
                     DIMENSION_OF_LENGTH(4));
}

static void state_theory(Stressing *stressing, const Bending *bending) {
    BeamPlan *plan = stressing->plan;
    Arena *arena = plan->arena;
    const Section *section = plan->problem->section;
    if (!bending->skew) {
        const bool unsymmetric = body_property(&section->body, PROPERTY_IXY, (Axes){0}, NULL) != 0;
        chapter_say(
            stressing->chapter,
            rich_text(arena,
                      "%s, so the beam bends about it: $σ = |M|c/\\bar{I}_x$ in a fibre at $c$ "
                      "from that axis. A sagging moment stretches the bottom and squeezes the top.",
                      unsymmetric
                          ? "The section is unsymmetric, but the beam is taken to be restrained "
                            "sideways along its length. That makes the horizontal axis through the "
                            "centroid the neutral axis"
                          : "The horizontal axis through the centroid is a principal axis"));
        stressing->ix = converted(stressing, rich_math(arena, "\\bar{I}_x"), section->totals.ix,
                                  DIMENSION_OF_LENGTH(4));
        return;
    }
    chapter_say(stressing->chapter,
                rich_text(arena,
                          "The loads are not along a principal axis and nothing holds the beam "
                          "sideways, so it bends about both principal axes; the loads are "
                          "taken to pass through the shear centre. In a fibre at $u$ along axis 1 "
                          "and $v$ along axis 2, a sagging moment $M$ gives the tension "
                          "$σ = -M(v\\cos θ/I_1 + u\\sin θ/I_2)$."));
    stressing->major = property(stressing, "I_1", PROPERTY_I1);
    stressing->minor = property(stressing, "I_2", PROPERTY_I2);
    stressing->theta = known_result(
        plan->ledger, rich_math(arena, "θ"),
        expr_inexact(arena, body_property(&section->body, PROPERTY_THETA, (Axes){0}, NULL)), "deg");
    chapter_line(stressing->chapter, stressing->theta);
}

static const Expr *skew_formula(const Stressing *stressing, Stress stress, Known *moment,
                                bool tension) {
    Arena *arena = stressing->plan->arena;
    Ledger *ledger = stressing->plan->ledger;
    const Dimension length = DIMENSION_OF_LENGTH(1);
    Known *x =
        converted(stressing, rich_math(arena, "x"), expr_inexact(arena, stress.fibre.at.x), length);
    Known *y =
        converted(stressing, rich_math(arena, "y"), expr_inexact(arena, stress.fibre.at.y), length);
    Known *u = known_step(ledger, rich_math(arena, "u"),
                          FORMULA(arena, "x*cos(t) + y*sin(t)", x, stressing->theta, y), x->unit);
    Known *v = known_step(ledger, rich_math(arena, "v"),
                          FORMULA(arena, "y*cos(t) - x*sin(t)", y, stressing->theta, x), x->unit);
    chapter_line(stressing->chapter, u);
    chapter_line(stressing->chapter, v);
    return FORMULA(arena, tension ? "-m*(v*cos(t)/a + u*sin(t)/b)" : "m*(v*cos(t)/a + u*sin(t)/b)",
                   moment, v, stressing->theta, stressing->major, u, stressing->minor);
}

/* Off the middle of the depth, it is the difference of two heights above the bottom. */
static Known *fibre_distance(const Stressing *stressing, Stress stress) {
    const BeamPlan *plan = stressing->plan;
    Arena *arena = plan->arena;
    const Section *section = plan->problem->section;
    const Dimension length = DIMENSION_OF_LENGTH(1);
    const Expr *distance = expr_divide(arena, section->totals.ix, stress.fibre.modulus);
    const Expr *below =
        expr_subtract(arena, section->totals.cy, section_about(arena, section, ABOUT_BOTTOM).at.y);
    if (!stress.upper || fabs(distance->value - below->value) <= 1e-10 * below->value)
        return converted(stressing, rich_math(arena, "c"), distance, length);
    const Expr *factor = units_factor(arena, plan->problem->units, stressing->units, length);
    const char *unit = stressing->units.length->name;
    Known *depth = known_result(
        plan->ledger, NULL, expr_multiply(arena, expr_add(arena, distance, below), factor), unit);
    Known *height = known_result(plan->ledger, NULL, expr_multiply(arena, below, factor), unit);
    Known *reach = known_step(plan->ledger, rich_math(arena, "c"),
                              FORMULA(arena, "d - y", depth, height), unit);
    reach->remark = rich_words(arena, "the depth less the height of the centroid");
    chapter_line(stressing->chapter, reach);
    return reach;
}

static Known *work_stress(const Stressing *stressing, const Bending *bending, bool tension) {
    BeamPlan *plan = stressing->plan;
    Arena *arena = plan->arena;
    const Stress stress = bending_stress(arena, bending, plan->diagram, tension);
    const Rich *place = typeset_value(
        arena, stress.moment.at, &(Typesetting){.figures = plan->ledger->figures, .slashes = true});
    chapter_say(
        stressing->chapter,
        rich_text(arena, "The largest %s is under the %s moment at $x = %r$, in the %s:",
                  tension ? "tension" : "compression",
                  stress.moment.value->value < 0 ? "hogging" : "sagging",
                  expr_has(stress.moment.at, EXPR_HAS_SYMBOL)
                      ? place
                      : typeset_quantity(arena, place, plan->length_unit),
                  bending->skew
                      ? arena_printf(
                            arena,
                            "fibre furthest %s the neutral axis, measured here from the centroid",
                            stress.upper ? "above" : "below")
                  : stress.upper ? "top fibre"
                                 : "bottom fibre"));
    Known *moment =
        converted(stressing, rich_math(arena, "M"), stress.moment.value, MOMENT_DIMENSION);
    const Expr *formula = NULL;
    if (bending->skew) {
        formula = skew_formula(stressing, stress, moment, tension);
    } else {
        Known *reach = fibre_distance(stressing, stress);
        formula = FORMULA(arena, stress.moment.value->value < 0 ? "abs(m)*c/i" : "m*c/i", moment,
                          reach, stressing->ix);
    }
    Known *known = known_step(plan->ledger, rich_math(arena, tension ? "σ_t" : "σ_c"), formula,
                              stressing->unit);
    known->asked = true;
    chapter_line(stressing->chapter, known);
    return known;
}

void beam_plan_stress(BeamPlan *plan) {
    Arena *arena = plan->arena;
    if (plan->results[RESULT_STRESS_MAX])
        return;
    beam_plan_largest(plan, false);
    const bool imperial = unit_is_imperial(plan->problem->units.length);
    Stressing stressing = {
        .plan = plan,
        .chapter =
            working_chapter(&plan->working, BEAM_STRESS, rich_words(arena, "Bending stress")),
        .units = {unit_find(imperial ? "in" : "mm"), unit_find(imperial ? "kip" : "N")},
        .unit = imperial ? "ksi" : "MPa"};
    if (plan->problem->symbolic) {
        stressing.units = plan->problem->units;
        stressing.unit = units_name(arena, stressing.units, STRESS_DIMENSION);
    }
    const Bending bending = beam_bending(arena, plan->beam, plan->problem->section);
    state_theory(&stressing, &bending);
    Known *tension = work_stress(&stressing, &bending, true);
    Known *compression = NULL;
    const double other = bending_stress(arena, &bending, plan->diagram, false).value->value;
    if (fabs(other - bending_stress(arena, &bending, plan->diagram, true).value->value) <=
        1e-10 * other) {
        compression =
            known_step(plan->ledger, rich_math(arena, "σ_c"), &tension->name, stressing.unit);
        compression->remark = rich_words(arena, "the largest compression is as large");
        chapter_line(stressing.chapter, compression);
    } else {
        compression = work_stress(&stressing, &bending, false);
    }
    plan->results[RESULT_TENSION_MAX] = tension;
    plan->results[RESULT_COMPRESSION_MAX] = compression;
    Known *larger = known_value(tension) >= known_value(compression) ? tension : compression;
    plan->results[RESULT_STRESS_MAX] = known_step(plan->ledger, rich_math(arena, "σ_{\\text{max}}"),
                                                  &larger->name, stressing.unit);
    chapter_line(stressing.chapter, plan->results[RESULT_STRESS_MAX]);
}
