/* From fractions to the forms that a teacher writes.
 *
 * Common factors come out in front. A constant sum takes the fraction and pi inside its bracket,
 * as in (pi/8 - 8/(9*pi))*r^4. A sum in letters keeps whole coefficients, is factored unless that
 * makes it longer, and runs in falling powers with a positive term first. Its bracket is positive
 * at the stated values. */
#include "maths/exact/fraction.h"

#include <string.h>

/* A fraction on its way to a product: coefficient × generators^exponents × the powers so far. */
typedef struct Draft {
    const Poly *coefficient;
    Exponents exponents;
    Product product;
} Draft;

typedef struct Term {
    bool negative;
    const Expr *size;
    Exponents exponents;
} Term;

typedef LIST(Term) Terms;

static Power sum_power(Ring *ring, const Terms *terms, Ratio exponent);
static Terms terms_of(Ring *ring, const Poly *sum, const Draft *scale);

static Power generator_power(Ring *ring, int i, slong exponent) {
    const Generator *generator = &ring->generators[i];
    const bool cosine = generator->base && generator->radicand;
    const Ratio power = ratio_of(exponent, cosine ? 1 : generator->index);
    if (generator->base)
        return (Power){.rank = generator->rank, .base = generator->base, .exponent = power};
    const Terms terms = terms_of(ring, generator->radicand, NULL);
    return (Power){
        .rank = generator->rank, .base = sum_power(ring, &terms, power).base, .exponent = power};
}

static Product finish(Ring *ring, Draft draft) {
    Product product = poly_to_product(ring, draft.coefficient);
    product.powers = draft.product.powers;
    for (int i = 0; i < ring->generator_count; i++)
        if (draft.exponents.of[i] != 0) {
            const Power power = generator_power(ring, i, draft.exponents.of[i]);
            LIST_PUSH(ring->scratch, product.powers, power);
        }
    return product;
}

/* Moves the content and the monomial of a polynomial, from above (side 1) or below (side -1), to
 * the draft, and returns the rest, which is positive at the stated values. */
static const Poly *take_common(Ring *ring, Draft *draft, const Poly *poly, int side) {
    Parts parts = poly_parts(ring, poly);
    if (poly_value(ring, parts.rest) < 0) {
        parts.content = poly_negate(ring, parts.content);
        parts.rest = poly_negate(ring, parts.rest);
    }
    draft->coefficient =
        (side > 0 ? poly_multiply : poly_divide)(ring, draft->coefficient, parts.content);
    for (int i = 0; i < ring->generator_count; i++)
        draft->exponents.of[i] += side * parts.monomial.of[i];
    return parts.rest;
}

static bool generator_precedes(const Generator *first, const Generator *second) {
    /* Letters decide the order of terms before constants do, and the variable before symbols. */
    static const int PLACES[] = {
        [RANK_VARIABLE] = 0, [RANK_SYMBOL] = 1,       [RANK_FUNCTION] = 2, [RANK_SUM] = 3,
        [RANK_PI] = 4,       [RANK_CONSTANT_SUM] = 5, [RANK_INTEGER] = 6};
    if (first->rank != second->rank)
        return PLACES[first->rank] < PLACES[second->rank];
    return first->key ? strcmp(first->key, second->key) < 0 : first->value > second->value;
}

/* Falling powers of letters and pi; but terms with a root or a function come after those without,
 * and the variable's powers rise. */
static bool term_precedes(const Ring *ring, const Term *first, const Term *second) {
    const Generator *deciding = NULL;
    slong lead = 0, radicals = 0;
    for (int i = 0; i < ring->generator_count; i++) {
        const Generator *generator = &ring->generators[i];
        const slong difference = first->exponents.of[i] - second->exponents.of[i];
        radicals += generator->rank == RANK_SUM ? difference : 0;
        if (difference != 0 && (!deciding || generator_precedes(generator, deciding))) {
            deciding = generator;
            lead = difference;
        }
    }
    if (radicals != 0 || !deciding)
        return radicals < 0;
    return deciding->rank == RANK_SYMBOL || deciding->rank == RANK_PI ? lead > 0 : lead < 0;
}

static void insert_term(Ring *ring, Terms *terms, Product product, Exponents exponents) {
    const bool negative = product.negative;
    product.negative = false;
    const Term term = {negative, product_expr(ring->arena, product), exponents};
    LIST_PUSH(ring->scratch, *terms, term);
    size_t place = terms->count - 1;
    for (; place > 0 && term_precedes(ring, &term, &terms->items[place - 1]); place--)
        terms->items[place] = terms->items[place - 1];
    terms->items[place] = term;
}

static bool are_like_terms(const Ring *ring, const Exponents *a, const Exponents *b) {
    for (int i = 0; i < ring->generator_count; i++)
        if (ring->generators[i].traits && a->of[i] != b->of[i])
            return false;
    return true;
}

/* The terms in order, each times the scale if there is one. In a sum of letters, terms that differ
 * only in their constants are one: (pi + 3)*a^2. */
static Terms terms_of(Ring *ring, const Poly *sum, const Draft *scale) {
    const size_t count = (size_t)poly_length(sum);
    const bool collect = poly_traits(ring, sum) != 0;
    Exponents *exponents = NEW_ARRAY(ring->scratch, Exponents, count);
    bool *taken = NEW_ARRAY(ring->scratch, bool, count);
    for (size_t t = 0; t < count; t++)
        exponents[t] = poly_term_exponents(ring, sum, (slong)t);
    Terms terms = {0};
    for (size_t t = 0; t < count; t++) {
        if (taken[t])
            continue;
        const Poly *term = poly_term(ring, sum, (slong)t);
        for (size_t other = t + 1; collect && other < count; other++)
            if (are_like_terms(ring, &exponents[t], &exponents[other])) {
                taken[other] = true;
                term = poly_add(ring, term, poly_term(ring, sum, (slong)other));
            }
        Draft draft = scale ? *scale : (Draft){.coefficient = ring->one};
        if (poly_length(term) == 1)
            take_common(ring, &draft, term, 1);
        insert_term(ring, &terms,
                    poly_length(term) == 1 ? finish(ring, draft)
                                           : fraction_to_product(ring, fraction_whole(ring, term)),
                    exponents[t]);
    }
    return terms;
}

