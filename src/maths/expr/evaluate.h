/* The arithmetic of one node. */
#ifndef SECTIONBOOK_MATHS_EXPR_EVALUATE_H
#define SECTIONBOOK_MATHS_EXPR_EVALUATE_H

#include "maths/expr/expr.h"

#define PRECISE_PI 3.14159265358979323846264338327950288L

/* From its operands' values; a missing operand is NaN. What is zero but for rounding is 0. */
long double evaluate_step(ExprKind kind, Function function, long double left, long double right);

#endif
