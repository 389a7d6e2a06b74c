/* Polar moments: from Ix and Iy, or directly where the parts are round and nothing else is asked.
 */
#include "maths/exact/exact.h"
#include "solution/area/area.h"
#include "solution/parts/notation.h"

/* A distance from the pole whose exact form has more nodes is given by its components. */
enum { TIDY_RADIUS_SIZE = 5 };

/* A centre within this share of the section's size from the pole is on it. */
static const double ON_THE_POLE = 1e-11;

static const Rich *pole_words(const Area *area, const About *about) {
    return about_words(&area->plan->naming, PROPERTY_IP, about);
}

static const Expr *offset_of(const Area *area, const WorkedPart *part, Coordinate coordinate,
                             const About *about) {
    return expr_subtract(area->plan->arena,
                         values_centroid(&part->part->effective->placed, coordinate),
                         expr_coordinate(area_point(area, about), coordinate));
}

static bool parts_are_offset(Area *area, Coordinate coordinate, const About *about) {
    const WorkedParts parts = area_parts(area);
    const Moment across = moment_with_arm(coordinate);
    for (size_t i = 0; i < parts.count; i++)
        if (!part_centroid_lies_on(parts.items[i], across, area_point(area, about)))
            return true;
    return false;
}

static bool centroid_is_offset(const Area *area, Coordinate coordinate, const About *about) {
    return !values_are_same(values_centroid(&area->section->totals, coordinate),
                            expr_coordinate(area_point(area, about), coordinate), area->size);
}

static WorkedValue *transfer_to_pole(Area *area, const About *about) {
    Arena *arena = area->plan->arena;
    WorkedValue *central = area_need(area, PROPERTY_IP, &ABOUT_THE_CENTROID);
    const bool along_x = centroid_is_offset(area, COORDINATE_X, about);
    const bool along_y = centroid_is_offset(area, COORDINATE_Y, about);
    if (!along_x && !along_y)
        return area_line(area, TOPIC_POLAR, PROPERTY_IP, about, &central->name);
    WorkedValue *whole = area_need(area, PROPERTY_A, about);
    SayingOfOne *say = names_theorem(area) ? say_transfer_to_pole : say_transfer_to_pole_again;
    chapter_say(area_chapter(area, TOPIC_POLAR), say(arena, pole_words(area, about)));
    const bool both = along_x && along_y;
    WorkedValue *first =
        transfer_distance(area, TOPIC_POLAR, both, along_x ? COORDINATE_X : COORDINATE_Y, about);
    return area_line(area, TOPIC_POLAR, PROPERTY_IP, about,
                     both ? FORMULA(arena, "I + A*(x^2 + y^2)", central, whole, first,
                                    transfer_distance(area, TOPIC_POLAR, true, COORDINATE_Y, about))
                          : FORMULA(arena, "I + A*d^2", central, whole, first));
}

