#include "base/text.h"
#include "maths/exact/exact.h"
#include "maths/expr/bind.h"
#include "maths/expr/parse.h"
#include "support/check.h"

#include <string.h>

static const struct {
    const char *name;
    double value;
} SYMBOLS[] = {{"a", 30}, {"b", 20},     {"c", 7},   {"d", 11},  {"h", 50}, {"r", 12}, {"n", 3},
               {"m", -4}, {"alpha", 25}, {"b1", 80}, {"b2", 40}, {"L", 6},  {"w0", 2}};

static const Expr *tree(const char *text) {
    Arena *arena = test_arena();
    Scope scope = {.arena = arena, .units = units_default()};
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        scope_define(&scope, SYMBOLS[i].name,
                     (Quantity){.expr = expr_symbol(arena, SYMBOLS[i].name, SYMBOLS[i].value),
                                .loose = true});
    scope_define(&scope, "x", (Quantity){.expr = expr_variable(arena, "x"), .loose = true});
    const Source *source = text_source(arena, "test", text);
    Error error;
    Quantity bound;
    const Expr *parsed =
        expr_parse_span(arena, (Span){source, 0, (uint32_t)source->length}, &error);
    assert_succeeds(parsed && expr_bind(&scope, parsed, &bound, &error), &error);
    return bound.expr;
}

static const char *text_of(const Expr *form) {
    return form ? expr_text(test_arena(), form) : "none";
}

typedef struct Case {
    const char *given, *expected;
} Case;

