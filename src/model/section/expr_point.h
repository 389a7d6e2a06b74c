/* Points whose coordinates are expressions. */
#ifndef SECTIONBOOK_MODEL_SECTION_EXPR_POINT_H
#define SECTIONBOOK_MODEL_SECTION_EXPR_POINT_H

#include "maths/expr/expr.h"
#include "mechanics/geometry/point.h"

typedef LIST(ExprPoint) ExprPoints;

const Expr *expr_point_coordinate(ExprPoint point, Coordinate coordinate);
ExprPoint expr_point_zero(Arena *arena);
ExprPoint expr_point_add(Arena *arena, ExprPoint a, ExprPoint b);
ExprPoint expr_point_subtract(Arena *arena, ExprPoint a, ExprPoint b);
const Expr *expr_point_cross(Arena *arena, ExprPoint p, ExprPoint q);
const Expr *expr_point_dot(Arena *arena, ExprPoint p, ExprPoint q);
/* The point measured from the base, to all its digits. */
Point expr_point_from(Arena *arena, ExprPoint point, Point base);
/* Of two values that are equal as numbers: whether they are so for all values of their symbols. */
bool exact_equal_if_symbolic(const Expr *a, const Expr *b);

/* A point near the given one to measure a region of that size from: the origin, unless digits
 * would be lost. */
Point origin_near(Point point, double size);

#endif
