/* The exact form of an answer, which its box and the line that reaches it share. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_ANSWER_FORM_H
#define SECTIONBOOK_SOLUTION_WORKING_ANSWER_FORM_H

#include "model/problem/problem.h"
#include "solution/working/worked_value.h"

/* The shortest that is known; NULL if it has none, or the problem has no symbols. */
const Expr *answer_form(Arena *arena, const Problem *problem, const Answer *answer);

/* Before the ledger is settled: proposes each answer's form to the lines that have its value.
 * Settling keeps it where it is the line's result for all values of the symbols. */
void ledger_propose_answer_forms(Ledger *ledger, const Problem *problem);

#endif
