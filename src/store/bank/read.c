#include "store/bank/read.h"

#include "base/text.h"

#include <string.h>

static const char *const ACTION_NAMES[] = {[BANK_ADDED] = "added",
                                           [BANK_CHANGED] = "changed",
                                           [BANK_REMOVED] = "removed",
                                           [BANK_RESTORED] = "restored",
                                           [BANK_UNCHANGED] = "unchanged"};

const char *bank_action_name(BankAction action) {
    return ACTION_NAMES[action];
}

/* A damaged file can give any name, or none. */
static BankAction action_named(const char *name) {
    for (BankAction action = 0; name && action < COUNT_OF(ACTION_NAMES); action++)
        if (strcmp(name, ACTION_NAMES[action]) == 0)
            return action;
    return name ? BANK_UNCHANGED : BANK_ADDED;
}

static BlockKind kind_named(const char *name) {
    for (BlockKind kind = 0; name && kind < BLOCK_KIND_COUNT; kind++)
        if (strcmp(name, block_kind_name(kind)) == 0)
            return kind;
    return name ? BLOCK_SHEET : BLOCK_SHAPE;
}

/* A damaged file can give NULL even from a column that forbids it. */
static const char *required_text(const Query *query, int column, Arena *arena) {
    return query_is_null(query, column) ? "" : query_copy(query, column, arena);
}

BankItem item_of_row(const Query *query, Arena *arena, bool built_in) {
    return (BankItem){
        .name = required_text(query, 0, arena),
        .kind = kind_named(query_text(query, 1)),
        .title = query_copy(query, 2, arena),
        .topic = query_copy(query, 3, arena),
        .notes = query_copy(query, 4, arena),
        .source = query_copy(query, 5, arena),
        .tags = required_text(query, 6, arena),
        .difficulty = (int)query_integer(query, 7),
        .revision = (int)query_integer(query, 8),
        .removed = query_integer(query, 9) != 0,
        .id = query_integer(query, 10),
        .built_in = built_in,
    };
}

bool item_find(Database *database, Arena *arena, const char *name, BankItem *item, Error *error) {
    *item = (BankItem){0};
    if (!database)
        return true;
    Query query = database_query(database, "SELECT " ITEM_COLUMNS " FROM item WHERE key = ?",
                                 SQL(sql_text(text_fold(arena, name))));
    if (query_next(&query))
        *item = item_of_row(&query, arena, false);
    return query_finish(&query, error);
}

bool bank_built_in_item(Store *store, const char *name, BankItem *item, Error *error) {
    const bool sound = item_find(store_built_in(store), store_arena(store), name, item, error);
    item->built_in = true;
    return sound;
}

bool bank_item(Store *store, const char *name, BankItem *item, Error *error) {
    if (!item_find(store_user(store), store_arena(store), name, item, error))
        return false;
    if (item->name)
        return true;
    if (!bank_built_in_item(store, name, item, error))
        return false;
    if (item->name)
        return true;
    Entry entry;
    if (!library_require(store_library(store), name, NO_SPAN, "shape, section, problem or sheet",
                         &entry, error))
        return false;
    fail(error, NO_SPAN, "'%s' is a steel profile, which has no text or revisions", name);
    return error_hint(error, "profiles of your own come from a table: see sectionbook import");
}

#define SELECT_REVISIONS \
    "SELECT number, action, time, text FROM item JOIN revision ON item = item.id WHERE key = ? " \
    "AND number BETWEEN ? AND ? ORDER BY number"

static bool read_revisions(Store *store, const BankItem *item, long first, long last,
                           BankRevisions *revisions, Error *error) {
    Arena *arena = store_arena(store);
    Query query = database_query(
        item->built_in ? store_built_in(store) : store_user(store), SELECT_REVISIONS,
        SQL(sql_text(text_fold(arena, item->name)), sql_integer(first), sql_integer(last)));
    while (query_next(&query))
        LIST_PUSH(arena, *revisions,
                  (BankRevision){(int)query_integer(&query, 0), action_named(query_text(&query, 1)),
                                 query_copy(&query, 2, arena), required_text(&query, 3, arena)});
    return query_finish(&query, error);
}

bool bank_history(Store *store, const BankItem *item, BankRevisions *revisions, Error *error) {
    return read_revisions(store, item, 1, item->revision, revisions, error);
}

bool bank_revision(Store *store, const BankItem *item, long number, BankRevision *revision,
                   Error *error) {
    BankRevisions found = {0};
    if (!read_revisions(store, item, number, number, &found, error))
        return false;
    if (found.count == 0) {
        fail(error, NO_SPAN, "'%s' has no revision %ld", item->name, number);
        error_hint(error, "its latest is %d; sectionbook history lists them", item->revision);
        return false;
    }
    *revision = found.items[0];
    return true;
}

bool revision_last(Database *database, int64_t *id, Error *error) {
    return database_integer(database, "SELECT max(id) FROM revision", NO_VALUES, id, error);
}
