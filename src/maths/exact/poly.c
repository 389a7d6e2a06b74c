#include "maths/exact/poly.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Below this share of its terms' sizes, a sum is zero. */
static const double SUM_ROUNDING = 1e-14;

enum {
    BIT_LIMIT = EXACT_DIGIT_LIMIT * 10 / 3,
    /* In terms written, with a charge for each polynomial. It bounds both time and memory. */
    WORK_LIMIT = 1000000,
    WORK_PER_POLY = 8,
    /* On the terms that a quotient or a common divisor could have. */
    DENSE_LIMIT = 500000,
    FACTORING_TERM_LIMIT = 120,
    FACTORING_DEGREE_LIMIT = 24,
    /* Integers of up to a word are factored fully, and longer ones by primes of this many bits. */
    TRIAL_PRIME_BITS = 15
};

static Poly *new_poly(Ring *ring) {
    Poly *poly = NEW(ring->scratch, Poly);
    ring->flint->fmpq_mpoly_init(poly, ring->context);
    LIST_PUSH(ring->scratch, ring->polys, poly);
    return poly;
}

bool ring_open(Ring *ring, Arena *arena, Arena *scratch) {
    const Flint *flint = exact_flint();
    if (!flint)
        return false;
    *ring = (Ring){.arena = arena, .scratch = scratch, .flint = flint, .context = flint->context};
    ring->zero = new_poly(ring);
    ring->one = poly_integer(ring, 1);
    return true;
}

void ring_close(Ring *ring) {
    for (size_t i = 0; i < ring->polys.count; i++)
        ring->flint->fmpq_mpoly_clear(ring->polys.items[i], ring->context);
}

const Poly *ring_fail(Ring *ring) {
    ring->failed = true;
    return ring->one;
}

int ring_add_generator(Ring *ring, Generator generator) {
    if (ring->failed || ring->generator_count == EXACT_GENERATOR_LIMIT) {
        ring_fail(ring);
        return 0;
    }
    ring->generators[ring->generator_count] = generator;
    return ring->generator_count++;
}

/* Charges for work to come; false when the ring has failed. */
static bool afford(Ring *ring, slong terms) {
    if (!ring->failed && (ring->work += (size_t)terms + WORK_PER_POLY) > WORK_LIMIT)
        ring_fail(ring);
    return !ring->failed;
}

static bool exponents_fit(const Ring *ring, const Poly *a) {
    /* FLINT packs exponents in fields that keep their top bit clear. */
    if (a->zpoly->bits <= 8)
        return true;
    const Exponents degrees = poly_degrees(ring, a);
    for (int i = 0; i < ring->generator_count; i++)
        if (degrees.of[i] > EXACT_EXPONENT_LIMIT)
            return false;
    return true;
}

static const Poly *checked(Ring *ring, const Poly *a) {
    const Flint *flint = ring->flint;
    const bool fits = poly_length(a) <= EXACT_TERM_LIMIT &&
                      flint->fmpz_bits(fmpq_numref(a->content)) <= BIT_LIMIT &&
                      flint->fmpz_bits(fmpq_denref(a->content)) <= BIT_LIMIT &&
                      labs(flint->fmpz_mpoly_max_bits(a->zpoly)) <= BIT_LIMIT &&
                      exponents_fit(ring, a);
    return fits ? a : ring_fail(ring);
}

const Poly *poly_integer(Ring *ring, long value) {
    Poly *result = new_poly(ring);
    ring->flint->fmpq_mpoly_set_si(result, value, ring->context);
    return result;
}

const Poly *poly_decimal(Ring *ring, const char *text) {
    const size_t length = strcspn(text, "eE");
    long tens = text[length] ? strtol(text + length + 1, NULL, 10) : 0;
    if (length > EXACT_DIGIT_LIMIT || tens > EXACT_DIGIT_LIMIT || tens < -EXACT_DIGIT_LIMIT ||
        !afford(ring, 1))
        return ring_fail(ring);
    Buffer fraction = {.arena = ring->scratch};
    const size_t whole = strcspn(text, ".eE");
    buffer_add_bytes(&fraction, text, whole);
    if (whole < length) {
        buffer_add_bytes(&fraction, text + whole + 1, length - whole - 1);
        tens -= (long)(length - whole - 1);
    }
    buffer_add(&fraction, tens < 0 ? "/1" : "");
    buffer_repeat(&fraction, "0", (size_t)labs(tens));

    Poly *result = new_poly(ring);
    fmpq_t value;
    ring->flint->fmpq_init(value);
    const bool read = ring->flint->fmpq_set_str(value, buffer_text(&fraction), 10) == 0;
    ring->flint->fmpq_canonicalise(value);
    ring->flint->fmpq_mpoly_set_fmpq(result, value, ring->context);
    ring->flint->fmpq_clear(value);
    return read ? checked(ring, result) : ring_fail(ring);
}

