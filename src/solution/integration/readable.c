#include "solution/integration/readable.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

static bool is_short_decimal(double value) {
    enum { FIGURES = 7 };
    static const double RELATIVE_NOISE = 1e-14;
    return fabs(number_round(value, FIGURES - 1 - number_exponent(value)) - value) <=
           RELATIVE_NOISE * fabs(value);
}

const Expr *unsigned_part(const Expr *form) {
    return form->kind == EXPR_NEGATE ? form->left : form;
}

const Expr *as_decimal(Arena *arena, double value) {
    const Expr *magnitude = is_short_decimal(value) ? expr_tabulated(arena, fabs(value))
                                                    : expr_inexact(arena, fabs(value));
    return value < 0 ? expr_negate(arena, magnitude) : magnitude;
}

/* The denominator of a tidy form that is a plain fraction; otherwise 1. */
static double denominator_of(const Expr *form) {
    const Expr *magnitude = unsigned_part(form);
    const bool plain = magnitude->kind == EXPR_DIVIDE && magnitude->left->kind == EXPR_NUMBER &&
                       magnitude->right->kind == EXPR_NUMBER;
    return plain ? magnitude->right->value : 1;
}

/* A fraction with more digits than this, or one that needs a power of ten, says less than its
 * decimal. */
static bool is_unwieldy(Arena *arena, const Expr *form) {
    enum { MOST_CHARACTERS = 9, MOST_NODES = 16, NUMERATOR_LIMIT = 1000000 };
    return !expr_has(form, EXPR_HAS_SYMBOL) &&
           (form->size > MOST_NODES ||
            (denominator_of(form) > 1 &&
             (strlen(expr_text(arena, form)) > MOST_CHARACTERS ||
              fabs(form->value) * denominator_of(form) >= NUMERATOR_LIMIT)));
}

static const Expr *readable_constant(Arena *arena, const Expr *expr) {
    const Expr *form = exact_simplify(arena, expr);
    if (!form || is_unwieldy(arena, form) ||
        (denominator_of(form) > 1 && is_short_decimal(form->value)))
        return as_decimal(arena, expr->value);
    return form;
}

const Expr *readable_sum(Arena *arena, const PowerSum *sum) {
    PowerSum shown = {.variable = sum->variable};
    for (size_t i = 0; i < sum->terms.count; i++) {
        PowerTerm term = sum->terms.items[i];
        const Expr *form = exact_simplify(arena, term.coefficient);
        const double value = term.coefficient->value;
        /* 88/5 was typed as 17.6, but 1/5, and 4/5 beside a root, come from the rule for powers. */
        const bool typed =
            form && fmod(denominator_of(form), 5) == 0 && is_short_decimal(value) &&
            fabs(value) * denominator_of(form) > (term.exponent.denominator == 1 ? 1.5 : 20);
        if (!form || typed || is_unwieldy(arena, form)) {
            const Expr *magnitude = expr_inexact(arena, fabs(value));
            term.coefficient = value < 0 ? expr_negate(arena, magnitude) : magnitude;
        }
        LIST_PUSH(arena, shown.terms, term);
    }
    return power_sum_expr(arena, &shown);
}

static const Expr *as_written(Arena *arena, const Expr *expr);

bool is_sum(const Expr *expr) {
    return expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT;
}

/* a ± b with no doubled sign and no leading minus that can be avoided. */
static const Expr *joined(Arena *arena, const Expr *a, const Expr *b, bool subtracted) {
    if (b->kind == EXPR_NEGATE)
        return joined(arena, a, b->left, !subtracted);
    if (subtracted)
        return expr_subtract(arena, a, b);
    return a->kind == EXPR_NEGATE ? expr_subtract(arena, b, a->left) : expr_add(arena, a, b);
}

/* A sum with its brackets opened and its constant terms gathered. */
typedef struct OpenSum {
    const Expr *varying, *constant;
} OpenSum;

static void open_sum(Arena *arena, const Expr *expr, bool subtracted, OpenSum *sum) {
    if (!expr_has(expr, EXPR_HAS_VARIABLE)) {
        sum->constant = subtracted ? expr_subtract(arena, sum->constant, expr)
                                   : expr_add(arena, sum->constant, expr);
    } else if (is_sum(expr)) {
        open_sum(arena, expr->left, subtracted, sum);
        open_sum(arena, expr->right, subtracted != (expr->kind == EXPR_SUBTRACT), sum);
    } else {
        sum->varying = joined(arena, sum->varying, as_written(arena, expr), subtracted);
    }
}

static const Expr *sum_as_written(Arena *arena, const Expr *expr) {
    OpenSum sum = {expr_integer(arena, 0), expr_integer(arena, 0)};
    open_sum(arena, expr, false, &sum);
    return joined(arena, sum.varying, readable_constant(arena, sum.constant), false);
}

/* With its sign and any constant factor in front. */
static const Expr *product_as_written(Arena *arena, ExprKind kind, const Expr *left,
                                      const Expr *right) {
    const Expr *a = unsigned_part(left), *b = unsigned_part(right);
    const Expr *magnitude;
    if (kind == EXPR_DIVIDE)
        magnitude = expr_divide(arena, a, b);
    else if (expr_has(b, EXPR_HAS_VARIABLE))
        magnitude = expr_multiply(arena, a, b);
    else
        magnitude = expr_multiply(arena, b, a);
    return (a != left) != (b != right) ? expr_negate(arena, magnitude) : magnitude;
}

/* The tree as it stands, but with its constant parts worked out and its names opened. */
static const Expr *as_written(Arena *arena, const Expr *expr) {
    if (!expr || expr->kind == EXPR_VARIABLE)
        return expr;
    if (!expr_has(expr, EXPR_HAS_VARIABLE))
        return readable_constant(arena, expr);
    if (is_sum(expr))
        return sum_as_written(arena, expr);
    const Expr *left = as_written(arena, expr->left);
    const Expr *right = as_written(arena, expr->right);
    switch (expr->kind) {
    case EXPR_NAME:
        return left;
    case EXPR_NEGATE:
        return expr_negate(arena, left);
    case EXPR_MULTIPLY:
    case EXPR_DIVIDE:
        return product_as_written(arena, expr->kind, left, right);
    case EXPR_POWER:
        if (right->value == 0.5 && !expr_has(right, EXPR_HAS_SYMBOL))
            return expr_sqrt(arena, left);
        if (expr_is(right, 1))
            return left;
        /* An exponent stays a fraction, which is how the rule for powers reads it. */
        right = exact_simplify(arena, expr->right) ? exact_simplify(arena, expr->right) : right;
        return expr_rebuild(arena, expr, left, right);
    default:
        return expr_rebuild(arena, expr, left, right);
    }
}

const Expr *readable(Arena *arena, const Expr *expr) {
    const Expr *best = as_written(arena, expr);
    if (!expr_has(expr, EXPR_HAS_VARIABLE))
        return best;
    PowerSum sum;
    const Expr *expanded = exact_powers(arena, expr, &sum) ? readable_sum(arena, &sum) : NULL;
    const Expr *factored = exact_simplify(arena, expr);
    /* At equal lengths, the tree as written is kept only if it is a sum already. */
    if (expanded &&
        (expanded->size < best->size || (expanded->size == best->size && !is_sum(best))))
        best = expanded;
    return factored && factored->size < best->size ? factored : best;
}

bool is_nothing(Arena *arena, const Expr *expr) {
    if (expr_has(expr, EXPR_HAS_INEXACT))
        return expr->value == 0;
    return exact_equal(expr, expr_integer(arena, 0));
}
