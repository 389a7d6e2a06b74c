#include "app/keep/history.h"

#include "app/session/columns.h"
#include "app/session/json.h"
#include "base/name_map.h"

#include <string.h>

static StringList lines_of(Arena *arena, const char *text) {
    StringList lines = {0};
    while (*text) {
        const size_t length = strcspn(text, "\n");
        LIST_PUSH(arena, lines, arena_strndup(arena, text, length));
        text += text[length] ? length + 1 : length;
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
        if (!name_map_get(&known, lines.items[i], NULL))
            count++;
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
            return rich_plain(
                arena, say_history_same_text(arena, rich_integer(arena, history.items[i].number)));
    const char *before = index > 0 ? history.items[index - 1].text : "";
    return arena_printf(arena, "+%zu −%zu", count_lines_not_in(arena, revision->text, before),
                        count_lines_not_in(arena, before, revision->text));
}

/* "2030-01-31T09:30:00Z" as "2030-01-31 09:30:00". */
static const char *readable_time(Arena *arena, const char *time) {
    const size_t clock = strlen("2030-01-31T");
    return time && strlen(time) > clock ? arena_printf(arena, "%.10s %.8s", time, time + clock)
                                        : "";
}

static Reply history_table(Arena *arena, const BankItem *item, BankRevisions history) {
    static Saying *const HEADS[] = {say_history_revision_head, say_history_time_head,
                                    say_history_action_head, say_history_lines_head};
    Table *table = listing_table(arena, HEADS, COUNT_OF(HEADS));
    table->caption = rich_text(arena, "%s %s", block_kind_name(item->kind), item->name);
    table->columns.items[0].alignment = ALIGN_RIGHT;
    for (size_t i = 0; i < history.count; i++) {
        const BankRevision *revision = &history.items[i];
        const char *const texts[] = {
            arena_printf(arena, "%d", revision->number),
            readable_time(arena, revision->time),
            item->built_in ? rich_plain(arena, say_history_built_in(arena))
                           : bank_action_name(revision->action),
            describe(arena, history, i),
        };
        listing_add_row(arena, table, texts, COUNT_OF(texts));
    }
    return reply_of_table(arena, table);
}

static Reply history_json(Arena *arena, const BankItem *item, BankRevisions history) {
    json_t *list = json_array();
    for (size_t i = 0; i < history.count; i++) {
        const BankRevision *revision = &history.items[i];
        json_array_append_new(list, json_pack("{s:i, s:s?, s:s, s:s}", "revision", revision->number,
                                              "time", revision->time, "action",
                                              bank_action_name(revision->action), "text",
                                              revision->text));
    }
    return reply_of_json(arena, json_pack("{s:s, s:s, s:b, s:b, s:o}", "name", item->name, "kind",
                                          block_kind_name(item->kind), "built_in", item->built_in,
                                          "removed", item->removed, "revisions", list));
}

static Reply history_csv(Arena *arena, BankRevisions history) {
    Reply reply = reply_empty(arena);
    CsvWriter writer = {.out = &reply.bytes};
    buffer_add(writer.out, "revision,time,action,text\n");
    for (size_t i = 0; i < history.count; i++) {
        const BankRevision *revision = &history.items[i];
        csv_add_number(&writer, revision->number);
        csv_add_text(&writer, revision->time);
        csv_add_text(&writer, bank_action_name(revision->action));
        csv_add_text(&writer, revision->text);
        csv_end_row(&writer);
    }
    return reply;
}

static bool read_revisions(Session *session, long number, HistoryResult *result) {
    if (number == 0)
        return bank_history(session->store, &result->item, &result->revisions, &session->error);
    BankRevision revision;
    if (!bank_revision(session->store, &result->item, number, &revision, &session->error))
        return false;
    LIST_PUSH(session->arena, result->revisions, revision);
    return true;
}

bool app_history(Session *session, const HistoryRequest *request, HistoryResult *result) {
    Arena *arena = session->arena;
    if (request->medium == MEDIUM_PDF)
        return session_refuse(session, "a history does not come as a PDF");
    *result = (HistoryResult){.reply = reply_empty(arena)};
    Store *store = session_store(session);
    if (!store || !bank_item(store, request->name, &result->item, &session->error) ||
        !read_revisions(session, request->revision, result))
        return false;
    if (request->medium == MEDIUM_JSON)
        result->reply = history_json(arena, &result->item, result->revisions);
    else if (request->medium == MEDIUM_CSV)
        result->reply = history_csv(arena, result->revisions);
    else if (request->revision != 0)
        buffer_add(&result->reply.bytes, result->revisions.items[0].text);
    else
        result->reply = history_table(arena, &result->item, result->revisions);
    return true;
}
