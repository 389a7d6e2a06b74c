/* The words and figures that pose a beam problem. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_QUESTION_H
#define SECTIONBOOK_SOLUTION_BEAM_QUESTION_H

#include "document/document.h"
#include "model/beam/result.h"
#include "solution/question/symbols.h"

/* As in SolutionSubject: A_y for "A.Ry", and "↑" after its value. */
const Rich *beam_name_symbol(Arena *arena, const Problem *problem, const char *name);
const Rich *beam_phrase(const Naming *naming, const Answer *answer);
const Rich *beam_remark(const Naming *naming, const Answer *answer);

/* What the question says besides its list: the diagrams to draw, and the sign convention. It may be
 * NULL. */
const Rich *beam_task(Arena *arena, const Problem *problem);

/* What must be worked of the cross-section, which may be in its own units, for bending stresses. */
PropertyUses beam_bending_working(const Builder *builder, const Problem *problem,
                                  const Section *section);
/* The figures of the beam and of its cross-section. */
bool beam_pose(Document *document, const Builder *builder, const Naming *naming, Error *error);

#endif
