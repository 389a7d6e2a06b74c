/* The form in which a derivation shows a size or a function of its variable. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_READABLE_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_READABLE_H

#include "maths/exact/exact.h"

/* The shortest of the tree as written, multiplied out and factored, with decimals in place of
 * fractions that nobody wrote. Its constants may be inexact, so it is for showing only. */
const Expr *readable(Arena *arena, const Expr *expr);
const Expr *readable_sum(Arena *arena, const PowerSum *sum);
/* A number with its sign, if any, as an EXPR_NEGATE. */
const Expr *as_decimal(Arena *arena, double value);
const Expr *unsigned_part(const Expr *form);

bool is_sum(const Expr *expr);
/* Zero for all values of the symbols and the variable. */
bool is_nothing(Arena *arena, const Expr *expr);

#endif
