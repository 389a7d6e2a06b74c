/* Features on one level share one dimension, so the reader must be able to see that they do. */
#include "solution/drafting/draw.h"
#include "solution/sketch/member.h"

#include <stdlib.h>

static int compare_witnesses(const void *a, const void *b) {
    Point first = ((const Witness *)a)->from, second = ((const Witness *)b)->from;
    double difference = (first.x - second.x) + (first.y - second.y);
    return (difference > 0) - (difference < 0);
}

static bool is_near(const Sketch *sketch, SketchPoint point, Point at) {
    return point_distance(sketch_place(sketch, point), at) < sketch->tolerance;
}

static bool is_in_a_pattern(const Sketch *sketch, Point at) {
    for (size_t i = 0; i < sketch->patterns.count; i++)
        for (size_t k = 0; k < sketch->patterns.items[i].points.count; k++)
            if (is_near(sketch, sketch->patterns.items[i].points.items[k], at))
                return true;
    return false;
}

static bool is_centre_of_a_circle(const Sketch *sketch, int level, Point at) {
    Coordinate coordinate = sketch->levels.items[level].coordinate;
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        if (arc->centre.level[coordinate] == level && arc->closed &&
            arc->radii[0] == arc->radii[1] && is_near(sketch, arc->centre, at))
            return true;
    }
    return false;
}

static bool is_marked_centroid(const Sketch *sketch, Point at) {
    for (size_t i = 0; i < sketch->members.count; i++)
        if (sketch->members.items[i].centred &&
            is_near(sketch, sketch->members.items[i].centroid, at))
            return true;
    return false;
}

/* Two points of one part, of a symmetric pair or on a side of the section are seen to be level. */
static bool needs_link(const Sketch *sketch, int index, Point from, Point to) {
    const Level *level = &sketch->levels.items[index];
    if (is_in_a_pattern(sketch, from) && is_in_a_pattern(sketch, to))
        return false;
    if (is_centre_of_a_circle(sketch, index, from) || is_centre_of_a_circle(sketch, index, to))
        return true;
    if (level_is_outermost(sketch, level) &&
        (is_marked_centroid(sketch, from) || is_marked_centroid(sketch, to)))
        return true;
    Coordinate other = coordinate_other(level->coordinate);
    Point middle = point_between(from, to, 0.5),
          centroid = sketch->section->lamina.moments.centroid;
    bool mirrored =
        fabs(point_coordinate(point_subtract(middle, centroid), other)) < sketch->tolerance;
    if (mirrored || level_is_outermost(sketch, level))
        return false;
    bool from_rigid = false, to_rigid = false;
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        bool at_from = member_touches(sketch, member, from),
             at_to = member_touches(sketch, member, to);
        if (at_from && at_to)
            return false;
        from_rigid |= member->rigid && (at_from || is_near(sketch, member->centroid, from));
        to_rigid |= member->rigid && (at_to || is_near(sketch, member->centroid, to));
    }
    return !(from_rigid && to_rigid) && sketch->members.count > 1;
}

static void link_level(const Sketch *sketch, int index, Figure *figure) {
    const Level *level = &sketch->levels.items[index];
    size_t count = level->witnesses.count;
    Witness *sorted = arena_copy(sketch->arena, level->witnesses.items, count, sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_witnesses);
    for (size_t start = 0, end = 1; end < count; start = end++) {
        if (!needs_link(sketch, index, sorted[start].to, sorted[end].from))
            continue;
        /* One line runs through a whole row of centres. */
        while (end + 1 < count && point_distance(sorted[end].from, sorted[end].to) == 0 &&
               needs_link(sketch, index, sorted[end].to, sorted[end + 1].from))
            end++;
        Edge line = edge_line(sorted[start].to, sorted[end].from);
        figure_add_edges(figure, &line, 1, STROKE_CENTRE_LINE);
    }
}

void sketch_draw_links(const Sketch *sketch, Figure *figure) {
    for (size_t i = 0; i < sketch->levels.count; i++)
        if (sketch->levels.items[i].witnesses.count > 1 && !sketch->levels.items[i].on_axis)
            link_level(sketch, (int)i, figure);
}
