#include "maths/exact/fraction.h"

#include <stdlib.h>

Fraction fraction_whole(const Ring *ring, const Poly *poly) {
    return (Fraction){poly, ring->one};
}

Fraction fraction_fail(Ring *ring) {
    return fraction_whole(ring, ring_fail(ring));
}

static Fraction in_lowest_terms(Ring *ring, const Poly *above, const Poly *below) {
    if (poly_length(below) == 0)
        return fraction_fail(ring);
    if (poly_length(above) == 0)
        return fraction_whole(ring, ring->zero);
    if (!poly_is_rational(ring, below))
        poly_cancel(ring, &above, &below);
    if (poly_is_rational(ring, below))
        return fraction_whole(ring, poly_divide(ring, above, below));
    return (Fraction){above, below};
}

Fraction fraction_add(Ring *ring, Fraction a, Fraction b) {
    if (poly_equal(ring, a.below, b.below))
        return in_lowest_terms(ring, poly_add(ring, a.above, b.above), a.below);
    const Poly *only_a = a.below, *only_b = b.below;
    if (only_a != ring->one && only_b != ring->one)
        poly_cancel(ring, &only_a, &only_b);
    const Poly *above =
        poly_add(ring, poly_multiply(ring, a.above, only_b), poly_multiply(ring, b.above, only_a));
    return in_lowest_terms(ring, above, poly_multiply(ring, a.below, only_b));
}

Fraction fraction_negate(Ring *ring, Fraction a) {
    return (Fraction){poly_negate(ring, a.above), a.below};
}

Fraction fraction_subtract(Ring *ring, Fraction a, Fraction b) {
    return fraction_add(ring, a, fraction_negate(ring, b));
}

Fraction fraction_multiply(Ring *ring, Fraction a, Fraction b) {
    return in_lowest_terms(ring, poly_multiply(ring, a.above, b.above),
                           poly_multiply(ring, a.below, b.below));
}

/* Sums of plain roots, such as 1 + √3, read better when they stay cleared. */
static void remember_divisor(Ring *ring, const Poly *divisor) {
    const Parts parts = poly_parts(ring, divisor);
    const Exponents degrees = poly_degrees(ring, parts.rest);
    bool has_root = false, has_letter = false;
    for (int i = 0; i < ring->generator_count; i++) {
        const Generator *generator = &ring->generators[i];
        has_root |= degrees.of[i] > 0 && generator->radicand;
        has_letter |= degrees.of[i] > 0 && generator->rank != RANK_INTEGER;
        if (parts.monomial.of[i] > 0 && generator->radicand && generator->base)
            LIST_PUSH(ring->scratch, ring->divisors, poly_generator(ring, i, 1));
    }
    if (!has_root || !has_letter)
        return;
    for (size_t i = 0; i < ring->divisors.count; i++)
        if (poly_equal(ring, ring->divisors.items[i], parts.rest))
            return;
    LIST_PUSH(ring->scratch, ring->divisors, parts.rest);
}

/* What clears root i from a divisor: the rest of its power where it is a factor, or else the
 * conjugate, as (p + q√c)(p − q√c) = p² − q²c. A higher root inside a sum stays. */
static const Poly *clearing_factor(Ring *ring, const Poly *divisor, int i) {
    const long index = ring->generators[i].index;
    const slong common = poly_parts(ring, divisor).monomial.of[i];
    if (common > 0)
        return poly_generator(ring, i, index - common);
    if (index != 2)
        return ring->one;
    const Poly *times;
    const Poly *without = poly_remainder(ring, divisor, poly_generator(ring, i, 1), &times);
    return poly_subtract(ring, poly_add(ring, without, without), divisor);
}

Fraction fraction_divide(Ring *ring, Fraction a, Fraction b) {
    const Poly *above = b.below, *below = b.above;
    for (int i = ring->generator_count - 1; i >= 0 && !ring->failed; i--) {
        if (!ring->generators[i].radicand || poly_degrees(ring, below).of[i] <= 0)
            continue;
        remember_divisor(ring, below);
        const Poly *factor = clearing_factor(ring, below, i);
        above = poly_multiply(ring, above, factor);
        below = poly_multiply(ring, below, factor);
    }
    return fraction_multiply(ring, a, in_lowest_terms(ring, above, below));
}

Fraction fraction_power(Ring *ring, Fraction base, long exponent) {
    const Fraction one = fraction_whole(ring, ring->one);
    if (exponent < 0)
        base = fraction_divide(ring, one, base);
    Fraction result = one;
    for (long left = labs(exponent); left > 0 && !ring->failed; left /= 2) {
        if (left % 2 == 1)
            result = fraction_multiply(ring, result, base);
        if (left > 1)
            base = fraction_multiply(ring, base, base);
    }
    return result;
}

bool fraction_is_zero(Fraction a) {
    return poly_length(a.above) == 0;
}

bool fraction_to_ratio(const Ring *ring, Fraction a, Ratio *ratio) {
    return a.below == ring->one && poly_to_ratio(ring, a.above, ratio);
}

unsigned fraction_traits(const Ring *ring, Fraction a) {
    return poly_traits(ring, a.above) | poly_traits(ring, a.below);
}

bool fraction_is_negative(Ring *ring, Fraction a) {
    if (fraction_is_zero(a))
        return false;
    a = fraction_for_reading(ring, a);
    const double above = poly_value(ring, a.above), below = poly_value(ring, a.below);
    const unsigned traits = fraction_traits(ring, a);
    /* Symbols may tie at their stated values, and either sign is then right. */
    if ((traits & EXPR_HAS_VARIABLE) || below == 0 || (above == 0 && !(traits & EXPR_HAS_SYMBOL)))
        ring_fail(ring);
    return above != 0 && (above < 0) != (below < 0);
}

static slong total_degree(const Ring *ring, const Poly *poly) {
    return ring->flint->fmpq_mpoly_total_degree_si(poly, ring->context);
}

Fraction fraction_for_reading(Ring *ring, Fraction a) {
    const Poly *restored = ring->one;
    for (size_t i = 0; i < ring->divisors.count && !ring->failed; i++) {
        const Poly *divisor = ring->divisors.items[i];
        while (poly_length(a.below) > 1 && !ring->failed) {
            const Fraction times = fraction_multiply(ring, a, fraction_whole(ring, divisor));
            if (total_degree(ring, times.below) >= total_degree(ring, a.below) ||
                poly_length(times.above) > poly_length(a.above))
                break;
            a = times;
            restored = poly_multiply(ring, restored, divisor);
        }
    }
    return (Fraction){a.above, poly_multiply(ring, a.below, restored)};
}
