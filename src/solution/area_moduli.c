/* Elastic and plastic section moduli. */
#include "geometry/outline.h"
#include "solution/area.h"

#include <math.h>

static const char *const SIDE_NAMES[] = {"top", "bottom", "left", "right"};

static Region turned_region(Arena *arena, Region region, const About *about) {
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
    const Body *body = &area->section->body;
    const Point along = point_at_degrees(about->degrees ? about->degrees->value : 0);
    const Point direction = coordinate_of(sided) == COORDINATE_X ? along : point_left(along);
    const Box box = about->degrees
                        ? region_bounds(turned_region(area->plan->arena, body->region, about))
                        : body->bounds;
    return fabs(side_of(box, sided) - point_dot(body->moments.centroid, direction));
}

/* From the centroid to the extreme fibre on one side. */
static Known *fibre_distance(Area *area, Property sided, const About *about) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const Rich *symbol = rich_math(arena, "c_{%s}", SIDE_NAMES[sided - PROPERTY_WEL_TOP]);
    Known *known = NULL;
    if (about->degrees) {
        known =
            known_result(plan->ledger, symbol, expr_inexact(arena, fibre_reach(area, sided, about)),
                         plan->length_units[1]);
        known->remark = rich_words(arena, "square to the turned axis");
    } else {
        const Coordinate coordinate = coordinate_of(sided);
        const double side = side_of(area->section->body.bounds, sided);
        const Expr *edge = coordinate == COORDINATE_X ? section_x(arena, area->section, side)
                                                      : section_y(arena, area->section, side);
        const About origin = area_origin(area);
        const Expr *centroid = &area_need(area, PROPERTY_CX + coordinate, &origin)->name;
        const bool beyond = sided == PROPERTY_WEL_TOP || sided == PROPERTY_WEL_RIGHT;
        known = known_step(plan->ledger, symbol,
                           beyond ? expr_subtract(arena, area_length(area, edge), centroid)
                                  : area_less_length(area, centroid, edge),
                           plan->length_units[1]);
    }
    chapter_line(area_chapter(area, TOPIC_ELASTIC), known);
    return known;
}

static Known *modulus_for_fibre(Area *area, Property property, Property sided, const About *about) {
    Arena *arena = area->plan->arena;
    Known *moment =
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

Known *work_elastic_modulus(Area *area, Property property, const About *about) {
    if (property >= PROPERTY_WEL_TOP)
        return modulus_for_fibre(area, property, property, about);
    const Property first = property == PROPERTY_WEL_X ? PROPERTY_WEL_TOP : PROPERTY_WEL_LEFT;
    const double reach = fibre_reach(area, first, about),
                 other = fibre_reach(area, first + 1, about);
    const bool equal = fabs(reach - other) <= 1e-11 * area->size;
    const Property farther = equal           ? (property == PROPERTY_WEL_X ? first : first + 1)
                             : reach > other ? first
                                             : first + 1;
    Known *sided = area_found(area, farther, about);
    Known *known = sided ? area_line(area, TOPIC_ELASTIC, property, about, &sided->name)
                         : modulus_for_fibre(area, property, farther, about);
    known->remark = equal ? rich_words(area->plan->arena, "the same for both sides")
                          : rich_text(area->plan->arena, "the %s fibre is the farther",
                                      SIDE_NAMES[farther - PROPERTY_WEL_TOP]);
    return known;
}

/* Material on one side of the plastic neutral axis. */
typedef struct Portion {
    const WorkedPart *part; /* NULL for the section as a whole */
    bool beyond;            /* above, or to the right */
    double area, distance;
} Portion;

typedef LIST(Portion) Portions;

typedef struct Neutral {
    Coordinate coordinate;
    double at;
} Neutral;

static double along(Point point, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? point.x : point.y;
}

static bool half_of(Arena *arena, Region region, Neutral neutral, bool beyond, Region *half) {
    Box box = region_bounds(region);
    const double margin = box_size(box), near = 1e-10 * margin;
    const double low = along((Point){box.left, box.bottom}, neutral.coordinate);
    const double high = along((Point){box.right, box.top}, neutral.coordinate);
    if (low >= neutral.at - near || high <= neutral.at + near) {
        *half = (low >= neutral.at - near) == beyond ? region : (Region){0};
        return true;
    }
    box = (Box){box.left - margin, box.bottom - margin, box.right + margin, box.top + margin};
    *(neutral.coordinate == COORDINATE_X ? beyond ? &box.left : &box.right
      : beyond                           ? &box.bottom
                                         : &box.top) = neutral.at;
    const Corner corners[] = {{.at = {box.left, box.bottom}},
                              {.at = {box.right, box.bottom}},
                              {.at = {box.right, box.top}},
                              {.at = {box.left, box.top}}};
    Region window;
    size_t culprit = 0;
    Error error;
    return outline_polygon(arena, corners, COUNT_OF(corners), (Point){0, 0}, &window, &culprit,
                           &error) &&
           clip_regions(arena, region, window, CLIP_INTERSECTION, half, &error);
}

static bool add_portion(Arena *arena, Portions *portions, Region region, Neutral neutral,
                        Portion portion) {
    Region half;
    if (!half_of(arena, region, neutral, portion.beyond, &half))
        return false;
    if (half.count == 0)
        return true;
    const Moments moments = region_moments(half);
    portion.area = portion.part && portion.part->part->cut ? -moments.area : moments.area;
    portion.distance = fabs(along(moments.centroid, neutral.coordinate) - neutral.at);
    LIST_PUSH(arena, *portions, portion);
    return true;
}

static const char *portion_side(const Portion *portion, Coordinate coordinate) {
    if (coordinate == COORDINATE_X)
        return portion->beyond ? "right" : "left";
    return portion->beyond ? "above" : "below";
}

static const Expr *tabulate_portions(Area *area, Portions portions, Coordinate coordinate) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    SumTable *table = sum_table_new(plan->ledger, rich_words(arena, "Part"));
    const Expr **cells = NEW_ARRAY(arena, const Expr *, portions.count);
    for (size_t i = 0; i < portions.count; i++) {
        sum_table_add_row(table,
                          rich_text(arena, "%r, %s", part_label(arena, portions.items[i].part),
                                    portion_side(&portions.items[i], coordinate)));
        cells[i] = expr_inexact(arena, portions.items[i].area);
    }
    SumColumn *areas =
        sum_table_add_column(table, rich_math(arena, "A"), plan->length_units[2], cells, true);
    for (size_t i = 0; i < portions.count; i++)
        cells[i] = expr_inexact(arena, portions.items[i].distance);
    SumColumn *distances =
        sum_table_add_column(table, rich_math(arena, "d"), plan->length_units[1], cells, false);
    for (size_t i = 0; i < portions.count; i++)
        cells[i] = expr_multiply(arena, &areas->cells[i]->name, &distances->cells[i]->name);
    SumColumn *moments =
        sum_table_add_column(table, rich_math(arena, "Ad"), plan->length_units[3], cells, true);
    chapter_table(area_chapter(area, TOPIC_PLASTIC), table);
    return &moments->sum->name;
}

