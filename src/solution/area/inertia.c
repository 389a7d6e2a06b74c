/* The route to each second moment and product: by symmetry, from the parts, or by a transfer. */
#include "solution/area/area.h"

WorkedValue *transfer_distance(Area *area, Topic topic, bool paired, Coordinate coordinate,
                               const About *about) {
    Plan *plan = area->plan;
    const Expr *formula = centroid_from(area, coordinate, about);
    if (worked_of(formula))
        return worked_of(formula);
    if (!paired && formula->value < 0)
        formula = expr_subtract(
            plan->arena, area_length(area, expr_coordinate(about->at, coordinate)), formula->left);
    WorkedValue *distance =
        worked_step(plan->ledger, distance_symbol(plan->arena, paired, coordinate), formula,
                    plan->length_units[1]);
    chapter_line(area_chapter(area, topic), distance);
    return distance;
}

static bool passes_through_centroid(const Area *area, Moment moment, const About *about) {
    const AreaValues *totals = &area->section->totals;
    return (moment != MOMENT_Y && values_are_same(totals->cy, about->at.y, area->size)) ||
           (moment != MOMENT_X && values_are_same(totals->cx, about->at.x, area->size));
}

/* Between the centroid and other axes, in either direction. */
static WorkedValue *transfer(Area *area, Moment moment, const About *from, const About *to) {
    Arena *arena = area->plan->arena;
    const Property property = moment_property(moment);
    const bool outwards = from->kind == ABOUT_CENTROID;
    const About *other = outwards ? to : from;
    WorkedValue *start = area_need(area, property, from);
    Chapter *chapter = area_chapter(area, topic_of_moment(moment));
    if (passes_through_centroid(area, moment, other)) {
        SayingOfOne *say =
            moment == MOMENT_XY ? say_no_transfer_of_product : say_no_transfer_of_moment;
        chapter_say(chapter, say(arena, moment_axes_words(area, moment, other)));
        return area_line(area, topic_of_moment(moment), property, to, &start->name);
    }
    SayingOfTwo *say = names_theorem(area) ? say_transfer_between : say_transfer_again;
    chapter_say(chapter, say(arena, moment_axes_words(area, moment, from),
                             moment_axes_words(area, moment, to)));
    WorkedValue *first = transfer_distance(area, topic_of_moment(moment), moment == MOMENT_XY,
                                           moment_arm(moment), other);
    WorkedValue *whole = area_need(area, PROPERTY_A, from);
    const Expr *formula =
        moment == MOMENT_XY
            ? FORMULA(arena, outwards ? "I + A*x*y" : "I - A*x*y", start, whole, first,
                      transfer_distance(area, TOPIC_IXY, true, COORDINATE_Y, other))
            : FORMULA(arena, outwards ? "I + A*d^2" : "I - A*d^2", start, whole, first);
    return area_line(area, topic_of_moment(moment), property, to, formula);
}

static WorkedValue *product_by_symmetry(Area *area, const About *about) {
    Arena *arena = area->plan->arena;
    const AreaValues *totals = &area->section->totals;
    const ExprPoint at = area_point(area, about);
    const bool vertical =
        values_are_same(totals->cx, at.x, area->size) && area_is_symmetric(area, SYMMETRY_VERTICAL);
    if (!vertical && !(values_are_same(totals->cy, at.y, area->size) &&
                       area_is_symmetric(area, SYMMETRY_HORIZONTAL)))
        return NULL;
    SayingOfOne *say = vertical ? say_products_cancel_vertical : say_products_cancel_horizontal;
    chapter_say(area_chapter(area, TOPIC_IXY),
                say(arena, moment_axes_words(area, MOMENT_XY, about)));
    return area_line(area, TOPIC_IXY, PROPERTY_IXY, about, expr_integer(arena, 0));
}

/* A wheel with a ring of holes needs no second table. */
static WorkedValue *y_moment_by_symmetry(Area *area, const About *about) {
    const bool central =
        about->kind == ABOUT_CENTROID || (passes_through_centroid(area, MOMENT_X, about) &&
                                          passes_through_centroid(area, MOMENT_Y, about));
    const WorkedValue *other = central ? area_found(area, PROPERTY_IX, about) : NULL;
    const int order = other ? section_turning_order(area->section) : 0;
    if (order == 0)
        return NULL;
    Arena *arena = area->plan->arena;
    chapter_say(area_chapter(area, TOPIC_IY),
                say_same_about_every_axis(arena, rich_integer(arena, order)));
    return area_line(area, TOPIC_IY, PROPERTY_IY, about, &other->name);
}

static WorkedValue *moment_of_only_part(Area *area, WorkedPart *only, Moment moment,
                                        const About *about) {
    const Property property = moment_property(moment);
    if (about->kind == ABOUT_CENTROID)
        return area_of_only_part(area, topic_of_moment(moment), property, about,
                                 part_central_moment(only, moment));
    if (passes_through_centroid(area, moment, about) || !part_lies_on(only, moment, about->at))
        return transfer(area, moment, &ABOUT_THE_CENTROID, about);
    WorkedValue *base = part_moment_at(only, moment, about->at);
    if (area->section->parts.count == 1 && !area->net)
        base->symbol = area_symbol(area, property, about);
    return area_of_only_part(area, topic_of_moment(moment), property, about, base);
}

/* Parts that are all worked about the outer axes are summed there, and only the sum is moved. */
static About first_axes(Area *area, Moment moment) {
    const About *outer = &area->outer_axes[moment];
    const bool in_place = outer->kind != ABOUT_CENTROID &&
                          !passes_through_centroid(area, moment, outer) &&
                          all_parts_lie_on(area, moment, outer);
    return in_place ? *outer : area->table_axes[moment];
}

WorkedValue *work_second_moment(Area *area, Moment moment, const About *about) {
    const Property property = moment_property(moment);
    WorkedPart *only = area_only_part(area);
    if (only)
        return moment_of_only_part(area, only, moment, about);
    WorkedValue *worked = NULL;
    if (moment == MOMENT_XY)
        worked = product_by_symmetry(area, about);
    else if (moment == MOMENT_Y && !area->by_integration)
        worked = y_moment_by_symmetry(area, about);
    if (!worked)
        worked = area_integral(area, property, about);
    if (worked)
        return worked;
    const About worked_about = area->by_integration ? area_origin(area) : first_axes(area, moment);
    const bool vanishes = moment == MOMENT_XY && (area_is_symmetric(area, SYMMETRY_VERTICAL) ||
                                                  area_is_symmetric(area, SYMMETRY_HORIZONTAL));
    if (!vanishes && !area->by_integration && area_same_axes(area, property, about, &worked_about))
        return sum_moments_of_parts(area, moment, about);
    return transfer(area, moment,
                    about->kind == ABOUT_CENTROID ? &worked_about : &ABOUT_THE_CENTROID, about);
}

WorkedValue *work_gyration(Area *area, Property property, const About *about) {
    WorkedValue *moment = area_need(area, property_info(property)->moment, about);
    WorkedValue *whole = area_need(area, PROPERTY_A, about);
    Chapter *chapter = area_chapter(area, TOPIC_GYRATION);
    if (chapter->heading && chapter->steps.count > 0)
        chapter->heading = say_heading_radii_of_gyration(area->plan->arena);
    return area_line(area, TOPIC_GYRATION, property, about,
                     FORMULA(area->plan->arena, "sqrt(I/A)", moment, whole));
}
