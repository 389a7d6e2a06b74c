#include "base/number.h"
#include "base/text.h"
#include "document/formulas/typeset.h"
#include "maths/expr/parse.h"
#include "support/check.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define assert_plain(rich, expected) assert_string_equal(rich_plain(test_arena(), rich), expected)

TEST(results_keep_their_figures) {
    Arena *arena = test_arena();
    assert_plain(typeset_number(arena, 34.0312, 4), "34.03");
    assert_plain(typeset_number(arena, 34.0012, 4), "34.00");
    assert_plain(typeset_number(arena, 34, 4), "34");
    assert_plain(typeset_number(arena, -4046123, 4), "−4.046 × 10⁶");
    assert_plain(typeset_number(arena, 62831.85, 4), "62.83 × 10³");
    assert_plain(typeset_number(arena, 30000, 4), "30000");
    assert_plain(typeset_number(arena, 999960, 4), "1.000 × 10⁶");
    assert_plain(typeset_number(arena, 99.996, 4), "100.0");
    assert_plain(typeset_number(arena, 0.00012345, 3), "123 × 10⁻⁶");
    assert_plain(typeset_number(arena, -0.0, 4), "0");
    assert_plain(typeset_number(arena, NAN, 4), "undefined");
    assert_plain(typeset_given(arena, 15e6), "15 × 10⁶");
    assert_plain(typeset_given(arena, 1234567), "1234567");
    assert_plain(typeset_given(arena, 0.1 + 0.2), "0.3");
    assert_plain(typeset_fixed(arena, -0.004, 2), "0.00");
    assert_string_equal(typeset_fixed(arena, -12345.6, 1)->text, "−12" RICH_THIN_SPACE "345.6");
}

TEST(units_and_names_read_as_in_a_book) {
    Arena *arena = test_arena();
    assert_plain(typeset_quantity(arena, typeset_given(arena, 5), "kN*m"), "5 kN·m");
    assert_plain(typeset_quantity(arena, typeset_given(arena, 5), "deg"), "5°");
    assert_plain(typeset_unit(arena, "m/s2"), "m/s²");
    assert_plain(typeset_unit(arena, "1/mm"), "1/mm");
    assert_plain(typeset_name(arena, "b1"), "b₁");
    assert_plain(typeset_name(arena, "Ibase"), "I_base");
    assert_plain(typeset_name(arena, "theta2"), "θ₂");
    assert_plain(typeset_name(arena, "area_loss"), "area loss");
    assert_plain(typeset_name(arena, "given_Iy"), "I_y,given");
    assert_int_equal(typeset_name(arena, "tw")->kind, RICH_SCRIPTS);
    assert_int_equal(typeset_name(arena, "gap")->kind, RICH_WORDS);
}

TEST(templates_never_read_users_text_as_markup) {
    Arena *arena = test_arena();
    assert_plain(rich_text(arena, "%s is $x^%d$", "$a_1$ %r \\b{}", -2), "$a_1$ %r \\b{} is x⁻²");
    assert_plain(rich_math(arena, "\\bar{x} = \\frac{\\sum A\\bar{x}}{\\sum A}"),
                 "x\u0304 = ΣAx\u0304/ΣA");
    assert_plain(rich_math(arena, "%r^2 - -1", typeset_given(arena, -3)), "(−3)² − −1");
    assert_plain(rich_math(arena, "\\int_0^a y\\,dx"), "∫{0 to a} y dx");
}

static const Expr *parsed(const char *text) {
    Error error = {0};
    const Source *source = text_source(test_arena(), "test", text);
    const Expr *expr =
        expr_parse_span(test_arena(), (Span){source, 0, (uint32_t)source->length}, &error);
    assert_succeeds(expr, &error);
    return expr;
}

