/* Elastic section moduli. */
#include "solution/area/area.h"

#include <math.h>

static const char *const SIDE_NAMES[] = {"top", "bottom", "left", "right"};

Region turned_region(Arena *arena, Region region, const About *about) {
    if (!about->degrees)
        return region;
    const Point along = point_at_degrees(-about->degrees->value);
    return region_transform(arena, region, (Transform){along, point_left(along), {0, 0}});
}

static double side_of(Box box, Property sided) {
    return sided == PROPERTY_WEL_TOP      ? box.top
           : sided == PROPERTY_WEL_BOTTOM ? box.bottom
           : sided == PROPERTY_WEL_LEFT   ? box.left
                                          : box.right;
}

static Coordinate coordinate_of(Property sided) {
    return sided <= PROPERTY_WEL_BOTTOM ? COORDINATE_Y : COORDINATE_X;
}

static double fibre_reach(const Area *area, Property sided, const About *about) {
    const Lamina *lamina = &area->section->lamina;
    const Point along = point_at_degrees(about->degrees ? about->degrees->value : 0);
    const Point direction = coordinate_of(sided) == COORDINATE_X ? along : point_left(along);
    const Box box = about->degrees
                        ? region_bounds(turned_region(area->plan->arena, lamina->region, about))
                        : lamina->bounds;
    return fabs(side_of(box, sided) - point_dot(lamina->moments.centroid, direction));
}

/* From the centroid to the extreme fibre on one side. */
static WorkedValue *fibre_distance(Area *area, Property sided, const About *about) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const Rich *symbol = rich_math(arena, "c_{%s}", SIDE_NAMES[sided - PROPERTY_WEL_TOP]);
    WorkedValue *worked = NULL;
    if (about->degrees) {
        worked = worked_result(plan->ledger, symbol,
                               expr_inexact(arena, fibre_reach(area, sided, about)),
                               plan->length_units[1]);
        worked->remark = rich_words(arena, "square to the turned axis");
    } else {
        const Coordinate coordinate = coordinate_of(sided);
        const double side = side_of(area->section->lamina.bounds, sided);
        const Expr *edge = coordinate == COORDINATE_X ? section_x(arena, area->section, side)
                                                      : section_y(arena, area->section, side);
        const About origin = area_origin(area);
        const Expr *centroid = &area_need(area, property_of_centroid(coordinate), &origin)->name;
        const bool beyond = sided == PROPERTY_WEL_TOP || sided == PROPERTY_WEL_RIGHT;
        worked = worked_step(plan->ledger, symbol,
                             beyond ? expr_subtract(arena, area_length(area, edge), centroid)
                                    : area_less_length(area, centroid, edge),
                             plan->length_units[1]);
    }
    chapter_line(area_chapter(area, TOPIC_ELASTIC), worked);
    return worked;
}

static WorkedValue *modulus_for_fibre(Area *area, Property property, Property sided,
                                      const About *about) {
    Arena *arena = area->plan->arena;
    WorkedValue *moment =
        area_need(area, coordinate_of(sided) == COORDINATE_Y ? PROPERTY_IX : PROPERTY_IY, about);
    Chapter *chapter = area_chapter(area, TOPIC_ELASTIC);
    if (chapter->steps.count == 0)
        chapter_say(chapter,
                    rich_text(arena, "The centroidal second moment is divided by the distance $c$ "
                                     "from the centroid to the extreme fibre."));
    else if (chapter->heading)
        chapter->heading = rich_words(arena, "Elastic section moduli");
    return area_line(area, TOPIC_ELASTIC, property, about,
                     FORMULA(arena, "I/c", moment, fibre_distance(area, sided, about)));
}

WorkedValue *work_elastic_modulus(Area *area, Property property, const About *about) {
    if (property >= PROPERTY_WEL_TOP)
        return modulus_for_fibre(area, property, property, about);
    const Property first = property == PROPERTY_WEL_X ? PROPERTY_WEL_TOP : PROPERTY_WEL_LEFT;
    const double reach = fibre_reach(area, first, about),
                 other = fibre_reach(area, first + 1, about);
    const bool equal = fabs(reach - other) <= 1e-11 * area->size;
    const Property farther = equal           ? (property == PROPERTY_WEL_X ? first : first + 1)
                             : reach > other ? first
                                             : first + 1;
    WorkedValue *sided = area_found(area, farther, about);
    WorkedValue *worked = sided ? area_line(area, TOPIC_ELASTIC, property, about, &sided->name)
                                : modulus_for_fibre(area, property, farther, about);
    worked->remark = equal ? rich_words(area->plan->arena, "the same for both sides")
                           : rich_text(area->plan->arena, "the %s fibre is the farther",
                                       SIDE_NAMES[farther - PROPERTY_WEL_TOP]);
    return worked;
}
