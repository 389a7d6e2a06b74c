/* Integrals of polynomials times sines and cosines, such as a load of w sin(pi x/L). */
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"

enum { WAVE_LIMIT = 128, POWER_LIMIT = 6 };

/* amplitude × cos(phase); both may hold the variable. */
typedef struct Wave {
    const Expr *amplitude, *phase;
} Wave;

typedef LIST(Wave) Waves;

static const Expr *quarter_turns(Arena *arena, long count) {
    return TIMES(expr_ratio(arena, count, 2), expr_pi(arena));
}

static bool holds_wave(const Expr *expr) {
    if (!expr || !expr_has(expr, EXPR_HAS_VARIABLE))
        return false;
    return (expr->kind == EXPR_CALL &&
            (expr->function == FUNCTION_SIN || expr->function == FUNCTION_COS)) ||
           holds_wave(expr->left) || holds_wave(expr->right);
}

/* cos a cos b = (cos(a + b) + cos(a - b))/2 */
static bool multiply(Arena *arena, Waves first, Waves second, Waves *product) {
    *product = (Waves){0};
    if (first.count * second.count > WAVE_LIMIT)
        return false;
    for (size_t i = 0; i < first.count; i++)
        for (size_t k = 0; k < second.count; k++) {
            const Wave a = first.items[i], b = second.items[k];
            const Expr *amplitude = TIMES(a.amplitude, b.amplitude);
            const bool steady = expr_is(a.phase, 0) || expr_is(b.phase, 0);
            LIST_PUSH(arena, *product,
                      (Wave){steady ? amplitude : HALF(amplitude), PLUS(a.phase, b.phase)});
            if (!steady)
                LIST_PUSH(arena, *product, (Wave){HALF(amplitude), MINUS(a.phase, b.phase)});
        }
    return true;
}

static Waves steady_wave(Arena *arena, const Expr *amplitude) {
    Waves waves = {0};
    LIST_PUSH(arena, waves, (Wave){amplitude, expr_integer(arena, 0)});
    return waves;
}

static bool expand(Arena *arena, const Expr *expr, Waves *sum);

static bool expand_power(Arena *arena, const Expr *power, Waves *sum) {
    Waves base;
    if (!expand(arena, power->left, &base))
        return false;
    *sum = base;
    for (int exponent = 1; exponent <= POWER_LIMIT; exponent++) {
        if (expr_is(power->right, exponent))
            return true;
        if (!multiply(arena, *sum, base, sum))
            return false;
    }
    return false;
}

/* Writes the tree as a sum of waves. */
static bool expand(Arena *arena, const Expr *expr, Waves *sum) {
    *sum = steady_wave(arena, expr);
    Waves other;
    if (!holds_wave(expr))
        return true;
    switch (expr->kind) {
    case EXPR_CALL:
        sum->items[0] =
            (Wave){expr_integer(arena, 1), expr->function == FUNCTION_SIN
                                               ? MINUS(expr->left, quarter_turns(arena, 1))
                                               : expr->left};
        return expr->function == FUNCTION_SIN || expr->function == FUNCTION_COS;
    case EXPR_NEGATE:
        return expand(arena, TIMES(expr_integer(arena, -1), expr->left), sum);
    case EXPR_SUBTRACT:
        return expand(arena, PLUS(expr->left, expr_negate(arena, expr->right)), sum);
    case EXPR_ADD:
        if (!expand(arena, expr->left, sum) || !expand(arena, expr->right, &other))
            return false;
        for (size_t i = 0; i < other.count; i++)
            LIST_PUSH(arena, *sum, other.items[i]);
        return sum->count <= WAVE_LIMIT;
    case EXPR_UNIT:
    case EXPR_MULTIPLY:
        return expand(arena, expr->left, sum) && expand(arena, expr->right, &other) &&
               multiply(arena, *sum, other, sum);
    case EXPR_DIVIDE:
        other = steady_wave(arena, OVER(expr_integer(arena, 1), expr->right));
        return !holds_wave(expr->right) && expand(arena, expr->left, sum) &&
               multiply(arena, *sum, other, sum);
    case EXPR_POWER:
        return expand_power(arena, expr, sum);
    default:
        return false;
    }
}

/* By parts, ∫ xⁿ cos θ dx = Σ n!/(n - j)! xⁿ⁻ʲ cos(θ + (j - 1)π/2)/kʲ⁺¹, where θ = kx + φ. */
static const Expr *by_parts(Arena *arena, long n, const Expr *rate, const Expr *phase,
                            const Expr *x) {
    const Expr *total = expr_integer(arena, 0);
    const Expr *factor = OVER(expr_integer(arena, 1), rate);
    for (long j = 0; j <= n; j++) {
        const Expr *cosine =
            expr_call(arena, FUNCTION_COS, PLUS(phase, quarter_turns(arena, j - 1)), NULL);
        total =
            PLUS(total, TIMES(j < n ? TIMES(factor, expr_power(arena, x, n - j)) : factor, cosine));
        factor = OVER(TIMES(factor, expr_integer(arena, n - j)), rate);
    }
    return total;
}

static const Expr *integrate(Arena *arena, Wave wave, const Expr *from, const Expr *to) {
    PowerSum phase;
    PowerSum amplitude;
    if (!exact_powers(arena, wave.phase, &phase) ||
        !exact_powers(arena, wave.amplitude, &amplitude))
        return NULL;
    const Expr *rate = NULL;
    for (size_t i = 0; i < phase.terms.count; i++) {
        const Ratio exponent = phase.terms.items[i].exponent;
        if (exponent.numerator != 0 && exponent.numerator != exponent.denominator)
            return NULL;
        rate = exponent.numerator != 0 ? phase.terms.items[i].coefficient : rate;
    }
    const Expr *first = power_sum_at(arena, &phase, from);
    const Expr *last = power_sum_at(arena, &phase, to);
    if (!rate)
        return exact_integral(
            arena, TIMES(wave.amplitude, expr_call(arena, FUNCTION_COS, first, NULL)), from, to);
    const Expr *total = expr_integer(arena, 0);
    for (size_t i = 0; i < amplitude.terms.count; i++) {
        const PowerTerm term = amplitude.terms.items[i];
        const long n = term.exponent.numerator;
        if (term.exponent.denominator != 1 || n < 0 || n > POWER_LIMIT)
            return NULL;
        total = PLUS(total, TIMES(term.coefficient, MINUS(by_parts(arena, n, rate, last, to),
                                                          by_parts(arena, n, rate, first, from))));
    }
    return total;
}

static bool holds_function(const Expr *form) {
    return form && ((form->kind == EXPR_CALL && form->function != FUNCTION_SQRT) ||
                    holds_function(form->left) || holds_function(form->right));
}

const Expr *exact_wave_integral(Arena *arena, const Expr *integrand, const Expr *from,
                                const Expr *to) {
    Waves waves;
    if (!holds_wave(integrand) || !expand(arena, integrand, &waves))
        return NULL;
    const Expr *total = expr_integer(arena, 0);
    for (size_t i = 0; total && i < waves.count; i++) {
        const Expr *share = integrate(arena, waves.items[i], from, to);
        total = share ? PLUS(total, share) : NULL;
    }
    /* Sines of letters, shifted by quarter turns, would not collect. */
    const Expr *form = total ? exact_simplify(arena, total) : NULL;
    return holds_function(form) ? NULL : form;
}
