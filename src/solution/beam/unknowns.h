/* Unknown loads and places that a beam's reactions settle. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_UNKNOWNS_H
#define SECTIONBOOK_SOLUTION_BEAM_UNKNOWNS_H

#include "solution/beam/plan.h"
#include "solution/question/subject.h"

/* Where the conditions name only reactions: works equilibrium in the letters of the unknowns,
 * solves for them, and gives the plan its reactions. Otherwise false, doing nothing. */
bool beam_solve_in_letters(Solution *solution, BeamPlan *plan);

#endif
