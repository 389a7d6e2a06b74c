#include "maths/exact/exact.h"

#include "maths/exact/fraction.h"

#include <math.h>

/* How far a form's value may be from its tree's, as a share of that value. */
static const double AGREEMENT = 1e-9;
/* The same where terms have cancelled, as a share of their size. */
static const double AGREEMENT_IF_CANCELLED = 1e-12;

static bool may_be_exact(const Expr *expr) {
    return !expr_has(expr, EXPR_HAS_INEXACT) &&
           (expr_has(expr, EXPR_HAS_VARIABLE) || isfinite(expr->value));
}

/* The size of the numbers that went into a value, of which its rounding error is a fraction.
 * The depth keeps the walk short on trees with much sharing. */
static double rounding_scale(const Expr *expr, int depth) {
    const double size = fabs(expr->value);
    if (!expr->left || depth == 0)
        return size;
    const double left = rounding_scale(expr->left, expr->right ? depth - 1 : depth);
    const double right = expr->right ? rounding_scale(expr->right, depth - 1) : 0;
    switch (expr->kind) {
    case EXPR_UNIT:
    case EXPR_MULTIPLY:
        return left * right;
    case EXPR_DIVIDE:
        return expr->right ? left * right / (expr->right->value * expr->right->value) : size;
    case EXPR_POWER:
        return expr->right && expr->right->value > 0 ? pow(left, expr->right->value) : size;
    default:
        return fmax(size, left + right);
    }
}

/* The last guard: a form that does not have the tree's value is never given out. */
static bool agrees(const Expr *expr, const Expr *form) {
    enum { DEPTH = 16 };
    if (expr_has(expr, EXPR_HAS_VARIABLE))
        return true;
    const double miss = fabs(expr->value - form->value);
    return isfinite(miss) && (miss <= AGREEMENT * fabs(expr->value) ||
                              miss <= AGREEMENT_IF_CANCELLED * rounding_scale(expr, DEPTH));
}

/* The product's lists and digits are in scratch. */
static const Expr *simplify(Arena *arena, Arena *scratch, const Expr *expr, Product *product) {
    if (!may_be_exact(expr))
        return NULL;
    if (!product_of_monomial(scratch, expr, product)) {
        Ring ring;
        Fraction value;
        if (!ring_open(&ring, arena, scratch))
            return NULL;
        fractions_of_trees(&ring, &expr, 1, &value);
        *product = fraction_to_product(&ring, value);
        ring_close(&ring);
        if (ring.failed)
            return NULL;
    }
    const Expr *form = product_expr(arena, *product);
    return agrees(expr, form) ? form : NULL;
}

const char *exact_load_failure(void) {
    return exact_flint_failure();
}

const Expr *exact_simplify(Arena *arena, const Expr *expr) {
    Arena scratch = {0};
    Product product;
    const Expr *form = simplify(arena, &scratch, expr, &product);
    arena_free(&scratch);
    return form;
}

bool exact_equal(const Expr *a, const Expr *b) {
    if (!may_be_exact(a) || !may_be_exact(b))
        return false;
    Arena scratch = {0};
    const Expr *difference = exact_simplify(&scratch, expr_binary(&scratch, EXPR_SUBTRACT, a, b));
    const bool equal = difference && difference->kind == EXPR_NUMBER && difference->value == 0;
    arena_free(&scratch);
    return equal;
}

/* Whether pi or the root of a number is in a tidy form, outside the arguments of functions. */
static bool holds_irrational(const Expr *form) {
    const bool root =
        form->kind == EXPR_POWER || (form->kind == EXPR_CALL && form->function == FUNCTION_SQRT);
    if (form->kind == EXPR_PI || (root && !form->traits))
        return true;
    if (!form->left || (form->kind == EXPR_CALL && !root))
        return false;
    return holds_irrational(form->left) || (form->right && holds_irrational(form->right));
}

bool exact_split(Arena *arena, const Expr *expr, const Expr **constant, const Expr **factor) {
    Arena scratch = {0};
    Product whole;
    bool splits = simplify(arena, &scratch, expr, &whole) != NULL;
    if (splits) {
        Product numbers = {whole.negative, whole.numerator, whole.denominator, {0}};
        Product letters = {false, "1", "1", {0}};
        for (size_t i = 0; i < whole.powers.count; i++) {
            const Power power = whole.powers.items[i];
            Product *side = power.base->traits ? &letters : &numbers;
            LIST_PUSH(&scratch, side->powers, power);
        }
        *constant = product_expr(arena, numbers);
        *factor = letters.powers.count > 0 ? product_expr(arena, letters) : NULL;
        splits = !*factor || !holds_irrational(*factor);
    }
    arena_free(&scratch);
    return splits;
}

/* The variable's generator, or -1 if there is none. Fails the ring if the variable is also inside
 * a root or a function, or in a sum below the line. */
static int variable_of(Ring *ring, Fraction value) {
    const Exponents above = poly_degrees(ring, value.above),
                    below = poly_degrees(ring, value.below);
    int variable = -1;
    for (int i = 0; i < ring->generator_count; i++) {
        if (!(ring->generators[i].traits & EXPR_HAS_VARIABLE) ||
            (above.of[i] <= 0 && below.of[i] <= 0))
            continue;
        if (variable >= 0 || ring->generators[i].rank != RANK_VARIABLE ||
            poly_parts(ring, value.below).monomial.of[i] != below.of[i])
            ring_fail(ring);
        variable = i;
    }
    return variable;
}

static void collect_powers(Ring *ring, Fraction value, PowerSum *sum) {
    const int variable = variable_of(ring, value);
    const Poly *rest = value.above, *below = value.below, *step = NULL;
    long exponent = 0, index = 1;
    if (variable >= 0) {
        sum->variable = ring->generators[variable].base;
        index = ring->generators[variable].index;
        exponent = -poly_degrees(ring, below).of[variable];
        poly_remainder(ring, below, poly_generator(ring, variable, -exponent), &below);
        step = poly_generator(ring, variable, 1);
    }
    for (; poly_length(rest) > 0 && !ring->failed; exponent++) {
        const Poly *above = rest;
        rest = ring->zero;
        if (step)
            above = poly_remainder(ring, above, step, &rest);
        if (poly_length(above) == 0)
            continue;
        const Fraction coefficient =
            fraction_multiply(ring, fraction_whole(ring, above), (Fraction){ring->one, below});
        const PowerTerm term = {product_expr(ring->arena, fraction_to_product(ring, coefficient)),
                                ratio_of(exponent, index)};
        LIST_PUSH(ring->arena, sum->terms, term);
    }
}

bool exact_powers(Arena *arena, const Expr *expr, PowerSum *sum) {
    Arena scratch = {0};
    Ring ring;
    Fraction value;
    *sum = (PowerSum){0};
    if (!may_be_exact(expr) || !ring_open(&ring, arena, &scratch))
        return false;
    if (fractions_of_trees(&ring, &expr, 1, &value))
        collect_powers(&ring, value, sum);
    ring_close(&ring);
    arena_free(&scratch);
    return !ring.failed;
}
