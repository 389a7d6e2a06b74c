/* Stores tables of profiles, and drawings as sections: all of them or none. */
#ifndef SECTIONBOOK_APP_TRANSFER_IMPORT_H
#define SECTIONBOOK_APP_TRANSFER_IMPORT_H

#include "app/session/reply.h"
#include "exchange/tables/profile_csv.h"
#include "store/bank/bank.h"

typedef struct ImportRequest {
    StringList files;      /* CSV, or DXF if so named */
    ImportOptions options; /* its unit is also that of drawings */
    const char *name;      /* for a drawing's section, in place of the file's; or NULL */
    bool strict;           /* fails if a row disagrees with its own dimensions */
} ImportRequest;

typedef struct ImportResult {
    ImportRows rows;
    size_t disagreeing; /* rows whose published values disagree with their dimensions */
    ImportTally tally;
    BankChanges changes; /* the sections of drawings */
} ImportResult;

bool app_import(Session *session, const ImportRequest *request, ImportResult *result);
Reply import_json(Session *session, const ImportResult *result);

#endif
