#include "base/file.h"
#include "base/text.h"
#include "cli/bank_book.h"
#include "cli/commands.h"
#include "cli/fields.h"
#include "cli/item_output.h"
#include "cli/output.h"
#include "store/catalog/profile.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Matches of a search that the table shows unless told otherwise. */
enum { SEARCH_LIMIT = 200 };

/* The values of every use of the option, split at commas. */
static StringList option_words(const Invocation *call, const char *name) {
    StringList words = {0};
    for (size_t i = 0; i < call->options.count; i++) {
        if (strcmp(call->options.items[i].name, name) != 0)
            continue;
        for (const char *rest = call->options.items[i].value; *(rest += strspn(rest, ", "));) {
            const size_t length = strcspn(rest, ",");
            LIST_PUSH(call->arena, words, arena_strndup(call->arena, rest, length));
            rest += length;
        }
    }
    return words;
}

static bool read_kinds(Invocation *call, BankFilter *filter) {
    const StringList words = option_words(call, "kind");
    for (size_t i = 0; i < words.count; i++) {
        unsigned named = 0;
        for (BlockKind kind = BLOCK_SHAPE; kind <= BLOCK_SHEET; kind++)
            if (text_same_word(words.items[i], block_kind_name(kind)) ||
                text_same_word(words.items[i],
                               arena_printf(call->arena, "%ss", block_kind_name(kind))))
                named = 1U << kind;
        if (!named) {
            usage_error(call,
                        "--kind is shape, section, problem or sheet, not '%s'; sectionbook "
                        "find lists profiles",
                        words.items[i]);
            return false;
        }
        filter->kinds |= named;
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
    if (*end || least < 1 || most < least || most > INT_MAX) {
        usage_error(call, "--difficulty is a level from 1, or a range such as 2-3, not '%s'", text);
        return false;
    }
    filter->least_difficulty = (int)least;
    filter->most_difficulty = (int)most;
    return true;
}

/* Words between double quotes stay together as a phrase. */
static void add_phrases(Arena *arena, const char *text, StringList *phrases) {
    while (*(text += strspn(text, " \t\n"))) {
        const bool quoted = *text == '"';
        text += quoted;
        const size_t length = strcspn(text, quoted ? "\"" : " \t\n");
        LIST_PUSH(arena, *phrases, arena_strndup(arena, text, length));
        text += length + (quoted && text[length]);
    }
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
        add_phrases(call->arena, call->operands.items[i], &filter->phrases);
    for (size_t i = 0; i < call->options.count; i++)
        if (strcmp(call->options.items[i].name, "search") == 0)
            add_phrases(call->arena, call->options.items[i].value, &filter->phrases);
    return read_kinds(call, filter) && read_difficulty(call, filter);
}

static bool is_narrowed(const BankFilter *filter) {
    return filter->kinds || filter->tags.count || filter->topic || filter->least_difficulty ||
           filter->phrases.count || filter->removed || filter->limit;
}

static bool read_output(Invocation *call, bool *as_table) {
    const char *path = option_value(call, "output");
    const int formats = option_set(call, "json") + option_set(call, "csv") +
                        option_set(call, "names") + (path != NULL);
    *as_table = formats == 0;
    if (formats > 1)
        usage_error(call, "choose one of --json, --csv, --names and -o");
    else if (path && strcmp(path, "-") != 0 && !file_has_extension(path, ".pdf"))
        usage_error(call, "-o writes a PDF, so its file must end in .pdf");
    else if (path && option_set(call, "removed"))
        usage_error(call, "removed items cannot be printed; restore them first");
    else if (!path && option_set(call, "solutions"))
        usage_error(call, "--solutions needs -o FILE.pdf");
    else
        return true;
    return false;
}

static bool imported_profiles(Invocation *call, const BankFilter *filter, StringList *names) {
    Database *user = store_user(call->store);
    return !user || is_narrowed(filter) || filter->origin == BANK_BUILT_IN ||
           profile_names(user, call->arena, names, &call->error);
}

static bool output_names(Invocation *call, const BankFilter *filter, BankItems items) {
    StringList names = {0};
    for (size_t i = 0; i < items.count; i++)
        LIST_PUSH(call->arena, names, items.items[i].name);
    if (!imported_profiles(call, filter, &names) ||
        (!is_narrowed(filter) && filter->origin != BANK_USERS_OWN &&
         !profile_names(store_built_in(call->store), call->arena, &names, &call->error)))
        return false;
    for (size_t i = 0; i < names.count; i++) {
        text_add_printable(&call->output, names.items[i]);
        buffer_add_char(&call->output, '\n');
    }
    return true;
}

static bool output_table(Invocation *call, const BankFilter *filter, BankItems items) {
    StringList profiles = {0};
    if (!imported_profiles(call, filter, &profiles))
        return false;
    output_items_table(call, items);
    if (profiles.count > 0)
        notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN,
                   "you also have %zu imported profile%s: see sectionbook find", profiles.count,
                   profiles.count == 1 ? "" : "s");
    else if (items.count == 0)
        notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN, "no item matches");
    if (!option_set(call, "limit") && filter->limit && items.count == filter->limit)
        notice_add(call->arena, &call->notices, NOTICE_INFO, NO_SPAN,
                   "these are the newest %zu matches; --limit all shows every one", items.count);
    return true;
}

static Status run(Invocation *call) {
    BankFilter filter = {0};
    PaperSize paper = PAPER_A4;
    bool as_table = false;
    if (!read_filter(call, &filter) || !read_output(call, &as_table) || !output_paper(call, &paper))
        return STATUS_USAGE;
    if (!option_limit(call, as_table && filter.phrases.count ? SEARCH_LIMIT : 0, &filter.limit))
        return STATUS_USAGE;
    Store *store = invocation_store(call);
    BankItems items = {0};
    if (!store || !bank_list(store, call->arena, &filter, &items, &call->error))
        return STATUS_FAILED;
    bool done = true;
    if (as_table)
        done = output_table(call, &filter, items);
    else if (option_set(call, "json"))
        output_items_json(call, items);
    else if (option_set(call, "csv"))
        output_items_csv(call, items);
    else if (option_set(call, "names"))
        done = output_names(call, &filter, items);
    else
        done = bank_book_write(call, items, paper, option_set(call, "solutions"),
                               option_value(call, "output"));
    return done ? STATUS_DONE : STATUS_FAILED;
}

static const Option OPTIONS[] = {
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
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
