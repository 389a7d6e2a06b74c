/* Looks up the dimensions and properties of profiles, sections and shapes. */
#ifndef SECTIONBOOK_APP_LOOKUP_SHOW_H
#define SECTIONBOOK_APP_LOOKUP_SHOW_H

#include "app/session/reply.h"
#include "app/session/target.h"
#include "solution/reference/data_subject.h"

typedef struct ShowRequest {
    Targets targets;
    const Unit *unit; /* of length; NULL for the first target's own */
    /* As typed, or NULL: a point, a side or a named place, and an angle in degrees. */
    const char *about, *angle;
    Fields fields; /* none for the usual ones */
    bool torsion;  /* its constants as well */
    int figures;   /* 0 for the usual number */
    Medium medium; /* a PDF has a data sheet for each target */
    PaperSize paper;
} ShowRequest;

typedef struct ShowResult {
    Subjects subjects;
    TableUnits units;
    Reply reply;
} ShowResult;

bool app_show(Session *session, const ShowRequest *request, ShowResult *result);

#endif
