#include "app/keep/items.h"

#include "app/session/columns.h"
#include "app/session/json.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

typedef enum ItemColumn {
    COLUMN_NAME,
    COLUMN_KIND,
    COLUMN_TITLE,
    COLUMN_DIFFICULTY,
    COLUMN_TAGS,
    COLUMN_COUNT
} ItemColumn;

/* One long cell would widen every row. */
static const char *shortened(Arena *arena, const char *text) {
    enum { MOST_LETTERS = 100 };
    const char *end = text;
    for (int count = 0; text && *end && count < MOST_LETTERS; count++)
        text_next(&end);
    return text && *end ? arena_printf(arena, "%.*s…", (int)(end - text), text) : text;
}

static const char *cell_text(Arena *arena, const BankItem *item, ItemColumn column) {
    switch (column) {
    case COLUMN_NAME:
        return item->name;
    case COLUMN_KIND:
        return block_kind_name(item->kind);
    case COLUMN_TITLE:
        return shortened(arena, item->title);
    case COLUMN_DIFFICULTY:
        return item->difficulty ? arena_printf(arena, "%d", item->difficulty) : NULL;
    default:
        return item->tags[0] ? shortened(arena, item->tags) : NULL;
    }
}

/* The items of one origin, without the columns that are empty for all of them. */
static void add_table(Document *document, BankItems items, bool built_in, Saying *caption) {
    static Saying *const HEADS[COLUMN_COUNT] = {[COLUMN_NAME] = say_items_name_head,
                                                [COLUMN_KIND] = say_items_kind_head,
                                                [COLUMN_TITLE] = say_items_title_head,
                                                [COLUMN_DIFFICULTY] = say_items_difficulty_head,
                                                [COLUMN_TAGS] = say_items_tags_head};
    Arena *arena = document->arena;
    bool shown[COLUMN_COUNT] = {0};
    for (size_t i = 0; i < items.count; i++)
        for (ItemColumn column = 0; column < COLUMN_COUNT; column++)
            if (items.items[i].built_in == built_in && !shown[column])
                shown[column] = cell_text(arena, &items.items[i], column) != NULL;
    if (!shown[COLUMN_NAME])
        return;
    Table *table = NEW(arena, Table);
    table->caption = caption(arena);
    for (ItemColumn column = 0; column < COLUMN_COUNT; column++)
        if (shown[column])
            table_add_column(arena, table, HEADS[column](arena), NULL, ALIGN_LEFT);
    for (size_t i = 0; i < items.count; i++) {
        if (items.items[i].built_in != built_in)
            continue;
        Cell *cell = table_add_row(arena, table, ROW_BODY);
        for (ItemColumn column = 0; column < COLUMN_COUNT; column++) {
            const char *text = cell_text(arena, &items.items[i], column);
            if (shown[column])
                cell++->content = text ? rich_words(arena, text) : NULL;
        }
    }
    document_add_table(document, table);
}

Reply items_on_screen(Session *session, BankItems items) {
    if (items.count == 0)
        return reply_empty(session->arena);
    Document document = {.arena = session->arena};
    /* The user's own come last, where they stay in view. */
    add_table(&document, items, true, say_items_built_in_caption);
    add_table(&document, items, false,
              items.items[0].removed ? say_items_removed_caption : say_items_own_caption);
    return reply_of_document(&document);
}

static json_t *tags_as_json(const char *tags) {
    json_t *list = json_array();
    while (*tags) {
        const char *end = strstr(tags, ", ");
        const size_t length = end ? (size_t)(end - tags) : strlen(tags);
        json_array_append_new(list, json_stringn(tags, length));
        tags += length + (end ? 2 : 0);
    }
    return list;
}

Reply items_json(Session *session, BankItems items) {
    json_t *list = json_array();
    for (size_t i = 0; i < items.count; i++) {
        const BankItem *item = &items.items[i];
        json_array_append_new(
            list, json_pack("{s:s, s:s, s:s?, s:o?, s:s?, s:o, s:s?, s:s?, s:i, s:b, s:b}", "name",
                            item->name, "kind", block_kind_name(item->kind), "title", item->title,
                            "difficulty", item->difficulty ? json_integer(item->difficulty) : NULL,
                            "topic", item->topic, "tags", tags_as_json(item->tags), "notes",
                            item->notes, "source", item->source, "revision", item->revision,
                            "built_in", item->built_in, "removed", item->removed));
    }
    return reply_of_json(session->arena, json_pack("{s:o, s:o}", "items", list, "warnings",
                                                   json_warnings(&session->notices)));
}

void item_csv_head(CsvWriter *writer) {
    static const char *const HEADS[] = {"name",  "kind", "title", "difficulty",
                                        "topic", "tags", "notes", "source"};
    csv_add_texts(writer, HEADS, COUNT_OF(HEADS));
}

void item_csv_cells(CsvWriter *writer, const BankItem *item, const char *kind) {
    csv_add_text(writer, item->name);
    csv_add_text(writer, kind);
    csv_add_text(writer, item->title);
    csv_add_number(writer, item->difficulty ? (double)item->difficulty : NAN);
    csv_add_text(writer, item->topic);
    csv_add_text(writer, item->tags);
    csv_add_text(writer, item->notes);
    csv_add_text(writer, item->source);
}

Reply items_csv(Session *session, BankItems items) {
    Reply reply = reply_empty(session->arena);
    CsvWriter writer = {.out = &reply.bytes};
    item_csv_head(&writer);
    csv_add_text(&writer, "revision");
    csv_add_text(&writer, "built_in");
    csv_end_row(&writer);
    for (size_t i = 0; i < items.count; i++) {
        const BankItem *item = &items.items[i];
        item_csv_cells(&writer, item, block_kind_name(item->kind));
        csv_add_number(&writer, item->revision);
        csv_add_number(&writer, item->built_in ? 1 : 0);
        csv_end_row(&writer);
    }
    return reply;
}
