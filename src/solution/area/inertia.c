/* Second moments and products by the tabular method and the parallel-axis theorem. */
#include "solution/area/area.h"
#include "solution/parts/notation.h"

static Topic topic_of(Moment moment) {
    static const Topic TOPICS[MOMENT_COUNT] = {
        [MOMENT_X] = TOPIC_IX, [MOMENT_Y] = TOPIC_IY, [MOMENT_XY] = TOPIC_IXY};
    return TOPICS[moment];
}

static const Rich *axes_words(const Area *area, Moment moment, const About *about) {
    return about_words(&area->plan->naming, moment_property(moment), about);
}

static const Rich *own_head(Arena *arena, Moment moment) {
    return rich_math(arena, moment == MOMENT_XY ? "\\bar{I}_{xy,i}" : "\\bar{I}");
}

static const Rich *distance_symbol(Arena *arena, bool paired, Coordinate coordinate) {
    if (!paired)
        return rich_math(arena, "d");
    return rich_math(arena, coordinate == COORDINATE_X ? "d_x" : "d_y");
}

/* Where the axes cross that coordinate, as formulas show it. */
static const Expr *axis_place(Area *area, Coordinate coordinate, const About *about) {
    const About origin = area_origin(area);
    return about->kind == ABOUT_CENTROID
               ? &area_need(area, property_of_centroid(coordinate), &origin)->name
               : area_length(area, expr_coordinate(about->at, coordinate));
}

SumColumn *distance_column(Area *area, SumTable *table, bool paired, Coordinate coordinate,
                           const About *about, const bool *in_place, RichList *definitions) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const WorkedParts parts = area_parts(area);
    const Expr *axis = axis_place(area, coordinate, about);
    const Expr **cells = NEW_ARRAY(arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        cells[i] =
            in_place && in_place[i]
                ? expr_integer(arena, 0)
                : expr_subtract(arena, &part_centroid(parts.items[i], coordinate)->name, axis);
    const Rich *head = distance_symbol(arena, paired, coordinate);
    WorkedValue *any = worked_given(
        plan->ledger, rich_math(arena, coordinate == COORDINATE_X ? "\\bar{x}_i" : "\\bar{y}_i"),
        expr_integer(arena, 0), "");
    LIST_PUSH(
        arena, *definitions,
        rich_statement(arena, head, worked_letters(arena, expr_subtract(arena, &any->name, axis))));
    return sum_table_add_column(table, head, plan->length_units[1], cells, false);
}

static bool all_parts_lie_on(Area *area, Moment moment, const About *about) {
    const WorkedParts parts = area_parts(area);
    for (size_t i = 0; i < parts.count; i++)
        if (!part_lies_on(parts.items[i], moment, area_point(area, about)))
            return false;
    return true;
}

const Rich *cuts_remark(Area *area) {
    const WorkedParts parts = area_parts(area);
    for (size_t i = 0; i < parts.count; i++)
        if (parts.items[i]->part->cut)
            return say_cuts_are_negative(area->plan->arena);
    return NULL;
}

static const Rich *why_no_transfer(Area *area, Moment moment, const About *about) {
    const WorkedParts parts = area_parts(area);
    bool central = true;
    for (size_t i = 0; i < parts.count; i++)
        central &= part_centroid_lies_on(parts.items[i], moment, area_point(area, about));
    SayingOfTwo *say = say_parts_already_about;
    if (central)
        say = moment == MOMENT_XY ? say_parts_on_one_of_axes : say_parts_on_axis;
    return say(area->plan->arena, axes_words(area, moment, about), cuts_remark(area));
}

static WorkedValue *add_in_place(Area *area, Moment moment, const About *about) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    /* The centroid is located before it is said that the parts lie on its axes. */
    if (about->kind == ABOUT_CENTROID && moment != MOMENT_XY)
        axis_place(area, moment_arm(moment), about);
    const WorkedParts parts = area_parts(area);
    WorkedValue **values = NEW_ARRAY(arena, WorkedValue *, parts.count);
    const Expr **cells = NEW_ARRAY(arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++) {
        values[i] = part_moment_at(parts.items[i], moment, area_point(area, about));
        cells[i] = signed_for_part(area, parts.items[i], values[i]);
    }
    Chapter *chapter = area_chapter(area, topic_of(moment));
    chapter_say(chapter, why_no_transfer(area, moment, about));
    if (parts_fit_a_line(area))
        return area_line(area, topic_of(moment), moment_property(moment), about,
                         sum_over_parts(area, values));
    SumTable *table = area_table(area);
    SumColumn *column =
        sum_table_add_column(table, rich_math(arena, "I"), plan->length_units[4], cells, true);
    chapter_table(chapter, table);
    return area_line(area, topic_of(moment), moment_property(moment), about, &column->sum->name);
}

/* Marks the parts that are worked about these very axes, such as a semicircle about its straight
 * edge, and that would only be moved to their centroids and back. */
static const bool *parts_in_place(Area *area, Moment moment, const About *about) {
    const WorkedParts parts = area_parts(area);
    const ExprPoint at = area_point(area, about);
    bool *in_place = NEW_ARRAY(area->plan->arena, bool, parts.count);
    for (size_t i = 0; about->kind != ABOUT_CENTROID && i < parts.count; i++)
        in_place[i] = part_lies_on(parts.items[i], moment, at) &&
                      !part_centroid_lies_on(parts.items[i], moment, at);
    return in_place;
}

