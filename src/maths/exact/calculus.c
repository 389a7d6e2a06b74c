/* Integrals of sums of powers, term by term. */
#include "maths/exact/exact.h"

static const Expr *exponent_expr(Arena *arena, Ratio exponent) {
    return expr_ratio(arena, exponent.numerator, exponent.denominator);
}

static const Expr *term_at(Arena *arena, PowerTerm term, const Expr *place) {
    if (term.exponent.numerator == 0)
        return term.coefficient;
    if (term.exponent.numerator == term.exponent.denominator)
        return expr_multiply(arena, term.coefficient, place);
    return expr_multiply(
        arena, term.coefficient,
        expr_binary(arena, EXPR_POWER, place, exponent_expr(arena, term.exponent)));
}

static const Expr *tidy_term(Arena *arena, PowerTerm term, const Expr *variable) {
    const Expr *written = term_at(arena, term, variable);
    const Expr *tidy = exact_simplify(arena, written);
    return tidy ? tidy : written;
}

/* A positive term goes first; the others keep their order. */
const Expr *power_sum_expr(Arena *arena, const PowerSum *sum) {
    const size_t count = sum->terms.count;
    if (count == 0)
        return expr_integer(arena, 0);
    size_t first = 0;
    while (first < count && sum->terms.items[first].coefficient->value < 0)
        first++;
    first = first == count ? 0 : first;
    const Expr *total = tidy_term(arena, sum->terms.items[first], sum->variable);
    for (size_t i = 0; i < count; i++) {
        if (i == first)
            continue;
        PowerTerm term = sum->terms.items[i];
        const bool subtracted = term.coefficient->value < 0;
        if (subtracted)
            term.coefficient = expr_negate(arena, term.coefficient);
        total = expr_binary(arena, subtracted ? EXPR_SUBTRACT : EXPR_ADD, total,
                            tidy_term(arena, term, sum->variable));
    }
    return total;
}

bool power_sum_integrate(Arena *arena, const PowerSum *sum, PowerSum *antiderivative) {
    PowerSum result = {.variable = sum->variable};
    for (size_t i = 0; i < sum->terms.count; i++) {
        PowerTerm term = sum->terms.items[i];
        term.exponent.numerator += term.exponent.denominator;
        if (term.exponent.numerator == 0)
            return false;
        term.coefficient =
            expr_divide(arena, term.coefficient, exponent_expr(arena, term.exponent));
        LIST_PUSH(arena, result.terms, term);
    }
    *antiderivative = result;
    return true;
}

const Expr *power_sum_at(Arena *arena, const PowerSum *sum, const Expr *place) {
    const Expr *total = expr_integer(arena, 0);
    for (size_t i = 0; i < sum->terms.count; i++)
        total = expr_add(arena, total, term_at(arena, sum->terms.items[i], place));
    return total;
}

static bool antiderivative_of(Arena *arena, const Expr *integrand, PowerSum *antiderivative) {
    PowerSum sum;
    return exact_powers(arena, integrand, &sum) && power_sum_integrate(arena, &sum, antiderivative);
}

static const Expr *variable_in(Arena *arena, const Expr *expr) {
    if (!expr_has(expr, EXPR_HAS_VARIABLE))
        return expr_variable(arena, "x");
    while (expr->kind != EXPR_VARIABLE)
        expr = expr_has(expr->left, EXPR_HAS_VARIABLE) ? expr->left : expr->right;
    return expr;
}

const Expr *exact_antiderivative(Arena *arena, const Expr *integrand) {
    PowerSum antiderivative;
    if (!antiderivative_of(arena, integrand, &antiderivative))
        return NULL;
    antiderivative.variable = variable_in(arena, integrand);
    return power_sum_expr(arena, &antiderivative);
}

const Expr *exact_integral(Arena *arena, const Expr *integrand, const Expr *from, const Expr *to) {
    PowerSum antiderivative;
    if (!antiderivative_of(arena, integrand, &antiderivative))
        return exact_wave_integral(arena, integrand, from, to);
    /* The powers rise, so a pole at zero shows in the first. */
    if (antiderivative.terms.count > 0 && antiderivative.terms.items[0].exponent.numerator < 0 &&
        from->value * to->value <= 0)
        return NULL;
    return exact_simplify(arena, expr_subtract(arena, power_sum_at(arena, &antiderivative, to),
                                               power_sum_at(arena, &antiderivative, from)));
}
