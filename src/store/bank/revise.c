#include "store/bank/revise.h"

#include "base/text.h"
#include "store/bank/block_text.h"
#include "store/bank/facet.h"
#include "store/bank/stored_block.h"

#include <string.h>

#define SQL_NOW "strftime('%Y-%m-%dT%H:%M:%SZ')"

/* Zeroed for a name that was never stored. */
typedef struct Latest {
    int64_t item;
    int revision;
    bool removed, same_text;
} Latest;

static bool read_latest(Database *database, const char *key, const char *text, Latest *latest,
                        Error *error) {
    Query query = database_query(database,
                                 "SELECT item, number, removed, text = ? FROM item JOIN revision "
                                 "ON item = item.id AND number = revision WHERE key = ?",
                                 SQL(sql_text(text), sql_text(key)));
    *latest = (Latest){0};
    if (query_next(&query))
        *latest = (Latest){query_integer(&query, 0), (int)query_integer(&query, 1),
                           query_integer(&query, 2) != 0, query_integer(&query, 3) != 0};
    return query_finish(&query, error);
}

static bool write_item(Database *database, Arena *arena, const char *key, const BankItem *item,
                       int64_t *id, Error *error) {
    const char *sql =
        *id ? "UPDATE item SET name = ?2, kind = ?3, revision = ?4, difficulty = nullif(?5, 0), "
              "topic_key = ?6, topic = ?7, title = ?8, tags = ?9, notes = ?10, source = ?11, "
              "removed = 0 WHERE key = ?1"
            : "INSERT INTO item (key, name, kind, revision, difficulty, topic_key, topic, title, "
              "tags, notes, source, removed) VALUES (?, ?, ?, ?, nullif(?, 0), ?, ?, ?, ?, ?, ?, "
              "0)";
    if (!database_run(database, sql,
                      SQL(sql_text(key), sql_text(item->name),
                          sql_text(block_kind_name(item->kind)), sql_integer(item->revision),
                          sql_integer(item->difficulty),
                          sql_text(item->topic ? text_fold(arena, item->topic) : NULL),
                          sql_text(item->topic), sql_text(item->title), sql_text(item->tags),
                          sql_text(item->notes), sql_text(item->source)),
                      error))
        return false;
    if (!*id)
        *id = database_last_id(database);
    return true;
}

static bool write_keys(Database *database, Arena *arena, const char *sql, int64_t id,
                       StringList names, Error *error) {
    for (size_t i = 0; i < names.count; i++)
        if (!database_run(database, sql,
                          SQL(sql_integer(id), sql_text(text_fold(arena, names.items[i]))), error))
            return false;
    return true;
}

static bool write_links(Database *database, Arena *arena, Library *library, int64_t id,
                        const Block *block, Error *error) {
    const References references = block_references(arena, block);
    StringList used = {0};
    for (size_t i = 0; i < references.count; i++) {
        Entry entry;
        if (!library->find(library, references.items[i].name, REACH_ALL, &entry, error))
            return false;
        LIST_PUSH(arena, used, references.items[i].name);
        if (entry.profile)
            LIST_PUSH(arena, used, entry.profile->designation);
    }
    return write_keys(database, arena, "INSERT OR IGNORE INTO reference VALUES (?, ?)", id, used,
                      error) &&
           write_keys(database, arena, "INSERT OR IGNORE INTO tag VALUES (?, ?)", id,
                      block_tags(arena, block), error);
}

static bool clear_links(Database *database, int64_t id, Error *error) {
    return database_run(database, "DELETE FROM tag WHERE item = ?", SQL(sql_integer(id)), error) &&
           database_run(database, "DELETE FROM reference WHERE item = ?", SQL(sql_integer(id)),
                        error);
}

static BankAction action_after(Latest latest, bool restoring) {
    if (latest.same_text && !latest.removed)
        return BANK_UNCHANGED;
    if (restoring)
        return BANK_RESTORED;
    return latest.item && !latest.removed ? BANK_CHANGED : BANK_ADDED;
}

static bool write_block(Store *store, Database *database, Arena *arena, Library *library,
                        const Block *block, bool restoring, BankChange *change, Error *error) {
    const char *key = text_fold(arena, block->name);
    const char *text = block_text(arena, block);
    Latest latest;
    if (!read_latest(database, key, text, &latest, error))
        return false;
    *change =
        (BankChange){block->name, block->kind, action_after(latest, restoring), latest.revision};
    if (change->action == BANK_UNCHANGED)
        return true;
    /* Nothing may be stored that would not read back, as a header made from an odd name might. */
    if (block->headless && !block_of_text(arena, block->name, text, false, error)) {
        error_context(error, "'%s' cannot be the name of a section", block->name);
        return error_hint(error, "start the file with a header: section NAME");
    }
    BankItem item = block_describe(arena, block);
    item.revision = ++change->revision;
    int64_t id = latest.item;
    return (!id || clear_links(database, id, error)) &&
           write_item(database, arena, key, &item, &id, error) &&
           write_links(database, arena, library, id, block, error) &&
           database_run(database,
                        "INSERT INTO revision (item, number, action, text, facets, time) "
                        "VALUES (?, ?, ?, ?, ?, iif(?, NULL, " SQL_NOW "))",
                        SQL(sql_integer(id), sql_integer(item.revision),
                            sql_text(bank_action_name(change->action)), sql_text(text),
                            sql_text(facet_words(arena, &item, block_tags(arena, block))),
                            sql_integer(store_is_catalog(store))),
                        error);
}

bool revise_block(Store *store, Database *database, Library *library, const Block *block,
                  bool restoring, BankChange *change, Error *error) {
    Arena scratch = {0};
    const bool done =
        write_block(store, database, &scratch, library, block, restoring, change, error);
    arena_free(&scratch);
    return done;
}

bool revise_as_removed(Database *database, const BankItem *item, Error *error) {
    Arena scratch = {0};
    const SqlValues key = SQL(sql_text(text_fold(&scratch, item->name)));
    const bool done =
        database_run(database,
                     "INSERT INTO revision (item, number, action, text, facets, time) "
                     "SELECT item, number + 1, 'removed', text, facets, " SQL_NOW
                     " FROM item JOIN revision "
                     "ON item = item.id AND number = revision WHERE key = ?",
                     key, error) &&
        database_run(database, "UPDATE item SET removed = 1, revision = revision + 1 WHERE key = ?",
                     key, error) &&
        database_run(database,
                     "DELETE FROM reference WHERE item = (SELECT id FROM item WHERE key = ?)", key,
                     error);
    arena_free(&scratch);
    return done;
}

/* The index keeps no text, so it must be told the words to forget. It writes a segment whenever a
 * statement ends or the ids fall, hence two sorted statements for any number of items. */
bool revise_index(Database *database, int64_t since, Error *error) {
    return database_run(
               database,
               "INSERT INTO search (search, rowid, text, facets) SELECT 'delete', old.item, "
               "old.text, old.facets FROM revision AS new CROSS JOIN revision AS old ON old.item = "
               "new.item AND old.number = new.number - 1 WHERE new.id > ? "
               "ORDER BY +new.item",
               SQL(sql_integer(since)), error) &&
           database_run(
               database,
               "INSERT INTO search (rowid, text, facets) SELECT item, text, facets FROM revision "
               "WHERE id > ? ORDER BY +item",
               SQL(sql_integer(since)), error);
}
