/* What the chapters of a beam's solution share while they are planned. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_PLAN_H
#define SECTIONBOOK_SOLUTION_BEAM_PLAN_H

#include "model/beam/result.h"
#include "solution/working/weighted_table.h"
#include "solution/working/working.h"

/* The chapters, in the order of the page. The cross-section's own come before BEAM_STRESS. */
typedef enum BeamTopic {
    BEAM_FREE_BODY,
    BEAM_LOADS,
    BEAM_EQUILIBRIUM,
    BEAM_CONDITION,
    BEAM_INTERNAL,
    BEAM_LARGEST,
    BEAM_STRESS,
    BEAM_DERIVED,
    BEAM_CHECK
} BeamTopic;

/* A term of an equation as it is printed: sign, size and arm. */
typedef struct WrittenTerm {
    int sign;
    WorkedValue *size, *arm; /* the arm may be NULL */
    bool sought;             /* the size is the unknown, shown by its symbol */
} WrittenTerm;

/* Its digits are known only once the ledger is settled; it then becomes its step's text. */
typedef struct WrittenBalance {
    size_t step; /* of the chapter on equilibrium */
    LIST(WrittenTerm) terms;
} WrittenBalance;

typedef struct BeamPlan {
    Arena *arena;
    const Problem *problem;
    const Beam *beam;
    Working working;
    Ledger *ledger;
    const char *length_unit, *force_unit, *moment_unit;
    WorkedValue **sizes, **places; /* for each action; the size of a load has no sign */
    WeightedTable *resultants;     /* NULL with no distributed load */
    Chapter *loads, *equilibrium;
    LIST(WrittenBalance) balances;
    const Diagram *diagram;             /* once needed */
    WorkedValue *results[RESULT_COUNT]; /* those of the whole beam, once worked */
} BeamPlan;

BeamPlan *beam_plan_start(Arena *arena, const Problem *problem, int figures);
/* The resultants of the distributed loads, and the equations of equilibrium. */
void beam_plan_reactions(BeamPlan *plan);
/* The reaction of a joint; NULL for one that it cannot give. */
WorkedValue *beam_plan_reaction(const BeamPlan *plan, const Joint *joint, Component component);
/* Where the only letters are unknowns, 2.639 + 1.5F in place of the exact (95 + 54F)/36. */
const Expr *beam_decimal_form(const BeamPlan *plan, const Expr *form);
/* Ends the planning, and writes out the equations. */
void beam_plan_settle(BeamPlan *plan);

/* The shear or the moment at a cut, with its line in the chapter. */
WorkedValue *beam_plan_cut(BeamPlan *plan, Chapter *chapter, const Rich *symbol, WorkedValue *at,
                           bool after, bool of_shear);
/* The equations of shear and moment, their key values and the diagrams. */
void beam_print_diagrams(Document *document, BeamPlan *plan);
/* Fills the results of the largest shear, or of the largest moment and its place. */
void beam_plan_largest(BeamPlan *plan, bool of_shear);
/* Fills the results of the stresses. */
void beam_plan_stress(BeamPlan *plan);

#endif
