/* Tries one item in all the ways that a check promises. */
#ifndef SECTIONBOOK_APP_CHECK_AUDIT_H
#define SECTIONBOOK_APP_CHECK_AUDIT_H

#include "app/session/progress.h"
#include "app/session/target.h"

typedef enum Gravity { GRAVITY_FAULT, GRAVITY_WARNING, GRAVITY_REMARK, GRAVITY_COUNT } Gravity;

/* "fault", "warning" or "remark". */
const char *gravity_name(Gravity gravity);

/* One for each place, however many variants have it. */
typedef struct Finding {
    Gravity gravity;
    Error error;
    const char *values; /* of the first variant that has it; "" if the item does not vary */
    size_t variants;    /* that have it */
    size_t last;        /* the latest of those, counting from 1 */
} Finding;

typedef struct Audit {
    const char *name, *kind;
    size_t tried;  /* variants */
    bool complete; /* they were all that it has */
    LIST(Finding) findings;
} Audit;

/* How many variants are solved, and how many of those are also composed and laid out, besides the
 * extremes. */
typedef struct AuditDepth {
    size_t solved, composed;
} AuditDepth;

/* A sheet's problems are appended to `more`, to be audited in turn. What is wrong with the target
 * is a finding: this fails only if it is cancelled. The session's store must be open. */
bool audit_target(Session *session, const Target *target, AuditDepth depth, Progress *progress,
                  Audit *audit, Targets *more);

#endif
