/* Builds nodes, each with its value. */
#include "maths/expr/expr.h"

#include "base/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define WHOLE(n) \
    { .kind = EXPR_NUMBER, .value = (n), .text = #n, .size = 1, .depth = 1 }

static const Expr SMALL_WHOLES[] = {WHOLE(0),  WHOLE(1),  WHOLE(2), WHOLE(3), WHOLE(4),
                                    WHOLE(5),  WHOLE(6),  WHOLE(7), WHOLE(8), WHOLE(9),
                                    WHOLE(10), WHOLE(11), WHOLE(12)};
static const Expr HALF_TURN = WHOLE(180);

static void set_value(Expr *node, long double value) {
    node->value = (double)value;
    node->residue = isfinite(node->value) ? (double)(value - node->value) : 0;
}

static Expr *leaf(Arena *arena, ExprKind kind, const char *text, long double value,
                  unsigned traits) {
    Expr *node = NEW(arena, Expr);
    node->kind = kind;
    node->text = text;
    node->traits = traits;
    node->size = node->depth = 1;
    set_value(node, value);
    return node;
}

const Expr *expr_decimal(Arena *arena, const char *digits) {
    return leaf(arena, EXPR_NUMBER, digits, strtold(digits, NULL), 0);
}

const Expr *expr_integer(Arena *arena, long value) {
    if (value < 0)
        return expr_negate(arena, expr_integer(arena, -value));
    if ((size_t)value < COUNT_OF(SMALL_WHOLES))
        return &SMALL_WHOLES[value];
    return leaf(arena, EXPR_NUMBER, arena_printf(arena, "%ld", value), value, 0);
}

const Expr *expr_ratio(Arena *arena, long numerator, long denominator) {
    return expr_divide(arena, expr_integer(arena, numerator), expr_integer(arena, denominator));
}

const Expr *expr_tabulated(Arena *arena, double value) {
    if (!isfinite(value))
        return expr_inexact(arena, value);
    if (value < 0)
        return expr_negate(arena, expr_tabulated(arena, -value));
    return expr_decimal(arena, arena_strdup(arena, number_general(value, 14).text));
}

const Expr *expr_inexact(Arena *arena, double value) {
    return leaf(arena, EXPR_INEXACT, NULL, value, EXPR_HAS_INEXACT);
}

const Expr *expr_pi(Arena *arena) {
    return leaf(arena, EXPR_PI, NULL, PRECISE_PI, 0);
}

const Expr *expr_symbol(Arena *arena, const char *name, double value) {
    return leaf(arena, EXPR_SYMBOL, name, value, EXPR_HAS_SYMBOL);
}

const Expr *expr_variable(Arena *arena, const char *name) {
    return leaf(arena, EXPR_VARIABLE, name, NAN, EXPR_HAS_VARIABLE);
}

static long double precise(const Expr *expr) {
    return expr ? (long double)expr->value + expr->residue : NAN;
}

static void inherit(Expr *node, const Expr *operand) {
    if (!operand)
        return;
    node->traits |= operand->traits;
    node->size = operand->size > UINT32_MAX - node->size ? UINT32_MAX : node->size + operand->size;
    if (operand->depth >= node->depth)
        node->depth = operand->depth + 1;
}

static Expr *branch(Arena *arena, ExprKind kind, Function function, const char *text,
                    const Expr *left, const Expr *right) {
    Expr *node =
        leaf(arena, kind, text, operation_value(kind, function, precise(left), precise(right)), 0);
    node->function = function;
    inherit(node, left);
    inherit(node, right);
    if (node->depth > EXPR_DEPTH_LIMIT && !expr_has(node, EXPR_HAS_VARIABLE)) {
        node->kind = EXPR_INEXACT;
        node->traits |= EXPR_HAS_INEXACT;
        node->size = node->depth = 1;
        return node;
    }
    node->left = left;
    node->right = right;
    return node;
}

const Expr *expr_named(Arena *arena, const char *name, const Expr *definition) {
    return branch(arena, EXPR_NAME, 0, name, definition, NULL);
}

const Expr *expr_binary(Arena *arena, ExprKind kind, const Expr *left, const Expr *right) {
    return branch(arena, kind, 0, NULL, left, right);
}

const Expr *expr_call(Arena *arena, Function function, const Expr *left, const Expr *right) {
    return branch(arena, EXPR_CALL, function, NULL, left, right);
}

const Expr *expr_from_degrees(Arena *arena, const Expr *degrees) {
    return branch(arena, EXPR_UNIT, 0, "deg", degrees,
                  expr_divide(arena, expr_pi(arena), &HALF_TURN));
}

const Expr *expr_rebuild(Arena *arena, const Expr *like, const Expr *left, const Expr *right) {
    Expr *node = branch(arena, like->kind, like->function, like->text, left, right);
    node->span = like->span;
    return node;
}

const Expr *expr_definition(const Expr *expr) {
    while (expr->kind == EXPR_NAME && expr->left)
        expr = expr->left;
    return expr;
}

bool expr_has(const Expr *expr, ExprTrait trait) {
    return (expr->traits & (unsigned)trait) != 0;
}

static bool is_literal(const Expr *expr, double number) {
    return expr->kind == EXPR_NUMBER && expr->value == number && expr->residue == 0;
}

bool expr_is(const Expr *expr, double number) {
    return is_literal(expr_definition(expr), number);
}

const Expr *expr_negate(Arena *arena, const Expr *operand) {
    if (is_literal(operand, 0))
        return operand;
    if (operand->kind == EXPR_NEGATE && operand->value == -operand->left->value)
        return operand->left;
    return expr_binary(arena, EXPR_NEGATE, operand, NULL);
}

const Expr *expr_add(Arena *arena, const Expr *left, const Expr *right) {
    if (is_literal(left, 0))
        return right;
    return is_literal(right, 0) ? left : expr_binary(arena, EXPR_ADD, left, right);
}

const Expr *expr_subtract(Arena *arena, const Expr *left, const Expr *right) {
    if (is_literal(right, 0))
        return left;
    return is_literal(left, 0) ? expr_negate(arena, right)
                               : expr_binary(arena, EXPR_SUBTRACT, left, right);
}

const Expr *expr_multiply(Arena *arena, const Expr *left, const Expr *right) {
    if (is_literal(left, 1))
        return right;
    return is_literal(right, 1) ? left : expr_binary(arena, EXPR_MULTIPLY, left, right);
}

const Expr *expr_divide(Arena *arena, const Expr *left, const Expr *right) {
    return is_literal(right, 1) ? left : expr_binary(arena, EXPR_DIVIDE, left, right);
}

const Expr *expr_power(Arena *arena, const Expr *base, long exponent) {
    return exponent == 1 ? base
                         : expr_binary(arena, EXPR_POWER, base, expr_integer(arena, exponent));
}

const Expr *expr_sqrt(Arena *arena, const Expr *operand) {
    return expr_call(arena, FUNCTION_SQRT, operand, NULL);
}

const Expr *expr_sum(Arena *arena, const Expr *const *terms, size_t count) {
    if (count < 2)
        return count == 1 ? terms[0] : expr_integer(arena, 0);
    const size_t first = (count + 1) / 2;
    return expr_add(arena, expr_sum(arena, terms, first),
                    expr_sum(arena, terms + first, count - first));
}

const Expr *expr_with_value(Arena *arena, const Expr *form, double value) {
    if (form->value == value)
        return form;
    Expr *node = arena_copy(arena, form, 1, sizeof *form);
    set_value(node, value);
    return node;
}

const Expr *expr_substitute(Arena *arena, const Expr *expr, const Expr *replacement) {
    if (!expr || !expr_has(expr, EXPR_HAS_VARIABLE))
        return expr;
    if (expr->kind == EXPR_VARIABLE)
        return replacement;
    return expr_rebuild(arena, expr, expr_substitute(arena, expr->left, replacement),
                        expr_substitute(arena, expr->right, replacement));
}

bool expr_is_in_degrees(const Expr *expr) {
    return expr->kind == EXPR_UNIT && strcmp(expr->text, "deg") == 0;
}

bool expr_gives_degrees(const Expr *expr) {
    const Function function = expr->function;
    return expr->kind == EXPR_CALL && (function == FUNCTION_ASIN || function == FUNCTION_ACOS ||
                                       function == FUNCTION_ATAN || function == FUNCTION_ATAN2);
}
