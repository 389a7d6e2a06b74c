#include "support/torsion_shapes.h"

#include "base/number.h"
#include "support/check.h"
#include "support/outlines.h"

Loop loop_through(const Point *corners, size_t count) {
    Edge *edges = NEW_ARRAY(test_arena(), Edge, count);
    for (size_t i = 0; i < count; i++)
        edges[i] = edge_line(corners[i], corners[(i + 1) % count]);
    return (Loop){edges, count};
}

Loop loop_rectangle(double left, double bottom, double width, double height) {
    double right = left + width, top = bottom + height;
    return loop_through((Point[]){{left, bottom}, {right, bottom}, {right, top}, {left, top}}, 4);
}

Loop loop_ellipse(Point centre, double a, double b, double start) {
    Edge circle = edge_arc((Point){0, 0}, 1, start, 2 * PI), *edge = NEW(test_arena(), Edge);
    *edge = edge_transform(&circle, (Transform){{a, 0}, {0, b}, centre});
    edge->to = edge->from;
    return (Loop){edge, 1};
}

Loop loop_regular(Point centre, double radius, size_t sides, double start) {
    Point *corners = NEW_ARRAY(test_arena(), Point, sides);
    for (size_t i = 0; i < sides; i++) {
        double angle = start + 2 * PI * (double)i / (double)sides;
        corners[i] = (Point){centre.x + radius * cos(angle), centre.y + radius * sin(angle)};
    }
    return loop_through(corners, sides);
}

Loop loop_hole(Loop loop) {
    return loop_reverse(test_arena(), loop);
}

Region region_of_loops(const Loop *loops, size_t count) {
    return (Region){arena_copy(test_arena(), loops, count, sizeof *loops), count};
}

static Corner corner(double x, double y, double fillet) {
    return (Corner){.at = {x, y}, .fillet = fillet};
}

Region rolled_i(double d, double b, double tw, double tf, double r) {
    Corner corners[12] = {corner(b / 2, -d / 2, 0),      corner(b / 2, tf - d / 2, 0),
                          corner(tw / 2, tf - d / 2, r), corner(tw / 2, d / 2 - tf, r),
                          corner(b / 2, d / 2 - tf, 0),  corner(b / 2, d / 2, 0)};
    for (size_t i = 0; i < 6; i++)
        corners[6 + i] = corner(-corners[i].at.x, -corners[i].at.y, corners[i].fillet);
    return make_polygon(test_arena(), corners, COUNT_OF(corners));
}

Region lipped_z(double d, double top, double bottom, double lip, double t, double radius) {
    double outer = radius > 0 ? radius + t : 0;
    Corner corners[12];
    for (size_t half = 0; half < 2; half++) {
        double tip = (half ? bottom : top) - t / 2, sign = half ? -1 : 1;
        Corner flange[6] = {corner(t / 2, d / 2 - t, radius), corner(tip - t, d / 2 - t, radius),
                            corner(tip - t, d / 2 - lip, 0),  corner(tip, d / 2 - lip, 0),
                            corner(tip, d / 2, outer),        corner(-t / 2, d / 2, outer)};
        for (size_t i = 0; i < 6; i++)
            corners[6 * half + i] =
                corner(sign * flange[i].at.x, sign * flange[i].at.y, flange[i].fillet);
    }
    return make_polygon(test_arena(), corners, COUNT_OF(corners));
}
