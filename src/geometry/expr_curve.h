/* An expression in one variable as a curve. */
#ifndef SECTIONBOOK_GEOMETRY_EXPR_CURVE_H
#define SECTIONBOOK_GEOMETRY_EXPR_CURVE_H

#include "expr/expr.h"
#include "geometry/edge.h"

/* The bound tree is borrowed. */
const Curve *expr_curve(Arena *arena, const Expr *expr);

#endif
