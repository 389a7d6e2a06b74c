/* What `find` was asked and found, and the forms in which it hands that over. */
#ifndef SECTIONBOOK_CLI_FIND_OUTPUT_H
#define SECTIONBOOK_CLI_FIND_OUTPUT_H

#include "cli/fields.h"
#include "cli/find_condition.h"
#include "store/search/search.h"

typedef struct FindResult {
    Medium medium;
    StringList words;
    FindConditions bounds;
    Search search;
    bool by_name;    /* sorted so, after the search */
    size_t shown;    /* the first fields of the search are the columns */
    TableUnits bare; /* of bare numbers and of tables for people */
    Matches matches;
} FindResult;

/* On failure the invocation's error is set. */
bool finding_output(Invocation *call, const FindResult *finding, PaperSize paper);

#endif
