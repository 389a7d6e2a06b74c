/* The beam as a subject of a solution. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_BEAM_H
#define SECTIONBOOK_SOLUTION_BEAM_BEAM_H

#include "solution/question/subject.h"

extern const SolutionSubject BEAM_SOLUTION;

#endif
