/* Expression trees. One tree is evaluated in doubles, evaluated exactly (exact.h) and typeset.
 *
 * The parser (parse.h) makes trees whose names are loose. Binding (bind.h) gives each name its
 * definition. Every node of a bound tree carries its value, so a `const Expr *` serves as a number
 * that remembers how it was reached. Nodes are immutable, shared freely and owned by an arena. */
#ifndef SECTIONBOOK_MATHS_EXPR_EXPR_H
#define SECTIONBOOK_MATHS_EXPR_EXPR_H

#include "base/error.h"
#include "maths/expr/operation.h"
#include "maths/expr/units.h"

/* What a tree holds, anywhere in it. */
typedef enum ExprTrait {
    EXPR_HAS_SYMBOL = 1,
    EXPR_HAS_VARIABLE = 2,
    EXPR_HAS_INEXACT = 4
} ExprTrait;

typedef struct Expr Expr;
struct Expr {
    ExprKind kind;
    Function function;
    double value;   /* NaN when undefined, unbound or dependent on a variable */
    double residue; /* what value rounds off, so that (1e8 + 0.1) - 1e8 keeps its digits */
    const Expr *left, *right;
    const char *text;
    unsigned traits; /* ExprTrait bits */
    uint32_t size;   /* nodes as if none were shared; saturates */
    uint32_t depth;
    Span span; /* where it was written, if it was */
};

/* Constant trees deeper than this become EXPR_INEXACT, so that recursion over any tree is safe. */
enum { EXPR_DEPTH_LIMIT = 1000 };

typedef struct ExprPoint {
    const Expr *x, *y;
} ExprPoint;

/* Leaves. Text is borrowed. Negative numbers come back as EXPR_NEGATE of an EXPR_NUMBER. */
const Expr *expr_integer(Arena *arena, long value);
const Expr *expr_ratio(Arena *arena, long numerator, long denominator);
const Expr *expr_decimal(Arena *arena, const char *digits);
/* A figure that was typed or tabulated in decimals and stored as a double, exact again. */
const Expr *expr_tabulated(Arena *arena, double value);
const Expr *expr_inexact(Arena *arena, double value);
const Expr *expr_pi(Arena *arena);
const Expr *expr_symbol(Arena *arena, const char *name, double value);
const Expr *expr_variable(Arena *arena, const char *name);

/* These build just the node asked for. A name's definition may be NULL. */
const Expr *expr_named(Arena *arena, const char *name, const Expr *definition);
const Expr *expr_binary(Arena *arena, ExprKind kind, const Expr *left, const Expr *right);
const Expr *expr_call(Arena *arena, Function function, const Expr *left, const Expr *right);
/* The angle in radians, as the argument of sin, cos or tan. */
const Expr *expr_from_degrees(Arena *arena, const Expr *degrees);
/* A node like the given one (kind, function, text, span) on other operands, with its value. */
const Expr *expr_rebuild(Arena *arena, const Expr *like, const Expr *left, const Expr *right);

/* Arithmetic; these leave out a literal 0 or 1 that changes nothing. */
const Expr *expr_negate(Arena *arena, const Expr *operand);
const Expr *expr_add(Arena *arena, const Expr *left, const Expr *right);
const Expr *expr_subtract(Arena *arena, const Expr *left, const Expr *right);
const Expr *expr_multiply(Arena *arena, const Expr *left, const Expr *right);
const Expr *expr_divide(Arena *arena, const Expr *left, const Expr *right);
const Expr *expr_power(Arena *arena, const Expr *base, long exponent);
const Expr *expr_sqrt(Arena *arena, const Expr *operand);
/* A balanced tree, so that long sums stay shallow. */
const Expr *expr_sum(Arena *arena, const Expr *const *terms, size_t count);

/* The same form with a value that was computed by a better-conditioned route. */
const Expr *expr_with_value(Arena *arena, const Expr *form, double value);

/* The value with every variable at the given place, and the derivative there if slope is not
 * NULL. The slope may be infinite; both are NaN where the expression is undefined. */
double expr_at(const Expr *expr, double place, double *slope);
/* The tree with every variable replaced. */
const Expr *expr_substitute(Arena *arena, const Expr *expr, const Expr *replacement);

/* Past any names, to what they stand for. */
const Expr *expr_definition(const Expr *expr);
/* Whether it is an EXPR_UNIT of degrees. */
bool expr_is_in_degrees(const Expr *expr);
/* Whether it is a call of asin, acos, atan or atan2. */
bool expr_gives_degrees(const Expr *expr);
bool expr_has(const Expr *expr, ExprTrait trait);
/* Whether it is the literal number, perhaps behind names. */
bool expr_is(const Expr *expr, double number);

/* In the language's own syntax, with explicit "*": "58*a^4/3". Names print as names. */
const char *expr_text(Arena *arena, const Expr *expr);

#endif
