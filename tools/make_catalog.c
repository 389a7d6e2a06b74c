/* make_catalog OUTPUT FILE...: makes the built-in database from .sbk files and steel tables.
 * The same files always give the same bytes. */
#include "base/file.h"
#include "catalog_steel.h"
#include "store/bank/bank.h"
#include "store/database/schema.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct Sources {
    Blocks shapes, others;
    StringList steel;
} Sources;

static bool read_source(Arena *arena, const char *path, Sources *sources, Error *error) {
    if (!file_has_extension(path, ".sbk")) {
        LIST_PUSH(arena, sources->steel, path);
        return true;
    }
    const Source *source = file_read_text(arena, path, "UTF-8", NULL, error);
    Blocks blocks = {0};
    if (!source || !syntax_parse(arena, source, &blocks, error))
        return false;
    for (size_t i = 0; i < blocks.count; i++) {
        Blocks *group = blocks.items[i]->kind == BLOCK_SHAPE ? &sources->shapes : &sources->others;
        LIST_PUSH(arena, *group, blocks.items[i]);
    }
    return true;
}

/* Profiles are drawn by shapes, and problems use both. */
static bool fill(Store *store, const Sources *sources, Error *error) {
    BankChanges changes = {0};
    if (!bank_add(store, sources->shapes, &changes, error) ||
        !catalog_add_steel(store, sources->steel.items, sources->steel.count, error) ||
        !bank_add(store, sources->others, &changes, error))
        return false;
    for (size_t i = 0; i < changes.count; i++)
        if (changes.items[i].action != BANK_ADDED)
            return fail(error, NO_SPAN, "'%s' is defined twice", changes.items[i].name);
    return true;
}

/* The schema is parsed at every start, and nothing reads the catalog's views or fires its triggers.
 */
static bool compact(Database *database, Arena *arena, Error *error) {
    StringList drops = {0};
    if (!database_strings(database,
                          "SELECT format('DROP %s \"%w\"', type, name) FROM sqlite_schema "
                          "WHERE type IN ('trigger', 'view') ORDER BY type",
                          NO_VALUES, arena, &drops, error))
        return false;
    for (size_t i = 0; i < drops.count; i++)
        if (!database_script(database, drops.items[i], error))
            return false;
    return database_script(database, "INSERT INTO search (search) VALUES ('optimize'); VACUUM",
                           error);
}

static bool make_catalog(Arena *arena, const char *output, const Sources *sources, Notices *notices,
                         Error *error) {
    Database *database = database_open_memory(error);
    if (!database)
        return false;
    Store *store = store_of_catalog(arena, database, notices);
    bool ready = false;
    const bool made = schema_upgrade(database, schema_steps(), true, &ready, error) &&
                      database_begin(database, error) &&
                      database_end(database, fill(store, sources, error), error) &&
                      compact(database, arena, error);
    Buffer image = {.arena = arena};
    if (made)
        database_image(database, &image);
    store_close(store);
    return made && file_write(output, image.bytes, image.length, error);
}

int main(int count, char **arguments) {
    if (count < 3) {
        fputs("usage: make_catalog OUTPUT FILE...\n", stderr);
        return 2;
    }
    Arena arena = {0};
    Sources sources = {0};
    Notices notices = {0};
    Error error = {0};
    bool made = true;
    for (int i = 2; i < count && made; i++)
        made = read_source(&arena, arguments[i], &sources, &error);
    made = made && make_catalog(&arena, arguments[1], &sources, &notices, &error);

    Buffer messages = {.arena = &arena};
    for (size_t i = 0; i < notices.count; i++)
        if (notices.items[i].level == NOTICE_WARNING)
            notice_format(&messages, &notices.items[i]);
    if (!made)
        error_format(&messages, &error, "error");
    fputs(buffer_text(&messages), stderr);
    arena_free(&arena);
    return made ? EXIT_SUCCESS : EXIT_FAILURE;
}
