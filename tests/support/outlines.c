#include "support/outlines.h"

#include "support/check.h"

Region make_polygon(Arena *arena, const Corner *corners, size_t count) {
    Region region;
    size_t culprit = 0;
    Error error;
    assert_succeeds(
        outline_polygon(arena, corners, count, (Point){0, 0}, &region, &culprit, &error), &error);
    return region;
}

Region make_rectangle(Arena *arena, double left, double bottom, double right, double top) {
    return make_polygon(
        arena, CORNERS({AT(left, bottom)}, {AT(right, bottom)}, {AT(right, top)}, {AT(left, top)}));
}

Region make_ellipse(Arena *arena, double x, double y, double a, double b) {
    const Region unit =
        make_polygon(arena, CORNERS({AT(1, 0), .sweep = 180}, {AT(-1, 0), .sweep = 180}));
    return region_transform(arena, unit, (Transform){{a, 0}, {0, b}, {x, y}});
}

Region make_circle(Arena *arena, double x, double y, double radius) {
    return make_ellipse(arena, x, y, radius, radius);
}

Transform make_motion(double degrees, double scale, Point shift) {
    const Point axis = point_scale(point_at_degrees(degrees), scale);
    return (Transform){axis, point_left(axis), shift};
}
