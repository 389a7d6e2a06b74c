/* Problems as Moodle questions: a category for each, with a question for each variant. */
#ifndef SECTIONBOOK_APP_TRANSFER_EXPORT_MOODLE_H
#define SECTIONBOOK_APP_TRANSFER_EXPORT_MOODLE_H

#include "app/session/progress.h"
#include "app/session/reply.h"
#include "app/session/target.h"

typedef struct MoodleExportRequest {
    Targets targets;      /* none for all the user's own problems */
    size_t variants;      /* of each, with a warning where it has fewer; 0 for the usual number */
    double tolerance;     /* how far an answer may be off, as a fraction; 0 for the usual */
    const char *seed;     /* NULL for the sheet's own */
    const char *category; /* levels parted by "/"; NULL for the sheet's course and title */
    Progress *progress;   /* or NULL */
} MoodleExportRequest;

/* The reply is the bytes of the XML; none if there are no problems. */
bool app_export_moodle(Session *session, const MoodleExportRequest *request, Reply *reply);

#endif
