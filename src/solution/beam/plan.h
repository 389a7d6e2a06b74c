/* What the chapters of a beam's solution share while they are planned. Each chapter is planned
 * when a result first needs it, so a solution holds no working that is not used. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_PLAN_H
#define SECTIONBOOK_SOLUTION_BEAM_PLAN_H

#include "mechanics/statics/cut_piece.h"
#include "model/beam/result.h"
#include "solution/working/weighted_table.h"
#include "solution/working/working.h"

/* Where the chapters of statics stand, from the plan's first rank. */
enum {
    BEAM_FREE_BODY,
    BEAM_LOADS,
    BEAM_COMPONENTS,
    BEAM_EQUILIBRIUM,
    BEAM_INTERNAL,
    BEAM_DIAGRAMS,
    BEAM_LARGEST,
    BEAM_CHAPTERS
};

/* A term of an equation as it is printed: ± ½ size × length × arm. */
typedef struct WrittenTerm {
    int sign;
    bool halved;
    WorkedValue *size, *length, *arm; /* the last two may be NULL */
} WrittenTerm;

typedef LIST(WrittenTerm) WrittenTerms;

/* An equation of equilibrium. Its text is filled in once the digits are settled. */
typedef struct WrittenBalance {
    Rich *text;
    const Rich *sum;    /* ΣF_y */
    WrittenTerm sought; /* it shows its symbol */
    WrittenTerms terms;
} WrittenBalance;

/* "M = 45 kN·m = 45 × 10⁶ N·mm", likewise. */
typedef struct WrittenConversion {
    Rich *text;
    WorkedValue *from, *to;
} WrittenConversion;

/* Of a patch. Downwards is positive, unless it is negated. */
typedef struct Resultant {
    WorkedValue *force, *position, *moment; /* the position is NULL for a couple */
    bool negated;                           /* the force is the size of an upward load */
} Resultant;

/* The internal forces that have been worked at a cut, by Component. */
typedef struct WorkedCut {
    const Expr *at;
    bool after;
    WorkedValue *forces[3];
} WorkedCut;

typedef LIST(WorkedCut) WorkedCuts;

typedef struct BeamPlan {
    Arena *arena;
    const Problem *problem;
    const Beam *beam;
    Working *working;
    Ledger *ledger;
    int rank; /* of its first chapter */
    const char *length_unit, *force_unit, *moment_unit;
    WorkedValue **sizes;   /* for each action, once needed; the size of a load has no sign */
    Resultant *resultants; /* for each patch, once needed */
    int integrated;        /* how many parts of curved loads have had a resultant of their own */
    Chapter *loads, *components, *largest;
    const WeightedTable *table; /* of the resultants, once needed */
    /* If loads or places were unknown: what was worked in their letters, the chapter that solved
     * for them, and their values. */
    const struct BeamPlan *letters;
    Chapter *solved;
    WorkedValues unknowns;
    bool has_reactions;
    LIST(WrittenBalance) balances;
    LIST(WrittenConversion) conversions;
    WorkedCuts cuts, peaks;
    const Diagram *diagram;             /* once needed */
    bool has_diagrams;                  /* they are drawn */
    WorkedValue *results[RESULT_COUNT]; /* those of the whole beam, once worked */
} BeamPlan;

BeamPlan *beam_plan_start(Working *working, int rank);
Chapter *beam_chapter(BeamPlan *plan, int place, const Rich *heading);
const Diagram *beam_plan_diagram(BeamPlan *plan);
/* A value that formulas show as it is. */
WorkedValue *beam_value(BeamPlan *plan, const Expr *value, const char *unit);
/* With its unit, for a sentence. */
const Rich *beam_quantity(const BeamPlan *plan, const Expr *value, const char *unit);
/* The form to show of a value that holds letters; NULL for one that is shown as a number. Where the
 * only letters are unknowns, it is 2.639 + 1.5F and not the exact (95 + 54F)/36. */
const Expr *beam_shown_form(const BeamPlan *plan, const Expr *value);

/* The tree with its inexact numbers, and its functions of numbers such as sin 40°, as long
 * decimals. Those numbers must not depend on an unknown. */
const Expr *beam_in_decimals(Arena *arena, const Expr *value);
/* The value, as its form in the letters of the unknowns with theirs put in. It has no formula if it
 * does not depend on them. */
WorkedValue *beam_plan_substituted(BeamPlan *plan, const Rich *symbol, const Expr *in_letters,
                                   const Expr *value, const char *unit);
/* A copy of the value in another unit, with its line. */
WorkedValue *beam_plan_conversion(BeamPlan *plan, Chapter *chapter, WorkedValue *from,
                                  const Expr *factor, const char *unit);
/* Writes the equation and solves it for its sought term, whose size is the symbol's value. */
WorkedValue *beam_plan_balance(BeamPlan *plan, Chapter *chapter, WrittenBalance balance,
                               const Rich *symbol, const char *unit);
/* ΣF_x, ΣF_y, or ΣM about the place of that name, which may be NULL. */
const Rich *beam_sum_symbol(Arena *arena, Component component, const char *pivot);
/* The sum of the terms times that sign. */
const Expr *beam_terms_sum(Arena *arena, WrittenTerms terms, int sign);
/* Gives the values from that one on decimal coefficients, in a settled ledger of unknowns. */
void beam_use_decimals(BeamPlan *plan, size_t first);
/* Fills in the equations and conversions, once the working is settled. */
void beam_plan_write(BeamPlan *plan);

#endif
