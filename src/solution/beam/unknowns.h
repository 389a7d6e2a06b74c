/* Problems that ask for a load, a place or a size, worked forwards in its letter. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_UNKNOWNS_H
#define SECTIONBOOK_SOLUTION_BEAM_UNKNOWNS_H

#include "solution/beam/plan.h"
#include "solution/question/subject.h"

/* Works what the conditions name in the letters of the unknowns, and solves for them. If the loads
 * or places hold an unknown, the plan's chapters then follow that. False, doing nothing, where some
 * step has no short form in those letters. */
bool beam_solve_in_letters(Solution *solution, BeamPlan *plan);

#endif