static const Poly *poly_monomial(Ring *ring, const Exponents *exponents) {
    if (!afford(ring, 1))
        return ring->one;
    ulong powers[EXACT_GENERATOR_LIMIT];
    for (int i = 0; i < EXACT_GENERATOR_LIMIT; i++)
        powers[i] = (ulong)exponents->of[i];
    Poly *result = new_poly(ring);
    ring->flint->fmpq_mpoly_set_coeff_fmpq_ui(result, ring->one->content, powers, ring->context);
    return checked(ring, result);
}

const Poly *poly_generator(Ring *ring, int generator, long exponent) {
    Exponents exponents = {0};
    exponents.of[generator] = exponent;
    return poly_monomial(ring, &exponents);
}

const Poly *poly_add(Ring *ring, const Poly *a, const Poly *b) {
    if (!afford(ring, poly_length(a) + poly_length(b)))
        return ring->one;
    Poly *result = new_poly(ring);
    ring->flint->fmpq_mpoly_add(result, a, b, ring->context);
    return checked(ring, result);
}

const Poly *poly_subtract(Ring *ring, const Poly *a, const Poly *b) {
    if (!afford(ring, poly_length(a) + poly_length(b)))
        return ring->one;
    Poly *result = new_poly(ring);
    ring->flint->fmpq_mpoly_sub(result, a, b, ring->context);
    return checked(ring, result);
}

const Poly *poly_negate(Ring *ring, const Poly *a) {
    return poly_subtract(ring, ring->zero, a);
}

const Poly *poly_remainder(Ring *ring, const Poly *a, const Poly *divisor, const Poly **quotient) {
    *quotient = ring->one;
    if (!afford(ring, poly_length(a)))
        return ring->one;
    Poly *whole = new_poly(ring), *rest = new_poly(ring);
    ring->flint->fmpq_mpoly_divrem(whole, rest, a, divisor, ring->context);
    *quotient = whole;
    return rest;
}

/* From the last generator down, since a radicand holds only earlier ones. */
static const Poly *reduced(Ring *ring, const Poly *a) {
    for (int i = ring->generator_count - 1; i >= 0 && !ring->failed; i--) {
        const Generator *root = &ring->generators[i];
        if (!root->radicand || poly_degrees(ring, a).of[i] < root->index)
            continue;
        const Poly *times;
        const Poly *rest = poly_remainder(ring, a, poly_generator(ring, i, root->index), &times);
        a = poly_add(ring, rest, poly_multiply(ring, times, root->radicand));
    }
    return a;
}

const Poly *poly_multiply(Ring *ring, const Poly *a, const Poly *b) {
    if (a == ring->one || b == ring->one)
        return a == ring->one ? b : a;
    if (!afford(ring, poly_length(a) * poly_length(b)))
        return ring->one;
    Poly *result = new_poly(ring);
    ring->flint->fmpq_mpoly_mul(result, a, b, ring->context);
    return checked(ring, reduced(ring, result));
}

/* Whether all divisors of it are of bearable size. A sparse polynomial can have dense ones:
 * (a^99 - 1)(b^99 - 1)(c^99 - 1) has one of a million terms. */
static bool has_small_divisors(const Ring *ring, const Poly *a) {
    const Exponents degrees = poly_degrees(ring, a);
    const double total = (double)ring->flint->fmpq_mpoly_total_degree_si(a, ring->context);
    double box = 1, simplex = 1, letters = 0;
    for (int i = 0; i < ring->generator_count; i++)
        if (degrees.of[i] > 0) {
            letters++;
            box *= (double)degrees.of[i] + 1;
            simplex *= (total + letters) / letters;
        }
    return fmin(box, simplex) <= DENSE_LIMIT;
}

