#include "maths/expr/operation.h"

#include <float.h>
#include <math.h>

/* Of their size: values this close are equal, in a comparison or as a whole number. */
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

bool operation_is_condition(ExprKind kind) {
    switch (kind) {
    case EXPR_LESS:
    case EXPR_LESS_EQUAL:
    case EXPR_EQUAL:
    case EXPR_NOT_EQUAL:
    case EXPR_GREATER_EQUAL:
    case EXPR_GREATER:
    case EXPR_AND:
    case EXPR_OR:
        return true;
    default:
        return false;
    }
}

long double unless_noise(long double result, long double operand) {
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

long double operation_value(ExprKind kind, Function function, long double left, long double right) {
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