TEST(formulas_have_the_brackets_they_need_and_no_more) {
    static const char *const CASES[][2] = {{"b*h^3/12", "bh³/12"},
                                           {"a/(b*c)", "a/(bc)"},
                                           {"a/b*c", "(a/b)c"},
                                           {"(a*b)^2", "(ab)²"},
                                           {"-a^2", "−a²"},
                                           {"(-a)^2", "(−a)²"},
                                           {"a-(b-c)", "a − (b − c)"},
                                           {"a+(b+c)", "a + b + c"},
                                           {"2*3", "2 × 3"},
                                           {"2*(1/3)", "2 × 1/3"},
                                           {"x^(2/3)", "x^(2/3)"},
                                           {"sqrt(2)*a", "√2·a"},
                                           {"cbrt(a*b)", "∛(ab)"},
                                           {"pi*r^4/8", "πr⁴/8"},
                                           {"(a/b)/(c/d)", "(a/b)/(c/d)"},
                                           {"d*tw", "d·tw"},
                                           {"sin(t)^2*cos(t)", "sin² t cos t"},
                                           {"sin(t)*r", "(sin t)r"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_plain(typeset_expr(test_arena(), parsed(CASES[i][0]), &(Typesetting){0}),
                     CASES[i][1]);
}

TEST(a_tower_of_powers_prints_in_full) {
    Arena *arena = test_arena();
    const Expr *a = expr_named(arena, "a", expr_integer(arena, 1));
    const Expr *tower = a;
    for (int i = 0; i < 200; i++)
        tower = expr_multiply(arena, expr_binary(arena, EXPR_POWER, a, tower), expr_pi(arena));
    const char *text = rich_plain(arena, typeset_expr(arena, tower, &(Typesetting){0}));
    assert_int_equal(strlen(text), 199 * strlen("a^()·π") + strlen("a^a·π"));
}

static int three_figures(const Typesetting *how, const Expr *name) {
    (void)how;
    return strcmp(name->text, "h") == 0 ? 3 : 0;
}

TEST(values_are_put_in_with_brackets) {
    Arena *arena = test_arena();
    const Expr *b = expr_named(arena, "b", expr_integer(arena, 80));
    const Expr *h = expr_named(arena, "h", expr_tabulated(arena, -12.54));
    const Typesetting values = {.names = NAMES_AS_VALUES};
    const Expr *product = expr_multiply(arena, b, expr_power(arena, h, 3));
    assert_plain(typeset_expr(arena, product, &values), "(80)(−12.54)³");
    assert_plain(typeset_expr(arena, expr_subtract(arena, b, h), &values), "80 − (−12.54)");
    assert_plain(typeset_expr(arena, product, &(Typesetting){.name_figures = three_figures}),
                 "b(−12.5)³");
    const Expr *sine = expr_call(arena, FUNCTION_SIN, expr_from_degrees(arena, b), NULL);
    assert_plain(typeset_expr(arena, sine, &values), "sin 80°");
    assert_plain(typeset_expr(arena, sine, &(Typesetting){0}), "sin b");
}

/* A strict reader of plain formulas, which shares nothing with the program's parser. It refuses
 * whatever two people might read differently, such as a/bc, √2a or x^ab. */
typedef struct Reader {
    const char *text, *at;
} Reader;

static const struct {
    const char *name, *shown;
    double value;
} NAMES[] = {{"a", "a", 1.5}, {"b1", "b₁", -2.25}, {"tw", "tw", 0.4},
             {"R", "R", 3e6}, {"rho", "ρ", -7},    {"Ixy", "Ixy", 12}};

static double read_sum(Reader *reader);

static bool take(Reader *reader, const char *token) {
    const bool found = strncmp(reader->at, token, strlen(token)) == 0;
    reader->at += found ? strlen(token) : 0;
    return found;
}

static void expect(const Reader *reader, bool holds) {
    if (!holds)
        fail_msg("cannot read \"%s\" at \"%s\"", reader->text, reader->at);
}

static bool take_raised(Reader *reader, double *value) {
    static const char *const RAISED[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const char *start = reader->at;
    const double sign = take(reader, "⁻") ? -1 : 1;
    *value = 0;
    for (size_t digit = 0; digit < COUNT_OF(RAISED);) {
        const bool found = take(reader, RAISED[digit]);
        *value = found ? 10 * *value + sign * (double)digit : *value;
        digit = found ? 0 : digit + 1;
    }
    return reader->at > start;
}

static double read_primary(Reader *reader) {
    static const char *const FENCES[][2] = {{"(", ")"}, {"[", "]"}};
    for (size_t i = 0; i < COUNT_OF(FENCES); i++) {
        if (take(reader, FENCES[i][0])) {
            const double value = read_sum(reader);
            expect(reader, take(reader, FENCES[i][1]));
            return value;
        }
    }
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        if (take(reader, NAMES[i].shown))
            return NAMES[i].value;
    }
    if (take(reader, "π"))
        return PI;
    expect(reader, isdigit((unsigned char)*reader->at));
    char *end = NULL;
    const double value = strtod(reader->at, &end);
    reader->at = end;
    return value;
}

/* is_open tells that a factor straight after it would seem to be part of it. */
static double read_factor(Reader *reader, bool *is_open) {
    double power = 1;
    *is_open = true;
    if (take(reader, "√"))
        return sqrt(read_primary(reader));
    if (take(reader, "∛"))
        return cbrt(read_primary(reader));
    if (take(reader, "sin")) {
        if (!take_raised(reader, &power))
            power = 1;
        *is_open = take(reader, " ");
        return pow(sin(read_primary(reader)), power);
    }
    const double base = read_primary(reader);
    if (take(reader, "^"))
        return pow(base, read_primary(reader));
    *is_open = false;
    return take_raised(reader, &power) ? pow(base, power) : base;
}

static bool at_factor(const Reader *reader) {
    Reader ahead = *reader;
    return *ahead.at && !strchr(" )]/+", *ahead.at) && !take(&ahead, "−") && !take(&ahead, "×");
}

static double read_product(Reader *reader) {
    bool is_open = false;
    double value = read_factor(reader, &is_open);
    for (bool after_slash = false;;) {
        if (take(reader, "/")) {
            expect(reader, !after_slash);
            value /= read_factor(reader, &is_open);
            after_slash = true;
        } else if (take(reader, " × ") || take(reader, "×")) {
            value *= read_factor(reader, &is_open);
            after_slash = false;
        } else if (take(reader, "·") || (!strncmp(reader->at, " sin", 4) && take(reader, " "))) {
            expect(reader, !after_slash);
            value *= read_factor(reader, &is_open);
        } else if (at_factor(reader)) {
            expect(reader, !after_slash && !is_open && !isdigit((unsigned char)*reader->at));
            value *= read_factor(reader, &is_open);
        } else {
            return value;
        }
    }
}

static double read_sum(Reader *reader) {
    double value = take(reader, "−") ? -read_product(reader) : read_product(reader);
    for (;;) {
        if (take(reader, " + ") || take(reader, "+"))
            value += read_product(reader);
        else if (take(reader, " − ") || take(reader, "−"))
            value -= read_product(reader);
        else
            return value;
    }
}

static const Expr *random_leaf(Arena *arena, Dice *dice) {
    const int choice = dice_integer(dice, 0, 9);
    if (choice < (int)COUNT_OF(NAMES))
        return expr_named(arena, NAMES[choice].name, expr_tabulated(arena, NAMES[choice].value));
    return choice == 9 ? expr_pi(arena) : expr_integer(arena, dice_integer(dice, -3, 12));
}

/* Every node has a moderate value and loses few digits, so that the two readings can be compared.
 */
static const Expr *random_tree(Arena *arena, Dice *dice, int depth) {
    static const ExprKind KINDS[] = {EXPR_ADD,    EXPR_SUBTRACT, EXPR_MULTIPLY, EXPR_MULTIPLY,
                                     EXPR_DIVIDE, EXPR_DIVIDE,   EXPR_POWER};
    static const Function FUNCTIONS[] = {FUNCTION_SQRT, FUNCTION_CBRT, FUNCTION_SIN};
    if (depth == 0 || dice_integer(dice, 0, 5) == 0)
        return random_leaf(arena, dice);
    const Expr *left = random_tree(arena, dice, depth - 1);
    const int choice = dice_integer(dice, 0, 9);
    const Expr *tree = NULL;
    if (choice < (int)COUNT_OF(KINDS)) {
        const Expr *right = random_tree(arena, dice, depth - 1);
        if (KINDS[choice] == EXPR_POWER && left->value < 0)
            right = expr_integer(arena, dice_integer(dice, -2, 4));
        tree = expr_binary(arena, KINDS[choice], left, right);
    } else if (choice == 9) {
        tree = expr_negate(arena, left);
    } else {
        tree = expr_call(arena, FUNCTIONS[dice_integer(dice, 0, fabs(left->value) < 50 ? 2 : 1)],
                         left, NULL);
    }
    const double size = fabs(tree->value);
    return size > 1e-3 && size < 1e8 && size > 1e-3 * fabs(left->value) ? tree : left;
}

TEST(printed_formulas_read_back_as_their_values) {
    Dice dice = {20240};
    Arena arena = {0};
    for (int round = 0; round < 40000; round++) {
        const Expr *tree = random_tree(&arena, &dice, 1 + round % 4);
        const Typesetting how = {dice_integer(&dice, 0, 1) ? NAMES_AS_VALUES : NAMES_AS_LETTERS,
                                 .slashes = dice_integer(&dice, 0, 1)};
        const char *text = rich_plain(&arena, typeset_expr(&arena, tree, &how));
        Reader reader = {text, text};
        const double value = read_sum(&reader);
        expect(&reader, !*reader.at);
        if (!(fabs(value - tree->value) <= 1e-7 * fabs(tree->value)))
            fail_msg("%s reads as %.10g, but %s is %.10g", text, value, expr_text(&arena, tree),
                     tree->value);
        arena_reset(&arena);
    }
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_keep_their_figures),
        cmocka_unit_test(units_and_names_read_as_in_a_book),
        cmocka_unit_test(templates_never_read_users_text_as_markup),
        cmocka_unit_test(formulas_have_the_brackets_they_need_and_no_more),
        cmocka_unit_test(a_tower_of_powers_prints_in_full),
        cmocka_unit_test(values_are_put_in_with_brackets),
        cmocka_unit_test(printed_formulas_read_back_as_their_values)};
    return cmocka_run_group_tests_name("typeset", tests, NULL, NULL);
}
