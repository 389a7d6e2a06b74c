/* Lists the families of steel profiles. */
#ifndef SECTIONBOOK_APP_LOOKUP_FAMILIES_H
#define SECTIONBOOK_APP_LOOKUP_FAMILIES_H

#include "app/session/reply.h"

typedef struct FamiliesRequest {
    StringList words; /* families, groups of them or kinds of outline; none for all */
    const char *kind; /* only this kind of outline; or NULL */
    Medium medium;    /* any but PDF */
} FamiliesRequest;

bool app_families(Session *session, const FamiliesRequest *request, Reply *reply);

#endif