static const Expr *two_halves(Area *area, Portions portions, Coordinate coordinate,
                              const About *about) {
    Plan *plan = area->plan;
    const bool equal =
        fabs(portions.items[0].distance - portions.items[1].distance) < 1e-10 * area->size;
    Known *distances[2] = {0};
    for (size_t i = 0; i < (equal ? 1U : 2U); i++) {
        const Rich *symbol = rich_math(plan->arena, equal ? "d" : "d_{%s}",
                                       portion_side(&portions.items[i], coordinate));
        distances[i] = known_result(plan->ledger, symbol,
                                    expr_inexact(plan->arena, portions.items[i].distance),
                                    plan->length_units[1]);
        chapter_line(area_chapter(area, TOPIC_PLASTIC), distances[i]);
    }
    return FORMULA(plan->arena, equal ? "2*(A/2)*d" : "A/2*(d + e)",
                   area_need(area, PROPERTY_A, about), distances[0], distances[1]);
}

static void place_neutral_axis(Area *area, Neutral neutral, const About *about, bool by_parts) {
    Plan *plan = area->plan;
    Arena *arena = plan->arena;
    const bool upright = neutral.coordinate == COORDINATE_X;
    Chapter *chapter = area_chapter(area, TOPIC_PLASTIC);
    if (chapter->heading && chapter->steps.count > 0)
        chapter->heading = rich_words(arena, "Plastic section moduli");
    Step *step = chapter_say(
        chapter,
        rich_text(arena, "The plastic neutral axis is the %r that halves the area",
                  about->degrees
                      ? rich_text(arena, upright ? "line parallel to $v$" : "line parallel to $u$")
                      : rich_words(arena, upright ? "vertical line" : "horizontal line")));
    step->tail = rich_text(
        arena,
        by_parts
            ? ". It divides the parts into pieces, each with its centroid a distance $d$ from it."
            : ". The centroid of each half is a distance $d$ from it.");
    if (about->degrees)
        return;
    const double at = neutral.at + along(area->section->body.origin, neutral.coordinate);
    step->link = ", at ";
    LIST_PUSH(arena, step->values,
              known_result(plan->ledger,
                           rich_math(arena, upright ? "x_{\\text{pl}}" : "y_{\\text{pl}}"),
                           expr_inexact(arena, fabs(at) < 1e-10 * area->size ? 0 : at),
                           plan->length_units[1]));
}

Known *work_plastic_modulus(Area *area, Property property, const About *about,
                            const Expr *expected) {
    Arena *arena = area->plan->arena;
    const Region region = turned_region(arena, area->section->body.region, about);
    const Coordinate coordinate = property == PROPERTY_WPL_X ? COORDINATE_Y : COORDINATE_X;
    const Neutral neutral = {
        coordinate, along(region_plastic(region, region_moments(region)).neutral, coordinate)};
    const bool by_parts = !area->by_integration && !area_only_part(area);
    Portions portions = {0};
    bool split = true;
    for (int beyond = 1; beyond >= 0; beyond--) {
        for (size_t i = 0; by_parts && i < area->parts.count; i++) {
            const WorkedPart *part = area->parts.items[i];
            split = split && add_portion(arena, &portions,
                                         turned_region(arena, part->part->effective->region, about),
                                         neutral, (Portion){.part = part, .beyond = beyond});
        }
        if (!by_parts)
            split = split &&
                    add_portion(arena, &portions, region, neutral, (Portion){.beyond = beyond});
    }
    if (!split || portions.count < 2) {
        Known *known = area_stated(area, TOPIC_PLASTIC, property, about, expected);
        known->remark = rich_words(arena, "integrated along the outline");
        return known;
    }
    place_neutral_axis(area, neutral, about, by_parts);
    return area_line(area, TOPIC_PLASTIC, property, about,
                     by_parts ? tabulate_portions(area, portions, coordinate)
                              : two_halves(area, portions, coordinate, about));
}
