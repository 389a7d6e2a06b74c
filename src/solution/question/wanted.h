/* The values that a question must still hand over, once its text and its figures are there. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_WANTED_H
#define SECTIONBOOK_SOLUTION_QUESTION_WANTED_H

#include "model/problem/problem.h"
#include "solution/question/printed.h"

typedef struct WantedValues {
    bool *givens;     /* for each of the problem's: whether it is to be listed */
    Readings unnamed; /* values with units that are typed in formulas which the question hides */
} WantedValues;

/* The document ends in the question's text and figures. */
WantedValues wanted_values(const Document *document, const Problem *problem);

/* Whether the question prints the answer's formula. */
bool formula_is_printed(const Problem *problem, const Answer *answer);
/* Whether the question prints the condition. It is the exercise where the author words what an
 * unknown is to bring about, unless those words leave out a value that is typed in it. */
bool condition_is_printed(Arena *arena, const Problem *problem, const Condition *condition);
/* Whether its right side is printed as a value, and not in letters. */
bool condition_is_plain(const Problem *problem, const Condition *condition);

#endif
