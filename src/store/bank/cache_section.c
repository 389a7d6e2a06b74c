#include "store/bank/cache_section.h"

#include "base/name_map.h"

#include <string.h>

static void add_word(CacheKey *key, const char *word) {
    cache_key_add_text(key, word, strlen(word));
}

static void add_profile(CacheKey *key, const Profile *profile) {
    add_word(key, profile->shape);
    add_word(key, profile->unit->name);
    cache_key_add_number(key, profile->mass);
    for (size_t i = 0; i < profile->arguments.count; i++) {
        add_word(key, profile->arguments.items[i].name);
        cache_key_add_number(key, profile->arguments.items[i].value);
    }
}

static void add_block(Arena *arena, CacheKey *key, const Block *block, StringList *pending) {
    cache_key_add_text(key, block->text.source->text + block->text.offset, block->text.length);
    add_word(key, block->units.length->name);
    const References references = block_references(arena, block);
    for (size_t i = 0; i < references.count; i++)
        LIST_PUSH(arena, *pending, references.items[i].name);
}

bool cache_section_key(Library *library, const Block *block, CacheKey *key, Error *error) {
    Arena scratch = {0};
    StringList pending = {0};
    NameMap seen = {.arena = &scratch};
    *key = cache_key("section");
    add_block(&scratch, key, block, &pending);
    bool resolved = true;
    for (size_t i = 0; resolved && i < pending.count; i++) {
        const char *name = pending.items[i];
        if (!name_map_add(&seen, name, i))
            continue;
        Entry entry = {0};
        resolved = library->find(library, name, REACH_ALL, &entry, error);
        add_word(key, name);
        if (entry.block)
            add_block(&scratch, key, entry.block, &pending);
        else if (entry.profile)
            add_profile(key, entry.profile);
    }
    arena_free(&scratch);
    return resolved;
}
