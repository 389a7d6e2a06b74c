#include "base/text.h"
#include "maths/expr/bind.h"
#include "maths/expr/parse.h"
#include "support/check.h"

#include <string.h>

static const Expr *bound_from(const char *text) {
    Arena *arena = test_arena();
    Error error = {0};
    Scope scope = {.arena = arena, .units = units_default()};
    scope_define(&scope, "x", quantity_of_variable(arena, "x"));
    const Expr *parsed = expr_parse_span(
        arena, (Span){text_source(arena, "t", text), 0, (uint32_t)strlen(text)}, &error);
    Quantity bound = {0};
    assert_succeeds(parsed && expr_bind(&scope, parsed, &bound, &error), &error);
    return bound.expr;
}

/* A tree, and beside it the value that C's own arithmetic gives. */
static const Expr *random_tree(Dice *dice, int depth, double *value) {
    Arena *arena = test_arena();
    if (depth == 0) {
        *value = dice_integer(dice, -9, 9) + 0.5;
        return expr_tabulated(arena, *value);
    }
    double a = 0;
    double b = 0;
    const Expr *left = random_tree(dice, dice_integer(dice, 0, depth - 1), &a);
    const Expr *right = random_tree(dice, dice_integer(dice, 0, depth - 1), &b);
    const double results[] = {-a, a + b, a - b, a * b, a / b, a * a};
    const int choice = dice_integer(dice, 0, fabs(b) < 1e-3 ? 3 : 5);
    const ExprKind kind = (ExprKind)(EXPR_NEGATE + choice);
    *value = results[choice];
    return expr_binary(arena, kind, left,
                       kind == EXPR_NEGATE  ? NULL
                       : kind == EXPR_POWER ? expr_integer(arena, 2)
                                            : right);
}

TEST(written_trees_read_back_the_same) {
    Dice dice = {2};
    for (int i = 0; i < 2000; i++) {
        double value = 0;
        const Expr *tree = random_tree(&dice, 4, &value);
        assert_within(tree->value, value, 1e-9 * (1 + fabs(value)));
        assert_within(bound_from(expr_text(test_arena(), tree))->value, value,
                      1e-9 * (1 + fabs(value)));
    }
}

TEST(slopes_match_differences) {
    const char *const curves[] = {"3*x^2 - x/4",
                                  "sqrt(x)*cbrt(x)",
                                  "x^x",
                                  "2^x/(1 + x)",
                                  "sin(x)*cos(2*x) + tan(x)",
                                  "asin(x) + 2*acos(x/2) + atan(x) + atan2(x, 2 - x)",
                                  "sinh(x) + cosh(x)*tanh(x)",
                                  "exp(-x)*ln(x) + log10(x)",
                                  "abs(x - 1) + min(x, 0.2) + max(x^2, 0.1) + hypot(x, 2*x)",
                                  "sin((100*x) deg)"};
    for (size_t i = 0; i < COUNT_OF(curves); i++) {
        const Expr *curve = bound_from(curves[i]);
        double slope = 0;
        const double value = expr_at(curve, 0.6, &slope);
        assert_close(slope,
                     (expr_at(curve, 0.6 + 1e-6, NULL) - expr_at(curve, 0.6 - 1e-6, NULL)) / 2e-6,
                     1e-7);
        assert_close(value,
                     expr_substitute(test_arena(), curve, expr_tabulated(test_arena(), 0.6))->value,
                     1e-14);
    }
}

TEST(a_vertical_tangent_has_an_infinite_slope) {
    double slope = 0;
    assert_within(expr_at(bound_from("2*x^(2/3)"), 0, &slope), 0, 0);
    assert_true(isinf(slope) && slope > 0);
    assert_true(isnan(expr_at(bound_from("sqrt(x)"), -1, &slope)) && isnan(slope));
}

TEST(long_chains_stay_shallow) {
    const Expr *sum = expr_symbol(test_arena(), "a", 1);
    for (int i = 0; i < 5 * EXPR_DEPTH_LIMIT; i++)
        sum = expr_add(test_arena(), sum, expr_integer(test_arena(), 2));
    assert_true(sum->depth <= EXPR_DEPTH_LIMIT && expr_has(sum, EXPR_HAS_INEXACT));
    assert_within(sum->value, 1 + 10 * EXPR_DEPTH_LIMIT, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(written_trees_read_back_the_same),
                                       cmocka_unit_test(slopes_match_differences),
                                       cmocka_unit_test(a_vertical_tangent_has_an_infinite_slope),
                                       cmocka_unit_test(long_chains_stay_shallow)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
