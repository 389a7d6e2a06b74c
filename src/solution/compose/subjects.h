/* A problem's subjects, and the plan of its whole solution. */
#ifndef SECTIONBOOK_SOLUTION_COMPOSE_SUBJECTS_H
#define SECTIONBOOK_SOLUTION_COMPOSE_SUBJECTS_H

#include "solution/question/subject.h"

typedef struct StartedSubject {
    const SolutionSubject *subject;
    SubjectWork *work;
} StartedSubject;

typedef struct Composition {
    Solution solution;
    LIST(StartedSubject) subjects; /* the leading one first; none in a problem of formulas alone */
} Composition;

/* Names as all the subjects write them. */
Naming subjects_naming(Arena *arena, const Problem *problem, Style style);
/* What an answer is, in words and symbols. */
const Rich *subjects_phrase(const Naming *naming, const Answer *answer);
/* What follows an answer in its box, or NULL. */
const Rich *subjects_remark(const Naming *naming, const Answer *answer);

/* Enough to pose the question. All of it belongs to the builder's arena. */
Composition *composition_start(const Builder *builder, const Problem *problem, Style style,
                               Error *error);
/* Plans the working and settles its digits. Fails where it does not arrive at an answer. */
bool composition_plan(Composition *composition, Error *error);

#endif
