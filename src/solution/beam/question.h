/* The words and figures that pose a beam problem. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_QUESTION_H
#define SECTIONBOOK_SOLUTION_BEAM_QUESTION_H

#include "document/document.h"
#include "model/beam/result.h"
#include "solution/question/symbols.h"

/* The result that a name in the problem stands for; false if it is none, or a value's name. */
bool beam_result_named(const Problem *problem, const char *name, BeamResult *result);
/* The same for an answer that is one name and no more. */
bool beam_result_asked(const Problem *problem, const Answer *answer, BeamResult *result);

/* As in SolutionSubject: A_y for "A.Ry", and "↑" after its value. */
const Rich *beam_name_symbol(Arena *arena, const Problem *problem, const char *name);
const Rich *beam_phrase(const Naming *naming, const Answer *answer);
const Rich *beam_remark(const Naming *naming, const Answer *answer);

/* What bending stresses need of the cross-section, which may be in its own units. */
PropertyUses beam_bending_needs(const Builder *builder, const Problem *problem,
                                const Section *section);
/* The figures of the beam and of its cross-section. */
bool beam_pose(Document *document, const Builder *builder, const Naming *naming, Error *error);

#endif
