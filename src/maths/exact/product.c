#include "maths/exact/product.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Loads are written first and spans last, as in wL²/8; also with an index, as in w0 or L_1. */
static int letter_place(const char *name) {
    if (isalpha((unsigned char)name[1]))
        return 0;
    return strchr("wqpPFWM", name[0]) ? -1 : strchr("Ll", name[0]) != NULL;
}

static bool symbol_precedes(const char *first, const char *second) {
    const int lead = letter_place(second) - letter_place(first);
    return lead != 0 ? lead > 0 : strcmp(first, second) < 0;
}

static bool power_precedes(const Power *first, const Power *second) {
    static const int PLACES[] = {
        [RANK_INTEGER] = 0,  [RANK_PI] = 1,  [RANK_CONSTANT_SUM] = 2, [RANK_SYMBOL] = 3,
        [RANK_VARIABLE] = 4, [RANK_SUM] = 5, [RANK_FUNCTION] = 6};
    if (first->rank != second->rank)
        return PLACES[first->rank] < PLACES[second->rank];
    if (first->rank == RANK_SYMBOL)
        return symbol_precedes(first->base->text, second->base->text);
    if (first->rank == RANK_INTEGER)
        return first->base->value < second->base->value;
    return first->base->size < second->base->size;
}

/* A product under construction; NULL stands for 1. */
typedef struct Quotient {
    const Expr *above, *below;
} Quotient;

static void append(Arena *arena, const Expr **product, const Expr *factor) {
    *product = *product ? expr_binary(arena, EXPR_MULTIPLY, *product, factor) : factor;
}

static const Expr *quotient_expr(Arena *arena, Quotient quotient) {
    const Expr *above = quotient.above ? quotient.above : expr_integer(arena, 1);
    return quotient.below ? expr_binary(arena, EXPR_DIVIDE, above, quotient.below) : above;
}

static const Expr *raised(Arena *arena, const Expr *base, Ratio exponent) {
    const long size = labs(exponent.numerator);
    if (exponent.denominator == 1)
        return size == 1 ? base : expr_power(arena, base, size);
    if (size == 1 && exponent.denominator == 2)
        return expr_call(arena, FUNCTION_SQRT, base, NULL);
    return expr_binary(arena, EXPR_POWER, base, expr_ratio(arena, size, exponent.denominator));
}

static bool is_square_root(const Power *power) {
    return power->exponent.denominator == 2 && labs(power->exponent.numerator) == 1;
}

static void sort_powers(Power *powers, size_t count) {
    for (size_t i = 1; i < count; i++)
        for (size_t j = i; j > 0 && power_precedes(&powers[j], &powers[j - 1]); j--) {
            const Power moved = powers[j];
            powers[j] = powers[j - 1];
            powers[j - 1] = moved;
        }
}

/* Turns a difference round, where that saves the product its minus. A bracket stays positive, so
 * the difference must be all that stands above the line, or vary in sign with the variable, or be
 * the coefficient, as in the textbooks' (1/8 - 4/(9*pi))*r^4. */
static bool absorb_minus(Power *powers, size_t count, const char *numerator) {
    size_t above = strcmp(numerator, "1") != 0;
    for (size_t i = 0; i < count; i++)
        above += powers[i].exponent.numerator > 0;
    for (size_t i = 0; i < count; i++) {
        const Ratio exponent = powers[i].exponent;
        const bool leads =
            exponent.numerator == 1 && (above == 1 || powers[i].rank == RANK_CONSTANT_SUM);
        if (powers[i].opposite && exponent.denominator == 1 && exponent.numerator % 2 != 0 &&
            (leads || expr_has(powers[i].base, EXPR_HAS_VARIABLE))) {
            powers[i].base = powers[i].opposite;
            return true;
        }
    }
    return false;
}

/* All square roots go under one sign: sqrt(6), sqrt(3*(b^2 + h^2)). */
static Quotient radicand_of(Arena *arena, const Power *powers, size_t count) {
    static const double LARGEST_EXACT_INTEGER = 9e15;
    Quotient radicand = {0};
    for (size_t i = 0; i < count; i++) {
        const Power *power = &powers[i];
        if (!is_square_root(power))
            continue;
        const Expr **side = power->exponent.numerator > 0 ? &radicand.above : &radicand.below;
        if (power->rank == RANK_INTEGER && *side &&
            (*side)->value * power->base->value < LARGEST_EXACT_INTEGER)
            *side = expr_integer(arena, (long)((*side)->value * power->base->value));
        else
            append(arena, side, power->base);
    }
    return radicand;
}

static void append_digits(Arena *arena, const Expr **product, const char *digits) {
    if (strcmp(digits, "1") != 0)
        append(arena, product, expr_decimal(arena, arena_strdup(arena, digits)));
}

const Expr *product_expr(Arena *arena, Product product) {
    const size_t count = product.powers.count;
    Power *powers = arena_copy(arena, product.powers.items, count, sizeof *powers);
    sort_powers(powers, count);
    const bool negative = product.negative && !absorb_minus(powers, count, product.numerator);

    Quotient whole = {0};
    append_digits(arena, &whole.above, product.numerator);
    append_digits(arena, &whole.below, product.denominator);
    const Quotient radicand = radicand_of(arena, powers, count);
    const bool root_first =
        radicand.above && radicand.above->kind == EXPR_NUMBER && !radicand.below;
    if (root_first)
        append(arena, &whole.above, expr_call(arena, FUNCTION_SQRT, radicand.above, NULL));
    for (size_t i = 0; i < count; i++)
        if (!is_square_root(&powers[i]))
            append(arena, powers[i].exponent.numerator > 0 ? &whole.above : &whole.below,
                   raised(arena, powers[i].base, powers[i].exponent));
    if (radicand.above && !root_first)
        append(arena, &whole.above,
               expr_call(arena, FUNCTION_SQRT, quotient_expr(arena, radicand), NULL));
    else if (radicand.below)
        append(arena, &whole.below, expr_call(arena, FUNCTION_SQRT, radicand.below, NULL));
    const Expr *size = quotient_expr(arena, whole);
    return negative ? expr_negate(arena, size) : size;
}