const Poly *poly_divide(Ring *ring, const Poly *a, const Poly *b) {
    if (b == ring->one)
        return a;
    if (poly_length(b) == 0 || (poly_length(b) > 1 && !has_small_divisors(ring, a)) ||
        !afford(ring, poly_length(a) * poly_length(b)))
        return ring_fail(ring);
    Poly *result = new_poly(ring);
    if (poly_is_rational(ring, b)) {
        ring->flint->fmpq_mpoly_scalar_div_fmpq(result, a, b->content, ring->context);
        return checked(ring, result);
    }
    return ring->flint->fmpq_mpoly_divides(result, a, b, ring->context) ? checked(ring, result)
                                                                        : NULL;
}

void poly_cancel(Ring *ring, const Poly **a, const Poly **b) {
    if (!afford(ring, poly_length(*a) * poly_length(*b)))
        return;
    const bool bearable = poly_length(*a) == 1 || poly_length(*b) == 1 ||
                          (has_small_divisors(ring, *a) && has_small_divisors(ring, *b));
    Poly *divisor = new_poly(ring), *first = new_poly(ring), *second = new_poly(ring);
    if (!bearable ||
        !ring->flint->fmpq_mpoly_gcd_cofactors(divisor, first, second, *a, *b, ring->context)) {
        ring_fail(ring);
        return;
    }
    *a = checked(ring, first);
    *b = checked(ring, second);
}

slong poly_length(const Poly *a) {
    return a->zpoly->length;
}

bool poly_equal(const Ring *ring, const Poly *a, const Poly *b) {
    return a == b || ring->flint->fmpq_mpoly_equal(a, b, ring->context);
}

bool poly_is_rational(const Ring *ring, const Poly *a) {
    return ring->flint->fmpq_mpoly_is_fmpq(a, ring->context);
}

/* FLINT keeps a polynomial as its `content` times a primitive one that leads with a positive term,
 * so the content of a constant is its value. */
bool poly_to_ratio(const Ring *ring, const Poly *a, Ratio *ratio) {
    const Flint *flint = ring->flint;
    const fmpz *above = fmpq_numref(a->content), *below = fmpq_denref(a->content);
    if (!poly_is_rational(ring, a) || flint->fmpz_bits(above) > 20 || flint->fmpz_bits(below) > 20)
        return false;
    *ratio = (Ratio){flint->fmpz_get_si(above), flint->fmpz_get_si(below)};
    return true;
}

static const char *digits_of(const Ring *ring, const fmpz *integer) {
    char *digits = NEW_ARRAY(ring->scratch, char, ring->flint->fmpz_bits(integer) / 3 + 4);
    return ring->flint->fmpz_get_str(digits, 10, integer);
}

Product poly_to_product(const Ring *ring, const Poly *rational) {
    const char *above = digits_of(ring, fmpq_numref(rational->content));
    return (Product){.negative = above[0] == '-',
                     .numerator = above[0] == '-' ? above + 1 : above,
                     .denominator = digits_of(ring, fmpq_denref(rational->content))};
}

const Poly *poly_term(Ring *ring, const Poly *a, slong term) {
    Poly *result = new_poly(ring);
    ring->flint->fmpq_mpoly_get_term(result, a, term, ring->context);
    return result;
}

Exponents poly_term_exponents(const Ring *ring, const Poly *a, slong term) {
    Exponents exponents;
    ring->flint->fmpq_mpoly_get_term_exp_si(exponents.of, a, term, ring->context);
    return exponents;
}

Exponents poly_degrees(const Ring *ring, const Poly *a) {
    Exponents degrees;
    ring->flint->fmpq_mpoly_degrees_si(degrees.of, a, ring->context);
    return degrees;
}

unsigned poly_traits(const Ring *ring, const Poly *a) {
    const Exponents degrees = poly_degrees(ring, a);
    unsigned traits = 0;
    for (int i = 0; i < ring->generator_count; i++)
        traits |= degrees.of[i] > 0 ? ring->generators[i].traits : 0;
    return traits;
}

