/* Solves an equation for one symbol, a factor at a time. */
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"

#include <math.h>
#include <string.h>

/* How far an exact root may be from the one found numerically, as a share of it. */
static const double SAME_ROOT = 1e-7;

static const Expr *with_variable(Arena *arena, const Expr *form, const char *symbol) {
    if (!form || !expr_has(form, EXPR_HAS_SYMBOL))
        return form;
    if (form->kind == EXPR_SYMBOL)
        return strcmp(form->text, symbol) == 0 ? expr_variable(arena, symbol) : form;
    return expr_rebuild(arena, form, with_variable(arena, form->left, symbol),
                        with_variable(arena, form->right, symbol));
}

static const Expr *nearer(const Expr *a, const Expr *b, double near) {
    return fabs(b->value - near) < fabs(a->value - near) ? b : a;
}

static Ratio rise(PowerTerm from, PowerTerm to) {
    const Ratio a = from.exponent, b = to.exponent;
    return ratio_of(b.numerator * a.denominator - a.numerator * b.denominator,
                    a.denominator * b.denominator);
}

/* Of xᵐ (c + b xⁿ), or of xᵐ (c + b xⁿ + a x²ⁿ), the root that is not 0. */
static const Expr *root_of_sum(Arena *arena, const PowerSum *sum, double near) {
    const PowerTerm *terms = sum->terms.items;
    if (sum->terms.count < 2 || sum->terms.count > 3)
        return NULL;
    const Ratio n = rise(terms[0], terms[1]);
    const Expr *b = terms[1].coefficient;
    const Expr *power = expr_negate(arena, OVER(terms[0].coefficient, b));
    if (sum->terms.count == 3) {
        const Ratio next = rise(terms[1], terms[2]);
        if (next.numerator != n.numerator || next.denominator != n.denominator)
            return NULL;
        const Expr *middle = expr_negate(arena, HALF(OVER(b, terms[2].coefficient)));
        const Expr *spread = expr_sqrt(
            arena, MINUS(TIMES(middle, middle), OVER(terms[0].coefficient, terms[2].coefficient)));
        power = nearer(PLUS(middle, spread), MINUS(middle, spread),
                       pow(near, (double)n.numerator / (double)n.denominator));
    }
    const Expr *size = expr_binary(arena, EXPR_POWER, expr_call(arena, FUNCTION_ABS, power, NULL),
                                   expr_ratio(arena, n.denominator, n.numerator));
    return near < 0 ? expr_negate(arena, size) : size;
}

static const Expr *root_of_product(Arena *arena, const Expr *form, double near) {
    if (form->kind == EXPR_NEGATE || form->kind == EXPR_DIVIDE || form->kind == EXPR_POWER ||
        form->kind == EXPR_MULTIPLY) {
        const Expr *root = root_of_product(arena, form->left, near);
        return root || form->kind != EXPR_MULTIPLY ? root
                                                   : root_of_product(arena, form->right, near);
    }
    PowerSum sum;
    const Expr *root = exact_powers(arena, form, &sum) ? root_of_sum(arena, &sum, near) : NULL;
    return root && fabs(root->value - near) <= SAME_ROOT * fabs(near) ? exact_simplify(arena, root)
                                                                      : NULL;
}

const Expr *exact_solve(Arena *arena, const Expr *expr, const char *symbol, double near) {
    const Expr *form = exact_simplify(arena, expr);
    return form ? root_of_product(arena, with_variable(arena, form, symbol), near) : NULL;
}
