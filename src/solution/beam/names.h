/* Which of a beam's results a problem names. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_NAMES_H
#define SECTIONBOOK_SOLUTION_BEAM_NAMES_H

#include "model/beam/result.h"
#include "model/problem/problem.h"

/* The result that a name in the problem stands for; false if it is none, or a value's name. */
bool beam_result_named(const Problem *problem, const char *name, BeamResult *result);
/* The same for an answer that is one name and no more. */
bool beam_result_asked(const Problem *problem, const Answer *answer, BeamResult *result);

typedef struct NamedResult {
    BeamResult result;
    const Expr *name, *station;
} NamedResult;

typedef LIST(NamedResult) NamedResults;

/* Those in the answers, or in the conditions, and in the lets that they rest on. */
NamedResults beam_results_asked(Arena *arena, const Problem *problem);
NamedResults beam_results_required(Arena *arena, const Problem *problem);
bool results_hold(NamedResults results, ResultFamily family);

#endif
