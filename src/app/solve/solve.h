/* Works problems: their solutions for the screen or as a PDF, or their answers as JSON or CSV. */
#ifndef SECTIONBOOK_APP_SOLVE_SOLVE_H
#define SECTIONBOOK_APP_SOLVE_SOLVE_H

#include "app/session/reply.h"
#include "app/session/target.h"
#include "model/language/style.h"

typedef struct SolveRequest {
    Targets targets;  /* those that only serve others in their file are passed over */
    const Unit *unit; /* or NULL; a problem that is written in another draws a warning */
    int figures;      /* 0 for each problem's own */
    Detail detail;
    Medium medium;
    PaperSize paper;
} SolveRequest;

typedef LIST(const Problem *) SolvedProblems;

typedef struct SolveResult {
    SolvedProblems problems;
    Reply reply;
} SolveResult;

bool app_solve(Session *session, const SolveRequest *request, SolveResult *result);

#endif
