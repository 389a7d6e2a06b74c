/* The conditions on a beam as equations in its unknowns, and their solution. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_CONDITION_H
#define SECTIONBOOK_SOLUTION_BEAM_CONDITION_H

#include "solution/beam/plan.h"
#include "solution/question/subject.h"

typedef struct ConditionForms {
    bool of_stress; /* each sets a stress equal to its limit */
    Units units;    /* that the results were worked in; the problem's unless they are stresses */
    const Unit *letters_in; /* as in StressPlan */
    bool inexact_is_fixed;
} ConditionForms;

/* One for each condition; none if one has no short form. */
Equations beam_equations(const BeamPlan *plan, ConditionForms forms);
/* Writes them in the chapter and solves them. Later formulas may then name the unknowns. */
WorkedValues beam_solve_equations(Solution *solution, BeamPlan *plan, Chapter *chapter,
                                  Equations equations, ConditionForms forms);

#endif
