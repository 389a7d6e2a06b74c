/* The section as a subject of a solution, alone or as a beam's cross-section. */
#ifndef SECTIONBOOK_SOLUTION_AREA_SOLUTION_H
#define SECTIONBOOK_SOLUTION_AREA_SOLUTION_H

#include "solution/question/subject.h"

extern const SolutionSubject AREA_SOLUTION;

#endif
