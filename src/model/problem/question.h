/* Carries out `ask`, `given` and `text`. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_QUESTION_H
#define SECTIONBOOK_MODEL_PROBLEM_QUESTION_H

#include "model/problem/assembly.h"

/* Where a question looks from: its `about` and `angle=`, or on a beam its `at=`. */
typedef struct Frame {
    About about;
    const Expr *station;
} Frame;

/* A property of the finished section, or a result of the solved beam. Properties are recorded. */
Lookup question_look_up(const Assembly *assembly, const Expr *name, const Frame *frame,
                        PropertyUses *uses, Quantity *found, Error *error);
void question_list_names(const Assembly *assembly, StringList *names);
/* Whether `about` gives the word a meaning of its own. */
bool question_reserves_place(const char *name);

/* Each appends to the problem. */
bool question_ask(const Assembly *assembly, const Statement *statement, Problem *problem,
                  Error *error);
bool question_ask_name(const Assembly *assembly, const char *name, Problem *problem, Error *error);
bool question_give(const Assembly *assembly, const Statement *statement, Problem *problem,
                   Error *error);
/* Divides the quoted text of a statement. */
bool paragraph_read(const Assembly *assembly, const Statement *statement, Paragraph *paragraph,
                    Error *error);

#endif
