/* sectionbook list */
#include "app/keep/list.h"
#include "base/file.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* The filter's bit for the kind of that name, singular or plural; 0 if there is none. */
static unsigned kind_bit(Arena *arena, const char *word) {
    static const BlockKind KINDS[] = {BLOCK_SHAPE, BLOCK_SECTION, BLOCK_PROBLEM, BLOCK_SHEET};
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        const char *name = block_kind_name(KINDS[i]);
        if (text_same_word(word, name) || text_same_word(word, arena_printf(arena, "%ss", name)))
            return 1U << KINDS[i];
    }
    return 0;
}

static bool read_kinds(Invocation *call, BankFilter *filter) {
    const StringList words = option_words(call, "kind");
    for (size_t i = 0; i < words.count; i++) {
        const unsigned bit = kind_bit(call->arena, words.items[i]);
        if (!bit)
            return usage_error(call,
                               "--kind is shape, section, problem or sheet, not '%s'; sectionbook "
                               "find lists profiles",
                               words.items[i]);
        filter->kinds |= bit;
    }
    return true;
}

static bool read_difficulty(Invocation *call, BankFilter *filter) {
    const char *text = option_value(call, "difficulty");
    if (!text)
        return true;
    char *end = NULL;
    const long least = strtol(text, &end, 10);
    const long most = *end == '-' ? strtol(end + 1, &end, 10) : least;
    if (*end || least < 1 || most < least || most > INT_MAX)
        return usage_error(call, "--difficulty is a level from 1, or a range such as 2-3, not '%s'",
                           text);
    filter->least_difficulty = (int)least;
    filter->most_difficulty = (int)most;
    return true;
}

static bool read_filter(Invocation *call, BankFilter *filter) {
    const bool mine = option_set(call, "mine");
    const bool built_in = option_set(call, "built-in");
    if (mine != built_in)
        filter->origin = mine ? BANK_USERS_OWN : BANK_BUILT_IN;
    filter->removed = option_set(call, "removed");
    filter->topic = option_value(call, "topic");
    filter->tags = option_words(call, "tag");
    for (size_t i = 0; i < call->operands.count; i++)
        list_add_search(call->arena, call->operands.items[i], filter);
    for (size_t i = 0; i < call->options.count; i++)
        if (strcmp(call->options.items[i].name, "search") == 0)
            list_add_search(call->arena, call->options.items[i].value, filter);
    return read_kinds(call, filter) && read_difficulty(call, filter);
}

static bool read_output(Invocation *call, ListRequest *request) {
    static const char *const FORMATS[] = {"json", "csv", "names", "output"};
    const char *path = option_value(call, "output");
    if (options_given(call, FORMATS, COUNT_OF(FORMATS)) > 1)
        return usage_error(call, "choose one of --json, --csv, --names and -o");
    if (path && strcmp(path, "-") != 0 && !file_has_extension(path, ".pdf"))
        return usage_error(call, "-o writes a PDF, so its file must end in .pdf");
    if (path && request->filter.removed)
        return usage_error(call, "removed items cannot be printed; restore them first");
    if (!path && request->solutions)
        return usage_error(call, "--solutions needs -o FILE.pdf");
    request->medium = medium_chosen(call);
    return option_paper(call, &request->paper) && option_limit(call, &request->limit);
}

static bool list_names(Invocation *call, BankFilter filter, RowLimit limit) {
    StringList names = {0};
    filter.limit = limit.most;
    if (!app_list_names(&call->session, &filter, &names))
        return false;
    for (size_t i = 0; i < names.count; i++) {
        text_add_printable(&call->output, names.items[i]);
        buffer_add_char(&call->output, '\n');
    }
    return true;
}

static bool run_list(Invocation *call) {
    ListRequest request = {.solutions = option_set(call, "solutions"),
                           .progress = terminal_progress(call->arena)};
    if (!read_filter(call, &request.filter) || !read_output(call, &request))
        return false;
    if (option_set(call, "names"))
        return list_names(call, request.filter, request.limit);
    ListResult result;
    return app_list(&call->session, &request, &result) && output_reply(call, result.reply);
}

static const Option LIST_OPTIONS[] = {
    {"search", 's', "WORDS", "the same as giving the words as operands"},
    {"kind", 0, "KINDS", "only shapes, sections, problems or sheets"},
    {"tag", 0, "TAGS", "only items with all of these tags"},
    {"topic", 0, "TOPIC", "only items of this topic"},
    {"difficulty", 0, "N[-M]", "only items of this level or range"},
    {"mine", 0, NULL, "only your own items"},
    {"built-in", 0, NULL, "only built-in items, shadowed ones included"},
    {"removed", 0, NULL, "the removed items instead"},
    {"limit", 0, "N", "at most this many, or `all`"},
    {"names", 0, NULL, "print only names, with those of profiles if nothing is filtered"},
    {"json", 0, NULL, "print JSON"},
    {"csv", 0, NULL, "print CSV"},
    {"output", 'o', "FILE.pdf", "print the items with their figures, to browse"},
    {"solutions", 0, NULL, "with -o, add the worked solutions"},
    {"paper", 0, "SIZE", "with -o, a4 or letter"},
};

const Command LIST_COMMAND = {
    .name = "list",
    .operands = "[WORD...]",
    .summary = "list, search or print the stored and built-in items",
    .details = "An item matches if its text, comments included, has all the words. Case, accents "
               "and endings are ignored, and three letters or more also match the start of a word. "
               "Words in double quotes must stand together.",
    .examples = "sectionbook list --mine\n"
                "sectionbook list hole --tag centroid --difficulty 1-2\n"
                "sectionbook list --kind problem -o bank.pdf",
    .options = LIST_OPTIONS,
    .option_count = COUNT_OF(LIST_OPTIONS),
    .run = run_list,
};
