#include "solution/area/plastic_split.h"

#include "mechanics/outlines/outline.h"
#include "model/section/piece.h"

#include <math.h>
#include <stdlib.h>

/* An outline with more corners makes too many rectangles to list. */
enum { MOST_CORNERS = 24 };

/* What of the box lies on one side of the axis. */
static Box box_beside(Box box, const Split *split, bool beyond) {
    if (split->coordinate == COORDINATE_X)
        return beyond ? (Box){split->at, box.bottom, box.right, box.top}
                      : (Box){box.left, box.bottom, split->at, box.top};
    return beyond ? (Box){box.left, split->at, box.right, box.top}
                  : (Box){box.left, box.bottom, box.right, split->at};
}

static bool half_of(Arena *arena, Region region, const Split *split, bool beyond, Region *half) {
    Box box = region_bounds(region);
    const double margin = box_size(box), near = SAME_LEVEL * margin;
    const double low = point_coordinate((Point){box.left, box.bottom}, split->coordinate);
    const double high = point_coordinate((Point){box.right, box.top}, split->coordinate);
    if (low >= split->at - near || high <= split->at + near) {
        *half = (low >= split->at - near) == beyond ? region : (Region){0};
        return true;
    }
    box = box_beside(box_grown(box, margin), split, beyond);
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

bool slab_half(Arena *arena, const Split *split, const Slab *slab, bool beyond, double *area,
               double *distance) {
    Region half;
    if (!half_of(arena, slab->region, split, beyond, &half) || half.count == 0)
        return false;
    const Moments moments = region_moments(half);
    *area = moments.area;
    *distance = fabs(point_coordinate(moments.centroid, split->coordinate) - split->at);
    return true;
}

static Crossing crossing_of(const Split *split, double low, double high, double near) {
    if (high <= split->at + near)
        return CROSSING_BEFORE;
    return low >= split->at - near ? CROSSING_BEYOND : CROSSING_THROUGH;
}

static int compare_levels(const void *left, const void *right) {
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

/* The coordinates of its corners in rising order; none unless every edge lies along an axis. */
static size_t find_levels(Region region, Coordinate coordinate, double near,
                          double levels[MOST_CORNERS]) {
    size_t count = 0;
    for (size_t l = 0; l < region.count; l++) {
        for (size_t e = 0; e < region.loops[l].count; e++) {
            const Edge *edge = &region.loops[l].edges[e];
            if (count == MOST_CORNERS || edge->kind != EDGE_LINE ||
                fmin(fabs(edge->to.x - edge->from.x), fabs(edge->to.y - edge->from.y)) > near)
                return 0;
            levels[count++] = point_coordinate(edge->from, coordinate);
        }
    }
    qsort(levels, count, sizeof *levels, compare_levels);
    return count;
}

/* Material lies to the left of an edge, so a rising edge ends it and a falling one starts it. */
static const Expr *width_at(Arena *arena, const Piece *piece, Coordinate coordinate, double level) {
    const Expr *width = expr_integer(arena, 0);
    for (size_t l = 0; l < piece->region.count; l++) {
        for (size_t e = 0; e < piece->region.loops[l].count; e++) {
            const Edge *edge = &piece->region.loops[l].edges[e];
            const bool rises = point_coordinate(edge->to, coordinate) > level;
            if (rises == (point_coordinate(edge->from, coordinate) > level))
                continue;
            const Expr *place = piece_coordinate(
                arena, piece, point_coordinate(edge->from, coordinate_other(coordinate)),
                coordinate_other(coordinate));
            const bool ends = coordinate == COORDINATE_Y ? rises : !rises;
            width = ends ? expr_add(arena, width, place) : expr_subtract(arena, width, place);
        }
    }
    return width;
}

static bool add_rectangles(Area *area, Split *split, WorkedPart *part) {
    Arena *arena = area->plan->arena;
    const Piece *piece = part->part->effective;
    const double near = SAME_LEVEL * area->size;
    double levels[MOST_CORNERS];
    const size_t count = find_levels(piece->region, split->coordinate, near, levels);
    for (size_t i = 1; i < count; i++) {
        const double low = levels[i - 1], high = levels[i];
        if (high - low <= near)
            continue;
        const Expr *width = width_at(arena, piece, split->coordinate, (low + high) / 2);
        if (width->value > near)
            LIST_PUSH(arena, split->slabs,
                      (Slab){part, piece->region, crossing_of(split, low, high, near),
                             piece_coordinate(arena, piece, low, split->coordinate),
                             piece_coordinate(arena, piece, high, split->coordinate), width});
    }
    return count > 0;
}

static void add_whole(Area *area, Split *split, WorkedPart *part, Region region) {
    const Box box = region_bounds(region);
    const Crossing crossing = crossing_of(
        split, point_coordinate((Point){box.left, box.bottom}, split->coordinate),
        point_coordinate((Point){box.right, box.top}, split->coordinate), SAME_LEVEL * area->size);
    LIST_PUSH(area->plan->arena, split->slabs,
              (Slab){.part = part, .region = region, .crossing = crossing});
}

Split plastic_split(Area *area, Coordinate coordinate, const About *about) {
    Arena *arena = area->plan->arena;
    const Region region = turned_region(arena, area->section->lamina.region, about);
    Split split = {
        coordinate,
        point_coordinate(region_plastic(region, region_moments(region)).neutral, coordinate),
        {0}};
    if (area->by_integration) {
        add_whole(area, &split, NULL, region);
        return split;
    }
    const WorkedParts parts = area_parts(area);
    for (size_t i = 0; i < parts.count; i++) {
        WorkedPart *part = parts.items[i];
        if (about->degrees || !add_rectangles(area, &split, part))
            add_whole(area, &split, part,
                      turned_region(arena, part->part->effective->region, about));
    }
    return split;
}
