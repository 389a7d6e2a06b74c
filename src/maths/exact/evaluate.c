/* From trees to fractions. Trees share their nodes heavily, so each node is evaluated once. */
#include "maths/exact/fraction.h"

#include <math.h>
#include <string.h>

/* In degrees. Loose, since asin and acos lose half their digits near ±1. */
static const double NEAR_A_STEP = 1e-5;
/* Up to here a double holds every whole number. */
static const double LARGEST_ROUNDED = 1e15;

/* The sine, cosine and tangent have exact values at multiples of one step, 15°. */
enum { STEP_DEGREES = 15, RIGHT_ANGLE = 6, HALF_TURN = 12, FULL_TURN = 24 };
enum { ATTEMPT_LIMIT = 64 };

typedef struct Memo {
    const Expr *node;
    Fraction value;
} Memo;

/* The memos are an open hash table, at most half full, whose capacity is a power of two. */
typedef struct Evaluator {
    Ring *ring;
    Memo *memos;
    size_t count, capacity;
} Evaluator;

static Memo *find_memo(const Evaluator *evaluator, const Expr *node) {
    size_t slot = (size_t)(((uint64_t)(uintptr_t)node * 0x9E3779B97F4A7C15U) >> 32);
    for (;; slot++) {
        Memo *memo = &evaluator->memos[slot & (evaluator->capacity - 1)];
        if (!memo->node || memo->node == node)
            return memo;
    }
}

static void grow_memos(Evaluator *evaluator) {
    const Evaluator old = *evaluator;
    evaluator->capacity = old.capacity ? 4 * old.capacity : 64;
    evaluator->memos = NEW_ARRAY(old.ring->scratch, Memo, evaluator->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.memos[i].node)
            *find_memo(evaluator, old.memos[i].node) = old.memos[i];
}

static Fraction integer(Ring *ring, long value) {
    return fraction_whole(ring, poly_integer(ring, value));
}

static const Expr *tidy(Ring *ring, Fraction a) {
    return product_expr(ring->arena, fraction_to_product(ring, a));
}

/* The generator for a base with no simpler form. A cosine comes with its square. */
static Fraction letter(Ring *ring, BaseRank rank, const Expr *base, const Poly *square) {
    const char *key = rank == RANK_SYMBOL ? base->text : expr_text(ring->scratch, base);
    int i = 0;
    while (i < ring->generator_count &&
           (ring->generators[i].rank != rank || strcmp(ring->generators[i].key, key) != 0))
        i++;
    if (i == ring->generator_count)
        i = ring_add_generator(
            ring, (Generator){.rank = rank,
                              .base = base,
                              .key = key,
                              .radicand = square,
                              .index = square ? 2 : 1,
                              .value = expr_has(base, EXPR_HAS_VARIABLE) ? 1 : base->value,
                              .traits = base->traits});
    return fraction_whole(ring, poly_generator(ring, i, square ? 1 : ring->generators[i].index));
}

static Fraction pi(Ring *ring) {
    return letter(ring, RANK_PI, expr_pi(ring->arena), NULL);
}

/* A function of letters stays as it is; one of plain numbers has no exact form. */
static Fraction kept_whole(Ring *ring, const Expr *expr, Fraction left, Fraction right) {
    if (ring->failed || !(fraction_traits(ring, left) | fraction_traits(ring, right)))
        return fraction_fail(ring);
    const Expr *first = tidy(ring, left), *second = expr->right ? tidy(ring, right) : NULL;
    return letter(ring, RANK_FUNCTION, expr_rebuild(ring->arena, expr, first, second), NULL);
}

static Fraction sine_of_steps(Ring *ring, long steps) {
    /* Four times the sine, in multiples of 1, √2, √3 and √6. */
    static const long RADICANDS[] = {1, 2, 3, 6};
    static const long MULTIPLES[RIGHT_ANGLE + 1][4] = {{0, 0, 0, 0}, {0, -1, 0, 1}, {2, 0, 0, 0},
                                                       {0, 2, 0, 0}, {0, 0, 2, 0},  {0, 1, 0, 1},
                                                       {4, 0, 0, 0}};
    steps = (steps % FULL_TURN + FULL_TURN) % FULL_TURN;
    const long within = steps % HALF_TURN;
    const long *multiples = MULTIPLES[within > RIGHT_ANGLE ? HALF_TURN - within : within];
    Fraction sum = fraction_whole(ring, ring->zero);
    for (size_t i = 0; i < COUNT_OF(RADICANDS); i++)
        if (multiples[i] != 0) {
            const Fraction root = fraction_root(ring, integer(ring, RADICANDS[i]), 2);
            sum =
                fraction_add(ring, sum, fraction_multiply(ring, integer(ring, multiples[i]), root));
        }
    return fraction_divide(ring, sum, integer(ring, steps < HALF_TURN ? 4 : -4));
}

