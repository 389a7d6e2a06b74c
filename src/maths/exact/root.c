/* Roots. A radicand is split into primes, letters and sums with no repeated factor, and each gets
 * one generator, so that √6 and √2·√3 are the same polynomial. */
#include "maths/exact/fraction.h"

#include <math.h>

/* Generator i to a rational power. If that needs a finer root than the generator is, as for 2^(1/3)
 * after √2, it becomes that root, and whatever was built on it has to be evaluated again. */
static Fraction generator_power(Ring *ring, int i, Ratio exponent) {
    if (ring->failed)
        return fraction_fail(ring);
    if (exponent.denominator == 1)
        return fraction_power(ring, fraction_whole(ring, poly_generator(ring, i, 1)),
                              exponent.numerator);
    Generator *generator = &ring->generators[i];
    if (generator->index * exponent.denominator <= EXACT_ROOT_LIMIT) {
        generator->index *= exponent.denominator;
        generator->value = pow(generator->value, 1 / (double)exponent.denominator);
        ring->generator_count = i + 1;
        ring->refined = true;
    }
    return fraction_fail(ring);
}

/* For a base that is not negative and is not to be split further. */
static Fraction base_power(Ring *ring, const Poly *base, Ratio exponent) {
    if (exponent.denominator == 1)
        return fraction_power(ring, fraction_whole(ring, base), exponent.numerator);
    int i = 0;
    while (i < ring->generator_count &&
           (ring->generators[i].base || !poly_equal(ring, ring->generators[i].radicand, base)))
        i++;
    if (i == ring->generator_count) {
        const unsigned traits = poly_traits(ring, base);
        const BaseRank sum = traits ? RANK_SUM : RANK_CONSTANT_SUM;
        i = ring_add_generator(
            ring,
            (Generator){.rank = poly_is_rational(ring, base) ? RANK_INTEGER : sum,
                        .radicand = base,
                        .index = exponent.denominator,
                        .value = pow(poly_value(ring, base), 1 / (double)exponent.denominator),
                        .traits = traits});
    }
    return generator_power(
        ring, i, ratio_of(exponent.numerator * ring->generators[i].index, exponent.denominator));
}

static const Poly *magnitude(Ring *ring, const Poly *a) {
    return fraction_is_negative(ring, fraction_whole(ring, a)) ? poly_negate(ring, a) : a;
}

/* Whether a positive polynomial is the square of one, times a rational number if that is allowed.
 */
static bool is_square(Ring *ring, const Poly *a, bool any_content) {
    if (poly_value(ring, a) <= 0)
        return false;
    const Parts parts = poly_parts(ring, a);
    const Factors sums = poly_factors(ring, parts.rest, FACTOR_REPEATED);
    const Factors primes = any_content ? (Factors){0} : poly_primes(ring, parts.content);
    bool even = true;
    for (int i = 0; i < ring->generator_count; i++)
        even &= parts.monomial.of[i] % 2 == 0;
    for (size_t i = 0; i < sums.count; i++)
        even &= sums.items[i].exponent % 2 == 0;
    for (size_t i = 0; i < primes.count; i++)
        even &= primes.items[i].exponent % 2 == 0;
    return even;
}

/* A square loses its look when it is multiplied out: (1 + √2)² = 3 + 2√2. With d² = p² − q²,
 * √(p ± q) = √((p + d)/2) ± √((p − d)/2), where q holds the terms with the last root. */
static bool denest(Ring *ring, const Poly *sum, Fraction *root) {
    enum { TERM_LIMIT = 20 };
    const Exponents degrees = poly_degrees(ring, sum);
    int last = ring->generator_count - 1;
    while (last >= 0 && (degrees.of[last] <= 0 || !ring->generators[last].radicand))
        last--;
    if (last < 0 || ring->generators[last].index != 2 || poly_length(sum) > TERM_LIMIT)
        return false;
    const Poly *times;
    const Poly *p = poly_remainder(ring, sum, poly_generator(ring, last, 1), &times);
    const Poly *q = poly_subtract(ring, sum, p);
    const Poly *norm = poly_subtract(ring, poly_multiply(ring, p, p), poly_multiply(ring, q, q));
    if (!is_square(ring, norm, false))
        return false;
    const Poly *d = fraction_root(ring, fraction_whole(ring, norm), 2).above;
    const Poly *two = poly_integer(ring, 2);
    const Poly *larger = poly_divide(ring, poly_add(ring, p, d), two);
    const Poly *smaller = poly_divide(ring, poly_subtract(ring, p, d), two);
    if (!is_square(ring, larger, true) || !is_square(ring, smaller, true))
        return false;
    const Fraction first = fraction_root(ring, fraction_whole(ring, larger), 2);
    const Fraction second = fraction_root(ring, fraction_whole(ring, smaller), 2);
    *root = (poly_value(ring, q) < 0 ? fraction_subtract : fraction_add)(ring, first, second);
    return true;
}

