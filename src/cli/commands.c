#include "cli/commands.h"

Commands commands_all(Arena *arena) {
    const Command *const all[] = {
        &SHOW_COMMAND,    &FIND_COMMAND,      &FAMILIES_COMMAND, &SHAPES_COMMAND,  &SOLVE_COMMAND,
        &DRAW_COMMAND,    &WORKSHEET_COMMAND, &PAPERS_COMMAND,   &REPRINT_COMMAND, &CHECK_COMMAND,
        &ADD_COMMAND,     &LIST_COMMAND,      &EDIT_COMMAND,     &REMOVE_COMMAND,  &HISTORY_COMMAND,
        &RESTORE_COMMAND, &IMPORT_COMMAND,    &EXPORT_COMMAND,
    };
    Commands commands = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        LIST_PUSH(arena, commands, all[i]);
    return commands;
}
