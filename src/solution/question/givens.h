/* The values that a problem names, and how it states them. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_GIVENS_H
#define SECTIONBOOK_SOLUTION_QUESTION_GIVENS_H

#include "document/rich.h"
#include "model/problem/problem.h"

/* The let, symbol, vary or unknown of that name, or NULL. */
const Given *find_given(const Problem *problem, const char *name);
/* Whether the text states its value. */
bool is_in_text(const Problem *problem, const char *name);
/* Whether it names anything, and so is more than a value written out. */
bool formula_has_names(const Expr *formula);

/* Whether a bound name is that of a let which the solution works out, not one that it is given. */
bool is_worked_let(const Problem *problem, const Expr *name);
/* "5 kN·m" for a value that was typed with a unit; else NULL. */
const Rich *value_as_written(Arena *arena, const Given *given);

#endif
