#include "cli/help.h"

#include "base/text.h"
#include "cli/arguments.h"
#include "cli/commands.h"

#include <ctype.h>
#include <string.h>

enum { WIDTH = 80, SUMMARY_COLUMN = 13, OPTION_COLUMN = 26 };

/* Continues a line that has reached the indent. Line ends and leading spaces are kept. */
static void add_wrapped(Buffer *out, const char *text, int indent) {
    for (int column = indent; *text;) {
        const size_t spaces = strspn(text, " ");
        const size_t length = spaces + strcspn(text + spaces, " \n");
        const bool breaks = column > indent && column + text_width(text, length) > WIDTH;
        if (breaks || *text == '\n') {
            text += breaks ? spaces : 1;
            buffer_printf(out, "\n%*s", *text == '\n' ? 0 : indent, "");
            column = indent;
            continue;
        }
        buffer_add_bytes(out, text, length);
        column += text_width(text, length);
        text += length;
    }
    if (out->bytes[out->length - 1] != '\n')
        buffer_add_char(out, '\n');
}

static void add_options(Buffer *out, const Command *command) {
    const Options options = command_options(out->arena, command);
    buffer_add(out, "\nOptions:\n");
    for (size_t i = 0; i < options.count; i++) {
        const Option *option = &options.items[i];
        const char *letter = option->letter ? arena_printf(out->arena, "-%c,", option->letter) : "";
        const char *usage = arena_printf(out->arena, "  %3s --%s %s", letter, option->name,
                                         option->value ? option->value : "");
        if (strlen(usage) >= OPTION_COLUMN)
            buffer_printf(out, "%s\n%*s", usage, OPTION_COLUMN, "");
        else
            buffer_printf(out, "%-*s", OPTION_COLUMN, usage);
        add_wrapped(out, option->help, OPTION_COLUMN);
    }
}

static void add_examples(Buffer *out, const char *lines) {
    buffer_add(out, "\nExamples:\n");
    while (*lines) {
        const size_t length = strcspn(lines, "\n");
        buffer_printf(out, "  %.*s\n", (int)length, lines);
        lines += lines[length] ? length + 1 : length;
    }
}

static void write_overview(Buffer *out) {
    buffer_add(out, "Usage: sectionbook COMMAND [ARGUMENT...] [OPTION...]\n\n"
                    "Cross-section properties, worked solutions and worksheets.\n\nCommands:\n");
    const Commands commands = commands_all(out->arena);
    for (size_t i = 0; i < commands.count; i++) {
        buffer_printf(out, "  %-11s", commands.items[i]->name);
        add_wrapped(out, commands.items[i]->summary, SUMMARY_COLUMN);
    }
    buffer_add_char(out, '\n');
    add_wrapped(
        out,
        "A TARGET is a stored or built-in name, an .sbk or .dxf file, FILE:NAME for one block of a "
        "file, - for standard input, or a shape with its sizes. For more on a command, see: "
        "sectionbook COMMAND --help",
        0);
    add_options(out, NULL);
    add_examples(out, "sectionbook show \"IPE 300\"\n"
                      "sectionbook show semicircle r=20 --about 0,-15\n"
                      "sectionbook solve problems.sbk\n"
                      "sectionbook worksheet problems.sbk --solutions -o sheet.pdf\n");
}

void help_write(Buffer *out, const Command *command) {
    if (!command) {
        write_overview(out);
        return;
    }
    const char *operands = command->operands ? command->operands : "";
    buffer_printf(out, "Usage: sectionbook %s %s%s[OPTION...]\n\n", command->name, operands,
                  *operands ? " " : "");
    add_wrapped(
        out, arena_printf(out->arena, "%c%s.", toupper(command->summary[0]), command->summary + 1),
        0);
    if (command->details) {
        buffer_add_char(out, '\n');
        add_wrapped(out, command->details, 0);
    }
    add_options(out, command);
    add_examples(out, command->examples);
}
