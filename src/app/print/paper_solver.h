/* Solves paper after paper, and tells the user once what is wrong with their problems. */
#ifndef SECTIONBOOK_APP_PRINT_PAPER_SOLVER_H
#define SECTIONBOOK_APP_PRINT_PAPER_SOLVER_H

#include "app/session/session.h"
#include "base/name_map.h"
#include "model/papers/sheet.h"

/* Start one as (PaperSolver){.session = session}. */
typedef struct PaperSolver {
    Session *session;
    NameMap told;       /* the places that have had a notice */
    const Sheet *sheet; /* of the last paper */
    size_t *pieces;     /* in the first variant of each of its problems */
} PaperSolver;

/* The sheet's problems with the paper's numbers, in the arena; NULL with the session's error set.
 * Sets the paper's digest of answers, with a warning if it had another. */
const Problem *const *paper_solve(PaperSolver *solver, Arena *arena, Paper *paper);

/* Hands notices to the session: of those that have a place, only the first for each. */
void paper_solver_pass_on(PaperSolver *solver, Arena *scratch, Notices notices);

#endif
