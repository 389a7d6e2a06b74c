/* The conditions of a problem as equations in its unknowns alone. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_EQUATION_H
#define SECTIONBOOK_SOLUTION_WORKING_EQUATION_H

#include "model/problem/problem.h"

typedef struct Equation {
    const Expr *left, *right; /* as shown */
    const Expr *cleared;      /* a polynomial that is 0, where that is a step further; or NULL */
} Equation;

typedef LIST(Equation) Equations;

/* Whether the inexact numbers in the conditions of a posed problem are all a steel profile's, and
 * so hold whatever the unknowns are. Those of a clipped part do not. */
bool inexact_values_are_fixed(Arena *arena, const Problem *posed);

/* One for each condition, in decimals unless `exact` or the problem is in symbols. None if a
 * condition has no form, or a long one; and none for a beam, whose equations come only at the end
 * of their working. */
Equations equations_in_unknowns(Arena *arena, const Problem *problem, int figures, bool exact);

#endif
