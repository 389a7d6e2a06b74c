/* The short way to a tidy form, in machine integers, for trees that never leave the monomials. */
#include "maths/exact/product.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Nothing is memoised here, so the size that counts is the tree's with no node shared. */
enum { LETTER_LIMIT = 6, TREE_SIZE_LIMIT = 2000, DIGIT_LIMIT = 15 };

typedef struct Letters {
    const Expr *leaves[LETTER_LIMIT];
    int count;
} Letters;

typedef struct Monomial {
    Ratio coefficient;
    int exponents[LETTER_LIMIT];
} Monomial;

static bool multiply_longs(long a, long b, long *product) {
    return !__builtin_mul_overflow(a, b, product) && *product > LONG_MIN / 2 &&
           *product < LONG_MAX / 2;
}

static bool multiply(Monomial *into, const Monomial *by) {
    long above, below;
    if (!multiply_longs(into->coefficient.numerator, by->coefficient.numerator, &above) ||
        !multiply_longs(into->coefficient.denominator, by->coefficient.denominator, &below))
        return false;
    into->coefficient = ratio_of(above, below);
    for (int i = 0; i < LETTER_LIMIT; i++) {
        into->exponents[i] = above == 0 ? 0 : into->exponents[i] + by->exponents[i];
        if (abs(into->exponents[i]) > EXACT_EXPONENT_LIMIT)
            return false;
    }
    return true;
}

static bool invert(Monomial *monomial) {
    if (monomial->coefficient.numerator == 0)
        return false;
    monomial->coefficient =
        ratio_of(monomial->coefficient.denominator, monomial->coefficient.numerator);
    for (int i = 0; i < LETTER_LIMIT; i++)
        monomial->exponents[i] = -monomial->exponents[i];
    return true;
}

static bool add(Monomial *into, const Monomial *term) {
    const Ratio a = into->coefficient, b = term->coefficient;
    if (a.numerator == 0)
        *into = *term;
    if (a.numerator == 0 || b.numerator == 0)
        return true;
    long first, second, below;
    if (memcmp(into->exponents, term->exponents, sizeof into->exponents) != 0 ||
        !multiply_longs(a.numerator, b.denominator, &first) ||
        !multiply_longs(b.numerator, a.denominator, &second) ||
        !multiply_longs(a.denominator, b.denominator, &below))
        return false;
    into->coefficient = ratio_of(first + second, below);
    if (first + second == 0)
        memset(into->exponents, 0, sizeof into->exponents);
    return true;
}

static bool raise_to(Monomial *base, const Monomial *exponent) {
    static const int NO_LETTERS[LETTER_LIMIT];
    const long times = labs(exponent->coefficient.numerator);
    if (memcmp(exponent->exponents, NO_LETTERS, sizeof NO_LETTERS) != 0 ||
        exponent->coefficient.denominator != 1 || times > EXACT_EXPONENT_LIMIT)
        return false;
    const Monomial factor = *base;
    *base = (Monomial){.coefficient = {1, 1}};
    for (long i = 0; i < times; i++)
        if (!multiply(base, &factor))
            return false;
    return exponent->coefficient.numerator >= 0 || invert(base);
}

static bool read_decimal(const char *text, Monomial *number) {
    if (strlen(text) > DIGIT_LIMIT || text[strspn(text, "0123456789.")] != '\0')
        return false;
    long above = 0, below = 1;
    for (bool decimals = false; *text; text++) {
        if (*text == '.') {
            decimals = true;
            continue;
        }
        above = 10 * above + (*text - '0');
        below *= decimals ? 10 : 1;
    }
    *number = (Monomial){.coefficient = ratio_of(above, below)};
    return true;
}

static bool read_letter(Letters *letters, const Expr *leaf, Monomial *letter) {
    int i = 0;
    while (i < letters->count &&
           (letters->leaves[i]->kind != leaf->kind ||
            (leaf->kind == EXPR_SYMBOL && strcmp(letters->leaves[i]->text, leaf->text) != 0)))
        i++;
    if (i == LETTER_LIMIT)
        return false;
    if (i == letters->count)
        letters->leaves[letters->count++] = leaf;
    *letter = (Monomial){.coefficient = {1, 1}};
    letter->exponents[i] = 1;
    return true;
}

static bool evaluate(Letters *letters, const Expr *expr, Monomial *result) {
    if (expr->kind == EXPR_NUMBER)
        return read_decimal(expr->text, result);
    if (expr->kind == EXPR_PI || expr->kind == EXPR_SYMBOL)
        return read_letter(letters, expr, result);
    if (expr->kind == EXPR_CALL || !expr->left || !evaluate(letters, expr->left, result))
        return false;
    if (expr->kind == EXPR_NEGATE)
        result->coefficient.numerator = -result->coefficient.numerator;
    if (expr->kind == EXPR_NEGATE || expr->kind == EXPR_NAME)
        return true;
    Monomial right;
    if (!expr->right || !evaluate(letters, expr->right, &right))
        return false;
    switch (expr->kind) {
    case EXPR_SUBTRACT:
        right.coefficient.numerator = -right.coefficient.numerator;
        return add(result, &right);
    case EXPR_ADD:
        return add(result, &right);
    case EXPR_UNIT:
    case EXPR_MULTIPLY:
        return multiply(result, &right);
    case EXPR_DIVIDE:
        return invert(&right) && multiply(result, &right);
    case EXPR_POWER:
        return raise_to(result, &right);
    default:
        return false;
    }
}

bool product_of_monomial(Arena *arena, const Expr *expr, Product *product) {
    Letters letters = {0};
    Monomial monomial;
    if (expr->size > TREE_SIZE_LIMIT || !evaluate(&letters, expr, &monomial))
        return false;
    *product =
        (Product){.negative = monomial.coefficient.numerator < 0,
                  .numerator = arena_printf(arena, "%ld", labs(monomial.coefficient.numerator)),
                  .denominator = arena_printf(arena, "%ld", monomial.coefficient.denominator)};
    for (int i = 0; i < letters.count; i++)
        if (monomial.exponents[i] != 0)
            LIST_PUSH(arena, product->powers,
                      (Power){.rank = letters.leaves[i]->kind == EXPR_PI ? RANK_PI : RANK_SYMBOL,
                              .base = letters.leaves[i],
                              .exponent = {monomial.exponents[i], 1}});
    return true;
}
