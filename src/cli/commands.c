#include "cli/commands.h"

#pragma weak SHOW_COMMAND
#pragma weak FIND_COMMAND
#pragma weak FAMILIES_COMMAND
#pragma weak SHAPES_COMMAND
#pragma weak SOLVE_COMMAND
#pragma weak DRAW_COMMAND
#pragma weak WORKSHEET_COMMAND
#pragma weak PAPERS_COMMAND
#pragma weak REPRINT_COMMAND
#pragma weak CHECK_COMMAND
#pragma weak ADD_COMMAND
#pragma weak LIST_COMMAND
#pragma weak EDIT_COMMAND
#pragma weak REMOVE_COMMAND
#pragma weak HISTORY_COMMAND
#pragma weak RESTORE_COMMAND
#pragma weak IMPORT_COMMAND
#pragma weak EXPORT_COMMAND

Commands commands_all(Arena *arena) {
    const Command *const all[] = {
        &SHOW_COMMAND,    &FIND_COMMAND,      &FAMILIES_COMMAND, &SHAPES_COMMAND,  &SOLVE_COMMAND,
        &DRAW_COMMAND,    &WORKSHEET_COMMAND, &PAPERS_COMMAND,   &REPRINT_COMMAND, &CHECK_COMMAND,
        &ADD_COMMAND,     &LIST_COMMAND,      &EDIT_COMMAND,     &REMOVE_COMMAND,  &HISTORY_COMMAND,
        &RESTORE_COMMAND, &IMPORT_COMMAND,    &EXPORT_COMMAND,
    };
    Commands commands = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i])
            LIST_PUSH(arena, commands, all[i]);
    return commands;
}
