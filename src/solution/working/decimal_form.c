#include "solution/working/decimal_form.h"

#include "base/number.h"
#include "maths/exact/exact.h"

#include <math.h>
#include <string.h>

/* Inexact numbers agree in this many figures where they should be equal. */
enum { LONG_FIGURES = 11, SHORT_FIGURES = 6 };
/* In nodes. A profile's values are exact in name only: their trees are far longer than this. */
enum { LONGEST_CONSTANT = 60, MOST_NODES = 100000 };
/* A term this small beside the largest is what that rounding left of a zero. */
static const double NOISE = 1e-9;
static const double LONG_NUMBER = 1e8, LONG_NUMERATOR = 1e4;

static const Expr *signed_decimal(Arena *arena, double value, int decimals) {
    const double rounded = number_round(fabs(value), decimals);
    /* Written with its power of ten, so that it is not printed with a tail of zeros. */
    const Expr *size =
        decimals < 0 ? expr_decimal(arena, arena_printf(arena, "%.0fe%d",
                                                        rounded * pow(10, decimals), -decimals))
                     : expr_tabulated(arena, rounded);
    return value < 0 ? expr_negate(arena, size) : size;
}

static const Expr *with_decimals(Arena *arena, const Expr *expr, int *budget) {
    if (!expr || (*budget)-- <= 0)
        return expr;
    if (expr_has(expr, EXPR_HAS_SYMBOL))
        return expr->left ? expr_rebuild(arena, expr, with_decimals(arena, expr->left, budget),
                                         with_decimals(arena, expr->right, budget))
                          : expr;
    const bool is_long = expr_has(expr, EXPR_HAS_INEXACT) || expr->size > LONGEST_CONSTANT;
    return is_long && isfinite(expr->value)
               ? signed_decimal(arena, expr->value, decimals_for(expr->value, LONG_FIGURES))
               : expr;
}

const Expr *inexact_as_decimals(Arena *arena, const Expr *expr) {
    int budget = MOST_NODES;
    return with_decimals(arena, expr, &budget);
}

bool values_agree_in_decimals(Arena *arena, const Expr *a, const Expr *b, double scale) {
    return values_are_same(a, b, scale) ||
           ((expr_has(a, EXPR_HAS_SYMBOL) || expr_has(b, EXPR_HAS_SYMBOL)) &&
            exact_equal(inexact_as_decimals(arena, a), inexact_as_decimals(arena, b)));
}

/* A short decimal stays whole, and so do the digits before the point of a number below 10⁷. */
static const Expr *coefficient(Arena *arena, double value, int figures) {
    const int whole = decimals_for(value, SHORT_FIGURES);
    int decimals = decimals_for(value, figures);
    if (fabs(number_round(value, whole) - value) <= NOISE * fabs(value) && whole > decimals)
        decimals = whole;
    return signed_decimal(arena, value, decimals < 0 && fabs(value) < 1e7 ? 0 : decimals);
}

typedef struct Monomial {
    double coefficient;
    const Expr *letters;
} Monomial;

typedef LIST(Monomial) Monomials;

static const Expr *first_symbol(const Expr *form) {
    if (!form || !expr_has(form, EXPR_HAS_SYMBOL))
        return NULL;
    if (form->kind == EXPR_SYMBOL)
        return form;
    return first_symbol(expr_has(form->left, EXPR_HAS_SYMBOL) ? form->left : form->right);
}

typedef struct Freeing {
    NameRule rule;
    const Expr *symbol, *variable;
} Freeing;

static const Expr *freed(NameRule *rule, const Expr *symbol) {
    const Freeing *freeing = (const Freeing *)rule;
    return strcmp(symbol->text, freeing->symbol->text) == 0 ? freeing->variable : symbol;
}

/* Adds the terms of the form times those letters, by falling powers of one symbol after another.
 * False unless it is a polynomial. */
static bool collect(Arena *arena, const Expr *form, const Expr *letters, Monomials *terms) {
    const Expr *symbol = first_symbol(form);
    if (!symbol) {
        LIST_PUSH(arena, *terms, (Monomial){form->value, letters});
        return true;
    }
    Freeing freeing = {{freed}, symbol, expr_variable(arena, "x")};
    PowerSum sum;
    if (!exact_powers(arena, names_replace(arena, form, &freeing.rule), &sum))
        return false;
    for (size_t i = sum.terms.count; i-- > 0;) {
        const Ratio exponent = sum.terms.items[i].exponent;
        const Expr *rest = exact_simplify(arena, sum.terms.items[i].coefficient);
        if (!rest || exponent.denominator != 1 || exponent.numerator < 0)
            return false;
        const Expr *raised =
            exponent.numerator == 0
                ? letters
                : expr_multiply(arena, letters, expr_power(arena, symbol, exponent.numerator));
        if (!collect(arena, rest, raised, terms))
            return false;
    }
    return true;
}

static double term_size(Monomial term) {
    return fabs(term.coefficient * (term.letters->value == 0 ? 1 : term.letters->value));
}

static bool multiply_out(Arena *arena, const Expr *form, Monomials *terms) {
    Monomials all = {0};
    if (!collect(arena, form, expr_integer(arena, 1), &all))
        return false;
    double largest = 0;
    for (size_t i = 0; i < all.count; i++)
        largest = fmax(largest, term_size(all.items[i]));
    *terms = (Monomials){0};
    for (size_t i = 0; i < all.count; i++)
        if (term_size(all.items[i]) > NOISE * largest)
            LIST_PUSH(arena, *terms, all.items[i]);
    return true;
}

