/* Regions for tests of the geometry. They live in the arena given, and a failure ends the test. */
#ifndef SECTIONBOOK_TESTS_OUTLINES_H
#define SECTIONBOOK_TESTS_OUTLINES_H

#include "mechanics/outlines/outline.h"

#define CORNERS(...) (const Corner[]){__VA_ARGS__}, COUNT_OF(((const Corner[]){__VA_ARGS__}))
#define AT(x, y) .at = {(x), (y)}

Region make_polygon(Arena *arena, const Corner *corners, size_t count);
Region make_rectangle(Arena *arena, double left, double bottom, double right, double top);
Region make_ellipse(Arena *arena, double x, double y, double a, double b);
Region make_circle(Arena *arena, double x, double y, double radius);
/* Turned about the origin, scaled, then shifted. */
Transform make_motion(double degrees, double scale, Point shift);

#endif
