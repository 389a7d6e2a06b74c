/* Searches the profiles and the user's sections by their properties. */
#ifndef SECTIONBOOK_APP_LOOKUP_FIND_H
#define SECTIONBOOK_APP_LOOKUP_FIND_H

#include "app/lookup/find_rows.h"
#include "app/session/reply.h"

/* Where to look, and for what. */
typedef struct FindQuery {
    Selection selection;
    bool names_families; /* rather than searching everything */
    FindConditions conditions;
} FindQuery;

/* The words are families and conditions; a condition may be spread over several (Ix, >=, 8000,
 * cm4). `families` are more of those, and `kind` is one kind of outline or NULL. */
bool find_read_query(Session *session, StringList words, StringList families, const char *kind,
                     FindQuery *query);

typedef enum FindOrder {
    FIND_USUAL_ORDER, /* lightest first if there are conditions, else that of the tables */
    FIND_TABLE_ORDER,
    FIND_BY_NAME,
    FIND_BY_FIELD
} FindOrder;

typedef struct FindRequest {
    FindQuery query;
    const Unit *unit; /* of results and bare numbers; NULL for that of the families' tables */
    Fields fields;    /* none for the usual ones */
    bool keep_empty;  /* a PDF keeps the dimensions that its rows do not need */
    FindOrder order;
    Field order_field; /* for FIND_BY_FIELD */
    bool reverse;
    RowLimit limit;
    Medium medium; /* a PDF is a table to hand out */
    PaperSize paper;
    const char *title; /* of the PDF; NULL for the usual one */
    /* Optional; called while torsion is solved. */
    void (*progress)(const char *what, size_t done, size_t total);
} FindRequest;

typedef struct FindResult {
    FindRows rows;
    Reply reply;
} FindResult;

bool app_find(Session *session, const FindRequest *request, FindResult *result);

#endif
