/* A section built again in the unit that its sizes were typed in. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_TYPED_SECTION_H
#define SECTIONBOOK_MODEL_PROBLEM_TYPED_SECTION_H

#include "model/problem/problem.h"

/* For a problem whose parts are all typed in other units than its own, as those of a beam in feet
 * are in inches: the same section about the same origin, in the unit that most of them have. A
 * profile counts as typed in its own. Otherwise it is the problem's section. */
const Section *section_as_typed(const Builder *builder, const Problem *problem);

#endif