/* An angle in letters is written in degrees, unless that would bring pi into it. */
static const Expr *angle_expr(Ring *ring, Fraction radians, Fraction half_turns) {
    const Expr *in_degrees = tidy(ring, fraction_multiply(ring, half_turns, integer(ring, 180)));
    const Expr *in_radians = tidy(ring, radians);
    return in_degrees->size < in_radians->size ? expr_from_degrees(ring->arena, in_degrees)
                                               : in_radians;
}

static Fraction circular(Ring *ring, Function function, Fraction radians) {
    if (function == FUNCTION_TAN) {
        const Fraction sine = circular(ring, FUNCTION_SIN, radians);
        return fraction_divide(ring, sine, circular(ring, FUNCTION_COS, radians));
    }
    const Fraction half_turns = fraction_divide(ring, radians, pi(ring));
    Ratio ratio;
    if (fraction_to_ratio(ring, half_turns, &ratio) && HALF_TURN % ratio.denominator == 0)
        return sine_of_steps(ring, ratio.numerator * HALF_TURN / ratio.denominator +
                                       (function == FUNCTION_COS ? RIGHT_ANGLE : 0));
    if (ring->failed || !fraction_traits(ring, radians))
        return fraction_fail(ring);
    /* An angle and its negative share their generators. */
    if (poly_value(ring, radians.above) * poly_value(ring, radians.below) < 0) {
        const Fraction mirrored = circular(ring, function, fraction_negate(ring, radians));
        return function == FUNCTION_SIN ? fraction_negate(ring, mirrored) : mirrored;
    }
    const Expr *angle = angle_expr(ring, radians, half_turns);
    const Fraction sine =
        letter(ring, RANK_FUNCTION, expr_call(ring->arena, FUNCTION_SIN, angle, NULL), NULL);
    if (function == FUNCTION_SIN)
        return sine;
    return letter(ring, RANK_FUNCTION, expr_call(ring->arena, FUNCTION_COS, angle, NULL),
                  poly_subtract(ring, ring->one, poly_multiply(ring, sine.above, sine.above)));
}

/* The node's value only proposes the angle; its sine and cosine have to prove it. */
static Fraction inverse_circular(Ring *ring, const Expr *expr, Fraction left, Fraction right) {
    const double nearest = round(expr->value / STEP_DEGREES);
    if (!(fabs(expr->value - nearest * STEP_DEGREES) < NEAR_A_STEP))
        return kept_whole(ring, expr, left, right);
    const long steps = (long)nearest;
    const Fraction sine = sine_of_steps(ring, steps);
    const Fraction cosine = sine_of_steps(ring, steps + RIGHT_ANGLE);
    Fraction miss;
    if (expr->function == FUNCTION_ASIN || expr->function == FUNCTION_ACOS)
        miss = fraction_subtract(ring, left, expr->function == FUNCTION_ASIN ? sine : cosine);
    else
        miss = fraction_subtract(ring, fraction_multiply(ring, left, cosine),
                                 fraction_multiply(ring, right, sine));
    return fraction_is_zero(miss) ? integer(ring, steps * STEP_DEGREES)
                                  : kept_whole(ring, expr, left, right);
}

static Fraction rounded(Ring *ring, const Expr *expr, Fraction operand) {
    if (fraction_traits(ring, operand) || !(fabs(expr->value) < LARGEST_ROUNDED))
        return kept_whole(ring, expr, operand, operand);
    return integer(ring, (long)expr->value);
}

