/* Prints the tables that tools/completion.bash reads, from the commands' own descriptions. */
#include "cli/arguments.h"
#include "cli/commands.h"
#include "model/section/property.h"

#include <stdio.h>

/* Inside single quotes. */
static void put_quoted(const char *text) {
    for (; *text; text++)
        printf(*text == '\'' ? "'\\''" : "%c", *text);
}

static void put_options(Arena *arena, const Command *command) {
    const Options options = command_options(arena, command);
    printf("    ['/%s']='", command ? command->name : "");
    for (size_t i = 0; i < options.count; i++) {
        const Option *option = &options.items[i];
        printf("%s--%s;%s;", i > 0 ? "\n" : "", option->name,
               option->letter ? arena_printf(arena, "-%c", option->letter) : "");
        put_quoted(option->value ? arena_printf(arena, "%s;%s", option->value, option->help) : "");
    }
    puts("'");
}

int main(void) {
    Arena arena = {0};
    const Commands commands = commands_all(&arena);
    puts("\ndeclare -gA _sectionbook_operands=(");
    for (size_t i = 0; i < commands.count; i++) {
        printf("    [%s]='", commands.items[i]->name);
        put_quoted(commands.items[i]->operands ? commands.items[i]->operands : "");
        puts("'");
    }
    puts(")\ndeclare -gA _sectionbook_options=(");
    put_options(&arena, NULL);
    for (size_t i = 0; i < commands.count; i++)
        put_options(&arena, commands.items[i]);
    printf(")\n_sectionbook_properties='");
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        printf("%s%s", property > 0 ? "\n" : "", property_info(property)->name);
    puts("'");
    arena_free(&arena);
    return fflush(stdout) != 0;
}
