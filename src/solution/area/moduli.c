/* Elastic section moduli. */
#include "solution/area/area.h"

#include <math.h>

/* Two fibres are equally far from the centroid within this share of the section's size. */
static const double SAME_DISTANCE = 1e-11;

typedef struct Fibre {
    Coordinate coordinate; /* along which it is the extreme */
    bool is_upper;         /* at the larger values of that */
    Saying *subscript, *is_farther;
} Fibre;

static const Fibre FIBRES[] = {
    [FIBRE_TOP] = {COORDINATE_Y, true, say_subscript_fibre_top, say_top_fibre_is_farther},
    [FIBRE_BOTTOM] = {COORDINATE_Y, false, say_subscript_fibre_bottom, say_bottom_fibre_is_farther},
    [FIBRE_LEFT] = {COORDINATE_X, false, say_subscript_fibre_left, say_left_fibre_is_farther},
    [FIBRE_RIGHT] = {COORDINATE_X, true, say_subscript_fibre_right, say_right_fibre_is_farther},
};

Region turned_region(Arena *arena, Region region, const About *about) {
    if (!about->degrees)
        return region;
    const Point along = point_at_degrees(-about->degrees->value);
    return region_transform(arena, region, (Transform){along, point_left(along), {0, 0}});
}

static double side_of(Box box, const Fibre *fibre) {
    const Point corner =
        fibre->is_upper ? (Point){box.right, box.top} : (Point){box.left, box.bottom};
    return point_coordinate(corner, fibre->coordinate);
}

static double fibre_reach(const Area *area, const Fibre *fibre, const About *about) {
    const Lamina *lamina = &area->section->lamina;
    const Point along = point_at_degrees(about->degrees ? about->degrees->value : 0);
    const Point direction = fibre->coordinate == COORDINATE_X ? along : point_left(along);
    const Box box = about->degrees
                        ? region_bounds(turned_region(area->plan->arena, lamina->region, about))
                        : lamina->bounds;
    return fabs(side_of(box, fibre) - point_dot(lamina->moments.centroid, direction));
}

/* From the centroid to the extreme fibre on one side. */
static WorkedValue *fibre_distance(Area *area, const Fibre *fibre, const About *about) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const Rich *symbol = rich_math(arena, "c_{%r}", fibre->subscript(arena));
    WorkedValue *worked = NULL;
    if (about->degrees) {
        worked = worked_result(plan->ledger, symbol,
                               expr_inexact(arena, fibre_reach(area, fibre, about)),
                               plan->length_units[1]);
        worked->remark = say_square_to_turned_axis(arena);
    } else {
        const Coordinate coordinate = fibre->coordinate;
        const double side = side_of(area->section->lamina.bounds, fibre);
        const Expr *edge = coordinate == COORDINATE_X ? section_x(arena, area->section, side)
                                                      : section_y(arena, area->section, side);
        const About origin = area_origin(area);
        const Expr *centroid = &area_need(area, property_of_centroid(coordinate), &origin)->name;

        worked =
            worked_step(plan->ledger, symbol,
                        fibre->is_upper ? expr_subtract(arena, area_length(area, edge), centroid)
                                        : area_less_length(area, centroid, edge),
                        plan->length_units[1]);
    }
    chapter_line(area_chapter(area, TOPIC_ELASTIC), worked);
    return worked;
}

static WorkedValue *modulus_for_fibre(Area *area, Property property, const Fibre *fibre,
                                      const About *about) {
    Arena *arena = area->plan->arena;
    WorkedValue *moment =
        area_need(area, fibre->coordinate == COORDINATE_Y ? PROPERTY_IX : PROPERTY_IY, about);
    Chapter *chapter = area_chapter(area, TOPIC_ELASTIC);
    if (chapter->steps.count == 0)
        chapter_say(chapter, say_elastic_modulus_rule(arena));
    else if (chapter->heading)
        chapter->heading = say_heading_elastic_moduli(arena);
    return area_line(area, TOPIC_ELASTIC, property, about,
                     FORMULA(arena, "I/c", moment, fibre_distance(area, fibre, about)));
}

/* NULL unless it has been worked. */
static WorkedValue *modulus_found(const Area *area, FibreSide side, const About *about) {
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const PropertyInfo *info = property_info(property);
        if (info->family == FAMILY_ELASTIC_MODULUS && info->fibre == side)
            return area_found(area, property, about);
    }
    return NULL;
}

WorkedValue *work_elastic_modulus(Area *area, Property property, const About *about) {
    Arena *arena = area->plan->arena;
    const PropertyInfo *info = property_info(property);
    if (info->fibre != FIBRE_FARTHEST)
        return modulus_for_fibre(area, property, &FIBRES[info->fibre], about);
    const FibreSide upper = info->refers_to == REFERS_TO_X ? FIBRE_TOP : FIBRE_RIGHT;
    const FibreSide lower = info->refers_to == REFERS_TO_X ? FIBRE_BOTTOM : FIBRE_LEFT;
    const double excess =
        fibre_reach(area, &FIBRES[upper], about) - fibre_reach(area, &FIBRES[lower], about);
    const bool equal = fabs(excess) <= SAME_DISTANCE * area->size;
    const FibreSide farther = equal || excess > 0 ? upper : lower;
    WorkedValue *found = modulus_found(area, farther, about);
    WorkedValue *worked = found ? area_line(area, TOPIC_ELASTIC, property, about, &found->name)
                                : modulus_for_fibre(area, property, &FIBRES[farther], about);
    worked->remark = equal ? say_same_for_both_fibres(arena) : FIBRES[farther].is_farther(arena);
    return worked;
}
