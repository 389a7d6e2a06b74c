/* Outlines for the torsion solver's tests. They live in test_arena(). */
#ifndef SECTIONBOOK_TESTS_TORSION_SHAPES_H
#define SECTIONBOOK_TESTS_TORSION_SHAPES_H

#include "mechanics/outlines/outline.h"

/* Through the corners in the order given, with straight edges. */
Loop loop_through(const Point *corners, size_t count);
/* These run counter-clockwise. */
Loop loop_rectangle(double left, double bottom, double width, double height);
Loop loop_ellipse(Point centre, double a, double b, double start);
Loop loop_regular(Point centre, double radius, size_t sides, double start);
/* Clockwise. */
Loop loop_hole(Loop loop);

Region region_of_loops(const Loop *loops, size_t count);
#define REGION_OF(...) region_of_loops((Loop[]){__VA_ARGS__}, COUNT_OF(((Loop[]){__VA_ARGS__})))

Region rolled_i(double d, double b, double tw, double tf, double r);
/* Outside dimensions; the inner radius may be 0 for sharp corners. */
Region lipped_z(double d, double top, double bottom, double lip, double t, double radius);

#endif
