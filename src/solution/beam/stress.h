/* The working of the largest bending stresses. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_STRESS_H
#define SECTIONBOOK_SOLUTION_BEAM_STRESS_H

#include "solution/beam/plan.h"

typedef struct StressPlan {
    BeamPlan *plan;    /* takes the lines */
    BeamPlan *statics; /* works the moments; the same plan, unless one of them is in letters */
    int rank;
    Units worked_in;        /* those of the cross-section's own working */
    Units units;            /* of the formula's operands */
    const Unit *letters_in; /* of unknown sizes, if it is not the problem's unit; else NULL */
    Chapter *chapter;
    size_t first_value; /* in the ledger, once there is a chapter */
    Bending bending;
    WorkedValue *ix, *major, *minor, *theta;
    WorkedValue *moments[2], *reaches[2]; /* sagging and hogging; to the lower and upper fibre */
} StressPlan;

/* N and mm, or inches and the problem's unit of force, whose quotient is a customary stress. */
Units stress_customary_units(Units problem);
/* MPa, psi or ksi where those units give one; else as in "kN/m2". */
const char *stress_unit(Arena *arena, Units units);

/* A form in unknown sizes, with their letters standing for lengths in that unit, if there is one.
 */
const Expr *with_letters_in(const BeamPlan *plan, const Expr *form, const Unit *length);
/* A result of the family OF_STRESS, in the unit that the plan's units give. The first six members
 * of the plan are the caller's, and the cross-section has been worked. */
WorkedValue *beam_plan_stress(StressPlan *stresses, ResultKind kind);
/* Once the ledger is settled: a section in numbers under loads in letters gives 10 292P, and not
 * its exact form. */
void beam_stresses_settled(const StressPlan *stresses);

#endif
