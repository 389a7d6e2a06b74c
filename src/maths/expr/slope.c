/* An expression as a function of its variable: the value and the slope at one place. */
#include "maths/expr/expr.h"

#include <float.h>
#include <math.h>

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
    const double y = (double)operation_value(EXPR_CALL, function, x, b.value);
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
