/* FLINT's rational polynomials as immutable values, within the bounds of limits.h.
 *
 * A Ring owns every polynomial made in it. A call that would pass a limit marks the ring as failed;
 * from then on every result is 1 and costs nothing, so callers look at `failed` once, at the end.
 */
#ifndef SECTIONBOOK_MATHS_EXACT_POLY_H
#define SECTIONBOOK_MATHS_EXACT_POLY_H

#include "maths/exact/flint.h"
#include "maths/exact/product.h"

typedef fmpq_mpoly_struct Poly;

/* One of the ring's variables: the index-th root of a base. The base of a free generator is a
 * letter or a function's value. The others obey generator^index = radicand, a polynomial in
 * earlier generators. A cosine has the radicand 1 - sin², but stands for its base itself. */
typedef struct Generator {
    BaseRank rank;
    const Expr *base; /* NULL for the root of a radicand */
    const char *key;  /* tells bases apart */
    const Poly *radicand;
    long index;
    double value;    /* at the symbols' stated values, with the variable at 1 */
    unsigned traits; /* ExprTrait bits */
} Generator;

typedef struct Exponents {
    slong of[EXACT_GENERATOR_LIMIT];
} Exponents;

typedef struct Ring {
    Arena *arena;   /* for the trees of results */
    Arena *scratch; /* for all else */
    const Flint *flint;
    const fmpq_mpoly_ctx_struct *context;
    LIST(Poly *) polys;
    const Poly *zero, *one;
    Generator generators[EXACT_GENERATOR_LIMIT];
    int generator_count;
    LIST(const Poly *) divisors; /* sums with roots that were cleared from denominators */
    size_t work;
    bool failed;
    bool refined; /* it failed only because a generator's index grew: evaluate again */
} Ring;

/* False when FLINT is missing; nothing is then to be closed. */
bool ring_open(Ring *ring, Arena *arena, Arena *scratch);
void ring_close(Ring *ring);
/* Marks the ring as failed, and returns 1. */
const Poly *ring_fail(Ring *ring);
/* The new generator's number. */
int ring_add_generator(Ring *ring, Generator generator);

const Poly *poly_integer(Ring *ring, long value);
/* Digits with an optional point and exponent. */
const Poly *poly_decimal(Ring *ring, const char *text);
const Poly *poly_generator(Ring *ring, int generator, long exponent);

const Poly *poly_add(Ring *ring, const Poly *a, const Poly *b);
const Poly *poly_subtract(Ring *ring, const Poly *a, const Poly *b);
const Poly *poly_negate(Ring *ring, const Poly *a);
/* Reduced by the generators' radicands. */
const Poly *poly_multiply(Ring *ring, const Poly *a, const Poly *b);
/* NULL unless b divides a. */
const Poly *poly_divide(Ring *ring, const Poly *a, const Poly *b);
/* a = *quotient × divisor + the result, for a divisor of one term. */
const Poly *poly_remainder(Ring *ring, const Poly *a, const Poly *divisor, const Poly **quotient);
/* Divides both by their greatest common divisor. */
void poly_cancel(Ring *ring, const Poly **a, const Poly **b);

slong poly_length(const Poly *a);
bool poly_equal(const Ring *ring, const Poly *a, const Poly *b);
bool poly_is_rational(const Ring *ring, const Poly *a);
/* False unless it is a rational number of modest size. */
bool poly_to_ratio(const Ring *ring, const Poly *a, Ratio *ratio);
/* The sign and digits of a rational number, with no powers. */
Product poly_to_product(const Ring *ring, const Poly *rational);
const Poly *poly_term(Ring *ring, const Poly *a, slong term);
Exponents poly_term_exponents(const Ring *ring, const Poly *a, slong term);
Exponents poly_degrees(const Ring *ring, const Poly *a);
unsigned poly_traits(const Ring *ring, const Poly *a);
/* At the generators' values; 0 where rounding hides the sign. */
double poly_value(const Ring *ring, const Poly *a);

/* A polynomial that is not zero as content × monomial × rest. The content is positive, and the
 * rest has whole coefficients with no common factor. */
typedef struct Parts {
    const Poly *content;
    Exponents monomial;
    const Poly *rest;
} Parts;

Parts poly_parts(Ring *ring, const Poly *a);

typedef struct Factor {
    const Poly *base;
    long exponent;
} Factor;

typedef LIST(Factor) Factors;
typedef enum Factoring { FACTOR_REPEATED, FACTOR_FULLY } Factoring;

/* Factors of the `rest` of a polynomial, each such a rest itself, whose product is it or its
 * negative. One too large to factor quickly is its own factor. */
Factors poly_factors(Ring *ring, const Poly *rest, Factoring depth);
/* The primes of a positive rational number; those below the line have negative exponents. What
 * is left of a long number after trial division counts as a prime. */
Factors poly_primes(Ring *ring, const Poly *rational);

#endif
