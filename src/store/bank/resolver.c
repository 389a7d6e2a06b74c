#include "store/bank/resolver.h"

#include "base/name_map.h"
#include "base/text.h"
#include "store/bank/cache.h"
#include "store/bank/stored_block.h"
#include "store/catalog/profile.h"

#include <string.h>

/* A first word no longer than this is more likely a family of profiles than a shape. */
enum { SHORT_NAME = 3 };

struct Resolver {
    Library library;
    Store *store;
    Arena *arena;
    ResolverRole role;
    NameMap known[2];   /* for each Reach, from a key to an index into entries */
    NameMap spelled[2]; /* the same from names as they were asked for, which saves folding them */
    LIST(Entry) entries;
};

static bool find_block(Database *database, Arena *arena, const char *key, Entry *entry,
                       Error *error) {
    Query query = database_query(
        database,
        "SELECT text FROM item JOIN revision ON item = item.id AND number = revision "
        "WHERE key = ? AND NOT removed",
        SQL(sql_text(key)));
    bool sound = true;
    if (query_next(&query)) {
        const char *text = query_text(&query, 0);
        entry->block = block_of_text(arena, key, text ? text : "", entry->built_in, error);
        sound = entry->block != NULL;
    }
    return query_finish(&query, error) && sound;
}

static bool is_found(Entry entry) {
    return entry.block || entry.profile;
}

static bool find_in(Database *database, Arena *arena, const char *name, Entry *entry,
                    Error *error) {
    return find_block(database, arena, text_fold(arena, name), entry, error) &&
           (entry->block || profile_find(database, arena, name, &entry->profile, error));
}

void resolver_note_shadow(Store *store, const char *name) {
    Arena scratch = {0};
    Entry hidden = {.built_in = true};
    /* A name that is ambiguous in the catalog hides no one thing. */
    Error ignored;
    if (find_in(store_built_in(store), &scratch, name, &hidden, &ignored) && is_found(hidden))
        notice_add(store_arena(store), store_notices(store), NOTICE_INFO, NO_SPAN,
                   "your '%s' shadows the built-in %s '%s'", name,
                   hidden.block ? block_kind_name(hidden.block->kind) : "profile",
                   hidden.block ? hidden.block->name : hidden.profile->designation);
    arena_free(&scratch);
}

static bool find(Library *library, const char *name, Reach reach, Entry *entry, Error *error);

static bool look_up(Resolver *resolver, const char *name, Reach reach, Entry *entry, Error *error) {
    Store *store = resolver->store;
    *entry = (Entry){.built_in = reach == REACH_BUILT_IN};
    if (reach == REACH_BUILT_IN)
        return find_in(store_built_in(store), resolver->arena, name, entry, error);
    if (store_user(store) && !find_in(store_user(store), resolver->arena, name, entry, error))
        return false;
    if (!is_found(*entry))
        return find(&resolver->library, name, REACH_BUILT_IN, entry, error);
    if (resolver->role == RESOLVER_IN_USE)
        resolver_note_shadow(store,
                             entry->block ? entry->block->name : entry->profile->designation);
    return true;
}

static bool remember(Resolver *resolver, const char *key, Reach reach, Entry entry) {
    LIST_PUSH(resolver->arena, resolver->entries, entry);
    return name_map_add(&resolver->known[reach], key, resolver->entries.count - 1);
}

static bool find(Library *library, const char *name, Reach reach, Entry *entry, Error *error) {
    Resolver *resolver = (Resolver *)library;
    if (resolver->role == RESOLVER_BUILT_IN || store_is_catalog(resolver->store))
        reach = REACH_BUILT_IN;
    size_t index = 0;
    if (!name_map_get(&resolver->spelled[reach], name, &index)) {
        const char *key = text_fold(resolver->arena, name);
        if (!name_map_get(&resolver->known[reach], key, &index)) {
            if (!look_up(resolver, name, reach, entry, error))
                return false;
            index = resolver->entries.count;
            remember(resolver, key, reach, *entry);
        }
        name_map_add(&resolver->spelled[reach], arena_strdup(resolver->arena, name), index);
    }
    *entry = resolver->entries.items[index];
    return true;
}

static void suggest_block(Database *database, Arena *arena, const char *name, StringList *names) {
    Arena scratch = {0};
    StringList candidates = {0};
    /* Suggestions are a courtesy: a fault here must not hide the error that they adorn. */
    Error ignored;
    database_strings(database,
                     "SELECT name FROM item WHERE NOT removed AND "
                     "(abs(length(name) - length(?1)) <= 4 OR "
                     "(kind = 'shape' AND instr(key, lower(?1)) = 1))",
                     SQL(sql_text(name)), &scratch, &candidates, &ignored);
    const char *nearest = text_nearest(name, candidates.items, candidates.count);
    if (nearest)
        LIST_PUSH(arena, *names, arena_strdup(arena, nearest));
    arena_free(&scratch);
}

static void suggest(Library *library, Arena *arena, const char *name, StringList *names) {
    const Resolver *resolver = (const Resolver *)library;
    Database *user = resolver->role == RESOLVER_BUILT_IN ? NULL : store_user(resolver->store);
    Database *built_in = store_built_in(resolver->store);
    StringList found = {0};
    StringList assumed = {0};
    for (size_t i = 0; resolver->role == RESOLVER_ON_TRIAL && i < resolver->entries.count; i++)
        if (resolver->entries.items[i].block)
            LIST_PUSH(arena, assumed, resolver->entries.items[i].block->name);
    const char *nearest = text_nearest(name, assumed.items, assumed.count);
    if (nearest)
        LIST_PUSH(arena, found, nearest);
    if (user)
        suggest_block(user, arena, name, &found);
    suggest_block(built_in, arena, name, &found);
    const size_t word = strcspn(name, " ");
    if (found.count == 0 && name[word] && word > SHORT_NAME)
        suggest_block(built_in, arena, arena_strndup(arena, name, word), &found);
    if (user)
        profile_suggest(user, arena, name, &found);
    profile_suggest(built_in, arena, name, &found);
    NameMap seen = {.arena = arena};
    for (size_t i = 0; i < found.count; i++)
        if (name_map_add(&seen, text_fold(arena, found.items[i]), 0))
            LIST_PUSH(arena, *names, found.items[i]);
}

static Torsion cached_torsion(Library *library, Region region) {
    return cache_torsion(((Resolver *)library)->store, region);
}

Resolver *resolver_new(Store *store, Arena *arena, ResolverRole role) {
    Resolver *resolver = NEW(arena, Resolver);
    *resolver = (Resolver){
        .library = {find, suggest, role == RESOLVER_ON_TRIAL ? NULL : cached_torsion},
        .store = store,
        .arena = arena,
        .role = role,
    };
    resolver_forget(resolver);
    return resolver;
}

Library *resolver_library(Resolver *resolver) {
    return &resolver->library;
}

void resolver_forget(Resolver *resolver) {
    for (size_t i = 0; i < COUNT_OF(resolver->known); i++)
        resolver->known[i] = resolver->spelled[i] = (NameMap){.arena = resolver->arena};
}

bool resolver_assume(Resolver *resolver, const Block *block) {
    const bool built_in = store_is_catalog(resolver->store);
    return remember(resolver, text_fold(resolver->arena, block->name),
                    built_in ? REACH_BUILT_IN : REACH_ALL,
                    (Entry){.block = block, .built_in = built_in});
}
