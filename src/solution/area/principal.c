/* Second moments about turned axes, and principal axes. */
#include "solution/area/area.h"
#include "solution/area/mohr.h"
#include "solution/parts/notation.h"
#include "solution/question/derived.h"

#include <math.h>

/* Below this share of the polar moment, a product or a difference of moments is rounding noise. */
static const double NOISE = 1e-11;

/* A slanted axis through the origin is turned from x and y themselves. */
static About unturned(const Area *area, const About *about) {
    Arena *arena = area->plan->arena;
    About plain = *about;
    plain.degrees = NULL;
    const bool is_axis = about->kind == ABOUT_PLACE && about->place->degrees;
    return is_axis && value_is_zero(arena, about->at.x) && value_is_zero(arena, about->at.y)
               ? area_origin(area)
               : plain;
}

/* Axes at right angles to x and y need no formula. */
static WorkedValue *quarter_turned(Area *area, Moment moment, const About *about) {
    Arena *arena = area->plan->arena;
    const About plain = unturned(area, about);
    const bool swapped = point_at_degrees(about->degrees->value).x == 0;
    WorkedValue *worked =
        area_need(area, moment_property(swapped ? moment_swapped(moment) : moment), &plain);
    return swapped && moment == MOMENT_XY ? area_line(area, TOPIC_TURNED, PROPERTY_IXY, about,
                                                      expr_negate(arena, &worked->name))
                                          : worked;
}

WorkedValue *work_turned_moment(Area *area, Moment moment, const About *about) {
    /* X and Y are the moments, P the product and t twice the angle. */
    static const struct {
        const char *without_product, *with_product;
    } FORMULAS[MOMENT_COUNT] = {
        [MOMENT_X] = {"(X + Y)/2 + (X - Y)/2*cos(t)", "(X + Y)/2 + (X - Y)/2*cos(t) - P*sin(t)"},
        [MOMENT_Y] = {"(X + Y)/2 - (X - Y)/2*cos(t)", "(X + Y)/2 - (X - Y)/2*cos(t) + P*sin(t)"},
        [MOMENT_XY] = {"(X - Y)/2*sin(t)", "(X - Y)/2*sin(t) + P*cos(t)"}};
    if (about_is_square(about))
        return quarter_turned(area, moment, about);
    Arena *arena = area->plan->arena;
    const About plain = unturned(area, about);
    WorkedValue *x = area_need(area, PROPERTY_IX, &plain),
                *y = area_need(area, PROPERTY_IY, &plain);
    WorkedValue *product = area_need(area, PROPERTY_IXY, &plain);
    WorkedValue *angle = area_angle(area, about);
    if (!area_found(area, PROPERTY_IX, about) && !area_found(area, PROPERTY_IY, about) &&
        !area_found(area, PROPERTY_IXY, about)) {
        const Rich *pole = about_words(&area->plan->naming, PROPERTY_IP, &plain);
        WorkedValues stated = {0};
        LIST_PUSH(arena, stated, angle);
        chapter_state(area_chapter(area, TOPIC_TURNED),
                      say_new_axes_turned_by(arena, pole, &STEP_VALUES), stated,
                      say_new_axes_turned(arena, pole));
    }
    const char *text = value_is_zero(arena, &product->name) ? FORMULAS[moment].without_product
                                                            : FORMULAS[moment].with_product;
    return area_line(
        area, TOPIC_TURNED, moment_property(moment), about,
        FORMULA(arena, text, x, y, worked_doubled(area->plan->ledger, angle), product));
}

typedef struct WorkedMoments {
    WorkedValue *x, *y, *product;
} WorkedMoments;

static WorkedValue *principal_line(Area *area, Property property, const About *about,
                                   const Expr *formula) {
    WorkedValue *worked = area_line(area, TOPIC_PRINCIPAL, property, about, formula);
    area_record(area, property, about, worked);
    return worked;
}

/* "Ix > Iy". */
static const Rich *comparison(Arena *arena, WorkedMoments given, const char *relation) {
    return rich_math(arena, "%r %r %r", given.x->symbol, rich_leaf(arena, RICH_OPERATOR, relation),
                     given.y->symbol);
}

static void axes_are_principal(Area *area, const About *about, WorkedMoments given) {
    Arena *arena = area->plan->arena;
    const double x = worked_value(given.x), y = worked_value(given.y);
    const bool equal = fabs(x - y) <= NOISE * (x + y), first = equal || x > y;
    const Naming *naming = &area->plan->naming;
    const Rich *no_product = rich_math(arena, "%r = 0", given.product->symbol);
    chapter_say(
        area_chapter(area, TOPIC_PRINCIPAL),
        equal
            ? say_every_axis_is_principal(arena, no_product, comparison(arena, given, "="),
                                          about_words(naming, PROPERTY_IP, about))
            : say_axes_are_principal(arena, no_product, about_words(naming, PROPERTY_IXY, about)));
    principal_line(area, PROPERTY_I1, about, first ? &given.x->name : &given.y->name);
    principal_line(area, PROPERTY_I2, about, first ? &given.y->name : &given.x->name);
    principal_line(area, PROPERTY_THETA, about, expr_integer(arena, first ? 0 : 90));
}

