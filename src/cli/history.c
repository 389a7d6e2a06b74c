#include "base/name_map.h"
#include "base/text.h"
#include "cli/changes.h"
#include "cli/commands.h"
#include "cli/fields.h"
#include "exchange/tables/csv.h"

#include <string.h>

static StringList lines_of(Arena *arena, const char *text) {
    StringList lines = {0};
    while (*text) {
        const size_t length = strcspn(text, "\n");
        LIST_PUSH(arena, lines, arena_strndup(arena, text, length));
        text += length + (text[length] != '\0');
    }
    return lines;
}

static size_t count_lines_not_in(Arena *arena, const char *text, const char *other) {
    const StringList others = lines_of(arena, other);
    NameMap known = {.arena = arena};
    for (size_t i = 0; i < others.count; i++)
        name_map_add(&known, others.items[i], 0);
    const StringList lines = lines_of(arena, text);
    size_t count = 0;
    for (size_t i = 0; i < lines.count; i++)
        count += !name_map_get(&known, lines.items[i], NULL);
    return count;
}

/* Enough to tell revisions apart: which earlier text it repeats, or how many lines came and went.
 */
static const char *describe(Arena *arena, BankRevisions history, size_t index) {
    const BankRevision *revision = &history.items[index];
    if (revision->action == BANK_REMOVED)
        return "";
    for (size_t i = 0; i < index; i++)
        if (strcmp(history.items[i].text, revision->text) == 0)
            return arena_printf(arena, "as revision %d", history.items[i].number);
    const char *before = index > 0 ? history.items[index - 1].text : "";
    return arena_printf(arena, "+%zu −%zu", count_lines_not_in(arena, revision->text, before),
                        count_lines_not_in(arena, before, revision->text));
}

static void output_table(Invocation *call, const BankItem *item, BankRevisions history) {
    Arena *arena = call->arena;
    Table table = {.caption = rich_text(arena, "%s %s", block_kind_name(item->kind), item->name)};
    const char *const heads[] = {"Revision", "Time (UTC)", "Action", "Lines"};
    for (size_t i = 0; i < COUNT_OF(heads); i++)
        table_add_column(arena, &table, rich_words(arena, heads[i]), NULL,
                         i == 0 ? ALIGN_RIGHT : ALIGN_LEFT);
    for (size_t i = 0; i < history.count; i++) {
        const BankRevision *revision = &history.items[i];
        const char *time = revision->time;
        const char *const texts[] = {
            arena_printf(arena, "%d", revision->number),
            time && strlen(time) > 11 ? arena_printf(arena, "%.10s %.8s", time, time + 11) : "",
            item->built_in ? "built in" : bank_action_name(revision->action),
            describe(arena, history, i),
        };
        Cell *cells = table_add_row(arena, &table, ROW_BODY);
        for (size_t j = 0; j < COUNT_OF(texts); j++)
            cells[j].content = rich_words(arena, texts[j]);
    }
    Document document = {.arena = arena};
    document_add_table(&document, &table);
    output_terminal(call, &document);
}

static void output_as_json(Invocation *call, const BankItem *item, BankRevisions history) {
    json_t *list = json_array();
    for (size_t i = 0; i < history.count; i++) {
        const BankRevision *revision = &history.items[i];
        json_array_append_new(list, json_pack("{s:i, s:s?, s:s, s:s}", "revision", revision->number,
                                              "time", revision->time, "action",
                                              bank_action_name(revision->action), "text",
                                              revision->text));
    }
    output_json(call, json_pack("{s:s, s:s, s:b, s:b, s:o}", "name", item->name, "kind",
                                block_kind_name(item->kind), "built_in", item->built_in, "removed",
                                item->removed, "revisions", list));
}

static void output_as_csv(Invocation *call, BankRevisions history) {
    CsvWriter writer = {.out = &call->output};
    const char *const heads[] = {"revision", "time", "action", "text"};
    for (size_t i = 0; i < COUNT_OF(heads); i++)
        csv_add_text(&writer, heads[i]);
    csv_end_row(&writer);
    for (size_t i = 0; i < history.count; i++) {
        const BankRevision *revision = &history.items[i];
        csv_add_number(&writer, revision->number);
        csv_add_text(&writer, revision->time);
        csv_add_text(&writer, bank_action_name(revision->action));
        csv_add_text(&writer, revision->text);
        csv_end_row(&writer);
    }
}

static Status run(Invocation *call) {
    const char *name = NULL;
    long number = 0;
    Medium medium;
    if (!read_name_and_revision(call, &name, &number) || !option_medium(call, &medium))
        return STATUS_USAGE;
    Store *store = invocation_store(call);
    BankItem item;
    BankRevision one;
    BankRevisions history = number ? (BankRevisions){&one, 1, 1} : (BankRevisions){0};
    if (!store || !bank_item(store, name, &item, &call->error) ||
        !(number ? bank_revision(store, &item, number, &one, &call->error)
                 : bank_history(store, &item, &history, &call->error)))
        return STATUS_FAILED;
    if (medium == MEDIUM_JSON)
        output_as_json(call, &item, history);
    else if (medium == MEDIUM_CSV)
        output_as_csv(call, history);
    else if (number)
        buffer_add(&call->output, one.text);
    else
        output_table(call, &item, history);
    return STATUS_DONE;
}

static const Option OPTIONS[] = {
    {"revision", 'r', "N", "print the text of that revision"},
    {"json", 0, NULL, "print the revisions, with their texts, as JSON"},
    {"csv", 0, NULL, "print the revisions, with their texts, as CSV"},
};

const Command HISTORY_COMMAND = {
    .name = "history",
    .operands = "NAME [REVISION]",
    .summary = "list an item's revisions, or print the text of one",
    .details = "Each add, edit, remove and restore that changes an item makes a revision, and none "
               "is ever deleted. A removed item has its history too.",
    .examples = "sectionbook history plated-beam\n"
                "sectionbook history plated-beam 1",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .run = run,
};
