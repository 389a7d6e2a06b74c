#include "app/session/progress.h"

static void report(Progress *progress, ProgressUnit unit, size_t done, size_t total) {
    if (progress && progress->report)
        progress->report(progress, unit, done, total);
}

bool progress_goes_on(Session *session, Progress *progress) {
    if (!progress || !progress->is_cancelled || !progress->is_cancelled(progress))
        return true;
    session->failure = FAILURE_CANCELLED;
    return fail(&session->error, NO_SPAN, "the work was cancelled");
}

bool progress_step(Session *session, Progress *progress, ProgressUnit unit, size_t done,
                   size_t total) {
    report(progress, unit, done, total);
    return progress_goes_on(session, progress);
}

void progress_end(Progress *progress, ProgressUnit unit, size_t total) {
    report(progress, unit, total, total);
}
