/* The sheets that a command's targets stand for. */
#ifndef SECTIONBOOK_CLI_SHEET_TARGET_H
#define SECTIONBOOK_CLI_SHEET_TARGET_H

#include "cli/target.h"
#include "model/papers/sheet.h"

typedef LIST(Sheet) Sheets;

/* Reads the operands. A file that holds sheets gives those, and another its problems. Problems that
 * are on no sheet make up one more. A seed that is not NULL replaces the sheets' own. */
bool sheets_read(Invocation *call, const char *seed, Sheets *sheets);

/* The option's value as valid text; it leaves the result alone if the option is absent. */
bool option_text(Invocation *call, const char *name, const char **result);

#endif
