#include "solution/integration/curve.h"

#include "maths/exact/exact.h"

static bool varies(const Expr *expr) {
    return expr && expr_has(expr, EXPR_HAS_VARIABLE);
}

static bool is_root(const Expr *expr) {
    return expr->kind == EXPR_CALL &&
           (expr->function == FUNCTION_SQRT || expr->function == FUNCTION_CBRT);
}

static bool is_power(Ratio exponent, long whole) {
    return exponent.denominator == 1 && exponent.numerator == whole;
}

/* The coefficients of 1, t and t², if the tree is such a polynomial. */
static bool as_quadratic(Arena *arena, const PowerSum *sum, const Expr *coefficients[3]) {
    size_t found = 0;
    for (long power = 0; power < 3; power++) {
        const bool present =
            found < sum->terms.count && is_power(sum->terms.items[found].exponent, power);
        coefficients[power] =
            present ? sum->terms.items[found++].coefficient : expr_integer(arena, 0);
    }
    return found == sum->terms.count;
}

/* The same function with the variable written once, where collecting terms or completing the
 * square does that. */
static const Expr *gathered(Arena *arena, const Expr *function) {
    PowerSum sum;
    const Expr *c[3];
    if (!exact_powers(arena, function, &sum) || !sum.variable)
        return function;
    if (!as_quadratic(arena, &sum, c) || c[1]->value == 0 || c[2]->value == 0)
        return power_sum_expr(arena, &sum);
    const Expr *offset = expr_divide(arena, c[1], expr_add(arena, c[2], c[2]));
    const Expr *square = expr_power(arena, expr_add(arena, sum.variable, offset), 2);
    return expr_add(
        arena, c[0],
        expr_multiply(arena, c[2], expr_subtract(arena, square, expr_power(arena, offset, 2))));
}

/* The base whose power is the target, on the side of zero where it is at the sample. */
static const Expr *unraised(Arena *arena, const Expr *power, const Expr *target, double sample) {
    if (expr_at(power, sample, NULL) < 0)
        target = expr_negate(arena, target);
    const Expr *magnitude = expr_binary(arena, EXPR_POWER, target,
                                        expr_divide(arena, expr_integer(arena, 1), power->right));
    return expr_at(power->left, sample, NULL) < 0 ? expr_negate(arena, magnitude) : magnitude;
}

/* Solves function(t) = target for t near the sample, by undoing one operation after another. */
static const Expr *solved(Arena *arena, const Expr *function, const Expr *target, double sample) {
    if (function->kind == EXPR_VARIABLE)
        return target;
    const bool on_left = varies(function->left);
    if (on_left == varies(function->right))
        return NULL;
    const Expr *other = on_left ? function->right : function->left;
    switch (function->kind) {
    case EXPR_NAME:
        break;
    case EXPR_NEGATE:
        target = expr_negate(arena, target);
        break;
    case EXPR_ADD:
        target = expr_subtract(arena, target, other);
        break;
    case EXPR_SUBTRACT:
        target = on_left ? expr_add(arena, target, other) : expr_subtract(arena, other, target);
        break;
    case EXPR_UNIT:
    case EXPR_MULTIPLY:
        target = expr_divide(arena, target, other);
        break;
    case EXPR_DIVIDE:
        target = on_left ? expr_multiply(arena, target, other) : expr_divide(arena, other, target);
        break;
    case EXPR_POWER:
        if (!on_left)
            return NULL;
        target = unraised(arena, function, target, sample);
        break;
    default:
        if (!is_root(function))
            return NULL;
        target = expr_power(arena, target, function->function == FUNCTION_SQRT ? 2 : 3);
    }
    return solved(arena, on_left ? function->left : function->right, target, sample);
}

static const Expr *inverse(Arena *arena, const Expr *function, const Expr *variable,
                           double sample) {
    const Expr *direct = solved(arena, function, variable, sample);
    return direct ? direct : solved(arena, gathered(arena, function), variable, sample);
}

/* A piece's placement inside those of the pieces that hold it. */
typedef struct Nest Nest;
struct Nest {
    const Placement *placement;
    const Nest *outer;
};

/* Quarter turns only swap and negate, so one coordinate of a graph stays linear in its variable.
 * False for any other turn. */
