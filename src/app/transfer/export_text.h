/* The bank in the forms that it can be read back from. Replies are bytes, none if there is nothing
 * to write. */
#ifndef SECTIONBOOK_APP_TRANSFER_EXPORT_TEXT_H
#define SECTIONBOOK_APP_TRANSFER_EXPORT_TEXT_H

#include "app/session/reply.h"
#include "app/session/target.h"

typedef struct SbkExportRequest {
    Targets
        targets; /* with all that they use and that is not built in; none for all the user's own */
    bool profiles_apart; /* app_export_profiles follows, so leaving them out needs no warning */
} SbkExportRequest;

bool app_export_sbk(Session *session, const SbkExportRequest *request, Reply *reply);
/* The user's imported profiles, as app_import reads them. */
bool app_export_profiles(Session *session, Reply *reply);

#endif
