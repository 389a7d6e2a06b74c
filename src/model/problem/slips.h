/* What is allowed but probably not meant: a forgotten unit, or a name taken for another. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_SLIPS_H
#define SECTIONBOOK_MODEL_PROBLEM_SLIPS_H

#include "model/problem/problem.h"

/* Adds a warning, with the mend, to the builder's notices for each. The problem is solved. */
void problem_warn_of_slips(const Builder *builder, const Problem *problem);

/* Those of them that lie in the lines of a section, for one that is built but not solved. */
void section_warn_of_slips(const Builder *builder, const Section *section);

#endif