static bool place_point(Arena *arena, const Nest *nest, ExprPoint *point) {
    for (; nest; nest = nest->outer) {
        const Placement *placement = nest->placement;
        const double turns = placement->degrees ? fmod(placement->degrees->value / 90, 4) + 4 : 0;
        if (turns != round(turns))
            return false;
        if (placement->flip == FLIP_HORIZONTAL)
            point->x = expr_negate(arena, point->x);
        if (placement->flip == FLIP_VERTICAL)
            point->y = expr_negate(arena, point->y);
        for (int turn = 0; turn < (int)turns % 4; turn++)
            *point = (ExprPoint){expr_negate(arena, point->y), point->x};
        *point = (ExprPoint){expr_add(arena, placement->origin.x, point->x),
                             expr_add(arena, placement->origin.y, point->y)};
    }
    return true;
}

/* An edge whose bound is sought, and the bound's points in the section's coordinates. */
typedef struct Search {
    Arena *arena;
    const Lamina *lamina;
    const Edge *edge;
    const Expr *variable;
    ExprPoint found;
} Search;

static bool traces_edge(const Search *search, ExprPoint curve) {
    /* As shares of the section's size, and of its distance from the origin. */
    static const double ON_CURVE = 1e-9, NOISE_OF_ORIGIN = 1e-14;
    static const double SAMPLES[] = {0.13, 0.5, 0.79};
    const Edge *edge = search->edge;
    const double tolerance = ON_CURVE * box_size(search->lamina->bounds) +
                             NOISE_OF_ORIGIN * point_length(search->lamina->origin);
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        const double t = edge->t0 + SAMPLES[i] * (edge->t1 - edge->t0);
        const Point at = {expr_at(curve.x, t, NULL), expr_at(curve.y, t, NULL)};
        if (!(point_distance(at, point_add(search->lamina->origin, edge_point(edge, t))) <
              tolerance))
            return false;
    }
    return true;
}

static bool find_in_band(Search *search, const ExprBand *band, const Nest *nest) {
    const Expr *const heights[] = {band->upper, band->lower};
    for (size_t i = 0; i < COUNT_OF(heights); i++) {
        search->found = band->along_y ? (ExprPoint){heights[i], search->variable}
                                      : (ExprPoint){search->variable, heights[i]};
        if (place_point(search->arena, nest, &search->found) && traces_edge(search, search->found))
            return true;
    }
    return false;
}

static bool find_in_section(Search *search, const Section *section, const Nest *outer) {
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        const Nest nest = {&piece->placement, outer};
        if (piece->kind == PIECE_REGION
                ? find_in_band(search, &piece->band, &nest)
                : piece->inner && find_in_section(search, piece->inner, &nest))
            return true;
    }
    return false;
}

const Expr *curve_equation(Arena *arena, const Section *section, const Edge *edge, bool along_y,
                           bool *as_given) {
    const Expr *variable = expr_variable(arena, along_y ? "y" : "x");
    Search search = {
        .arena = arena, .lamina = &section->lamina, .edge = edge, .variable = variable};
    if (!find_in_section(&search, section, NULL))
        return NULL;
    *as_given = (fabs(edge->u.y) > fabs(edge->u.x)) == along_y;
    const Expr *t = inverse(arena, along_y ? search.found.y : search.found.x, variable,
                            (edge->t0 + edge->t1) / 2);
    return t ? expr_substitute(arena, along_y ? search.found.x : search.found.y, t) : NULL;
}

static bool is_among(const Expr *expr, Powers powers) {
    if (is_root(expr))
        return true;
    return expr->kind == EXPR_POWER && (expr->right->value != round(expr->right->value) ||
                                        (powers == POWERS_ALL && expr->right->value != 1));
}

bool curve_power_zero(Arena *arena, const Expr *expr, Powers powers, const Expr **place,
                      bool *rising) {
    if (!varies(expr))
        return false;
    PowerSum sum;
    const Expr *c[3];
    if (is_among(expr, powers) && exact_powers(arena, expr->left, &sum) &&
        as_quadratic(arena, &sum, c) && c[1]->value != 0 && c[2]->value == 0) {
        *place = expr_negate(arena, expr_divide(arena, c[0], c[1]));
        *rising = c[1]->value > 0;
        return true;
    }
    return curve_power_zero(arena, expr->left, powers, place, rising) ||
           curve_power_zero(arena, expr->right, powers, place, rising);
}
