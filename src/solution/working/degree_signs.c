#include "solution/working/degree_signs.h"

#include <string.h>

/* Not the node of degrees that turns them into radians. */
static bool is_degree_sign(const Expr *expr) {
    return expr_is_in_degrees(expr) && expr->right->value == 1;
}

static bool calls(const Expr *expr, Function function) {
    return expr->kind == EXPR_CALL && expr->function == function;
}

static bool passes_angles_on(const Expr *expr) {
    return expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT || expr->kind == EXPR_NEGATE ||
           calls(expr, FUNCTION_MIN) || calls(expr, FUNCTION_MAX) || calls(expr, FUNCTION_HYPOT) ||
           calls(expr, FUNCTION_ABS);
}

static bool is_angle(const Expr *expr) {
    if (!expr || expr->kind == EXPR_NAME)
        return expr && worked_of(expr) && strcmp(worked_of(expr)->unit, "deg") == 0;
    if (expr->kind == EXPR_UNIT)
        return is_degree_sign(expr) || (strcmp(expr->text, "rad") == 0 && expr->right->value != 1);
    if (expr->kind == EXPR_DIVIDE)
        return is_angle(expr->left) && !is_angle(expr->right);
    if (expr->kind == EXPR_MULTIPLY || passes_angles_on(expr))
        return is_angle(expr->left) || is_angle(expr->right);
    return expr_gives_degrees(expr);
}

static const Expr *signed_degrees(Arena *arena, const Expr *number) {
    return expr_rebuild(arena, &(Expr){.kind = EXPR_UNIT, .text = "deg"}, number,
                        expr_integer(arena, 1));
}

static bool is_in_radians(const Expr *expr) {
    if (!expr || expr->kind == EXPR_NAME)
        return expr && worked_of(expr) && strcmp(worked_of(expr)->unit, "rad") == 0;
    if (expr->kind == EXPR_UNIT)
        return strcmp(expr->text, "rad") == 0;
    return is_in_radians(expr->left) || (expr->kind != EXPR_DIVIDE && is_in_radians(expr->right));
}

/* Moves the "rad" that turns a whole formula into degrees onto its angles. */
static const Expr *each_in_radians(Arena *arena, const Expr *unit, const Expr *expr) {
    const Expr *left = expr->left, *right = expr->right;
    const bool is_product = expr->kind == EXPR_MULTIPLY || expr->kind == EXPR_DIVIDE;
    if (passes_angles_on(expr))
        return expr_rebuild(arena, expr, each_in_radians(arena, unit, left),
                            right ? each_in_radians(arena, unit, right) : NULL);
    if (is_product && is_in_radians(left))
        return expr_rebuild(arena, expr, each_in_radians(arena, unit, left), right);
    if (expr->kind == EXPR_MULTIPLY && is_in_radians(right))
        return expr_rebuild(arena, expr, left, each_in_radians(arena, unit, right));
    return expr_rebuild(arena, unit, expr, unit->right);
}

/* A term beside an angle is one too. */
static const Expr *as_angle(Arena *arena, const Expr *term) {
    return is_angle(term) ? with_degree_signs(arena, term, true)
                          : signed_degrees(arena, with_degree_signs(arena, term, false));
}

const Expr *with_degree_signs(Arena *arena, const Expr *formula, bool in_degrees) {
    const bool shown = in_degrees && is_angle(formula);
    if (formula->kind == EXPR_NAME || !formula->left)
        return shown ? signed_degrees(arena, formula) : formula;
    if (is_degree_sign(formula))
        return shown ? formula : with_degree_signs(arena, formula->left, false);
    if (formula->kind == EXPR_UNIT && is_angle(formula) && !shown)
        return expr_multiply(arena, with_degree_signs(arena, formula->left, false), formula->right);
    if (formula->kind == EXPR_UNIT && shown)
        return each_in_radians(arena, formula, with_degree_signs(arena, formula->left, false));
    if (formula->kind == EXPR_UNIT)
        return expr_rebuild(arena, formula,
                            with_degree_signs(arena, formula->left, expr_is_in_degrees(formula)),
                            formula->right);
    const Expr *left = formula->left, *right = formula->right;
    if (shown && passes_angles_on(formula)) {
        left = as_angle(arena, left);
        right = right ? as_angle(arena, right) : NULL;
    } else {
        const bool of_factors = shown && !expr_gives_degrees(formula);
        left = with_degree_signs(arena, left, of_factors);
        right = right ? with_degree_signs(arena, right, of_factors) : NULL;
    }
    return expr_rebuild(arena, formula, left, right);
}