/* `right` is 1 for a function of one argument. */
static Fraction call(Ring *ring, const Expr *expr, Fraction left, Fraction right) {
    switch (expr->function) {
    case FUNCTION_SQRT:
        return fraction_root(ring, left, 2);
    case FUNCTION_CBRT:
        return fraction_root(ring, left, 3);
    case FUNCTION_HYPOT:
        left = fraction_power(ring, left, 2);
        return fraction_root(ring, fraction_add(ring, left, fraction_power(ring, right, 2)), 2);
    case FUNCTION_ABS:
        return fraction_is_negative(ring, left) ? fraction_negate(ring, left) : left;
    case FUNCTION_MIN:
        return fraction_is_negative(ring, fraction_subtract(ring, right, left)) ? right : left;
    case FUNCTION_MAX:
        return fraction_is_negative(ring, fraction_subtract(ring, left, right)) ? right : left;
    case FUNCTION_SIN:
    case FUNCTION_COS:
    case FUNCTION_TAN:
        return circular(ring, expr->function, left);
    case FUNCTION_ASIN:
    case FUNCTION_ACOS:
    case FUNCTION_ATAN:
    case FUNCTION_ATAN2:
        return inverse_circular(ring, expr, left, right);
    case FUNCTION_FLOOR:
    case FUNCTION_CEIL:
    case FUNCTION_ROUND:
        return rounded(ring, expr, left);
    case FUNCTION_EXP:
    case FUNCTION_COSH:
        return fraction_is_zero(left) ? right : kept_whole(ring, expr, left, right);
    case FUNCTION_SINH:
    case FUNCTION_TANH:
        return fraction_is_zero(left) ? left : kept_whole(ring, expr, left, right);
    case FUNCTION_LN:
    case FUNCTION_LOG10:
        return fraction_is_zero(fraction_subtract(ring, left, right))
                   ? integer(ring, 0)
                   : kept_whole(ring, expr, left, right);
    default:
        return fraction_fail(ring);
    }
}

static Fraction power(Ring *ring, const Expr *expr, Fraction base, Fraction exponent) {
    Ratio ratio;
    if (fraction_to_ratio(ring, exponent, &ratio))
        return fraction_power(ring, fraction_root(ring, base, ratio.denominator), ratio.numerator);
    const bool is_one = base.below == ring->one && poly_equal(ring, base.above, ring->one);
    if (is_one || (fraction_is_zero(base) && expr->right->value > 0))
        return base;
    return fraction_traits(ring, exponent) ? kept_whole(ring, expr, base, exponent)
                                           : fraction_fail(ring);
}

static Fraction operate(Ring *ring, const Expr *expr, Fraction left, Fraction right) {
    switch (expr->kind) {
    case EXPR_NUMBER:
        return fraction_whole(ring, poly_decimal(ring, expr->text));
    case EXPR_PI:
        return pi(ring);
    case EXPR_SYMBOL:
        return letter(ring, RANK_SYMBOL, expr, NULL);
    case EXPR_VARIABLE:
        return letter(ring, RANK_VARIABLE, expr, NULL);
    case EXPR_NAME:
        return expr->left ? left : fraction_fail(ring);
    case EXPR_UNIT:
        return expr->right ? fraction_multiply(ring, left, right) : fraction_fail(ring);
    case EXPR_NEGATE:
        return fraction_negate(ring, left);
    case EXPR_ADD:
        return fraction_add(ring, left, right);
    case EXPR_SUBTRACT:
        return fraction_subtract(ring, left, right);
    case EXPR_MULTIPLY:
        return fraction_multiply(ring, left, right);
    case EXPR_DIVIDE:
        return fraction_divide(ring, left, right);
    case EXPR_POWER:
        return power(ring, expr, left, right);
    case EXPR_CALL:
        return call(ring, expr, left, right);
    default:
        return fraction_fail(ring);
    }
}

static Fraction evaluate(Evaluator *evaluator, const Expr *expr) {
    Ring *ring = evaluator->ring;
    const Fraction one = fraction_whole(ring, ring->one);
    if (!expr || ring->failed)
        return one;
    const Memo *memo = find_memo(evaluator, expr);
    if (memo->node)
        return memo->value;
    const Fraction left = evaluate(evaluator, expr->left);
    const Fraction right = evaluate(evaluator, expr->right);
    if (ring->failed)
        return one;
    const Fraction value = operate(ring, expr, left, right);
    if (2 * ++evaluator->count > evaluator->capacity)
        grow_memos(evaluator);
    *find_memo(evaluator, expr) = (Memo){expr, value};
    return value;
}

bool fractions_of_trees(Ring *ring, const Expr *const *trees, size_t count, Fraction *results) {
    for (int attempt = 0; attempt < ATTEMPT_LIMIT && (attempt == 0 || ring->refined); attempt++) {
        ring->failed = ring->refined = false;
        ring->divisors.count = 0;
        Evaluator evaluator = {.ring = ring};
        grow_memos(&evaluator);
        for (size_t i = 0; i < count; i++)
            results[i] = evaluate(&evaluator, trees[i]);
    }
    return !ring->failed;
}
