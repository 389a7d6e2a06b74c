#include "cli/arguments.h"

#include "base/file.h"
#include "base/text.h"
#include "cli/commands.h"

#include <ctype.h>
#include <getopt.h>
#include <string.h>

enum { OPERAND = 1, FIRST_OPTION = 256 };

Options command_options(Arena *arena, const Command *command) {
    Options options = {0};
    for (size_t i = 0; command && i < command->option_count; i++)
        LIST_PUSH(arena, options, command->options[i]);
    LIST_PUSH(arena, options,
              (Option){"db", 0, "FILE", "your database, in place of $SECTIONBOOK_DB"});
    LIST_PUSH(arena, options, (Option){"help", 'h', NULL, "show this help"});
    if (!command)
        LIST_PUSH(arena, options, (Option){"version", 0, NULL, "show the version"});
    return options;
}

static bool fail_unknown_option(Invocation *call, Options options, const char *word) {
    const char *name = arena_strndup(call->arena, word, strcspn(word, "="));
    StringList names = {0};
    for (size_t i = 0; i < options.count; i++) {
        LIST_PUSH(call->arena, names, arena_printf(call->arena, "--%s", options.items[i].name));
        if (strcmp(names.items[i], name) == 0)
            return usage_error(call, "%s takes no value", name);
    }
    usage_error(call, "unknown option %s", name);
    const char *nearest = text_nearest(name, names.items, names.count);
    return nearest && error_hint(&call->session.error, "did you mean %s?", nearest);
}

/* Before the command it stops at the first operand; after it, options and operands may mix. */
static bool read_options(Invocation *call, int argc, char **argv) {
    const Options options = command_options(call->arena, call->command);
    struct option *table = NEW_ARRAY(call->arena, struct option, options.count + 1);
    Buffer letters = {.arena = call->arena};
    buffer_add(&letters, call->command ? "-:" : "+:");
    for (size_t i = 0; i < options.count; i++) {
        const Option *option = &options.items[i];
        table[i] = (struct option){option->name, option->value ? required_argument : no_argument,
                                   NULL, FIRST_OPTION + (int)i};
        if (option->letter)
            buffer_printf(&letters, "%c%s", option->letter, option->value ? ":" : "");
    }
    optind = 0;
    for (int word = 1, code; (code = getopt_long(argc, argv, letters.bytes, table, NULL)) != -1;
         word = optind) {
        if (code == '?')
            return fail_unknown_option(call, options, argv[word]);
        if (code == ':')
            return usage_error(call, "%s needs a value", argv[word]);
        if (code == OPERAND)
            LIST_PUSH(call->arena, call->operands, optarg);
        for (size_t i = 0; i < options.count; i++)
            if (code == FIRST_OPTION + (int)i || code == options.items[i].letter)
                LIST_PUSH(
                    call->arena, call->options,
                    (OptionValue){options.items[i].name, options.items[i].value ? optarg : ""});
    }
    return true;
}

/* Other words for a command. Only those that change nothing are taken for it. */
static const struct {
    const char *words, *command;
    bool accepted;
} SYNONYMS[] = {
    {"search lookup", "find", true},
    {"ls", "list", true},
    {"info properties props view get describe section", "show", false},
    {"calc calculate compute run answer beam", "solve", false},
    {"plot figure sketch", "draw", false},
    {"print pdf exam quiz homework", "worksheet", false},
    {"profiles sections steel catalog catalogue tables", "families", false},
    {"problems examples", "list", false},
    {"test verify validate lint", "check", false},
    {"rm del delete", "remove", false},
    {"new create save", "add", false},
    {"version", "--version", false},
};

static const char *command_meant(const char *word, bool accepted) {
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (SYNONYMS[i].accepted == accepted && text_lists(SYNONYMS[i].words, word))
            return SYNONYMS[i].command;
    return NULL;
}

/* IPE300, IPE 300 and circle r=20 name something to show. */
static bool starts_target(const char *word, const char *next) {
    if (file_has_extension(word, ".sbk") || strstr(word, ".sbk:"))
        return false;
    return strpbrk(word, "0123456789") || file_has_extension(word, ".dxf") ||
           (next && next[0] != '-' && (isdigit((unsigned char)next[0]) || strchr(next, '=')));
}

/* Where the word is no command but a target, it is shown. The next word may be NULL. */
static bool choose_command(Invocation *call, const char *word, const char *next) {
    const Commands commands = commands_all(call->arena);
    const char *name = command_meant(word, true) ? command_meant(word, true) : word;
    StringList names = {0};
    for (size_t i = 0; i < commands.count; i++) {
        LIST_PUSH(call->arena, names, commands.items[i]->name);
        if (text_same_word(name, commands.items[i]->name)) {
            call->command = commands.items[i];
            return true;
        }
    }
    const char *nearest = command_meant(word, false);
    if (!nearest)
        nearest = text_nearest(word, names.items, names.count);
    if (!nearest && starts_target(word, next)) {
        call->command = &SHOW_COMMAND;
        LIST_PUSH(call->arena, call->operands, word);
        return true;
    }
    usage_error(call, "unknown command \"%s\"", word);
    if (nearest)
        return error_hint(&call->session.error, "did you mean %s?", nearest);
    return strstr(word, ".sbk") &&
           error_hint(&call->session.error, "to work a file's problems: sectionbook solve %s",
                      word);
}

bool arguments_read(Invocation *call, int argc, char **argv) {
    if (!read_options(call, argc, argv))
        return false;
    int at = optind;
    if (at < argc && strcmp(argv[at], "help") == 0) {
        LIST_PUSH(call->arena, call->options, (OptionValue){"help", ""});
        at++;
    }
    if (at == argc)
        return true;
    if (!choose_command(call, argv[at], at + 1 < argc ? argv[at + 1] : NULL) ||
        !read_options(call, argc - at, argv + at))
        return false;
    for (at += optind; at < argc; at++)
        LIST_PUSH(call->arena, call->operands, argv[at]);
    return true;
}
