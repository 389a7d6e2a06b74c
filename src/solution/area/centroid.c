/* Area, centroid and first moments. */
#include "solution/area/area.h"
#include "solution/working/decimal_form.h"

/* The chapter's table stands between the words on symmetry and the lines that use its sums. */
enum { ORDER_SYMMETRY = -5, ORDER_TABLE, ORDER_AREA, ORDER_CENTROID /* and 1 more */ };

static WorkedValue *ordered(Area *area, WorkedValue *worked, int order) {
    Chapter *chapter = area_chapter(area, TOPIC_CENTROID);
    chapter->steps.items[chapter->steps.count - 1].order = order;
    return worked;
}

static WeightedTable *table_of_areas(Area *area) {
    if (area->table)
        return area->table;
    Plan *plan = area->plan;
    const WorkedParts parts = area_parts(area);
    const Expr **areas = NEW_ARRAY(plan->arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        areas[i] = signed_for_part(area, parts.items[i], part_area(parts.items[i]));
    const Weighting by_area = {rich_math(plan->arena, "A"), plan->length_units[2],
                               plan->length_units[1], plan->length_units[3]};
    area->table = weighted_table_new(area_table(area), by_area, areas);
    chapter_table(area_chapter(area, TOPIC_CENTROID), area->table->sums)->order = ORDER_TABLE;
    return area->table;
}

/* The table, with the columns of that coordinate. */
static const WeightedTable *table_with(Area *area, Coordinate coordinate) {
    WeightedTable *table = table_of_areas(area);
    if (table->moments[coordinate])
        return table;
    const WorkedParts parts = area_parts(area);
    Lever *levers = NEW_ARRAY(area->plan->arena, Lever, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        levers[i].position = part_centroid(parts.items[i], coordinate);
    weighted_table_add(table, coordinate, levers);
    return table;
}

WorkedValue *work_area(Area *area) {
    const About origin = area_origin(area);
    WorkedValue *worked = area_integral(area, PROPERTY_A, &origin);
    if (worked)
        return worked;
    WorkedPart *only = area_only_part(area);
    if (only)
        return area_of_only_part(area, TOPIC_CENTROID, PROPERTY_A, &origin, part_area(only));
    const WorkedParts parts = area_parts(area);
    if (area->table || !parts_fit_a_line(area)) {
        worked = area_line(area, TOPIC_CENTROID, PROPERTY_A, &origin,
                           &table_of_areas(area)->weights->sum->name);
    } else {
        WorkedValue **areas = NEW_ARRAY(area->plan->arena, WorkedValue *, parts.count);
        for (size_t i = 0; i < parts.count; i++)
            areas[i] = part_area(parts.items[i]);
        worked = area_line(area, TOPIC_CENTROID, PROPERTY_A, &origin, sum_over_parts(area, areas));
    }
    return ordered(area, worked, ORDER_AREA);
}

static Chapter *centroid_chapter(Area *area) {
    Chapter *chapter = area_chapter(area, TOPIC_CENTROID);
    if (chapter->heading)
        chapter->heading = say_centroid_heading(area->plan->arena);
    return chapter;
}

static Symmetry mirror_across(Coordinate coordinate) {
    return coordinate == COORDINATE_X ? SYMMETRY_VERTICAL : SYMMETRY_HORIZONTAL;
}

static bool symmetry_gives(Area *area, Coordinate coordinate) {
    return area_is_symmetric(area, mirror_across(coordinate)) ||
           area_is_symmetric(area, SYMMETRY_POINT) || section_turning_order(area->section) > 0;
}

static const Rich *symmetry_words(Area *area, Coordinate coordinate, bool on_axis) {
    Arena *arena = area->plan->arena;
    if (area_is_symmetric(area, mirror_across(coordinate))) {
        if (coordinate == COORDINATE_X)
            return (on_axis ? say_symmetric_about_y : say_symmetric_about_vertical)(arena,
                                                                                    &STEP_VALUES);
        return (on_axis ? say_symmetric_about_x : say_symmetric_about_horizontal)(arena,
                                                                                  &STEP_VALUES);
    }
    if (area_is_symmetric(area, SYMMETRY_POINT))
        return say_symmetric_under_half_turn(arena, &STEP_VALUES);
    return say_symmetric_under_turn(
        arena, rich_integer(arena, section_turning_order(area->section)), &STEP_VALUES);
}

static WorkedValue *centroid_by_symmetry(Area *area, Coordinate coordinate, const About *origin) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const Expr *value = values_centroid(&area->section->totals, coordinate);
    const bool zero = values_agree_in_decimals(arena, value, expr_integer(arena, 0), area->size);
    WorkedValue *worked =
        worked_given(plan->ledger, area_symbol(area, property_of_centroid(coordinate), origin),
                     zero ? expr_integer(arena, 0) : value, plan->length_units[1]);
    const Rich *reason = symmetry_words(area, coordinate, zero);
    Chapter *chapter = centroid_chapter(area);
    Step *step = NULL;
    for (size_t i = 0; i < chapter->steps.count; i++)
        if (chapter->steps.items[i].order == ORDER_SYMMETRY)
            step = &chapter->steps.items[i];
    if (!step)
        step = chapter_state(chapter, reason, (WorkedValues){0}, NULL);
    else if (!area_is_symmetric(area, mirror_across(coordinate)))
        step->text_with_values = reason;
    else if (area_is_symmetric(area, mirror_across(coordinate_other(coordinate))))
        step->text_with_values = say_symmetric_about_both(arena, &STEP_VALUES);
    step->order = ORDER_SYMMETRY;
    LIST_PUSH(arena, step->values, worked);
    if (coordinate == COORDINATE_X && step->values.count == 2) {
        step->values.items[1] = step->values.items[0];
        step->values.items[0] = worked;
    }
    return worked;
}

static const Expr *centroid_by_integration(Area *area, Coordinate coordinate, const About *origin) {
    WorkedValue *whole = area_need(area, PROPERTY_A, origin);
    WorkedValue *moment =
        area_need(area, coordinate == COORDINATE_X ? PROPERTY_QY : PROPERTY_QX, origin);
    return FORMULA(area->plan->arena, "Q/A", moment, whole);
}

static WorkedValue *centroid_from_origin(Area *area, Coordinate coordinate, const About *origin) {
    const Property property = property_of_centroid(coordinate);
    WorkedPart *only = area_only_part(area);
    if (only)
        return area_of_only_part(area, TOPIC_CENTROID, property, origin,
                                 part_centroid(only, coordinate));
    if (symmetry_gives(area, coordinate))
        return centroid_by_symmetry(area, coordinate, origin);
    centroid_chapter(area);
    const Expr *formula = area->by_integration
                              ? centroid_by_integration(area, coordinate, origin)
                              : weighted_table_mean(table_with(area, coordinate), coordinate);
    WorkedValue *worked = area_line(area, TOPIC_CENTROID, property, origin, formula);
    return ordered(area, worked, ORDER_CENTROID + (int)coordinate);
}

const Expr *centroid_from(Area *area, Coordinate coordinate, const About *about) {
    Arena *arena = area->plan->arena;
    if (about->kind == ABOUT_CENTROID)
        return expr_integer(arena, 0);
    const About origin = area_origin(area);
    return area_less_length(area, &area_need(area, property_of_centroid(coordinate), &origin)->name,
                            expr_coordinate(about->at, coordinate));
}

static bool is_from_origin(const Area *area, Coordinate coordinate, const About *about) {
    return about->kind != ABOUT_CENTROID && !about->degrees &&
           values_are_same(expr_coordinate(about->at, coordinate),
                           expr_integer(area->plan->arena, 0), area->size);
}

/* u = x cos θ + y sin θ and v = y cos θ − x sin θ. */
static const Expr *turned_coordinate(Area *area, Coordinate coordinate, const About *about) {
    Arena *arena = area->plan->arena;
    WorkedValue *angle = area_angle(area, about);
    const Expr *along = expr_multiply(arena, centroid_from(area, coordinate, about),
                                      FORMULA(arena, "cos(t)", angle));
    const Expr *across =
        expr_multiply(arena, centroid_from(area, coordinate_other(coordinate), about),
                      FORMULA(arena, "sin(t)", angle));
    return coordinate == COORDINATE_X ? expr_add(arena, along, across)
                                      : expr_subtract(arena, along, across);
}

WorkedValue *work_centroid(Area *area, Coordinate coordinate, const About *about) {
    if (is_from_origin(area, coordinate, about))
        return centroid_from_origin(area, coordinate, about);
    const Expr *formula = about->degrees && about->kind != ABOUT_CENTROID
                              ? turned_coordinate(area, coordinate, about)
                              : centroid_from(area, coordinate, about);
    centroid_chapter(area);
    WorkedValue *worked =
        area_line(area, TOPIC_CENTROID, property_of_centroid(coordinate), about, formula);
    worked->remark =
        say_measured_from(area->plan->arena, about_words(&area->plan->naming,
                                                         property_of_centroid(coordinate), about));
    return worked;
}

WorkedValue *work_first_moment(Area *area, Moment moment, const About *about) {
    Arena *arena = area->plan->arena;
    const Property property = moment == MOMENT_X ? PROPERTY_QX : PROPERTY_QY;
    const Coordinate arm = moment_arm(moment);
    WorkedValue *worked = about->degrees ? NULL : area_integral(area, property, about);
    if (worked)
        return worked;
    if (!area->by_integration && !area_only_part(area) && is_from_origin(area, arm, about) &&
        !symmetry_gives(area, arm))
        return area_line(area, TOPIC_FIRST_MOMENTS, property, about,
                         &table_with(area, arm)->moments[arm]->sum->name);
    const Expr *distance = about->degrees ? &area_need(area, property_of_centroid(arm), about)->name
                                          : centroid_from(area, arm, about);
    WorkedValue *whole = area_need(area, PROPERTY_A, about);
    chapter_say(
        area_chapter(area, TOPIC_FIRST_MOMENTS),
        say_first_moment_by_centroid(arena, about_words(&area->plan->naming, property, about)));
    return area_line(area, TOPIC_FIRST_MOMENTS, property, about,
                     expr_multiply(arena, &whole->name, distance));
}
