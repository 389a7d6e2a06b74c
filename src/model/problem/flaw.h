/* What is suspect in a section that does build. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_FLAW_H
#define SECTIONBOOK_MODEL_PROBLEM_FLAW_H

#include "model/problem/problem.h"

typedef struct Flaw {
    Span span;
    const char *text, *mend;
    bool may_be_meant; /* where the problem has this one variant only */
} Flaw;

typedef LIST(Flaw) Flaws;

/* The separate pieces of its section; 0 if it has none. */
size_t problem_piece_count(const Problem *problem);

/* Parts that miss, stick out or overlap without being marked `partial`, and a section in more
 * pieces than usual. */
Flaws problem_flaws(Arena *arena, const Problem *problem, size_t usual_pieces);

#endif
