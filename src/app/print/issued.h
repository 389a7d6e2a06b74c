/* The papers that were issued: their list, and printing them again as they were. */
#ifndef SECTIONBOOK_APP_PRINT_ISSUED_H
#define SECTIONBOOK_APP_PRINT_ISSUED_H

#include "app/print/press.h"
#include "store/issued/issue.h"

typedef struct PapersRequest {
    StringList words; /* that a paper's texts must all hold */
    Medium medium;    /* any but PDF */
} PapersRequest;

typedef struct PapersResult {
    IssuedPapers papers;
    Reply reply;
} PapersResult;

bool app_papers(Session *session, const PapersRequest *request, PapersResult *result);

typedef struct ReprintRequest {
    StringList codes;
    bool whole_class; /* all the papers of the class set that each code belongs to */
    PrintJob job;
} ReprintRequest;

bool app_reprint(Session *session, const ReprintRequest *request, PrintResult *result);

#endif
