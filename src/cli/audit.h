/* Tries one item in all the ways that `check` promises. */
#ifndef SECTIONBOOK_CLI_AUDIT_H
#define SECTIONBOOK_CLI_AUDIT_H

#include "cli/target.h"

typedef enum Gravity { GRAVITY_FAULT, GRAVITY_WARNING, GRAVITY_REMARK } Gravity;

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

/* In the invocation's arena. A sheet's problems are appended to `more`, to be audited in turn. */
Audit audit_target(Invocation *call, const Target *target, AuditDepth depth, Targets *more);

#endif
