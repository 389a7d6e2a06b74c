/* An expression in one variable as a curve. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_EXPR_CURVE_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_EXPR_CURVE_H

#include "maths/expr/expr.h"
#include "mechanics/geometry/edge.h"

/* The bound tree is borrowed. */
const Curve *expr_curve(Arena *arena, const Expr *expr);

#endif
