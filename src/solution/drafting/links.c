/* Features on one level share one dimension, so the reader must be able to see that they do. */
#include "solution/drafting/choice.h"

#include <stdlib.h>

static int compare_witnesses(const void *a, const void *b) {
    Point first = ((const Witness *)a)->from, second = ((const Witness *)b)->from;
    double difference = (first.x - second.x) + (first.y - second.y);
    return (difference > 0) - (difference < 0);
}

static bool is_near(const Sketch *sketch, SketchPoint node, Point point) {
    return point_distance(sketch_point(sketch, node), point) < sketch->tolerance;
}

static bool is_on_a_circlet(const Sketch *sketch, Point point) {
    for (size_t i = 0; i < sketch->circlets.count; i++)
        for (size_t k = 0; k < sketch->circlets.items[i].nodes.count; k++)
            if (is_near(sketch, sketch->circlets.items[i].nodes.items[k], point))
                return true;
    return false;
}

static bool is_centre_of_a_circle(const Sketch *sketch, int level, Point point) {
    Coordinate coordinate = sketch->levels.items[level].coordinate;
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        if (arc->centre.level[coordinate] == level && arc->closed &&
            arc->rounds[0] == arc->rounds[1] && is_near(sketch, arc->centre, point))
            return true;
    }
    return false;
}

/* Two points of one part, of a symmetric pair or on a side of the section are seen to be level. */
static bool needs_link(const Sketch *sketch, int index, Point from, Point to) {
    const Level *level = &sketch->levels.items[index];
    if (is_on_a_circlet(sketch, from) && is_on_a_circlet(sketch, to))
        return false;
    if (is_centre_of_a_circle(sketch, index, from) || is_centre_of_a_circle(sketch, index, to))
        return true;
    Coordinate other = !level->coordinate;
    Point middle = point_between(from, to, 0.5),
          centroid = sketch->section->lamina.moments.centroid;
    bool mirrored =
        fabs(point_coordinate(point_subtract(middle, centroid), other)) < sketch->tolerance;
    if (mirrored || level_is_outermost(sketch, level))
        return false;
    bool rigid[2] = {false, false};
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        bool touches[] = {member_touches(sketch, member, from), member_touches(sketch, member, to)};
        if (touches[0] && touches[1])
            return false;
        for (int end = 0; end < 2 && member->rigid; end++)
            rigid[end] |= touches[end] || is_near(sketch, member->centroid, end ? to : from);
    }
    return !(rigid[0] && rigid[1]) && sketch->members.count > 1;
}

static void link_level(const Sketch *sketch, int index, Figure *figure) {
    const Level *level = &sketch->levels.items[index];
    size_t count = level->witnesses.count;
    Witness *sorted = arena_copy(sketch->arena, level->witnesses.items, count, sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_witnesses);
    for (size_t start = 0, end = 0; end + 1 < count; start = ++end) {
        /* One line runs through a whole row of centres. */
        bool linked = needs_link(sketch, index, sorted[end].to, sorted[end + 1].from);
        while (linked && end + 2 < count &&
               point_distance(sorted[end + 1].from, sorted[end + 1].to) == 0 &&
               needs_link(sketch, index, sorted[end + 1].to, sorted[end + 2].from))
            end++;
        Edge line = edge_line(sorted[start].to, sorted[end + 1].from);
        if (linked)
            figure_add_edges(figure, &line, 1, STROKE_CENTRE_LINE);
    }
}

void sketch_draw_links(const Sketch *sketch, Figure *figure) {
    for (size_t i = 0; i < sketch->levels.count; i++)
        if (sketch->levels.items[i].witnesses.count > 1 && !sketch->levels.items[i].on_axis)
            link_level(sketch, (int)i, figure);
}
