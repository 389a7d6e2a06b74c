/* The boxed answers. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_ANSWER_BOX_H
#define SECTIONBOOK_SOLUTION_QUESTION_ANSWER_BOX_H

#include "document/document.h"
#include "solution/question/symbols.h"

/* A box for each answer, with its letter, its symbol and its remark, which may be NULL. In a
 * problem with symbols they read (5π/8 − 1)a⁴ = 0.9635a⁴, and a note names those with no exact
 * form. */
void answer_boxes(Document *document, const Naming *naming, const Rich *const *remarks);

#endif