static Fraction sum_power(Ring *ring, const Poly *sum, Ratio exponent) {
    const Poly *size = magnitude(ring, sum);
    Fraction root;
    if (exponent.denominator == 2 && denest(ring, size, &root))
        return fraction_power(ring, root, exponent.numerator);
    return base_power(ring, size, exponent);
}

static Fraction letter_power(Ring *ring, int i, Ratio exponent) {
    const Generator *generator = &ring->generators[i];
    if (generator->value >= 0 && !(generator->base && generator->radicand))
        return generator_power(ring, i, exponent);
    return base_power(ring, magnitude(ring, poly_generator(ring, i, 1)), exponent);
}

/* The variable's sign is not known. It may leave the root only where the root itself keeps it from
 * being negative: in √(2x), but not in √(x²) or √(−x). */
static bool variable_must_stay(const Ring *ring, const Poly *a, const Parts *parts) {
    if (!(poly_traits(ring, a) & EXPR_HAS_VARIABLE))
        return false;
    for (int i = 0; i < ring->generator_count; i++) {
        const Generator *generator = &ring->generators[i];
        if (parts->monomial.of[i] > 0 && (generator->traits & EXPR_HAS_VARIABLE) &&
            (generator->rank != RANK_VARIABLE ||
             (generator->index == 1 && parts->monomial.of[i] % 2 == 0)))
            return true;
    }
    return (poly_traits(ring, parts->rest) & EXPR_HAS_VARIABLE) || poly_value(ring, a) <= 0;
}

/* Of the magnitude, unless the variable's sign is in it. */
static Fraction poly_root(Ring *ring, const Poly *a, long index) {
    const Parts parts = poly_parts(ring, a);
    Fraction root = fraction_whole(ring, ring->one);
    const Factors primes = poly_primes(ring, parts.content);
    for (size_t i = 0; i < primes.count; i++) {
        const Factor prime = primes.items[i];
        root = fraction_multiply(ring, root,
                                 base_power(ring, prime.base, ratio_of(prime.exponent, index)));
    }
    if (variable_must_stay(ring, a, &parts))
        return fraction_multiply(
            ring, root, base_power(ring, poly_divide(ring, a, parts.content), (Ratio){1, index}));
    for (int i = 0; i < ring->generator_count; i++)
        if (parts.monomial.of[i] > 0)
            root = fraction_multiply(ring, root,
                                     letter_power(ring, i, ratio_of(parts.monomial.of[i], index)));
    const Factors sums = poly_factors(ring, parts.rest, FACTOR_REPEATED);
    for (size_t i = 0; i < sums.count; i++) {
        const Factor sum = sums.items[i];
        root =
            fraction_multiply(ring, root, sum_power(ring, sum.base, ratio_of(sum.exponent, index)));
    }
    return root;
}

Fraction fraction_root(Ring *ring, Fraction radicand, long index) {
    if (index == 1 || fraction_is_zero(radicand))
        return radicand;
    if (index > EXACT_ROOT_LIMIT)
        return fraction_fail(ring);
    const bool negative = !(fraction_traits(ring, radicand) & EXPR_HAS_VARIABLE) &&
                          fraction_is_negative(ring, radicand);
    radicand = fraction_for_reading(ring, radicand);
    if (negative && index % 2 == 0)
        return fraction_fail(ring);
    /* This also refuses a variable below the line, whose sign cannot be told. */
    if (fraction_is_negative(ring, fraction_whole(ring, radicand.below)))
        radicand = (Fraction){poly_negate(ring, radicand.above), poly_negate(ring, radicand.below)};
    const Fraction above = poly_root(ring, radicand.above, index);
    const Fraction root = fraction_divide(ring, above, poly_root(ring, radicand.below, index));
    return negative ? fraction_negate(ring, root) : root;
}
