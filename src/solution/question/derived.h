/* Answers that are formulas over other quantities, and the conditions that fix unknowns. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_DERIVED_H
#define SECTIONBOOK_SOLUTION_QUESTION_DERIVED_H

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
    /* Earlier answers and lets; grows by itself. A let that is computed gets a line of its own. */
    NamedWorkedValues shared;
    /* The conditions in the unknowns alone; state_unknowns finds them unless the caller has. */
    Equations equations;
} Derivation;

/* The let, symbol, vary or unknown of that name, or NULL. */
const Given *find_given(const Problem *problem, const char *name);
/* Whether the text states its value. */
bool is_in_text(const Problem *problem, const char *name);
/* Whether it names anything, and so is more than a value written out. */
bool formula_has_names(const Expr *formula);

/* "5 kN·m" for a value in other units than the problem's; else NULL. */
const Rich *value_as_written(Arena *arena, const Given *given);

/* The answer's worked value, with a line unless the formula is one name and no more. It is in the
 * answer's own unit, and is marked as asked. The author's explanations go before its working. */
WorkedValue *derive_answer(Derivation *derivation, const Naming *naming, const Answer *answer);
/* Says what is required and what values of the unknowns bring it about. */
void state_unknowns(Derivation *derivation, Chapter *chapter, const Rich *conditions);
/* Adds a line for each side of a condition that is a formula, and says that the two agree. */
void derive_check(Derivation *derivation, const Condition *condition);

#endif
