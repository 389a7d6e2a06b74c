/* The working of a beam's reactions. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_REACTIONS_H
#define SECTIONBOOK_SOLUTION_BEAM_REACTIONS_H

#include "solution/beam/plan.h"

/* NULL for one that the joint cannot give. The free body and all the equations of equilibrium are
 * planned when the first is needed. */
WorkedValue *beam_plan_reaction(BeamPlan *plan, const Joint *joint, Component component);
/* Any action but a patch, as a term along its component's positive direction. */
WrittenTerm beam_plan_action(BeamPlan *plan, const Action *action);

#endif
