/* The commands. Each turns its options into a request of app/, and hands over the result. */
#ifndef SECTIONBOOK_CLI_COMMANDS_H
#define SECTIONBOOK_CLI_COMMANDS_H

#include "cli/command.h"

extern const Command SHOW_COMMAND, FIND_COMMAND, FAMILIES_COMMAND, SHAPES_COMMAND, SOLVE_COMMAND,
    DRAW_COMMAND, WORKSHEET_COMMAND, CHECK_COMMAND, ADD_COMMAND, LIST_COMMAND, EDIT_COMMAND,
    REMOVE_COMMAND, HISTORY_COMMAND, RESTORE_COMMAND, IMPORT_COMMAND, EXPORT_COMMAND,
    PAPERS_COMMAND, REPRINT_COMMAND;

typedef LIST(const Command *) Commands;

/* In the order of the help text. */
Commands commands_all(Arena *arena);

#endif
