/* One variant of a problem, solved. A section block is a problem with no questions. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_PROBLEM_H
#define SECTIONBOOK_MODEL_PROBLEM_PROBLEM_H

#include "mechanics/statics/beam.h"
#include "model/assembly/given.h"
#include "model/parts/standalone.h"
#include "model/problem/answer.h"

typedef enum Method { METHOD_TABLE, METHOD_INTEGRATION, METHOD_CORNERS, METHOD_MACAULAY } Method;
typedef enum Strips {
    STRIPS_ANY,
    STRIPS_HORIZONTAL,
    STRIPS_VERTICAL,
    STRIPS_BOTH,
    STRIPS_RINGS
} Strips;

typedef struct Problem {
    const Block *block;       /* NULL for a bare profile or drawing */
    const char *name, *title; /* the title may be NULL */
    Units units;
    const Scope *scope;
    LIST(Given) givens;
    Paragraphs text;
    const Section *section; /* NULL with no parts; with a beam, the beam's cross-section */
    const Beam *beam;       /* or NULL */
    ConditionList conditions;
    AnswerList answers;
    bool symbolic; /* it declares symbols */
    Method method;
    Strips strips;
    /* With `unknown` lines, the same problem with each unknown as a symbol: figures and working
     * drawn from it do not give the answer away. Otherwise NULL. */
    const struct Problem *posed;
    Notices notices; /* also added to the builder's */
} Problem;

/* A section with the properties that a problem's answers and its conditions need of it. */
typedef struct AskedSection {
    const Section *section;
    PropertyUses asked, required;
} AskedSection;

AskedSection problem_asked_section(Arena *arena, const Problem *problem);
/* The problem as the student sees it, with any unknowns as letters. */
const Problem *problem_posed(const Problem *problem);

/* A zeroed draw is the first one that every `require` accepts. */
const Problem *problem_solve(const Builder *builder, const Block *block, Draw draw, Error *error);
/* The full set of questions about a section that has no block of its own. */
const Problem *problem_of_section(const Builder *builder, const Section *section, const char *name,
                                  Error *error);
/* Just the section of a block, in its first variant. Fails if it has no parts. */
const Section *problem_section(const Builder *builder, const Block *block, Error *error);

/* Adds to the builder's notices a warning, with the mend, for each probable slip (slips.h). */
void problem_warn_of_slips(const Builder *builder, const Problem *problem);

/* An `expect` line held against its answer. */
typedef struct Expectation {
    const Statement *statement;
    const Answer *answer;
    double expected, tolerance; /* absolute, in the answer's unit */
    bool met;
} Expectation;

typedef LIST(Expectation) Expectations;

/* Fails only on a line that cannot be evaluated. */
bool problem_expectations(Arena *arena, const Problem *problem, Expectations *out, Error *error);

#endif
