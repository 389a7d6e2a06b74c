#include "solution/sketch/ties.h"

void tie_add_point(Tie *tie, SketchPoint point, Point weight) {
    tie_add(tie, point.level[0], weight.x);
    tie_add(tie, point.level[1], weight.y);
}

Tie tie_along(SketchPoint from, SketchPoint to, Point direction) {
    Tie tie = {0};
    tie_add_point(&tie, to, direction);
    tie_add_point(&tie, from, point_scale(direction, -1));
    return tie;
}

/* A step s turns by left(s)·ds / s·s. */
void tie_add_turn(Tie *tie, const Sketch *sketch, SketchPoint from, SketchPoint to, double sign) {
    Point step = point_subtract(sketch_place(sketch, to), sketch_place(sketch, from));
    if (point_length(step) < sketch->tolerance)
        return;
    Point weight = point_scale(point_left(step), sign / point_dot(step, step));
    tie_add_point(tie, to, weight);
    tie_add_point(tie, from, point_scale(weight, -1));
}

bool sketch_keep_angle(Sketch *sketch, SketchPoint from, SketchPoint to, SketchPoint other_from,
                       SketchPoint other_to) {
    if (sketch_points_same(from, to) || sketch_points_same(other_from, other_to))
        return false;
    Tie tie = {0};
    tie_add_turn(&tie, sketch, from, to, 1);
    tie_add_turn(&tie, sketch, other_from, other_to, -1);
    return freedom_take(&sketch->freedom, &tie);
}

bool sketch_keep_midway(Sketch *sketch, int first, int second, int middle) {
    return freedom_take(&sketch->freedom, &(Tie){3, {first, second, middle}, {1, 1, -2}});
}
