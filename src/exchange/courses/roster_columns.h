/* Which of a roster's columns hold names and ids. */
#ifndef SECTIONBOOK_EXCHANGE_COURSES_ROSTER_COLUMNS_H
#define SECTIONBOOK_EXCHANGE_COURSES_ROSTER_COLUMNS_H

#include "exchange/tables/csv.h"

#define NOT_IN_ROSTER SIZE_MAX

/* The heads or numbers of the columns to read. NULL leaves one to be found by its usual heads. */
typedef struct RosterColumns {
    const char *name; /* several, parted by "+", are joined */
    const char *id;
} RosterColumns;

typedef struct RosterTable {
    CsvTable cells;     /* its rows are those that should be students; they may be short */
    LIST(size_t) names; /* the columns that are joined to make a name; may be none */
    const char *joint;
    size_t id;
} RosterTable;

bool roster_table_read(Arena *arena, const Source *source, RosterColumns wanted, RosterTable *table,
                       Notices *notices, Error *error);

/* "" for a cell that is blank or not there. */
const char *roster_cell(const CsvRow *row, size_t column);

#endif
