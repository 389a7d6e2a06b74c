/* Gives a parsed tree its names and units, and checks its dimensions. */
#ifndef SECTIONBOOK_MATHS_EXPR_BIND_H
#define SECTIONBOOK_MATHS_EXPR_BIND_H

#include "maths/expr/convert.h"

/* Fails on an unknown name or unit, mismatched dimensions, a pair, or an undefined value. */
bool expr_bind(const Scope *scope, const Expr *parsed, Quantity *bound, Error *error);

/* expr_bind for a value that must have that dimension; `what` names it in messages. A loose name
 * that is used so ("b=2*t") has that dimension from then on. NULL on failure. */
const Expr *expr_bind_as(const Scope *scope, const Expr *parsed, Dimension dimension,
                         const char *what, Error *error);
/* The same for an angle; the result is in degrees. */
const Expr *expr_bind_angle(const Scope *scope, const Expr *parsed, const char *what, Error *error);
/* The same for a pair "(first, second)" of one dimension. */
bool expr_bind_pair(const Scope *scope, const Expr *parsed, Dimension dimension, const char *what,
                    ExprPoint *pair, Error *error);
bool expr_bind_condition(const Scope *scope, const Expr *parsed, bool *holds, Error *error);

#endif
