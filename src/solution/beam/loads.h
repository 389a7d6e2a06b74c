/* The working of a beam's loads: resultants of the distributed ones, and components of forces. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_LOADS_H
#define SECTIONBOOK_SOLUTION_BEAM_LOADS_H

#include "solution/beam/plan.h"

/* That of one of the beam's own patches. All are worked when the first is needed. */
const Resultant *beam_plan_resultant(BeamPlan *plan, const Patch *patch);
/* That of a curved patch of a piece, integrated in the chapter unless it is the beam's own. */
Resultant beam_plan_curved_part(BeamPlan *plan, Chapter *chapter, const Patch *patch);
/* Its force, or its moment if it is a couple, without the sign. */
WorkedValue *beam_resultant_size(BeamPlan *plan, const Resultant *resultant);
/* The formula of RESULT_RESULTANT or RESULT_RESULTANT_AT; NULL with no distributed load. */
const Expr *beam_plan_total(BeamPlan *plan, ResultKind kind);
/* The size of an action that is a force's component or a couple. */
WorkedValue *beam_plan_load_size(BeamPlan *plan, const Action *action);

#endif
