/* The kinds of node in an expression, and the arithmetic of one node. */
#ifndef SECTIONBOOK_MATHS_EXPR_OPERATION_H
#define SECTIONBOOK_MATHS_EXPR_OPERATION_H

#include <stdbool.h>

typedef enum ExprKind {
    EXPR_NUMBER,  /* exact and not negative; text is its decimal digits: "17.6", "15e6" */
    EXPR_INEXACT, /* a double with no exact form; so is anything computed from it */
    EXPR_PI,
    EXPR_SYMBOL,   /* text stays a letter in answers; value is what it is drawn with */
    EXPR_VARIABLE, /* text is the running variable of a curve or load; value is NaN */
    EXPR_NAME,     /* text stands for left, which is NULL until bound */
    EXPR_UNIT,     /* left in the unit text ("in", "m/s2", "deg"); once bound, left times right */
    EXPR_NEGATE,   /* of left */
    EXPR_ADD,
    EXPR_SUBTRACT,
    EXPR_MULTIPLY,
    EXPR_DIVIDE,
    EXPR_POWER,
    EXPR_CALL, /* function of left, and of right if it takes two */
    EXPR_PAIR, /* (left, right); has no value */
    /* Conditions, of value 1 or 0. Sides within 1e-12 of their size are equal. */
    EXPR_LESS,
    EXPR_LESS_EQUAL,
    EXPR_EQUAL,
    EXPR_NOT_EQUAL,
    EXPR_GREATER_EQUAL,
    EXPR_GREATER,
    EXPR_AND,
    EXPR_OR
} ExprKind;

/* In a bound tree sin, cos and tan take radians (binding wraps degrees in a "deg" EXPR_UNIT whose
 * factor is pi/180), and the inverse functions give degrees. */
typedef enum Function {
    FUNCTION_SQRT,
    FUNCTION_CBRT,
    FUNCTION_ABS,
    FUNCTION_SIN,
    FUNCTION_COS,
    FUNCTION_TAN,
    FUNCTION_ASIN,
    FUNCTION_ACOS,
    FUNCTION_ATAN,
    FUNCTION_ATAN2,
    FUNCTION_SINH,
    FUNCTION_COSH,
    FUNCTION_TANH,
    FUNCTION_EXP,
    FUNCTION_LN,
    FUNCTION_LOG10,
    FUNCTION_FLOOR,
    FUNCTION_CEIL,
    FUNCTION_ROUND,
    FUNCTION_MIN,
    FUNCTION_MAX,
    FUNCTION_HYPOT,
    FUNCTION_RADIANS, /* binding turns it into a product with pi/180 */
    FUNCTION_IF,      /* if(left, right.left, right.right); binding keeps the chosen branch only */
    FUNCTION_COUNT
} Function;

const char *expr_function_name(Function function);
/* How many arguments it takes; min and max take more by nesting. */
int expr_function_arity(Function function);
bool operation_is_condition(ExprKind kind);

#define PRECISE_PI 3.14159265358979323846264338327950288L
#define DEGREES_PER_RADIAN (180 / PRECISE_PI)

/* From its operands' values; a missing operand is NaN. What is zero but for rounding is 0. */
long double operation_value(ExprKind kind, Function function, long double left, long double right);
/* The result, or 0 if it is only the rounding of a long double of the operand's size. */
long double unless_noise(long double result, long double operand);

#endif
