#include "store/bank/shelves.h"

#include "base/text.h"
#include "store/bank/block_text.h"

#include <string.h>

typedef struct StoreShelves {
    Shelves shelves;
    Store *store;
    Blocks file; /* all the blocks of the sheet's source */
} StoreShelves;

static bool is_same_word(Arena *arena, const char *a, const char *b) {
    return a && strcmp(text_fold(arena, a), text_fold(arena, b)) == 0;
}

static bool matches(Arena *arena, const Block *block, const Wanted *wanted) {
    const BankItem item = block_describe(arena, block);
    const StringList tags = block_tags(arena, block);
    for (size_t i = 0; i < wanted->tags.count; i++) {
        size_t at = 0;
        while (at < tags.count && !is_same_word(arena, tags.items[at], wanted->tags.items[i]))
            at++;
        if (at == tags.count)
            return false;
    }
    return block->kind == BLOCK_PROBLEM &&
           (!wanted->topic || is_same_word(arena, item.topic, wanted->topic)) &&
           item.difficulty >= wanted->least_difficulty &&
           (!wanted->most_difficulty || item.difficulty <= wanted->most_difficulty);
}

/* Leaves out the items that a block of the file hides. */
static bool search_store(const StoreShelves *self, BankOrigin origin, const Wanted *wanted,
                         StringList *names, Error *error) {
    Arena *arena = store_arena(self->store);
    const BankFilter filter = {.origin = origin,
                               .kinds = 1U << BLOCK_PROBLEM,
                               .tags = wanted->tags,
                               .topic = wanted->topic,
                               .least_difficulty = wanted->least_difficulty,
                               .most_difficulty = wanted->most_difficulty};
    Library *file = library_of_blocks(arena, self->file, NULL);
    BankItems items = {0};
    if (!bank_list(self->store, arena, &filter, &items, error))
        return false;
    for (size_t i = 0; i < items.count; i++) {
        Entry hiding = {0};
        if (!file->find(file, items.items[i].name, REACH_ALL, &hiding, error))
            return false;
        if (!hiding.block)
            LIST_PUSH(arena, *names, items.items[i].name);
    }
    return true;
}

static bool search(const Shelves *shelves, Shelf shelf, const Wanted *wanted, StringList *names,
                   Error *error) {
    const StoreShelves *self = (const StoreShelves *)shelves;
    Arena *arena = store_arena(self->store);
    const bool is_built_in = shelves->library == shelves->built_in;
    /* Any origin leaves out the built-in items that the user's shadow; none of those match. */
    if (shelf == SHELF_BUILT_IN)
        return search_store(self, is_built_in ? BANK_BUILT_IN : BANK_ANY_ORIGIN, wanted, names,
                            error);
    if (shelf == SHELF_BANK)
        return is_built_in || search_store(self, BANK_USERS_OWN, wanted, names, error);
    for (size_t i = 0; i < self->file.count; i++)
        if (matches(arena, self->file.items[i], wanted))
            LIST_PUSH(arena, *names, self->file.items[i]->name);
    return true;
}

bool shelves_read_sheet(Store *store, const Block *block, Library *library, const char *seed,
                        Sheet *sheet, Error *error) {
    Arena *arena = store_arena(store);
    StoreShelves self = {{library, store_built_in_library(store), search}, store, {0}};
    /* A library cannot list its blocks, so the sheet's source is read again for their names. */
    if (block_find(block, KEYWORD_PICK) &&
        !syntax_parse(arena, block->text.source, &self.file, error))
        return false;
    return sheet_read(arena, block, &self.shelves, seed, sheet, error);
}
