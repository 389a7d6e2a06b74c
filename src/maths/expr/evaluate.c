#include "maths/expr/evaluate.h"

#include <float.h>
#include <math.h>

static const long double DEGREES_PER_RADIAN = 180 / PRECISE_PI;
static const long double SAME_WITHIN = 1e-12L;

static const struct {
    const char *name;
    int arity;
} FUNCTIONS[FUNCTION_COUNT] = {
    [FUNCTION_SQRT] = {"sqrt", 1},       [FUNCTION_CBRT] = {"cbrt", 1},
    [FUNCTION_ABS] = {"abs", 1},         [FUNCTION_SIN] = {"sin", 1},
    [FUNCTION_COS] = {"cos", 1},         [FUNCTION_TAN] = {"tan", 1},
    [FUNCTION_ASIN] = {"asin", 1},       [FUNCTION_ACOS] = {"acos", 1},
    [FUNCTION_ATAN] = {"atan", 1},       [FUNCTION_ATAN2] = {"atan2", 2},
    [FUNCTION_SINH] = {"sinh", 1},       [FUNCTION_COSH] = {"cosh", 1},
    [FUNCTION_TANH] = {"tanh", 1},       [FUNCTION_EXP] = {"exp", 1},
    [FUNCTION_LN] = {"ln", 1},           [FUNCTION_LOG10] = {"log10", 1},
    [FUNCTION_FLOOR] = {"floor", 1},     [FUNCTION_CEIL] = {"ceil", 1},
    [FUNCTION_ROUND] = {"round", 1},     [FUNCTION_MIN] = {"min", 2},
    [FUNCTION_MAX] = {"max", 2},         [FUNCTION_HYPOT] = {"hypot", 2},
    [FUNCTION_RADIANS] = {"radians", 1}, [FUNCTION_IF] = {"if", 3},
};

const char *expr_function_name(Function function) {
    return FUNCTIONS[function].name;
}

int expr_function_arity(Function function) {
    return FUNCTIONS[function].arity;
}

static long double unless_noise(long double result, long double operand) {
    return fabsl(result) < 8 * LDBL_EPSILON * fabsl(operand) ? 0 : result;
}

/* So that floor(0.3/0.1) is 3. */
static long double whole_if_near(long double value) {
    return fabsl(value - roundl(value)) <= SAME_WITHIN * fabsl(value) ? roundl(value) : value;
}

static long double power(long double base, long double exponent) {
    if (exponent == 2)
        return base * base;
    if (exponent == 3)
        return base * base * base;
    if (exponent == 4)
        return base * base * (base * base);
    return isnan(base) || isnan(exponent) ? NAN : powl(base, exponent);
}

static long double call(Function function, long double a, long double b) {
    switch (function) {
    case FUNCTION_SQRT:
        return sqrtl(a);
    case FUNCTION_CBRT:
        return cbrtl(a);
    case FUNCTION_ABS:
        return fabsl(a);
    case FUNCTION_SIN:
        return unless_noise(sinl(a), a);
    case FUNCTION_COS:
        return unless_noise(cosl(a), a);
    case FUNCTION_TAN:
        return unless_noise(sinl(a), a) / unless_noise(cosl(a), a);
    case FUNCTION_ASIN:
        return asinl(a) * DEGREES_PER_RADIAN;
    case FUNCTION_ACOS:
        return acosl(a) * DEGREES_PER_RADIAN;
    case FUNCTION_ATAN:
        return atanl(a) * DEGREES_PER_RADIAN;
    case FUNCTION_ATAN2:
        return atan2l(a, b) * DEGREES_PER_RADIAN;
    case FUNCTION_SINH:
        return sinhl(a);
    case FUNCTION_COSH:
        return coshl(a);
    case FUNCTION_TANH:
        return tanhl(a);
    case FUNCTION_EXP:
        return expl(a);
    case FUNCTION_LN:
        return logl(a);
    case FUNCTION_LOG10:
        return log10l(a);
    case FUNCTION_FLOOR:
        return floorl(whole_if_near(a));
    case FUNCTION_CEIL:
        return ceill(whole_if_near(a));
    case FUNCTION_ROUND:
        return roundl(whole_if_near(2 * a) / 2);
    case FUNCTION_MIN:
        return isnan(b) || b < a ? b : a;
    case FUNCTION_MAX:
        return isnan(b) || b > a ? b : a;
    case FUNCTION_HYPOT:
        return hypotl(a, b);
    default:
        return NAN;
    }
}

static bool holds(ExprKind kind, long double a, long double b) {
    const bool same = fabsl(a - b) <= SAME_WITHIN * fmaxl(fabsl(a), fabsl(b));
    switch (kind) {
    case EXPR_LESS:
        return a < b && !same;
    case EXPR_LESS_EQUAL:
        return a < b || same;
    case EXPR_EQUAL:
        return same;
    case EXPR_NOT_EQUAL:
        return !same;
    case EXPR_GREATER_EQUAL:
        return a > b || same;
    case EXPR_GREATER:
        return a > b && !same;
    case EXPR_AND:
        return a != 0 && b != 0;
    default:
        return a != 0 || b != 0;
    }
}

