#include "store/bank/bundle.h"

#include "base/text.h"
#include "store/bank/block_text.h"

#include <stdlib.h>
#include <string.h>

static bool include(Bundle *bundle, const Block *block, Library *library, Error *error) {
    Arena *arena = store_arena(bundle->store);
    const char *key = text_fold(arena, block->name);
    size_t index = 0;
    bundle->keys.arena = arena;
    if (!name_map_get(&bundle->keys, key, &index)) {
        name_map_add(&bundle->keys, key, bundle->blocks.count);
        LIST_PUSH(arena, bundle->blocks, (Bundled){block, library});
        return true;
    }
    const Block *other = bundle->blocks.items[index].block;
    if (other == block || strcmp(block_text(arena, other), block_text(arena, block)) == 0)
        return true;
    fail(error, block->name_span, "'%s' is also defined, differently, in %s", block->name,
         other->text.source->name);
    return error_hint(error, "rename one of the two, or export them apart");
}

static bool include_named(Bundle *bundle, Library *library, const char *name, Span span,
                          Error *error) {
    Arena *arena = store_arena(bundle->store);
    Entry entry;
    if (!library_require(library, name, span, "name", &entry, error))
        return false;
    if (entry.built_in)
        return true;
    if (entry.block)
        return include(bundle, entry.block, library, error);
    for (size_t i = 0; i < bundle->profiles.count; i++)
        if (strcmp(bundle->profiles.items[i], entry.profile->designation) == 0)
            return true;
    LIST_PUSH(arena, bundle->profiles, entry.profile->designation);
    return true;
}

/* Goes by tags and topic alone: a problem too many does no harm, and a pick ignores it. */
static bool include_picks(Bundle *bundle, const Statement *pick, Library *library, Error *error) {
    Arena *arena = store_arena(bundle->store);
    BankFilter filter = {.origin = BANK_USERS_OWN, .kinds = 1U << BLOCK_PROBLEM};
    for (size_t i = 0; i < pick->arguments.count; i++) {
        const Argument *argument = &pick->arguments.items[i];
        if (argument->key && argument->word && text_same_word(argument->key, "tag"))
            LIST_PUSH(arena, filter.tags, argument->word);
        if (argument->key && text_same_word(argument->key, "topic"))
            filter.topic = argument->word;
    }
    BankItems items = {0};
    if (!bank_list(bundle->store, arena, &filter, &items, error))
        return false;
    for (size_t i = 0; i < items.count; i++)
        if (!include_named(bundle, library, items.items[i].name, pick->span, error))
            return false;
    return true;
}

static bool include_needs(Bundle *bundle, Bundled user, Error *error) {
    const References references = block_references(store_arena(bundle->store), user.block);
    for (size_t i = 0; i < references.count; i++)
        if (!include_named(bundle, user.library, references.items[i].name, references.items[i].span,
                           error))
            return false;
    for (size_t i = 0; i < user.block->statements.count; i++) {
        const Statement *statement = &user.block->statements.items[i];
        if (statement->keyword == KEYWORD_PICK &&
            !include_picks(bundle, statement, user.library, error))
            return false;
    }
    return true;
}

/* A typed shape is named after the shape, which as a section it would shadow. */
static const Block *named_apart(Arena *arena, const Block *block) {
    const References references =
        block->headless ? block_references(arena, block) : (References){0};
    for (size_t i = 0; i < references.count; i++) {
        if (text_same_word(references.items[i].name, block->name)) {
            Block *copy = arena_copy(arena, block, 1, sizeof *block);
            copy->name = arena_printf(arena, "my-%s", block->name);
            return copy;
        }
    }
    return block;
}

bool bundle_add(Bundle *bundle, const Block *block, Library *library, Error *error) {
    const size_t first = bundle->blocks.count;
    if (!include(bundle, named_apart(store_arena(bundle->store), block), library, error))
        return false;
    for (size_t i = first; i < bundle->blocks.count; i++)
        if (!include_needs(bundle, bundle->blocks.items[i], error))
            return false;
    return true;
}

typedef struct SortedBlock {
    const Block *block;
    const char *key;
} SortedBlock;

/* Each kind comes after those that it usually rests on. */
static const BlockKind WRITTEN_ORDER[BLOCK_KIND_COUNT] = {BLOCK_SHAPE, BLOCK_SECTION, BLOCK_PROBLEM,
                                                          BLOCK_SHEET};

static size_t written_place(BlockKind kind) {
    size_t place = 0;
    while (WRITTEN_ORDER[place] != kind)
        place++;
    return place;
}

static int compare_blocks(const void *first, const void *second) {
    const SortedBlock *a = first;
    const SortedBlock *b = second;
    if (a->block->kind != b->block->kind)
        return written_place(a->block->kind) < written_place(b->block->kind) ? -1 : 1;
    return strcmp(a->key, b->key);
}

static void add_block_text(Buffer *out, const char *text) {
    if (out->length > 0)
        buffer_add_char(out, '\n');
    buffer_add(out, text);
}

void bundle_write(Bundle *bundle, Buffer *out) {
    Arena *arena = store_arena(bundle->store);
    const size_t count = bundle->blocks.count;
    SortedBlock *sorted = NEW_ARRAY(arena, SortedBlock, count);
    for (size_t i = 0; i < count; i++) {
        const Block *block = bundle->blocks.items[i].block;
        sorted[i] = (SortedBlock){block, text_fold(arena, block->name)};
    }
    qsort(sorted, count, sizeof *sorted, compare_blocks);
    for (size_t i = 0; i < count; i++)
        add_block_text(out, block_text(arena, sorted[i].block));
}

static bool write_kinds(Database *database, Buffer *out, Error *error) {
    for (size_t i = 0; i < COUNT_OF(WRITTEN_ORDER); i++) {
        Query query = database_query(database,
                                     "SELECT text FROM item CROSS JOIN revision ON item = item.id "
                                     "AND number = revision WHERE kind = ? AND NOT removed "
                                     "ORDER BY key",
                                     SQL(sql_text(block_kind_name(WRITTEN_ORDER[i]))));
        while (query_next(&query))
            add_block_text(out, query_is_null(&query, 0) ? "" : query_text(&query, 0));
        if (!query_finish(&query, error))
            return false;
    }
    return true;
}

bool bundle_write_bank(Store *store, Buffer *out, Error *error) {
    Database *database = store_user(store);
    return !database || (database_begin_reading(database, error) &&
                         database_end(database, write_kinds(database, out, error), error));
}
