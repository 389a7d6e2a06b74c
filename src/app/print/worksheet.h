/* Prints a sheet of problems, or a different copy of it for every student. */
#ifndef SECTIONBOOK_APP_PRINT_WORKSHEET_H
#define SECTIONBOOK_APP_PRINT_WORKSHEET_H

#include "app/print/press.h"
#include "app/session/target.h"
#include "exchange/courses/roster.h"

/* Who gets a paper, as papers that have no sheet yet. */
Papers takers_of_variants(Arena *arena, size_t count);
/* With `by_row`, numbers are dealt in the roster's order: none repeat, but the order matters. */
bool takers_of_roster(Session *session, const char *file, RosterColumns columns, bool by_row,
                      Papers *takers);

typedef struct WorksheetRequest {
    Targets targets;
    /* With none there is one paper: variant 1 if a seed is given, else each problem's first
     * numbers. */
    Papers takers;
    const char *seed, *title, *course; /* NULL for the sheet's own */
    bool draft;                        /* the papers are not recorded */
    PrintJob job;
} WorksheetRequest;

/* Papers with drawn numbers get form codes, and are recorded once they are delivered. */
bool app_worksheet(Session *session, const WorksheetRequest *request, PrintResult *result);

#endif
