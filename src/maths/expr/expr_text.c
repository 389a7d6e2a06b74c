/* Writes a tree in the language's own syntax. */
#include "base/number.h"
#include "maths/expr/expr.h"

typedef enum Level {
    LEVEL_ANY,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_COMPARE,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN,
    LEVEL_POWER,
    LEVEL_ATOM
} Level;

static const struct {
    const char *text;
    Level level;
} OPERATORS[] = {
    [EXPR_ADD] = {" + ", LEVEL_SUM},
    [EXPR_SUBTRACT] = {" - ", LEVEL_SUM},
    [EXPR_MULTIPLY] = {"*", LEVEL_PRODUCT},
    [EXPR_DIVIDE] = {"/", LEVEL_PRODUCT},
    [EXPR_POWER] = {"^", LEVEL_POWER},
    [EXPR_LESS] = {" < ", LEVEL_COMPARE},
    [EXPR_LESS_EQUAL] = {" <= ", LEVEL_COMPARE},
    [EXPR_EQUAL] = {" = ", LEVEL_COMPARE},
    [EXPR_NOT_EQUAL] = {" != ", LEVEL_COMPARE},
    [EXPR_GREATER_EQUAL] = {" >= ", LEVEL_COMPARE},
    [EXPR_GREATER] = {" > ", LEVEL_COMPARE},
    [EXPR_AND] = {" and ", LEVEL_AND},
    [EXPR_OR] = {" or ", LEVEL_OR},
};

static Level level_of(const Expr *expr) {
    if (expr->kind == EXPR_NEGATE || expr->kind == EXPR_UNIT ||
        (expr->kind == EXPR_INEXACT && expr->value < 0))
        return LEVEL_PRODUCT;
    return OPERATORS[expr->kind].text ? OPERATORS[expr->kind].level : LEVEL_ATOM;
}

static void write_expr(Buffer *out, const Expr *expr, Level least);

static void write_list(Buffer *out, const Expr *expr) {
    write_expr(out, expr->left, LEVEL_ANY);
    if (!expr->right)
        return;
    buffer_add(out, ", ");
    if (expr->right->kind == EXPR_PAIR && expr->kind == EXPR_CALL)
        write_list(out, expr->right);
    else
        write_expr(out, expr->right, LEVEL_ANY);
}

static void write_bare(Buffer *out, const Expr *expr) {
    const Level level = level_of(expr);
    switch (expr->kind) {
    case EXPR_NUMBER:
    case EXPR_SYMBOL:
    case EXPR_VARIABLE:
    case EXPR_NAME:
        buffer_add(out, expr->text);
        break;
    case EXPR_INEXACT:
        buffer_add(out, number_shortest(expr->value).text);
        break;
    case EXPR_PI:
        buffer_add(out, "pi");
        break;
    case EXPR_UNIT:
        write_expr(out, expr->left, LEVEL_ATOM);
        buffer_printf(out, " %s", expr->text);
        break;
    case EXPR_NEGATE:
        buffer_add(out, "-");
        write_expr(out, expr->left, expr->left->kind == EXPR_NEGATE ? LEVEL_ATOM : LEVEL_PRODUCT);
        break;
    case EXPR_CALL:
    case EXPR_PAIR:
        buffer_printf(out, "%s(",
                      expr->kind == EXPR_CALL ? expr_function_name(expr->function) : "");
        write_list(out, expr);
        buffer_add(out, ")");
        break;
    default:
        write_expr(out, expr->left, expr->kind == EXPR_POWER ? LEVEL_ATOM : level);
        buffer_add(out, OPERATORS[expr->kind].text);
        write_expr(out, expr->right, expr->right->kind == EXPR_NEGATE ? LEVEL_ATOM : level + 1);
    }
}

static void write_expr(Buffer *out, const Expr *expr, Level least) {
    const bool bracket = level_of(expr) < least;
    buffer_add(out, bracket ? "(" : "");
    write_bare(out, expr);
    buffer_add(out, bracket ? ")" : "");
}

const char *expr_text(Arena *arena, const Expr *expr) {
    Buffer out = {.arena = arena};
    write_expr(&out, expr, LEVEL_ANY);
    return buffer_text(&out);
}
