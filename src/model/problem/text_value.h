/* A {value} in a text, and the unit that it is shown in. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_TEXT_VALUE_H
#define SECTIONBOOK_MODEL_PROBLEM_TEXT_VALUE_H

#include "model/assembly/assembly.h"
#include "model/problem/answer.h"

/* The unit is the one `wanted` after "as", if that is not NULL; else one that the author wrote in
 * the text after the brace; else the one that the value was typed in. Warns where the text gives a
 * bare value another unit than it is computed in. An unknown wanted unit fails with no place. */
bool text_value_bind(const Assembly *assembly, const Expr *parsed, const char *wanted, Span after,
                     Fragment *fragment, Error *error);

#endif