/* NULL if every term would be negative and that is not allowed. */
static const Expr *sum_expr(Arena *arena, const Terms *terms, bool negated, bool minus_allowed) {
    size_t first = 0;
    while (first < terms->count && terms->items[first].negative != negated)
        first++;
    const bool minus = first == terms->count;
    if (terms->count == 0 || (minus && !minus_allowed))
        return NULL;
    first = minus ? 0 : first;
    const Expr *sum = terms->items[first].size;
    sum = minus ? expr_negate(arena, sum) : sum;
    for (size_t t = 0; t < terms->count; t++)
        if (t != first)
            sum = expr_binary(arena, terms->items[t].negative != negated ? EXPR_SUBTRACT : EXPR_ADD,
                              sum, terms->items[t].size);
    return sum;
}

static Power sum_power(Ring *ring, const Terms *terms, Ratio exponent) {
    const Expr *sum = sum_expr(ring->arena, terms, false, true);
    return (Power){.rank = sum->traits ? RANK_SUM : RANK_CONSTANT_SUM,
                   .base = sum,
                   .exponent = exponent,
                   .opposite = sum_expr(ring->arena, terms, true, false)};
}

static void add_sum(Ring *ring, Draft *draft, const Poly *sum, long exponent, const Draft *scale) {
    if (poly_is_rational(ring, sum))
        return;
    const Terms terms = terms_of(ring, sum, scale);
    const Power power = sum_power(ring, &terms, (Ratio){exponent, 1});
    LIST_PUSH(ring->scratch, draft->product.powers, power);
}

/* A radicand beside its own root joins it: sqrt(s)/s is 1/sqrt(s). */
static const Poly *take_radicands(Ring *ring, Draft *draft, const Poly *rest, int side) {
    for (int i = 0; i < ring->generator_count; i++) {
        const Generator *root = &ring->generators[i];
        if (draft->exponents.of[i] == 0 || root->base || poly_length(root->radicand) == 1)
            continue;
        for (const Poly *less; (less = poly_divide(ring, rest, root->radicand)) && !ring->failed;) {
            rest = less;
            draft->exponents.of[i] += side * root->index;
        }
    }
    return rest;
}

static const Poly *divided_out(Ring *ring, const Poly *poly, const Poly *factor, long times) {
    for (long i = 0; i < times && poly; i++)
        poly = poly_divide(ring, poly, factor);
    return poly ? poly : ring_fail(ring);
}

/* Moves the sums in letters to the draft, and returns the constant sum that is left. */
static const Poly *take_sums(Ring *ring, Draft *draft, const Poly *rest, int side) {
    if (!poly_traits(ring, rest))
        return take_common(ring, draft, rest, side);
    Factors factors = poly_factors(ring, rest, FACTOR_FULLY), sums = {0};
    const Poly *constant = rest;
    slong factored_length = 0;
    for (size_t i = 0; i < factors.count; i++) {
        Factor factor = factors.items[i];
        if (!poly_traits(ring, factor.base))
            continue;
        if (poly_value(ring, factor.base) < 0)
            factor.base = poly_negate(ring, factor.base);
        constant = divided_out(ring, constant, factor.base, factor.exponent);
        factored_length += poly_length(factor.base);
        LIST_PUSH(ring->scratch, sums, factor);
    }
    const Poly *expanded = divided_out(ring, rest, constant, 1);
    if (poly_length(expanded) < factored_length)
        add_sum(ring, draft, take_common(ring, draft, expanded, side), side, NULL);
    else
        for (size_t i = 0; i < sums.count; i++)
            add_sum(ring, draft, sums.items[i].base, side * sums.items[i].exponent, NULL);
    return take_common(ring, draft, constant, side);
}

/* Takes the size of the coefficient, pi and the roots of numbers out of the draft. */
static Draft take_scale(Ring *ring, Draft *draft) {
    Draft scale = {.coefficient = poly_parts(ring, draft->coefficient).content};
    draft->coefficient = poly_divide(ring, draft->coefficient, scale.coefficient);
    for (int i = 0; i < ring->generator_count; i++)
        if (ring->generators[i].rank == RANK_INTEGER || ring->generators[i].rank == RANK_PI) {
            scale.exponents.of[i] = draft->exponents.of[i];
            draft->exponents.of[i] = 0;
        }
    return scale;
}

Product fraction_to_product(Ring *ring, Fraction a) {
    if (ring->failed || fraction_is_zero(a))
        return poly_to_product(ring, ring->zero);
    a = fraction_for_reading(ring, a);
    Draft draft = {.coefficient = ring->one};
    const Poly *above = take_common(ring, &draft, a.above, 1);
    const Poly *below = take_common(ring, &draft, a.below, -1);
    above = take_sums(ring, &draft, take_radicands(ring, &draft, above, 1), 1);
    below = take_sums(ring, &draft, take_radicands(ring, &draft, below, -1), -1);
    if (poly_is_rational(ring, below) && !poly_is_rational(ring, above)) {
        const Draft scale = take_scale(ring, &draft);
        add_sum(ring, &draft, above, 1, &scale);
    } else {
        add_sum(ring, &draft, above, 1, NULL);
        add_sum(ring, &draft, below, -1, NULL);
    }
    return finish(ring, draft);
}
