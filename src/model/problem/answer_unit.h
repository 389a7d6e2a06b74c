/* The unit of an answer. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_ANSWER_UNIT_H
#define SECTIONBOOK_MODEL_PROBLEM_ANSWER_UNIT_H

#include "model/problem/answer.h"

/* Sets the unit and the conversion of an answer whose quantity and uses are bound, from its
 * dimension or its `unit=`. Where that shows the dimension of a bare value in the formula, the
 * value has it from then on. Fails on a unit that does not fit. */
bool answer_choose_unit(const Scope *scope, const Statement *statement, Answer *answer,
                        Error *error);

#endif
