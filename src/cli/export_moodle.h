/* The work of `export --format moodle`. */
#ifndef SECTIONBOOK_CLI_EXPORT_MOODLE_H
#define SECTIONBOOK_CLI_EXPORT_MOODLE_H

#include "cli/command.h"

/* The problems of the operands, or all the user's own; nothing if there are none. */
bool export_moodle(Invocation *call, Buffer *out);

#endif
