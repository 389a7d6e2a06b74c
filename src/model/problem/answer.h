/* What a problem's `ask`, `given` and `text` lines come to. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_ANSWER_H
#define SECTIONBOOK_MODEL_PROBLEM_ANSWER_H

#include "model/section/section_property.h"

typedef enum FragmentKind { FRAGMENT_WORDS, FRAGMENT_VALUE, FRAGMENT_FORMULA } FragmentKind;

/* A stretch of a `text` line: words, a {value} or a $formula$. */
typedef struct Fragment {
    FragmentKind kind;
    const char *words;
    const Expr *expr; /* bound for a value; only parsed for a formula */
    const char *name; /* of a value that is one name and no more; else NULL */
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
    Dimension dimension;    /* of its unit */
    const Expr *station;    /* on a beam, from at=; else NULL */
    const char *unit;       /* "mm4", "deg", "%"; "" for none or unknown */
    const Expr *conversion; /* the factor from expr to value, or NULL */
    About about;
    PropertyUses uses;
    Paragraph words;            /* the author's own for what is asked; may be empty */
    Paragraphs explanations;    /* of the `explain` lines just before it, for the solution */
    const Statement *statement; /* NULL in the full set of a section with no questions */
} Answer;

typedef LIST(Answer) AnswerList;

/* A `given` line, bound. */
typedef struct Condition {
    const Statement *statement;
    const Expr *left, *right;
    Quantity quantity; /* the dimension of both, and the unit that the right side was typed in */
    const char *unit;  /* of both, as they are; "" if unknown, or if they are shown in another */
    const Expr *station;
    PropertyUses uses;
} Condition;

typedef LIST(Condition) ConditionList;

#endif
