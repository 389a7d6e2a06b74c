/* The working of the largest shear force and bending moments. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_LARGEST_H
#define SECTIONBOOK_SOLUTION_BEAM_LARGEST_H

#include "solution/beam/plan.h"

/* A result of the family OF_DIAGRAM. */
WorkedValue *beam_plan_largest(BeamPlan *plan, ResultKind kind);
/* The moment, with its sign, at one of the diagram's peaks. */
WorkedValue *beam_plan_peak(BeamPlan *plan, Peak peak);

#endif
