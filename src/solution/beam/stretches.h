/* The shear force and the bending moment as functions of x, and their diagrams. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_STRETCHES_H
#define SECTIONBOOK_SOLUTION_BEAM_STRETCHES_H

#include "solution/beam/plan.h"

/* The equations of every stretch, from cuts or by Macaulay's brackets, and the diagrams. */
void beam_plan_diagrams(BeamPlan *plan);
/* The same, if the problem asks for the diagrams or for Macaulay's method. */
void beam_plan_diagrams_asked(BeamPlan *plan);
/* Derives V alone from a cut in the stretch that holds the place, where it is 0. */
void beam_plan_zero_shear(BeamPlan *plan, Chapter *chapter, const Expr *at);

/* Writes M by Macaulay's brackets, and after that a table of it multiplied out on each stretch.
 * Under a curved load it only says that it cannot, and is false. */
bool beam_plan_brackets(BeamPlan *plan, Chapter *chapter);

#endif
