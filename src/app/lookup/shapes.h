/* Lists and explains the standard shapes and the user's own. */
#ifndef SECTIONBOOK_APP_LOOKUP_SHAPES_H
#define SECTIONBOOK_APP_LOOKUP_SHAPES_H

#include "app/session/reply.h"

typedef struct ShapesRequest {
    StringList names; /* none for all, which the screen shows as an index */
    Medium medium;    /* a PDF is the formula sheet */
    PaperSize paper;
    const char *title; /* of the PDF; NULL for the usual one */
} ShapesRequest;

bool app_shapes(Session *session, const ShapesRequest *request, Reply *reply);

#endif
