/* Answers that are formulas over other quantities, and the conditions that fix unknowns. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_DERIVED_H
#define SECTIONBOOK_SOLUTION_QUESTION_DERIVED_H

#include "solution/question/givens.h"
#include "solution/question/symbols.h"
#include "solution/working/equation.h"
#include "solution/working/working.h"

typedef struct NamedWorkedValue {
    const char *name;
    WorkedValue *worked;
} NamedWorkedValue;

typedef LIST(NamedWorkedValue) NamedWorkedValues;

typedef struct Derivation {
    Working *working;
    Chapter *chapter;    /* takes the lines */
    Chapter *conditions; /* once the unknowns are stated */
    /* What the names stand for in the formula at hand, such as "Ix" and "A.Ry"; the caller's. */
    NamedWorkedValues local;
    /* The same within lets, where they mean the usual axes; the caller adds to them. */
    NamedWorkedValues in_lets;
    /* Earlier answers and lets; grows by itself. A let that is computed gets a line of its own. */
    NamedWorkedValues shared;
    /* The conditions in the unknowns alone; state_unknowns finds them unless the caller has. */
    Equations equations;
} Derivation;

/* Works the answer down to its own unit, with a line unless the formula is one name and no more.
 * The author's explanations go before that. Fails if the working does not arrive at the answer. */
bool derive_answer(Derivation *derivation, const Naming *naming, const Answer *answer,
                   Error *error);
/* The values of the unknowns, which later formulas may then name. With a unit of length, which may
 * be NULL, they are all lengths and are given in that. */
WorkedValues derive_unknowns(Derivation *derivation, const Unit *length);
/* Says what is required and what values of the unknowns bring it about. */
void state_unknowns(Derivation *derivation, const Naming *naming);
/* Adds a line for each side of a condition that is a formula, and says that the two agree. */
void derive_check(Derivation *derivation, const Condition *condition);

#endif
