/* A problem that only rests on a section, as a beam in metres does on a profile in millimetres,
 * draws and works it in the section's own units. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_CROSS_SECTION_H
#define SECTIONBOOK_SOLUTION_QUESTION_CROSS_SECTION_H

#include "model/problem/problem.h"

/* The profile or stored section that is all of the problem's section, or that section in the unit
 * that its parts were typed in. It is the problem's own where a question is about a point of that.
 */
const Section *section_in_own_units(const Builder *builder, const Problem *problem, Error *error);
/* The problem's uses, as uses of that section. */
PropertyUse use_in_own_units(Arena *arena, const PropertyUse *use, const Problem *problem,
                             const Section *own);
AskedSection asked_in_own_units(Arena *arena, const Problem *problem, const Section *own);

#endif