/* The arctangent's own root is the major axis where Ix > Iy, and the minor where Ix < Iy. */
static WorkedValue *principal_angle(Area *area, const About *about, WorkedMoments given) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    Chapter *chapter = area_chapter(area, TOPIC_PRINCIPAL);
    const double x = worked_value(given.x), y = worked_value(given.y);
    const bool rising = worked_value(given.product) < 0;
    if (fabs(x - y) <= NOISE * (x + y)) {
        SayingOfTwo *say = rising ? say_major_axis_rises : say_major_axis_falls;
        chapter_say(chapter, say(arena, comparison(arena, given, "="), given.product->symbol));
        return principal_line(area, PROPERTY_THETA, about, expr_integer(arena, rising ? 45 : -45));
    }
    const Rich *symbol = rich_math(arena, "\\tan 2%r", area_symbol(area, PROPERTY_THETA, about));
    WorkedValue *tangent =
        worked_step(plan->ledger, symbol,
                    FORMULA(arena, "-(2*P/(X - Y))", given.product, given.x, given.y), "");
    chapter_line(chapter, tangent);
    chapter_say(chapter, x > y
                             ? say_major_axis_near_horizontal(arena, comparison(arena, given, ">"))
                             : say_major_axis_near_vertical(arena, comparison(arena, given, "<")));
    WorkedValue *value = worked_step(plan->ledger, NULL, &tangent->name, "");
    const Expr *root = FORMULA(arena, "1/2*atan(t)", value);
    if (x < y) {
        const Expr *ninety = expr_integer(arena, 90);
        const Expr *quarter =
            expr_rebuild(arena, expr_from_degrees(arena, ninety), ninety, expr_integer(arena, 1));
        root = rising ? expr_add(arena, root, quarter) : expr_subtract(arena, root, quarter);
    }
    return principal_line(area, PROPERTY_THETA, about, root);
}

static void find_principal_axes(Area *area, const About *about, WorkedMoments given) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    Chapter *chapter = area_chapter(area, TOPIC_PRINCIPAL);
    chapter_say(chapter, say_mohr_gives_principal_values(
                             arena, about_words(&plan->naming, PROPERTY_IP, about)));
    WorkedValue *mean =
        worked_step(plan->ledger, rich_math(arena, "I_{%r}", say_subscript_average(arena)),
                    FORMULA(arena, "(X + Y)/2", given.x, given.y), given.x->unit);
    WorkedValue *radius = worked_step(
        plan->ledger, rich_math(arena, find_given(plan->problem, "R") ? "R_{\\text{Mohr}}" : "R"),
        FORMULA(arena, "sqrt(((X - Y)/2)^2 + P^2)", given.x, given.y, given.product),
        given.x->unit);
    chapter_line(chapter, mean);
    chapter_line(chapter, radius);
    /* The figure goes here, so that the short lines that follow can stand beside it. */
    const size_t place = chapter->steps.count;
    if (plan_detail(plan) != DETAIL_BRIEF)
        chapter_figure(chapter, NULL);
    const WorkedValue *major =
        principal_line(area, PROPERTY_I1, about, FORMULA(arena, "I + R", mean, radius));
    const WorkedValue *minor =
        principal_line(area, PROPERTY_I2, about, FORMULA(arena, "I - R", mean, radius));
    const WorkedValue *angle = principal_angle(area, about, given);
    const MohrCircle circle = {given.x, given.y, given.product, mean,
                               major,   minor,   angle,         plan->symbolic};
    if (plan_detail(plan) != DETAIL_BRIEF)
        chapter->steps.items[place].figure = mohr_figure(arena, &circle, plan->ledger->figures);
    area->has_principal_axes |= about->kind == ABOUT_CENTROID;
}

WorkedValue *work_principal(Area *area, Property property, const About *about) {
    WorkedMoments given;
    given.x = area_need(area, PROPERTY_IX, about);
    given.y = area_need(area, PROPERTY_IY, about);
    given.product = area_need(area, PROPERTY_IXY, about);
    if (fabs(worked_value(given.product)) <=
        NOISE * (worked_value(given.x) + worked_value(given.y)))
        axes_are_principal(area, about, given);
    else
        find_principal_axes(area, about, given);
    return area_found(area, property, about);
}