long double evaluate_step(ExprKind kind, Function function, long double left, long double right) {
    switch (kind) {
    case EXPR_NAME:
        return left;
    case EXPR_NEGATE:
        return 0 - left;
    case EXPR_ADD:
        return unless_noise(left + right, left);
    case EXPR_SUBTRACT:
        return unless_noise(left - right, left);
    case EXPR_UNIT:
    case EXPR_MULTIPLY:
        return left * right;
    case EXPR_DIVIDE:
        return left / right;
    case EXPR_POWER:
        return power(left, right);
    case EXPR_CALL:
        return call(function, left, right);
    case EXPR_PAIR:
        return NAN;
    default:
        return isnan(left) || isnan(right) ? NAN : (long double)holds(kind, left, right);
    }
}

/* A value with its derivative. Curves are sampled often, so these are plain doubles. */
typedef struct Dual {
    double value, slope;
} Dual;

/* A constant operand adds nothing to the slope, even where the other factor is infinite. */
static double chain(double outer, double inner) {
    return inner == 0 ? 0 : outer * inner;
}

static Dual call_dual(Function function, Dual a, Dual b) {
    const double x = a.value;
    if (function == FUNCTION_SQRT)
        return (Dual){sqrt(x), chain(0.5 / sqrt(x), a.slope)};
    if (function == FUNCTION_SIN)
        return (Dual){(double)unless_noise(sin(x), x * (DBL_EPSILON / LDBL_EPSILON / 8)),
                      cos(x) * a.slope};
    const double y = (double)call(function, x, b.value);
    const double degrees = (double)DEGREES_PER_RADIAN;
    switch (function) {
    case FUNCTION_CBRT:
        return (Dual){y, chain(1 / (3 * y * y), a.slope)};
    case FUNCTION_ABS:
        return (Dual){y, x < 0 ? -a.slope : a.slope};
    case FUNCTION_COS:
        return (Dual){y, -sin(x) * a.slope};
    case FUNCTION_TAN:
        return (Dual){y, (1 + y * y) * a.slope};
    case FUNCTION_ASIN:
        return (Dual){y, chain(degrees / sqrt(1 - x * x), a.slope)};
    case FUNCTION_ACOS:
        return (Dual){y, chain(-degrees / sqrt(1 - x * x), a.slope)};
    case FUNCTION_ATAN:
        return (Dual){y, degrees / (1 + x * x) * a.slope};
    case FUNCTION_ATAN2:
        return (Dual){y, degrees * (b.value * a.slope - x * b.slope) / (x * x + b.value * b.value)};
    case FUNCTION_SINH:
        return (Dual){y, cosh(x) * a.slope};
    case FUNCTION_COSH:
        return (Dual){y, sinh(x) * a.slope};
    case FUNCTION_TANH:
        return (Dual){y, (1 - y * y) * a.slope};
    case FUNCTION_EXP:
        return (Dual){y, y * a.slope};
    case FUNCTION_LN:
        return (Dual){y, a.slope / x};
    case FUNCTION_LOG10:
        return (Dual){y, a.slope / (x * log(10))};
    case FUNCTION_MIN:
    case FUNCTION_MAX:
        return (Dual){y, y == x ? a.slope : b.slope};
    case FUNCTION_HYPOT:
        return (Dual){y, (x * a.slope + b.value * b.slope) / y};
    default:
        return (Dual){y, 0};
    }
}

static Dual power_dual(Dual a, Dual b) {
    const double value = isnan(a.value) ? NAN : pow(a.value, b.value);
    const double lower = a.value != 0 ? value / a.value : pow(0, b.value - 1);
    const double by_exponent = b.slope == 0 ? 0 : value * log(a.value) * b.slope;
    return (Dual){value, (b.value == 0 ? 0 : chain(b.value * lower, a.slope)) + by_exponent};
}

static Dual dual_at(const Expr *expr, double place) {
    if (!expr || !expr_has(expr, EXPR_HAS_VARIABLE))
        return (Dual){expr ? expr->value : NAN, 0};
    if (expr->kind == EXPR_VARIABLE)
        return (Dual){place, 1};
    const Dual a = dual_at(expr->left, place);
    const Dual b = dual_at(expr->right, place);
    switch (expr->kind) {
    case EXPR_NAME:
        return a;
    case EXPR_NEGATE:
        return (Dual){-a.value, -a.slope};
    case EXPR_ADD:
        return (Dual){a.value + b.value, a.slope + b.slope};
    case EXPR_SUBTRACT:
        return (Dual){a.value - b.value, a.slope - b.slope};
    case EXPR_UNIT:
    case EXPR_MULTIPLY:
        return (Dual){a.value * b.value, chain(b.value, a.slope) + chain(a.value, b.slope)};
    case EXPR_DIVIDE:
        return (Dual){a.value / b.value, (a.slope - chain(a.value / b.value, b.slope)) / b.value};
    case EXPR_POWER:
        return power_dual(a, b);
    case EXPR_CALL:
        return call_dual(expr->function, a, b);
    default:
        return (Dual){NAN, NAN};
    }
}

double expr_at(const Expr *expr, double place, double *slope) {
    const Dual dual = dual_at(expr, place);
    if (slope)
        *slope = isnan(dual.value) ? NAN : dual.slope;
    return dual.value;
}
