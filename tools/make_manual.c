/* Prints the manual page: the template named on the command line, with the program's own tables in
 * place of its lines that start with "@". */
#include "base/file.h"
#include "base/text.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "model/language/grammar.h"
#include "model/section/property.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* One line of roff that prints the text as it would be typed. */
static void put_line(const char *text, size_t length) {
    fputs("\\&", stdout);
    for (const char *end = text + length; text < end;) {
        static const char SPECIAL[] = "\\-'`^~\"";
        static const char *const ESCAPES[] = {"\\e",   "\\-",   "\\(aq", "\\(ga",
                                              "\\(ha", "\\(ti", "\\(dq"};
        const int32_t letter = text_next(&text);
        const char *special = letter < 0x80 ? strchr(SPECIAL, letter) : NULL;
        if (special)
            fputs(ESCAPES[special - SPECIAL], stdout);
        else
            printf(letter < 0x80 ? "%c" : "\\[u%04X]", letter);
    }
    putchar('\n');
}

/* An empty line starts a paragraph, and an indented one keeps its own line. */
static void put_text(const char *text) {
    for (size_t length = 0; *text; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        if (length == 0)
            puts(".PP");
        else
            put_line(text, length);
    }
}

static void put_code(const char *lines) {
    puts(".PP\n.RS 4\n.EX");
    put_text(lines);
    puts(".EE\n.RE");
}

static void put_entry(const char *tag, const char *text) {
    puts(".TP 16\n.B");
    put_text(tag);
    put_text(text);
}

static void put_options(Arena *arena, const Option *options, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Option *option = &options[i];
        const char *letter = option->letter ? arena_printf(arena, "-%c, ", option->letter) : "";
        put_entry(arena_printf(arena, "%s--%s%s%s", letter, option->name, option->value ? " " : "",
                               option->value ? option->value : ""),
                  option->help);
    }
}

static void put_commands(Arena *arena) {
    const Commands commands = commands_all(arena);
    for (size_t i = 0; i < commands.count; i++) {
        const Command *command = commands.items[i];
        puts(".SS");
        put_text(arena_printf(arena, "%s %s", command->name,
                              command->operands ? command->operands : ""));
        put_text(arena_printf(arena, "%c%s.", toupper(command->summary[0]), command->summary + 1));
        if (command->details)
            put_text(command->details);
        put_options(arena, command->options, command->option_count);
        put_code(command->examples);
    }
}

/* The example of each keyword, grouped by the blocks that allow it. */
static void put_statements(Arena *arena) {
    enum { SHAPE = 1 << BLOCK_SHAPE, PROBLEM = 1 << BLOCK_PROBLEM, SHEET = 1 << BLOCK_SHEET };
    static const struct {
        unsigned blocks;
        const char *heading;
    } GROUPS[] = {{SHAPE | PROBLEM | SHEET, "any block"},
                  {SHAPE | PROBLEM, "shapes, sections and problems"},
                  {PROBLEM, "sections and problems"},
                  {PROBLEM | SHEET, "problems and sheets"},
                  {SHEET, "sheets"},
                  {SHAPE, "shapes"}};
    for (size_t i = 0; i < COUNT_OF(GROUPS); i++) {
        Buffer lines = {.arena = arena};
        for (Keyword keyword = 0; keyword < KEYWORD_COUNT; keyword++)
            if ((grammar_rule(keyword)->blocks & (SHAPE | PROBLEM | SHEET)) == GROUPS[i].blocks)
                buffer_printf(&lines, "%s\n", grammar_rule(keyword)->example);
        printf(".PP\nIn %s:\n", GROUPS[i].heading);
        put_code(buffer_text(&lines));
    }
}

static void put_properties(void) {
    puts(".PP\n.PD 0");
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        put_entry(property_info(property)->name, property_info(property)->words);
    puts(".PD");
}

static void put_template_line(Arena *arena, const char *line) {
    if (strcmp(line, "@TITLE") == 0) {
        puts(".TH SECTIONBOOK 1 \"\" \"sectionbook " SECTIONBOOK_VERSION "\" \"User Commands\"");
    } else if (strcmp(line, "@OPTIONS") == 0) {
        const Options options = command_options(arena, NULL);
        put_options(arena, options.items, options.count);
    } else if (strcmp(line, "@COMMANDS") == 0) {
        put_commands(arena);
    } else if (strcmp(line, "@STATEMENTS") == 0) {
        put_statements(arena);
    } else if (strcmp(line, "@PROPERTIES") == 0) {
        put_properties();
    } else {
        puts(line);
    }
}

int main(int argc, char **argv) {
    Arena arena = {0};
    Error error = {.message = "give the template's name"};
    const Source *template = argc == 2 ? file_read_text(&arena, argv[1], NULL, NULL, &error) : NULL;
    if (template)
        for (const char *line = strtok(arena_strdup(&arena, template->text), "\n"); line;
             line = strtok(NULL, "\n"))
            put_template_line(&arena, line);
    else
        fprintf(stderr, "make_manual: %s\n", error.message);
    arena_free(&arena);
    return !template || fflush(stdout) != 0;
}
