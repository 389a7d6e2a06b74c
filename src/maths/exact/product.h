/* The outermost layer of a tidy form: a fraction times powers. It needs no FLINT. */
#ifndef SECTIONBOOK_MATHS_EXACT_PRODUCT_H
#define SECTIONBOOK_MATHS_EXACT_PRODUCT_H

#include "maths/exact/limits.h"
#include "maths/exact/ratio.h"
#include "maths/expr/expr.h"

/* What a base is. */
typedef enum BaseRank {
    RANK_INTEGER, /* under a root */
    RANK_PI,
    RANK_CONSTANT_SUM,
    RANK_SYMBOL,
    RANK_VARIABLE,
    RANK_SUM,
    RANK_FUNCTION
} BaseRank;

typedef struct Power {
    BaseRank rank;
    const Expr *base;
    Ratio exponent;
    const Expr *opposite; /* of a sum: its negative, if that can be written with no leading minus */
} Power;

typedef struct Product {
    bool negative;
    const char *numerator, *denominator; /* digits, in lowest terms */
    LIST(Power) powers;
} Product;

/* Digits are copied into the arena; the bases are shared. */
const Expr *product_expr(Arena *arena, Product product);

/* The product that a small tree comes to, if it is a modest fraction times whole powers of pi and
 * the symbols at every step. Most sizes and table entries are. */
bool product_of_monomial(Arena *arena, const Expr *expr, Product *product);

#endif
