/* Exact evaluation of bound trees: quotients of polynomials in the symbols, pi and roots.
 *
 * Signs (under abs, min, max, or of what leaves a root) are those at the symbols' stated values. */
#ifndef SECTIONBOOK_EXPR_EXACT_H
#define SECTIONBOOK_EXPR_EXACT_H

#include "expr/expr.h"

/* The tidy form of a tree, as a teacher would write it: (5*pi/8 - 1)*a^4. It holds no names or
 * units. NULL when there is no exact form: the tree holds an inexact number or a function with no
 * algebraic value there (sin 20°), or the form would pass the size limits. */
const Expr *exact_simplify(Arena *arena, const Expr *expr);

/* Whether both have exact forms, and those are the same for all values of the symbols. */
bool exact_equal(const Expr *a, const Expr *b);

/* Splits a form into a constant times a factor in symbols, for "= 0.963 a⁴".
 * False when it is no such product. The factor is NULL for a form with no symbols. */
bool exact_split(Arena *arena, const Expr *expr, const Expr **constant, const Expr **factor);

/* The tidy antiderivative of a sum of rational powers of the tree's variable (not -1), with no
 * constant added; products and whole powers are multiplied out first. NULL for anything else. */
const Expr *exact_antiderivative(Arena *arena, const Expr *integrand);
/* The definite integral of such a sum, or NULL. The limits hold no variable. */
const Expr *exact_integral(Arena *arena, const Expr *integrand, const Expr *from, const Expr *to);

#endif
