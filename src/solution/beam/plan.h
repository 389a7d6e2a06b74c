/* What the chapters of a beam's solution share while they are planned. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_PLAN_H
#define SECTIONBOOK_SOLUTION_BEAM_PLAN_H

#include "model/beam/result.h"
#include "solution/working/weighted_table.h"
#include "solution/working/working.h"

/* The ranks of the chapters. The cross-section's own come between these and RANK_STRESS. */
enum {
    BEAM_FREE_BODY = RANK_STATICS,
    BEAM_LOADS,
    BEAM_EQUILIBRIUM,
    BEAM_CONDITION,
    BEAM_INTERNAL,
    BEAM_DIAGRAMS,
    BEAM_LARGEST
};

/* A term of an equation as it is printed: sign, size and arm. */
typedef struct WrittenTerm {
    int sign;
    WorkedValue *size, *arm; /* the arm may be NULL */
} WrittenTerm;

/* Its digits are known only once the ledger is settled; it then becomes its step's text. */
typedef struct WrittenBalance {
    size_t step;        /* of the chapter on equilibrium */
    WrittenTerm sought; /* it leads, and shows its symbol */
    LIST(WrittenTerm) terms;
} WrittenBalance;

typedef struct BeamPlan {
    Arena *arena;
    const Problem *problem;
    const Beam *beam;
    Working *working;
    Ledger *ledger;
    const char *length_unit, *force_unit, *moment_unit;
    WorkedValue **sizes, **places; /* for each action; the size of a load has no sign */
    WeightedTable *resultants;     /* NULL with no distributed load */
    Chapter *loads, *equilibrium;
    LIST(WrittenBalance) balances;
    const Diagram *diagram;             /* once needed */
    WorkedValue *results[RESULT_COUNT]; /* those of the whole beam, once worked */
} BeamPlan;

typedef struct BeamPassage {
    Passage passage;
    BeamPlan *plan;
} BeamPassage;

BeamPlan *beam_plan_start(Working *working);
/* The passage is called as a BeamPassage. */
void beam_plan_passage(BeamPlan *plan, int rank, Passage passage);
/* The free body, the resultants of the distributed loads, and the equations of equilibrium. */
void beam_plan_reactions(BeamPlan *plan);
/* The reaction of a joint; NULL for one that it cannot give. */
WorkedValue *beam_plan_reaction(const BeamPlan *plan, const Joint *joint, Component component);
/* Where the only letters are unknowns, 2.639 + 1.5F in place of the exact (95 + 54F)/36. */
const Expr *beam_decimal_form(const BeamPlan *plan, const Expr *form);
/* Writes out the equations, once the working is settled. */
void beam_plan_write_balances(BeamPlan *plan);

/* The shear or the moment at a cut, with its line in the chapter. */
WorkedValue *beam_plan_cut(BeamPlan *plan, Chapter *chapter, const Rich *symbol, WorkedValue *at,
                           bool after, bool of_shear);
/* The equations of shear and moment, their key values and the diagrams. They are printed if they
 * are asked for, or if a largest value is read off them. */
void beam_plan_diagrams(BeamPlan *plan);
/* Fills the results of the largest shear, or of the largest moment and its place. */
void beam_plan_largest(BeamPlan *plan, bool of_shear);
/* Fills the results of the stresses. */
void beam_plan_stress(BeamPlan *plan);

#endif
