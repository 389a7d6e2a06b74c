/* Carries out `ask` and `given`. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_QUESTION_H
#define SECTIONBOOK_MODEL_PROBLEM_QUESTION_H

#include "model/assembly/assembly.h"
#include "model/problem/answer.h"

/* Appends its answer to the earlier ones, which it may use. */
bool question_ask(const Assembly *assembly, const Statement *statement, AnswerList *answers,
                  Error *error);
/* The same for a result that no line asks for. The block's values do not shadow it. */
bool question_ask_name(const Assembly *assembly, const char *name, AnswerList *answers,
                       Error *error);
/* An `ask` line for that name. */
Statement question_of_name(Arena *arena, const char *name);

/* Appends all the block's `given` lines. */
bool question_bind_conditions(const Assembly *assembly, ConditionList *conditions, Error *error);

#endif
