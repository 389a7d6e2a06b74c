/* Quotients of a ring's polynomials: their arithmetic, and the way from trees and back. */
#ifndef SECTIONBOOK_MATHS_EXACT_FRACTION_H
#define SECTIONBOOK_MATHS_EXACT_FRACTION_H

#include "maths/exact/poly.h"

/* In lowest terms, with no square root below the line. */
typedef struct Fraction {
    const Poly *above, *below;
} Fraction;

Fraction fraction_whole(const Ring *ring, const Poly *poly);
Fraction fraction_fail(Ring *ring);
Fraction fraction_add(Ring *ring, Fraction a, Fraction b);
Fraction fraction_subtract(Ring *ring, Fraction a, Fraction b);
Fraction fraction_negate(Ring *ring, Fraction a);
Fraction fraction_multiply(Ring *ring, Fraction a, Fraction b);
Fraction fraction_divide(Ring *ring, Fraction a, Fraction b);
Fraction fraction_power(Ring *ring, Fraction base, long exponent);
/* The real root; an even one is not negative. */
Fraction fraction_root(Ring *ring, Fraction radicand, long index);

bool fraction_is_zero(Fraction a);
bool fraction_to_ratio(const Ring *ring, Fraction a, Ratio *ratio);
unsigned fraction_traits(const Ring *ring, Fraction a);
/* At the symbols' stated values. Fails the ring where that cannot be told. */
bool fraction_is_negative(Ring *ring, Fraction a);
/* The same value with sums such as 4π − 3√3 back below the line, where that is shorter. */
Fraction fraction_for_reading(Ring *ring, Fraction a);

/* Evaluates bound trees together, so that the results share their generators. */
bool fractions_of_trees(Ring *ring, const Expr *const *trees, size_t count, Fraction *results);
/* The tidy form, with its trees in the ring's arena. */
Product fraction_to_product(Ring *ring, Fraction a);

#endif