static WorkedValue *add_concentric(Area *area, const About *about) {
    const WorkedParts parts = area_parts(area);
    WorkedValue **values = NEW_ARRAY(area->plan->arena, WorkedValue *, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        values[i] = part_polar_moment(parts.items[i]);
    chapter_say(
        area_chapter(area, TOPIC_POLAR),
        say_parts_are_concentric(area->plan->arena, pole_words(area, about), cuts_remark(area)));
    return area_line(area, TOPIC_POLAR, PROPERTY_IP, about, sum_over_parts(area, values));
}

/* NULL unless it is a number or form that a figure would give, as a bolt circle's radius is. */
static const Expr *tidy_radius(Area *area, const WorkedPart *part, const About *about) {
    Arena *arena = area->plan->arena;
    const Expr *x = offset_of(area, part, COORDINATE_X, about);
    const Expr *y = offset_of(area, part, COORDINATE_Y, about);
    const Expr *radius =
        expr_sqrt(arena, expr_add(arena, expr_power(arena, x, 2), expr_power(arena, y, 2)));
    if (expr_has(radius, EXPR_HAS_SYMBOL)) {
        const Expr *form = exact_simplify(arena, radius);
        return form && form->size <= TIDY_RADIUS_SIZE ? form : NULL;
    }
    return radius->value < ON_THE_POLE * area->size ? expr_integer(arena, 0)
                                                    : short_decimal(arena, radius->value);
}

static SumColumn *radius_column(Area *area, SumTable *table, const About *about) {
    Plan *plan = area->plan;
    const WorkedParts parts = area_parts(area);
    const Expr **cells = NEW_ARRAY(plan->arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++) {
        const Expr *radius = tidy_radius(area, parts.items[i], about);
        if (!radius)
            return NULL;
        cells[i] = area_length(area, radius);
    }
    return sum_table_add_column(table, rich_math(plan->arena, "d"), plan->length_units[1], cells,
                                false);
}

/* One column of distances from the pole, or two of their components. */
typedef struct Distances {
    const SumColumn *first, *second; /* the second may be NULL */
    RichList definitions;            /* none where they are measured straight from the pole */
} Distances;

static Distances add_distances(Area *area, SumTable *table, const About *about) {
    Arena *arena = area->plan->arena;
    const bool along_x = parts_are_offset(area, COORDINATE_X, about);
    const bool along_y = parts_are_offset(area, COORDINATE_Y, about);
    const bool both = along_x && along_y;
    Distances distances = {.first = both ? radius_column(area, table, about) : NULL};
    if (distances.first)
        return distances;
    distances.first = distance_column(area, table, both, along_x ? COORDINATE_X : COORDINATE_Y,
                                      about, NULL, &distances.definitions);
    if (both) {
        distances.second =
            distance_column(area, table, true, COORDINATE_Y, about, NULL, &distances.definitions);
        LIST_PUSH(arena, distances.definitions, rich_math(arena, "d^2 = d_x^2 + d_y^2"));
    }
    return distances;
}

static WorkedValue *tabulate(Area *area, const About *about) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const WorkedParts parts = area_parts(area);
    const About origin = area_origin(area);
    if (about->kind == ABOUT_CENTROID) {
        area_need(area, PROPERTY_CX, &origin);
        area_need(area, PROPERTY_CY, &origin);
    }
    SumTable *table = area_table(area);
    const Expr **cells = NEW_ARRAY(arena, const Expr *, parts.count);
    for (size_t i = 0; i < parts.count; i++)
        cells[i] = signed_for_part(area, parts.items[i], part_polar_moment(parts.items[i]));
    const SumColumn *areas = copied_area_column(area, table);
    const Distances distances = add_distances(area, table, about);
    SumColumn *own = sum_table_add_column(table, rich_math(arena, "\\bar{I}"),
                                          plan->length_units[4], cells, true);
    for (size_t i = 0; i < parts.count; i++)
        cells[i] = distances.second
                       ? FORMULA(arena, "A*(x^2 + y^2)", areas->cells[i], distances.first->cells[i],
                                 distances.second->cells[i])
                       : FORMULA(arena, "A*d^2", areas->cells[i], distances.first->cells[i]);
    SumColumn *transfers =
        sum_table_add_column(table, rich_math(arena, "A d^2"), plan->length_units[4], cells, true);
    sum_columns_pair(own, transfers);
    Chapter *chapter = area_chapter(area, TOPIC_POLAR);
    area->has_named_theorem = true;
    const Rich *pole = pole_words(area, about), *cuts = cuts_remark(area);
    chapter_say(chapter, distances.definitions.count == 0
                             ? say_parts_give_polar_by_radius(arena, pole, cuts)
                             : say_parts_give_polar(
                                   arena, pole, say_series(arena, distances.definitions), cuts));
    chapter_table(chapter, table);
    return area_line(area, TOPIC_POLAR, PROPERTY_IP, about,
                     FORMULA(arena, "I + T", own->sum, transfers->sum));
}

static bool is_worked_directly(Area *area, const About *about) {
    if (area->by_integration || area->needs_axial_moments)
        return false;
    /* The tables leave the centroid where its place in symbols is unwieldy. */
    if (about->kind == ABOUT_CENTROID && !area_only_part(area) &&
        (area->table_axes[MOMENT_X].kind != ABOUT_CENTROID ||
         area->table_axes[MOMENT_Y].kind != ABOUT_CENTROID))
        return false;
    const WorkedParts parts = area_parts(area);
    for (size_t i = 0; i < parts.count; i++)
        if (!part_is_round(parts.items[i]))
            return false;
    return true;
}

static WorkedValue *work_directly(Area *area, const About *about) {
    WorkedPart *only = area_only_part(area);
    if (about->kind != ABOUT_CENTROID &&
        (only || area_found(area, PROPERTY_IP, &ABOUT_THE_CENTROID)))
        return transfer_to_pole(area, about);
    if (only)
        return area_of_only_part(area, TOPIC_POLAR, PROPERTY_IP, about, part_polar_moment(only));
    const bool offset =
        parts_are_offset(area, COORDINATE_X, about) || parts_are_offset(area, COORDINATE_Y, about);
    return offset ? tabulate(area, about) : add_concentric(area, about);
}

WorkedValue *work_polar_moment(Area *area, const About *about) {
    if (is_worked_directly(area, about))
        return work_directly(area, about);
    Arena *arena = area->plan->arena;
    const bool both_found =
        area_found(area, PROPERTY_IX, about) && area_found(area, PROPERTY_IY, about);
    WorkedValue *worked = both_found && area->plan->problem->strips != STRIPS_RINGS
                              ? NULL
                              : area_integral(area, PROPERTY_IP, about);
    if (worked)
        return worked;
    WorkedValue *x = area_need(area, PROPERTY_IX, about), *y = area_need(area, PROPERTY_IY, about);
    worked = area_line(area, TOPIC_POLAR, PROPERTY_IP, about, FORMULA(arena, "X + Y", x, y));
    worked->remark = say_about_pole(arena, pole_words(area, about));
    return worked;
}
