/* Targets as a table for a spreadsheet: descriptions, properties and answers. */
#ifndef SECTIONBOOK_APP_TRANSFER_EXPORT_CSV_H
#define SECTIONBOOK_APP_TRANSFER_EXPORT_CSV_H

#include "app/session/reply.h"
#include "app/session/target.h"

typedef struct CsvExportRequest {
    Targets targets;  /* none for all the user's own items and profiles */
    const Unit *unit; /* of length; NULL for each row's own */
} CsvExportRequest;

bool app_export_csv(Session *session, const CsvExportRequest *request, Reply *reply);

#endif
