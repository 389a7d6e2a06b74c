/* A search as it was planned, with the rows that it found. */
#ifndef SECTIONBOOK_APP_LOOKUP_FIND_ROWS_H
#define SECTIONBOOK_APP_LOOKUP_FIND_ROWS_H

#include "app/lookup/find_condition.h"
#include "store/search/search.h"

typedef struct FindRows {
    FindConditions conditions;
    Search search;
    size_t shown;    /* the first fields of the search are the columns */
    TableUnits bare; /* of bare numbers and of tables for people */
    Matches matches;
} FindRows;

#endif