double poly_value(const Ring *ring, const Poly *a) {
    double sum = 0, size = 0;
    fmpq_t coefficient;
    ring->flint->fmpq_init(coefficient);
    for (slong t = 0; t < poly_length(a); t++) {
        ring->flint->fmpq_mpoly_get_term_coeff_fmpq(coefficient, a, t, ring->context);
        const Exponents exponents = poly_term_exponents(ring, a, t);
        double term = ring->flint->fmpq_get_d(coefficient);
        for (int i = 0; i < ring->generator_count; i++)
            if (exponents.of[i] != 0)
                term *= pow(ring->generators[i].value, (double)exponents.of[i]);
        sum += term;
        size += fabs(term);
    }
    ring->flint->fmpq_clear(coefficient);
    return fabs(sum) > SUM_ROUNDING * size ? sum : 0;
}

Parts poly_parts(Ring *ring, const Poly *a) {
    if (!afford(ring, poly_length(a)))
        return (Parts){.content = ring->one, .rest = ring->one};
    Poly *content = new_poly(ring), *monomial = new_poly(ring);
    fmpq_t value;
    ring->flint->fmpq_init(value);
    ring->flint->fmpq_mpoly_content(value, a, ring->context);
    ring->flint->fmpq_mpoly_set_fmpq(content, value, ring->context);
    ring->flint->fmpq_clear(value);
    if (poly_length(a) == 1) {
        const bool positive = ring->flint->fmpq_sgn(a->content) > 0;
        return (Parts){content, poly_term_exponents(ring, a, 0),
                       positive ? ring->one : poly_integer(ring, -1)};
    }
    ring->flint->fmpq_mpoly_term_content(monomial, a, ring->context);
    return (Parts){content, poly_degrees(ring, monomial),
                   poly_divide(ring, poly_divide(ring, a, content), monomial)};
}

Factors poly_factors(Ring *ring, const Poly *rest, Factoring depth) {
    const Flint *flint = ring->flint;
    Factors factors = {0};
    if (ring->failed || poly_is_rational(ring, rest))
        return factors;
    /* A sum of two terms has no repeated factor, and is shorter than any factors it has. */
    const bool worthwhile =
        poly_length(rest) > 2 && poly_length(rest) <= FACTORING_TERM_LIMIT &&
        flint->fmpq_mpoly_total_degree_si(rest, ring->context) <= FACTORING_DEGREE_LIMIT &&
        has_small_divisors(ring, rest);
    fmpq_mpoly_factor_t found;
    flint->fmpq_mpoly_factor_init(found, ring->context);
    if (worthwhile &&
        (depth == FACTOR_FULLY ? flint->fmpq_mpoly_factor
                               : flint->fmpq_mpoly_factor_squarefree)(found, rest, ring->context))
        for (slong i = 0; i < found->num; i++) {
            Poly *base = new_poly(ring);
            flint->fmpq_mpoly_set(base, &found->poly[i], ring->context);
            LIST_PUSH(ring->scratch, factors,
                      (Factor){poly_parts(ring, base).rest, flint->fmpz_get_si(&found->exp[i])});
        }
    else
        LIST_PUSH(ring->scratch, factors, (Factor){rest, 1});
    flint->fmpq_mpoly_factor_clear(found, ring->context);
    return factors;
}

static void add_primes(Ring *ring, const fmpz *integer, long sign, Factors *factors) {
    const Flint *flint = ring->flint;
    fmpz_factor_t found;
    flint->fmpz_factor_init(found);
    if (flint->fmpz_bits(integer) <= FLINT_BITS)
        flint->fmpz_factor(found, integer);
    else
        flint->fmpz_factor_smooth(found, integer, TRIAL_PRIME_BITS, 0);
    for (slong i = 0; i < found->num; i++) {
        Poly *prime = new_poly(ring);
        flint->fmpq_mpoly_set_fmpz(prime, &found->p[i], ring->context);
        LIST_PUSH(ring->scratch, *factors, (Factor){prime, sign * (long)found->exp[i]});
    }
    flint->fmpz_factor_clear(found);
}

Factors poly_primes(Ring *ring, const Poly *rational) {
    enum { WORK_PER_FACTORING = 200 };
    Factors factors = {0};
    if (afford(ring, WORK_PER_FACTORING)) {
        add_primes(ring, fmpq_numref(rational->content), 1, &factors);
        add_primes(ring, fmpq_denref(rational->content), -1, &factors);
    }
    return factors;
}