static const Rich *in_place_remark(Area *area, const bool *in_place) {
    Arena *arena = area->plan->arena;
    RichList numbers = {0};
    for (size_t i = 0; i < area->parts.count; i++)
        if (in_place[i])
            LIST_PUSH(arena, numbers, rich_integer(arena, area->parts.items[i]->number));
    if (numbers.count == 0)
        return NULL;
    return say_parts_in_place(arena, numbers.count, say_series(arena, numbers));
}

SumColumn *copied_area_column(Area *area, SumTable *table) {
    Plan *plan = area->plan;
    const WorkedParts parts = area_parts(area);
    const Expr **cells = NEW_ARRAY(plan->arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        cells[i] = area->table ? &area->table->weights->cells[i]->name
                               : signed_for_part(area, parts.items[i], part_area(parts.items[i]));
    return sum_table_add_column(table, rich_math(plan->arena, "A"), plan->length_units[2], cells,
                                false);
}

static WorkedValue *tabulate(Area *area, Moment moment, const About *about) {
    if (all_parts_lie_on(area, moment, about))
        return add_in_place(area, moment, about);
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const WorkedParts parts = area_parts(area);
    /* The areas are then copied from the centroid's table, with the same digits. */
    if (about->kind == ABOUT_CENTROID)
        axis_place(area, moment_arm(moment), about);
    SumTable *table = area_table(area);
    const Expr **cells = NEW_ARRAY(arena, const Expr *, parts.count);
    const bool *in_place = parts_in_place(area, moment, about);
    for (size_t i = 0; i < parts.count; i++) {
        WorkedPart *part = parts.items[i];
        cells[i] =
            signed_for_part(area, part,
                            in_place[i] ? part_moment_at(part, moment, area_point(area, about))
                                        : part_central_moment(part, moment));
    }
    SumColumn *own =
        sum_table_add_column(table, own_head(arena, moment), plan->length_units[4], cells, true);
    const SumColumn *areas = copied_area_column(area, table);
    RichList definitions = {0};
    const bool product = moment == MOMENT_XY;
    SumColumn *first =
        distance_column(area, table, product, moment_arm(moment), about, in_place, &definitions);
    SumColumn *second = product ? distance_column(area, table, product, moment_second_arm(moment),
                                                  about, in_place, &definitions)
                                : first;
    for (size_t i = 0; i < parts.count; i++)
        cells[i] =
            expr_multiply(arena, &areas->cells[i]->name,
                          expr_multiply(arena, &first->cells[i]->name, &second->cells[i]->name));
    const Rich *head = rich_math(arena, product ? "A d_x d_y" : "A d^2");
    SumColumn *transfers = sum_table_add_column(table, head, plan->length_units[4], cells, true);
    sum_columns_pair(own, transfers);
    Chapter *chapter = area_chapter(area, topic_of(moment));
    const Rich *sum = rich_math(arena, "%r + %r", own->head, head);
    const Rich *axes = axes_words(area, moment, about);
    const Rich *distances = say_series(arena, definitions);
    const Rich *remark = in_place_remark(area, in_place), *cuts = cuts_remark(area);
    chapter_say(chapter, product
                             ? say_parts_give_product(arena, sum, axes, distances, remark, cuts)
                             : say_parts_give_moment(arena, sum, axes, distances, remark, cuts));
    chapter_table(chapter, table);
    return area_line(area, topic_of(moment), moment_property(moment), about,
                     FORMULA(arena, "I + T", own->sum, transfers->sum));
}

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
    Chapter *chapter = area_chapter(area, topic_of(moment));
    if (passes_through_centroid(area, moment, other)) {
        SayingOfOne *say =
            moment == MOMENT_XY ? say_no_transfer_of_product : say_no_transfer_of_moment;
        chapter_say(chapter, say(arena, axes_words(area, moment, other)));
        return area_line(area, topic_of(moment), property, to, &start->name);
    }
    chapter_say(chapter, say_transfer_between(arena, axes_words(area, moment, from),
                                              axes_words(area, moment, to)));
    WorkedValue *first =
        transfer_distance(area, topic_of(moment), moment == MOMENT_XY, moment_arm(moment), other);
    WorkedValue *whole = area_need(area, PROPERTY_A, from);
    const Expr *formula =
        moment == MOMENT_XY
            ? FORMULA(arena, outwards ? "I + A*x*y" : "I - A*x*y", start, whole, first,
                      transfer_distance(area, TOPIC_IXY, true, COORDINATE_Y, other))
            : FORMULA(arena, outwards ? "I + A*d^2" : "I - A*d^2", start, whole, first);
    return area_line(area, topic_of(moment), property, to, formula);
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
    chapter_say(area_chapter(area, TOPIC_IXY), say(arena, axes_words(area, MOMENT_XY, about)));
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
        return area_of_only_part(area, topic_of(moment), property, about,
                                 part_central_moment(only, moment));
    if (passes_through_centroid(area, moment, about) || !part_lies_on(only, moment, about->at))
        return transfer(area, moment, &ABOUT_THE_CENTROID, about);
    WorkedValue *base = part_moment_at(only, moment, about->at);
    if (area->section->parts.count == 1 && !area->net)
        base->symbol = area_symbol(area, property, about);
    return area_of_only_part(area, topic_of(moment), property, about, base);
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
    const About worked_about = area->by_integration ? area_origin(area) : area->table_axes[moment];
    const bool vanishes = moment == MOMENT_XY && (area_is_symmetric(area, SYMMETRY_VERTICAL) ||
                                                  area_is_symmetric(area, SYMMETRY_HORIZONTAL));
    if (!vanishes && !area->by_integration && area_same_axes(area, property, about, &worked_about))
        return tabulate(area, moment, about);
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