/* The powers rise instead where that saves a leading minus. */
static const Expr *sum_of(Arena *arena, Monomials terms, double divisor, int figures) {
    const Expr *sum = expr_integer(arena, 0);
    const bool rising = terms.count > 0 && terms.items[0].coefficient / divisor < 0 &&
                        terms.items[terms.count - 1].coefficient / divisor > 0;
    for (size_t i = 0; i < terms.count; i++) {
        const Monomial term = terms.items[rising ? terms.count - 1 - i : i];
        const double value = term.coefficient / divisor;
        sum = (value < 0 ? expr_subtract : expr_add)(
            arena, sum,
            expr_multiply(arena, coefficient(arena, fabs(value), figures), term.letters));
    }
    return sum;
}

bool form_is_quotient(const Expr *form) {
    if (form->kind == EXPR_NEGATE)
        form = form->left;
    return form->kind == EXPR_DIVIDE && expr_has(form->right, EXPR_HAS_SYMBOL);
}

typedef struct Quotient {
    const Expr *above, *below;
    Monomials divisor; /* the terms below */
} Quotient;

static bool quotient_of(Arena *arena, const Expr *form, Quotient *quotient) {
    *quotient = (Quotient){.above = form, .below = expr_integer(arena, 1)};
    if (form_is_quotient(form)) {
        const Expr *size = form->kind == EXPR_NEGATE ? form->left : form;
        quotient->above = size == form ? size->left : expr_negate(arena, size->left);
        quotient->below = size->right;
    }
    return multiply_out(arena, quotient->below, &quotient->divisor) && quotient->divisor.count > 0;
}

/* NULL unless it is a quotient of polynomials. */
static const Expr *rational_form(Arena *arena, const Expr *form, int figures) {
    Quotient quotient;
    Monomials above;
    if (!form || !quotient_of(arena, form, &quotient) ||
        !multiply_out(arena, quotient.above, &above))
        return NULL;
    const double leading = quotient.divisor.items[0].coefficient;
    return expr_divide(arena, sum_of(arena, above, leading, figures),
                       sum_of(arena, quotient.divisor, leading, figures));
}

const Expr *decimal_form(Arena *arena, const Expr *form, int figures) {
    if (!expr_has(form, EXPR_HAS_SYMBOL))
        return coefficient(arena, form->value, figures);
    const Expr *shown = rational_form(arena, form, figures);
    /* A sum that was kept term by term goes over one denominator. */
    if (!shown && exact_may_be_shorter(form))
        shown = rational_form(arena, exact_simplify(arena, form), figures);
    if (shown)
        return shown;
    /* A radius of gyration goes back under one root. */
    shown = form->value > 0
                ? rational_form(arena, exact_simplify(arena, expr_power(arena, form, 2)), figures)
                : NULL;
    if (shown)
        return expr_sqrt(arena, shown);
    /* Other roots and functions stay, around their operands. An exponent and a unit's factor are
     * exact.
     */
    const bool keeps_right = !form->right || form->kind == EXPR_POWER || form->kind == EXPR_UNIT;
    return expr_rebuild(arena, form, decimal_form(arena, form->left, figures),
                        keeps_right ? form->right : decimal_form(arena, form->right, figures));
}

const Expr *decimal_form_cleared(Arena *arena, const Expr *left, const Expr *right, int figures) {
    Quotient a, b;
    Monomials terms;
    if (!quotient_of(arena, left, &a) || !quotient_of(arena, right, &b))
        return NULL;
    if (exact_equal(a.below, b.below))
        a.below = b.below = expr_integer(arena, 1);
    if (!multiply_out(arena,
                      expr_subtract(arena, expr_multiply(arena, a.above, b.below),
                                    expr_multiply(arena, b.above, a.below)),
                      &terms) ||
        terms.count < 2)
        return NULL;
    return sum_of(arena, terms, copysign(1, terms.items[0].coefficient), figures);
}

static bool has_decimal_divisor(const Expr *form) {
    return form && ((form->kind == EXPR_DIVIDE && fmod(form->right->value, 5) == 0) ||
                    has_decimal_divisor(form->left) || has_decimal_divisor(form->right));
}

/* Exact forms would show a size of 1.4 as 7/5, and worse further on. */
static bool is_typed_decimal(const WorkedValue *worked) {
    const double value = worked_value(worked);
    if (worked->formula)
        return false;
    return expr_has(worked->exact, EXPR_HAS_SYMBOL) ? has_decimal_divisor(worked->exact)
                                                    : value != round(value);
}

/* Over a plain divisor, as in 1500625/3, a shorter number counts as long. */
static bool has_long_number(const Expr *form, double least) {
    if (!form)
        return false;
    if (form->kind == EXPR_DIVIDE && form->right->kind == EXPR_NUMBER)
        least = LONG_NUMERATOR;
    return (form->kind == EXPR_NUMBER && form->value >= least) ||
           has_long_number(form->left, least) || has_long_number(form->right, least);
}

bool ledger_needs_decimals(const Ledger *ledger) {
    for (size_t i = 0; i < ledger->worked_values.count; i++)
        if (is_typed_decimal(ledger->worked_values.items[i]) ||
            has_long_number(ledger->worked_values.items[i]->exact, LONG_NUMBER))
            return true;
    return false;
}

void ledger_use_decimals(Ledger *ledger) {
    for (size_t i = 0; i < ledger->worked_values.count; i++) {
        WorkedValue *worked = ledger->worked_values.items[i];
        worked->exact = decimal_form(ledger->arena, worked->exact, ledger->figures + 1);
        worked->rounded = true;
        worked_need_decimals(worked, decimals_for(worked_value(worked), ledger->figures + 1));
    }
}
