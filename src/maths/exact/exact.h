/* Exact evaluation of bound trees: quotients of polynomials in the symbols, pi and roots.
 *
 * Signs (under abs, min, max, or of what leaves a root) are those at the symbols' stated values. */
#ifndef SECTIONBOOK_MATHS_EXACT_EXACT_H
#define SECTIONBOOK_MATHS_EXACT_EXACT_H

#include "maths/exact/limits.h"
#include "maths/exact/ratio.h"
#include "maths/expr/expr.h"

/* FLINT is loaded when first needed. If that has failed, some forms were NULL for want of it, and
 * this is the message for the user; otherwise NULL. */
const char *exact_load_failure(void);

/* The tidy form of a tree, as a teacher would write it: (5*pi/8 - 1)*a^4. It holds no names, and
 * no unit but the "deg" of an angle in letters. NULL when there is no exact form: the tree holds an
 * inexact number or a function with no algebraic value there (sin 20°), or the form would pass the
 * size limits. */
const Expr *exact_simplify(Arena *arena, const Expr *expr);

/* A sum as it arose, with its terms tidied one by one and joined only where that saves writing:
 * pi*(R^4 - r^4)/4 - pi*R^2*e^2*r^2/(R^2 - r^2). Where that is no shorter it returns `tidy`, the
 * tree's tidy form, which may be NULL. */
const Expr *exact_shortest(Arena *arena, const Expr *expr, const Expr *tidy);
/* False for a tidy form that exact_shortest keeps whatever its tree, and for NULL. */
bool exact_may_be_shorter(const Expr *tidy);

/* Whether both have exact forms, and those are the same for all values of the symbols. */
bool exact_equal(const Expr *a, const Expr *b);

/* Splits a form into a constant times a factor in symbols, for "= 0.963 a⁴".
 * False when it is no such product, or pi or the root of a number is left in the factor. The factor
 * is NULL for a form with no symbols. */
bool exact_split(Arena *arena, const Expr *expr, const Expr **constant, const Expr **factor);

typedef struct PowerTerm {
    const Expr *coefficient; /* holds no variable */
    Ratio exponent;
} PowerTerm;

/* A sum of rising powers of a variable; zero has no terms. */
typedef struct PowerSum {
    const Expr *variable; /* exact_powers leaves it NULL for a constant */
    LIST(PowerTerm) terms;
} PowerSum;

/* Multiplies a tree out in powers of its variable. False if it is no such sum. */
bool exact_powers(Arena *arena, const Expr *expr, PowerSum *sum);
/* Term by term, each tidy: b*y^2 - b*y^3/h. */
const Expr *power_sum_expr(Arena *arena, const PowerSum *sum);
/* Its value with the variable at that place, not yet tidied. */
const Expr *power_sum_at(Arena *arena, const PowerSum *sum, const Expr *place);
/* False if it holds the power -1. */
bool power_sum_integrate(Arena *arena, const PowerSum *sum, PowerSum *antiderivative);

/* The tidy antiderivative of a sum of rational powers of the tree's variable (not -1), with no
 * constant added; products and whole powers are multiplied out first. NULL for anything else.
 * A constant is integrated along x. */
const Expr *exact_antiderivative(Arena *arena, const Expr *integrand);
/* The definite integral of polynomials times sines and cosines of linear arguments, where those
 * have algebraic values at the limits; else NULL. */
const Expr *exact_wave_integral(Arena *arena, const Expr *integrand, const Expr *from,
                                const Expr *to);
/* The definite integral of either kind of sum, or NULL. The limits hold no variable. */
const Expr *exact_integral(Arena *arena, const Expr *integrand, const Expr *from, const Expr *to);

/* The value of that symbol, near the number, at which the tree is zero. NULL unless it is a root
 * of a quadratic or of a sum of two powers. */
const Expr *exact_solve(Arena *arena, const Expr *expr, const char *symbol, double near);

#endif
