/* The working of a beam's results, by their families. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_RESULTS_H
#define SECTIONBOOK_SOLUTION_BEAM_RESULTS_H

#include "solution/beam/names.h"
#include "solution/beam/plan.h"

/* Any result but a stress. A line that belongs to no chapter of the beam's goes in `other`. */
WorkedValue *beam_plan_result(BeamPlan *plan, Chapter *other, NamedResult named);

#endif
