/* Targets as a table for a spreadsheet: descriptions, properties and answers. */
#ifndef SECTIONBOOK_CLI_EXPORT_CSV_H
#define SECTIONBOOK_CLI_EXPORT_CSV_H

#include "cli/target.h"

/* A row for each, in the unit given, or in its own if that is NULL. */
bool export_csv(Invocation *call, Targets targets, const Unit *unit, Buffer *out);

#endif
