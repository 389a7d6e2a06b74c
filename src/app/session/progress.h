/* How a long job tells of its progress, and learns that it is no longer wanted. */
#ifndef SECTIONBOOK_APP_SESSION_PROGRESS_H
#define SECTIONBOOK_APP_SESSION_PROGRESS_H

#include "app/session/session.h"

typedef enum ProgressUnit { PROGRESS_ITEMS, PROGRESS_PAPERS, PROGRESS_PROBLEMS } ProgressUnit;

/* A front embeds this as a first member. Either function may be NULL; both are called on the
 * session's thread. */
typedef struct Progress Progress;
struct Progress {
    /* The total may grow. `done` equals it when the job is over. */
    void (*report)(Progress *progress, ProgressUnit unit, size_t done, size_t total);
    /* Asked before each paper, item and variant. A cancelled job delivers and records nothing. */
    bool (*is_cancelled)(Progress *progress);
};

/* These accept a NULL progress. The first two fail with FAILURE_CANCELLED. */
bool progress_goes_on(Session *session, Progress *progress);
/* Reports, then asks whether to go on. */
bool progress_step(Session *session, Progress *progress, ProgressUnit unit, size_t done,
                   size_t total);
void progress_end(Progress *progress, ProgressUnit unit, size_t total);

#endif
