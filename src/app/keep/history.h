/* An item's revisions. */
#ifndef SECTIONBOOK_APP_KEEP_HISTORY_H
#define SECTIONBOOK_APP_KEEP_HISTORY_H

#include "app/session/reply.h"
#include "store/bank/bank.h"

typedef struct HistoryRequest {
    const char *name;
    long revision; /* 0 for all */
    Medium medium; /* any but PDF; for the screen, one revision is the bytes of its text */
} HistoryRequest;

typedef struct HistoryResult {
    BankItem item;
    BankRevisions revisions;
    Reply reply;
} HistoryResult;

bool app_history(Session *session, const HistoryRequest *request, HistoryResult *result);

#endif
