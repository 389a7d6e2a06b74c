/* The sheets that targets stand for. */
#ifndef SECTIONBOOK_APP_PRINT_SHEETS_H
#define SECTIONBOOK_APP_PRINT_SHEETS_H

#include "app/session/target.h"
#include "model/papers/sheet.h"

typedef LIST(Sheet) Sheets;

/* A file that holds sheets gives those, and another its problems. Problems that are on no sheet
 * make up one more. A seed that is not NULL replaces the sheets' own. */
bool sheets_of_targets(Session *session, Targets targets, const char *seed, Sheets *sheets);
/* A sheet of just those targets, with no name or title yet. */
Sheet sheet_of_problems(Arena *arena, Targets targets, const char *seed);

#endif
