/* Divides quoted text into words, {values} and $formulas$. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_PARAGRAPH_H
#define SECTIONBOOK_MODEL_PROBLEM_PARAGRAPH_H

#include "model/assembly/assembly.h"
#include "model/problem/answer.h"

bool paragraph_read(const Assembly *assembly, const Statement *statement, Paragraph *paragraph,
                    Error *error);

#endif
