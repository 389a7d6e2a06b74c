/* Verifies formulas, expected answers, variants and sheets. */
#ifndef SECTIONBOOK_APP_CHECK_CHECK_H
#define SECTIONBOOK_APP_CHECK_CHECK_H

#include "app/check/audit.h"
#include "app/session/reply.h"

typedef struct CheckRequest {
    Targets targets;    /* none for all the user's own items */
    bool built_in;      /* with no targets, the built-in items instead */
    size_t variants;    /* the most of each problem that are solved and laid out; 0 for the usual */
    Progress *progress; /* or NULL */
} CheckRequest;

typedef struct CheckResult {
    LIST(Audit) audits;
    size_t counts[GRAVITY_COUNT]; /* of findings */
    size_t variants;              /* tried in all */
    size_t sampled;               /* items of which only some variants were tried */
} CheckResult;

/* Faults in the items are findings, and no failure of the request. */
bool app_check(Session *session, const CheckRequest *request, CheckResult *result);
/* Fails if there are faults, or with `strict` warnings. */
bool check_passes(Session *session, const CheckResult *result, bool strict);
Reply check_json(Session *session, const CheckResult *result);

#endif
