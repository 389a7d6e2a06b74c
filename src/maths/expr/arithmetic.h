/* Short names for building formulas, in a function that has an `arena`. */
#ifndef SECTIONBOOK_MATHS_EXPR_ARITHMETIC_H
#define SECTIONBOOK_MATHS_EXPR_ARITHMETIC_H

#include "maths/expr/expr.h"

#define PLUS(a, b) expr_add(arena, a, b)
#define MINUS(a, b) expr_subtract(arena, a, b)
#define TIMES(a, b) expr_multiply(arena, a, b)
#define OVER(a, b) expr_divide(arena, a, b)
#define PART(a, whole_number) expr_divide(arena, a, expr_integer(arena, whole_number))
#define HALF(a) PART(a, 2)

/* Without its sign at the stated values; unlike a call of abs, it is typeset with no bars. */
static inline const Expr *expr_magnitude(Arena *arena, const Expr *value) {
    return value->value < 0 ? expr_negate(arena, value) : value;
}

#endif