static void check_forms(const Case *cases, size_t count) {
    int wrong = 0;
    for (size_t i = 0; i < count; i++) {
        const char *form = text_of(exact_simplify(test_arena(), tree(cases[i].given)));
        if (strcmp(form, cases[i].expected) != 0) {
            print_error("%s gives %s, not %s\n", cases[i].given, form, cases[i].expected);
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

static const char *shortest(const char *text) {
    const Expr *given = tree(text);
    const Expr *form = exact_shortest(test_arena(), given, exact_simplify(test_arena(), given));
    assert_true(exact_equal(form, given));
    return text_of(form);
}

TEST(a_sum_stays_as_it_arose_where_that_is_shorter) {
    assert_string_equal(shortest("b*h^3/12 - (b - c)*(h - 2r)^3/12"),
                        "b*h^3/12 - (b - c)*(h - 2*r)^3/12");
    assert_string_equal(shortest("pi*a^4/4 - pi*r^4/4 - pi*h^2*r^2 - pi*h^2*r^4/(a^2 - r^2)"),
                        "pi*(a^4 - r^4)/4 - pi*a^2*h^2*r^2/(a^2 - r^2)");
    assert_string_equal(shortest("b*(h + a)^3/3 - b*h^3/3 - b*a^3/3 + b*h*r^2"),
                        "b*h*(a^2 + a*h + r^2)");
}

TEST(forms_are_a_teachers) {
    static const Case CASES[] = {
        {"4a*(4a)^3/12 - 2*(3a/2)*(2a)^3/12", "58*a^4/3"},
        {"17.6 + 15e-2", "71/4"},
        {"a - a", "0"},
        {"c*r^2/(r^2 - a^2)", "-c*r^2/(a^2 - r^2)"},
        {"h*(b - a)", "-h*(a - b)"},
        {"-(a - b)/2", "(b - a)/2"},
        {"L^2*a*w0/8", "w0*a*L^2/8"},
        {"h*b - 2*b*h", "-b*h"},
        {"b*h^3/12 + h*b^3/12", "b*h*(b^2 + h^2)/12"},
        {"pi*r^4/8 - pi*r^2/2*(4r/(3*pi))^2", "(pi/8 - 8/(9*pi))*r^4"},
        {"r^4*(9*pi - 32)/(72*pi)", "(1/8 - 4/(9*pi))*r^4"},
        {"a^4*(5*pi - 8)/8", "(5*pi/8 - 1)*a^4"},
        {"-r^4*(3*pi - 256)/12", "(64/3 - pi/4)*r^4"},
        {"b2*h^3/3 + (b1 - b2)*h^3/12", "h^3*(b1 + 3*b2)/12"},
        {"h*(b1^4 - b2^4)/(48*(b1 - b2))", "h*(b1 + b2)*(b1^2 + b2^2)/48"},
        {"pi*a^4/4 - pi*b^4/4", "pi*(a^4 - b^4)/4"},
        {"(b - a)/2", "(b - a)/2"},
        {"-a/2 - b/2", "-(a + b)/2"},
        {"-a - b", "-(a + b)"},
        {"(a^2 - 2*a*b + b^2)*h", "h*(a - b)^2"},
        {"pi*a^2 + b^2 + 3*a^2", "(pi + 3)*a^2 + b^2"},
        {"(5*r^3/6 - pi*r^3/4)/(r^2 - pi*r^2/4)", "(10 - 3*pi)*r/(3*(4 - pi))"},
        {"(sqrt(2)*a^3 - 2*b^3)/3/(pi*a^2/4 - b^2)",
         "4*(sqrt(2)*a^3 - 2*b^3)/(3*(pi*a^2 - 4*b^2))"},
        {"2 in + 1 ft", "1778/5"},
    };
    check_forms(CASES, COUNT_OF(CASES));
}

TEST(roots_are_canonical) {
    static const Case CASES[] = {
        {"sqrt(6) - sqrt(2)*sqrt(3)", "0"},
        {"sqrt(h^2/12)", "sqrt(3)*h/6"},
        {"sqrt(5*b^2/27)", "sqrt(15)*b/9"},
        {"1/(1 + sqrt(2))", "sqrt(2) - 1"},
        {"sqrt((b^2 + h^2)/12)", "sqrt(3*(b^2 + h^2))/6"},
        {"sqrt(a^2*(a + b)/(a + h))", "a*sqrt((a + b)/(a + h))"},
        {"a/sqrt(a^2 + b^2)", "a/sqrt(a^2 + b^2)"},
        {"sqrt(a^2 + b^2)^2", "a^2 + b^2"},
        {"sqrt(b^2 - 2*a*b + a^2)", "a - b"},
        {"sqrt(m^2)", "-m"},
        {"sqrt(-m)^2", "-m"},
        {"sqrt((b - sqrt(3)*a)^2)", "sqrt(3)*a - b"},
        {"sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"},
        {"(a + b)/2 + hypot((a - b)/2, c)", "(a + b + sqrt(a^2 - 2*a*b + b^2 + 4*c^2))/2"},
        {"r^3*sqrt(3)/4/(r^2*(pi/3 - sqrt(3)/4))", "3*sqrt(3)*r/(4*pi - 3*sqrt(3))"},
        {"a^(5/3)/a^(2/3)", "a"},
        {"8^(2/3) + cbrt(-27)", "1"},
        {"1/2^(1/3)", "2^(2/3)/2"},
        {"sqrt(2)*2^(1/3)*2^(1/6)", "2"},
        {"sqrt(sqrt(a))*a^(3/4)", "a"},
        {"sqrt(1000003^2*1000033^2*2*10^20)", "10000360000990000000000*sqrt(2)"},
        {"(a/a)^n", "1"},
    };
    check_forms(CASES, COUNT_OF(CASES));
}

TEST(functions_are_exact_only_where_proved) {
    static const Case CASES[] = {
        {"sin(30 deg) + cos(240 deg)", "0"},
        {"tan(15 deg)", "2 - sqrt(3)"},
        {"a*cos(-45 deg)", "sqrt(2)*a/2"},
        {"sin(20 deg)", "none"},
        {"atan(sqrt(3))", "60"},
        {"atan2(-a, -a)/2", "-135/2"},
        {"acos(-1/2) + asin(1)", "210"},
        {"atan(1.0000000001)", "none"},
        {"atan(a/30)", "atan(a/30)"},
        {"sin(alpha*1 deg)^2 + cos(alpha*1 deg)^2", "1"},
        {"tan(alpha*1 deg)", "sin(alpha deg)/cos(alpha deg)"},
        {"sin(-alpha*1 deg) + sin(alpha*1 deg)", "0"},
        {"abs(b - a) + min(a, h) + max(b, c)", "2*a"},
        {"exp(0) + ln(1) + floor(7/2)", "4"},
        {"exp(1)", "none"},
        {"2^pi", "none"},
    };
    check_forms(CASES, COUNT_OF(CASES));
    assert_null(exact_simplify(test_arena(), expr_inexact(test_arena(), 0.5)));
}

TEST(the_variable_has_no_sign) {
    static const Case CASES[] = {
        {"sqrt(x^2)", "sqrt(x^2)"},
        {"sqrt(4*x)^2", "4*x"},
        {"sqrt(-x)", "sqrt(-x)"},
        {"sqrt(4*a - 4*x)", "2*sqrt(a - x)"},
        {"(x/a)^(2/3)*x^(1/3)*a^(2/3)", "x"},
    };
    check_forms(CASES, COUNT_OF(CASES));
    assert_false(exact_equal(tree("abs(x)"), tree("x")));
}

TEST(large_forms_are_refused) {
    static const Case CASES[] = {
        {"(a/30)^200", "none"},
        {"((a + b + c + d + h + r)/130)^100", "none"},
        {"1.000001^1000000", "none"},
        {"1e-80*1e-80*1e-80*1e-80*a", "none"},
        {"2^(1/1000)", "none"},
        {"(a^99 - 1)/(a - 1)*(c^99 - 1)/(c - 1)*(n^99 - 1)/(n - 1)", "none"},
        {"(a^99 - 1)*(c^99 - 1)*(n^99 - 1)/((a - 1)*(c - 1)*(n - 1))", "none"},
    };
    check_forms(CASES, COUNT_OF(CASES));
}

TEST(shared_nodes_are_evaluated_once) {
    const Expr *sum = tree("a + b");
    for (int i = 0; i < 200; i++)
        sum = expr_divide(test_arena(), expr_add(test_arena(), sum, sum), tree("2"));
    assert_string_equal(text_of(exact_simplify(test_arena(), sum)), "a + b");
}

TEST(a_form_must_have_the_value) {
    assert_null(exact_simplify(test_arena(), expr_with_value(test_arena(), tree("a + b"), 50.001)));
    assert_non_null(exact_simplify(test_arena(), tree("(1e15 + a/7) - 1e15")));
}

TEST(equality_holds_for_all_values) {
    assert_true(exact_equal(tree("(a + b)^2"), tree("a^2 + 2*a*b + b^2")));
    assert_false(exact_equal(tree("a + b"), tree("h")));
}

TEST(forms_split_into_constant_and_letters) {
    const Expr *constant, *factor;
    assert_true(exact_split(test_arena(), tree("5*pi*a^4/8 - a^4"), &constant, &factor));
    assert_string_equal(text_of(constant), "5*pi/8 - 1");
    assert_string_equal(text_of(factor), "a^4");
    assert_true(exact_split(test_arena(), tree("75*pi/64"), &constant, &factor));
    assert_null(factor);
    assert_false(exact_split(test_arena(), tree("pi*a^2 - b^2"), &constant, &factor));
}

TEST(powers_are_integrated) {
    Arena *arena = test_arena();
    assert_string_equal(text_of(exact_antiderivative(arena, tree("x^2*b*(1 - x/h)"))),
                        "b*x^3/3 - b*x^4/(4*h)");
    assert_string_equal(text_of(exact_antiderivative(arena, tree("2*sqrt(x)"))), "4*x^(3/2)/3");
    assert_string_equal(text_of(exact_antiderivative(arena, tree("x - a"))), "x^2/2 - a*x");
    assert_string_equal(
        text_of(exact_integral(arena, tree("(b*(x/a)^(2/3))^3/3"), tree("0"), tree("a"))),
        "a*b^3/9");
    assert_string_equal(text_of(exact_integral(arena, tree("1/x^2"), tree("1"), tree("2"))), "1/2");
    assert_null(exact_integral(arena, tree("1/x^2"), tree("-1"), tree("2")));
    assert_null(exact_antiderivative(arena, tree("1/x")));
    assert_null(exact_antiderivative(arena, tree("1/(x + 1)")));
    assert_null(exact_antiderivative(arena, tree("sqrt(1 - x^2)")));
}

/* Roots are of positive values only,
 * so that a form found at one value of a holds at any other. */
static const Expr *random_tree(Dice *dice, const Expr *a, int depth, bool positive) {
    Arena *arena = test_arena();
    if (depth == 0) {
        const Expr *const leaves[] = {a, a, expr_symbol(arena, "b", 1.7), expr_pi(arena),
                                      expr_ratio(arena, dice_integer(dice, 1, 12), 4)};
        return leaves[dice_integer(dice, 0, 4)];
    }
    const int choice = dice_integer(dice, positive ? 2 : 0, 9);
    const Expr *left = random_tree(dice, a, depth - 1, positive || choice >= 8);
    const int right_depth = dice_integer(dice, 0, depth - 1);
    const Expr *right = random_tree(dice, a, right_depth, positive || choice == 6);
    switch (choice) {
    case 0:
        return expr_subtract(arena, left, right);
    case 1: {
        const Expr *angle = expr_integer(arena, 15L * dice_integer(dice, -30, 30));
        return expr_multiply(arena, left,
                             expr_call(arena, FUNCTION_COS, expr_from_degrees(arena, angle), NULL));
    }
    case 2:
    case 3:
        return expr_add(arena, left, right);
    case 4:
    case 5:
        return expr_multiply(arena, left, right);
    case 6:
        return expr_divide(arena, left, right);
    case 7:
        return expr_power(arena, left, 2);
    case 8:
        return expr_sqrt(arena, left);
    default:
        return expr_binary(arena, EXPR_POWER, left, expr_ratio(arena, 2, 3));
    }
}

static const Expr *with_symbol(const Expr *expr, const Expr *symbol) {
    if (!expr || !expr_has(expr, EXPR_HAS_SYMBOL))
        return expr;
    if (expr->kind == EXPR_SYMBOL)
        return strcmp(expr->text, symbol->text) == 0 ? symbol : expr;
    return expr_rebuild(test_arena(), expr, with_symbol(expr->left, symbol),
                        with_symbol(expr->right, symbol));
}

TEST(forms_agree_with_doubles_at_other_values) {
    enum { ROUNDS = 2000 };
    Arena *arena = test_arena();
    const Expr *stated = expr_symbol(arena, "a", 2.3), *other = expr_symbol(arena, "a", 0.61);
    Dice dice = {5};
    int found = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const Expr *given = random_tree(&dice, stated, 1 + round % 4, false);
        const Expr *form = exact_simplify(arena, given);
        if (!form)
            continue;
        found++;
        const double expected = with_symbol(given, other)->value;
        const double actual = with_symbol(form, other)->value;
        if (!(fabs(actual - expected) <= 1e-9 * (1 + fabs(expected))))
            fail_msg("%s is not %s", text_of(given), text_of(form));
    }
    assert_in_range(found, ROUNDS * 99 / 100, ROUNDS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sum_stays_as_it_arose_where_that_is_shorter),
        cmocka_unit_test(forms_are_a_teachers),
        cmocka_unit_test(roots_are_canonical),
        cmocka_unit_test(functions_are_exact_only_where_proved),
        cmocka_unit_test(the_variable_has_no_sign),
        cmocka_unit_test(large_forms_are_refused),
        cmocka_unit_test(shared_nodes_are_evaluated_once),
        cmocka_unit_test(a_form_must_have_the_value),
        cmocka_unit_test(equality_holds_for_all_values),
        cmocka_unit_test(forms_split_into_constant_and_letters),
        cmocka_unit_test(powers_are_integrated),
        cmocka_unit_test(forms_agree_with_doubles_at_other_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
