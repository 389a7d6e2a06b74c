#include "base/text.h"
#include "store/bank/facet.h"
#include "store/bank/read.h"

#include <stdlib.h>
#include <strings.h>

/* SQL is only ever built from literals; users' words go in as values. */
typedef struct Selection {
    Buffer sql;
    LIST(SqlValue) values;
} Selection;

static void add_clause(Selection *selection, const char *sql, SqlValue value) {
    buffer_add(&selection->sql, sql);
    LIST_PUSH(selection->sql.arena, selection->values, value);
}

static void add_kinds(Selection *selection, unsigned kinds) {
    buffer_add(&selection->sql, " AND kind IN (''");
    for (BlockKind kind = 0; kind < BLOCK_KIND_COUNT; kind++)
        if (kinds & 1U << kind)
            add_clause(selection, ", ?", sql_text(block_kind_name(kind)));
    buffer_add(&selection->sql, ")");
}

static Selection select_items(Arena *arena, const BankFilter *filter) {
    Selection selection = {.sql = {.arena = arena}};
    const bool searching = filter->phrases.count > 0;
    buffer_add(&selection.sql, "SELECT " ITEM_COLUMNS " FROM ");
    const char *match = facet_query(arena, filter);
    if (match)
        add_clause(&selection, "search CROSS JOIN item ON id = search.rowid AND search MATCH ?",
                   sql_text(match));
    else
        buffer_add(&selection.sql, "item");
    add_clause(&selection, " WHERE removed = ?", sql_integer(filter->removed));
    if (filter->kinds)
        add_kinds(&selection, filter->kinds);
    if (filter->least_difficulty)
        add_clause(&selection, " AND difficulty >= ?", sql_integer(filter->least_difficulty));
    if (filter->most_difficulty)
        add_clause(&selection, " AND difficulty <= ?", sql_integer(filter->most_difficulty));
    if (filter->topic)
        add_clause(&selection, " AND topic_key = ?", sql_text(text_fold(arena, filter->topic)));
    for (size_t i = 0; i < filter->tags.count; i++)
        add_clause(&selection, " AND EXISTS (SELECT 1 FROM tag WHERE item = id AND tag.key = ?)",
                   sql_text(text_fold(arena, filter->tags.items[i])));
    /* A search's order is that of its index, so a limit ends the work early. */
    if (filter->limit)
        buffer_add(&selection.sql, searching ? " ORDER BY search.rowid DESC" : " ORDER BY key");
    return selection;
}

static int compare_items(const void *first, const void *second) {
    const BankItem *a = first;
    const BankItem *b = second;
    if (a->built_in != b->built_in)
        return a->built_in ? 1 : -1;
    if (a->kind != b->kind)
        return a->kind < b->kind ? -1 : 1;
    return strcasecmp(a->name, b->name);
}

typedef struct Listing {
    Arena *arena;
    Selection selection;
    BankItems *items;
    size_t end; /* the count of items at which the limit is reached */
} Listing;

/* Leaves out the items that those of `front`, if not NULL, shadow. */
static bool list_from(Listing *listing, Database *database, bool built_in, Database *front,
                      Error *error) {
    const Selection *selection = &listing->selection;
    Query query = database_query(database, buffer_text(&selection->sql),
                                 (SqlValues){selection->values.items, selection->values.count});
    bool sound = true;
    while (sound && listing->items->count < listing->end && query_next(&query)) {
        const BankItem item = item_of_row(&query, listing->arena, built_in);
        BankItem shadow;
        sound = item_find(front, listing->arena, item.name, &shadow, error);
        if (!shadow.name || shadow.removed)
            LIST_PUSH(listing->arena, *listing->items, item);
    }
    return query_finish(&query, error) && sound;
}

bool bank_list(Store *store, Arena *arena, const BankFilter *filter, BankItems *items,
               Error *error) {
    const size_t start = items->count;
    Listing listing = {arena, select_items(arena, filter), items,
                       filter->limit ? start + filter->limit : SIZE_MAX};
    Database *user = filter->origin == BANK_BUILT_IN ? NULL : store_user(store);
    if (user && !list_from(&listing, user, false, NULL, error))
        return false;
    if (filter->origin != BANK_USERS_OWN &&
        !list_from(&listing, store_built_in(store), true, user, error))
        return false;
    if (items->count > start)
        qsort(items->items + start, items->count - start, sizeof(BankItem), compare_items);
    return true;
}
