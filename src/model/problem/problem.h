/* One variant of a problem, solved. A section block is a problem with no questions. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_PROBLEM_H
#define SECTIONBOOK_MODEL_PROBLEM_PROBLEM_H

#include "model/section/section.h"

typedef struct Beam Beam;

typedef enum AboutKind {
    ABOUT_DEFAULT, /* the centroid; the origin for cx, cy, Qx and Qy */
    ABOUT_CENTROID,
    ABOUT_ORIGIN,
    ABOUT_POINT,
    ABOUT_PLACE, /* a named point or axis */
    /* The point of that side of the bounding box which is level with, or above, the centroid. */
    ABOUT_TOP,
    ABOUT_BOTTOM,
    ABOUT_LEFT,
    ABOUT_RIGHT
} AboutKind;

typedef struct About {
    AboutKind kind;
    ExprPoint at;        /* unset for ABOUT_DEFAULT */
    const Expr *degrees; /* NULL when the axes are not turned */
    const NamedPlace *place;
} About;

/* A property that an answer needs. */
typedef struct PropertyUse {
    const char *name; /* as written, and as its EXPR_NAME node has it: "gross.Ix", "rx" */
    Property property;
    const Section *section; /* the problem's, or its gross section */
    bool gross;
    About about;
    const Expr *value;
} PropertyUse;

typedef LIST(PropertyUse) PropertyUses;

typedef enum FragmentKind { FRAGMENT_WORDS, FRAGMENT_VALUE, FRAGMENT_FORMULA } FragmentKind;

/* A stretch of a `text` line: words, a {value} or a $formula$. */
typedef struct Fragment {
    FragmentKind kind;
    const char *words;
    const Expr *expr; /* bound for a value; only parsed for a formula */
    const char *unit; /* of a value; "" if unknown, or if the author wrote it after the brace */
} Fragment;

typedef LIST(Fragment) Paragraph;
typedef LIST(Paragraph) Paragraphs;

typedef struct Answer {
    const char *name; /* the label, else the expression asked, without its `about` */
    bool labelled;
    bool direct; /* it is one property and no more */
    /* Bound; properties, lets, reactions and earlier answers are EXPR_NAME nodes. */
    const Expr *expr;
    Quantity quantity; /* its dimension, for later questions that use it */
    double value;
    const Expr *station;    /* on a beam, from at=; else NULL */
    const char *unit;       /* "mm4", "deg", "%"; "" for none or unknown */
    const Expr *conversion; /* with unit=, the factor from expr to value; else NULL */
    About about;
    PropertyUses uses;
    Paragraph words;            /* the author's own for what is asked; may be empty */
    Paragraphs explanations;    /* of the `explain` lines just before it, for the solution */
    const Statement *statement; /* NULL in the full set of a section with no questions */
} Answer;

/* A let, symbol, vary or unknown. */
typedef struct Given {
    const Statement *statement;
    const Expr *value; /* NULL when a profile was drawn */
    const char *profile;
    bool varies; /* from one variant to another */
    const char *unit;
} Given;

/* A `given` line, bound. */
typedef struct Condition {
    const Statement *statement;
    const Expr *left, *right;
    const char *unit; /* of both, as they are; "" if unknown */
    const Expr *station;
    PropertyUses uses;
} Condition;

typedef enum Method { METHOD_TABLE, METHOD_INTEGRATION } Method;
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
    LIST(Condition) conditions;
    LIST(Answer) answers;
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

/* Which value each `vary` line takes, in the order of the lines, counting from 0. */
typedef struct Draw {
    const size_t *choices;
    size_t count;
} Draw;

/* A zeroed draw is the first one that every `require` accepts. */
const Problem *problem_solve(const Builder *builder, const Block *block, Draw draw, Error *error);
/* The full set of questions about a section that has no block of its own. */
const Problem *problem_of_section(const Builder *builder, const Section *section, const char *name,
                                  Error *error);
/* Just the section of a block, in its first variant. Fails if it has no parts. */
const Section *problem_section(const Builder *builder, const Block *block, Error *error);

/* The unturned axes through the origin, the centroid or a side. */
About section_about(Arena *arena, const Section *section, AboutKind kind);

/* A property about those axes, with its exact form where it has one. NULL where it is not
 * defined, such as Cw of separate pieces; the error then has no place. */
const Expr *section_property(const Builder *builder, const Section *section, Property property,
                             const About *about, Error *error);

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
