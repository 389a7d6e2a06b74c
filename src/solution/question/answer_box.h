/* The boxed answers. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_ANSWER_BOX_H
#define SECTIONBOOK_SOLUTION_QUESTION_ANSWER_BOX_H

#include "document/document.h"
#include "model/problem/problem.h"

/* A box for each answer, with its letter and the given symbol, then a note on those that have no
 * exact form in a problem with symbols. Others there read (5π/8 − 1)a⁴ = 0.9635a⁴. */
void answer_boxes(Document *document, const Problem *problem, const Rich *const *symbols,
                  int figures);

#endif
