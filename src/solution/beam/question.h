/* The words and figures that pose a beam problem, and its boxed answers. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_QUESTION_H
#define SECTIONBOOK_SOLUTION_BEAM_QUESTION_H

#include "model/beam/result.h"
#include "solution/compose/compose.h"

/* The result that a name in the problem stands for; false if it is none, or a value's name. */
bool beam_result_named(const Problem *problem, const char *name, BeamResult *result);

/* The beam's cross-section as a problem of its own, in its own units where it has them, which asks
 * what the stresses need. */
const Problem *beam_cross_section(const Builder *builder, const Problem *problem, Error *error);

/* The cross-section is NULL for a beam with none. */
bool beam_write_question(Document *document, const Problem *problem, const Problem *cross_section,
                         Style style, Error *error);
void beam_write_answers(Document *document, const Problem *problem, Style style);

#endif
