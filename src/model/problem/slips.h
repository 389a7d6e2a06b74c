/* What is allowed but probably not meant: a forgotten unit, or a name taken for another. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_SLIPS_H
#define SECTIONBOOK_MODEL_PROBLEM_SLIPS_H

#include "model/problem/problem.h"

/* Warns of those in the lines of a section; problem_warn_of_slips does so for a whole problem. */
void section_warn_of_slips(const Builder *builder, const Section *section);

#endif
