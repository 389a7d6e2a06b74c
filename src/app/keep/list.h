/* Lists, searches and prints the stored and built-in items. */
#ifndef SECTIONBOOK_APP_KEEP_LIST_H
#define SECTIONBOOK_APP_KEEP_LIST_H

#include "app/session/progress.h"
#include "app/session/reply.h"
#include "store/bank/bank.h"

/* Adds what was typed to the filter's phrases. Words between double quotes stay together. */
void list_add_search(Arena *arena, const char *text, BankFilter *filter);

typedef struct ListRequest {
    BankFilter filter; /* its limit is replaced by the next */
    RowLimit limit;
    Medium medium; /* a PDF is a book to browse, with figures */
    PaperSize paper;
    bool solutions;     /* in the book */
    Progress *progress; /* of the book; or NULL */
} ListRequest;

typedef struct ListResult {
    BankItems items;
    Reply reply;
} ListResult;

bool app_list(Session *session, const ListRequest *request, ListResult *result);
/* Appends the names of the items, and those of profiles if only the origin is filtered. */
bool app_list_names(Session *session, const BankFilter *filter, StringList *names);

#endif
