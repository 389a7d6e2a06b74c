#include "store/issued/snapshot.h"

#include "base/name_map.h"
#include "base/text.h"
#include "model/language/grammar.h"
#include "model/papers/deck.h"
#include "model/section/profile_row.h"
#include "store/bank/block_text.h"
#include "store/bank/stored_block.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* NULL when no table gave any. */
static json_t *published_values(const Profile *profile) {
    json_t *values = NULL;
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const double value = profile_record(profile)->published[property];
        if (isnan(value))
            continue;
        values = values ? values : json_object();
        json_object_set_new(values, property_info(property)->name, json_real(value));
    }
    return values;
}

/* Takes over `published`, which may be NULL. */
static const char *profile_text(Arena *arena, const Profile *profile, json_t *published) {
    json_t *sizes = json_object();
    for (size_t i = 0; i < profile->arguments.count; i++)
        json_object_set_new(sizes, profile->arguments.items[i].name,
                            json_real(profile->arguments.items[i].value));
    json_t *object =
        json_pack("{s:s, s:s*, s:s*, s:s, s:s, s:f, s:s*, s:o, s:o*}", "designation",
                  profile->designation, "family", profile->family, "standard", profile->standard,
                  "shape", profile->shape, "unit", profile->unit->name, "mass", profile->mass,
                  "caveat", profile->caveat, "sizes", sizes, "published", published);
    char *text = json_dumps(object, 0);
    json_decref(object);
    if (!text)
        arena_exhausted();
    const char *copy = arena_strdup(arena, text);
    free(text);
    return copy;
}

static const char *member_text(Arena *arena, const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? arena_strdup(arena, text) : NULL;
}

static const Profile *profile_of_text(Arena *arena, const Copy *copy, Error *error) {
    json_t *object = json_loads(copy->text, 0, NULL);
    const char *unit = member_text(arena, object, "unit");
    ProfileRecord *record = NEW(arena, ProfileRecord);
    Profile *profile = &record->profile;
    *profile = (Profile){.designation = member_text(arena, object, "designation"),
                         .family = member_text(arena, object, "family"),
                         .standard = member_text(arena, object, "standard"),
                         .shape = member_text(arena, object, "shape"),
                         .unit = unit ? unit_find_length(unit) : NULL,
                         .mass = json_number_value(json_object_get(object, "mass")),
                         .caveat = member_text(arena, object, "caveat")};
    const char *key = NULL;
    json_t *value = NULL;
    json_t *sizes = json_object_get(object, "sizes");
    json_object_foreach(sizes, key, value) {
        LIST_PUSH(arena, profile->arguments,
                  (NamedValue){arena_strdup(arena, key), json_number_value(value)});
    }
    for (ProfileSize size = 0; size < SIZE_COUNT; size++)
        record->sizes[size] = NAN;
    const json_t *published = json_object_get(object, "published");
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        value = json_object_get(published, property_info(property)->name);
        record->published[property] = value ? json_number_value(value) : NAN;
    }
    json_decref(object);
    if (profile->designation && profile->shape && profile->unit)
        return profile;
    fail(error, NO_SPAN, "the recorded copy of '%s' is corrupt", copy->name);
    return NULL;
}

static uint64_t hash_block(Arena *arena, uint64_t hash, const Block *block) {
    hash = deck_hash(deck_hash(hash, block->name), block->title ? block->title : "");
    hash = deck_hash(deck_hash(hash, block_kind_name(block->kind)), block->units.length->name);
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (!text_lists("tags difficulty topic notes source expect",
                        keyword_name(statement->keyword)))
            hash = deck_hash(hash, span_text(arena, statement->span));
    }
    return hash;
}

static bool copy_block(Store *store, const Block *block, bool built_in, Copy *copy, Error *error) {
    Arena *arena = store_arena(store);
    copy->origin = built_in ? "built-in" : "file";
    copy->text = block_text(arena, block);
    /* A typed shape takes its unit from an option. */
    if (block->units.length != units_default().length && !block_find(block, KEYWORD_UNITS))
        copy->text = arena_printf(arena, "%sunits %s\n", copy->text, block->units.length->name);
    if (built_in || strncmp(block->text.source->name, "bank:", 5) != 0)
        return true;
    BankItem item;
    if (!bank_item(store, block->name, &item, error))
        return false;
    copy->origin = "bank";
    copy->revision = item.revision;
    return true;
}

static bool add_copy(Store *store, const char *name, Entry entry, Snapshot *snapshot,
                     uint64_t *hash, Error *error) {
    Arena *arena = store_arena(store);
    Copy copy = {.name = name, .origin = "profile"};
    if (entry.block) {
        if (!copy_block(store, entry.block, entry.built_in, &copy, error))
            return false;
        *hash = hash_block(arena, *hash, entry.block);
    } else if (entry.profile) {
        copy.text = profile_text(arena, entry.profile, published_values(entry.profile));
        *hash = deck_hash(*hash, profile_text(arena, entry.profile, NULL));
    } else {
        return fail(error, NO_SPAN, "%s has no text to record", name);
    }
    LIST_PUSH(arena, *snapshot, copy);
    return true;
}

static bool takes_published_values(Blocks blocks) {
    for (size_t i = 0; i < blocks.count; i++)
        for (size_t k = 0; k < blocks.items[i]->statements.count; k++)
            if (statement_find(&blocks.items[i]->statements.items[k], "values"))
                return true;
    return false;
}

bool snapshot_take(Store *store, const SheetProblem *problem, Snapshot *snapshot, uint64_t *hash,
                   Error *error) {
    Arena *arena = store_arena(store);
    const Entry own = {problem->block, problem->profile,
                       problem->library == store_built_in_library(store)};
    if (!add_copy(store, problem->name, own, snapshot, hash, error))
        return false;
    Blocks users = {0};
    NameMap seen = {.arena = arena};
    if (problem->block)
        LIST_PUSH(arena, users, problem->block);
    for (size_t i = 0; i < users.count; i++) {
        const References references = block_references(arena, users.items[i]);
        for (size_t k = 0; k < references.count; k++) {
            const Reference *reference = &references.items[k];
            Entry entry;
            if (!name_map_add(&seen, text_fold(arena, reference->name), 0))
                continue;
            if (!library_require(problem->library, reference->name, reference->span,
                                 "shape, profile or section", &entry, error))
                return false;
            if (entry.built_in && entry.block && entry.block->kind == BLOCK_SHAPE)
                continue;
            if (!add_copy(store, reference->name, entry, snapshot, hash, error))
                return false;
            if (entry.block && !entry.built_in)
                LIST_PUSH(arena, users, entry.block);
        }
    }
    /* A table's own values change a paper, and so its code, only where the problem uses them. */
    if (takes_published_values(users))
        for (size_t i = 0; i < snapshot->count; i++)
            if (strcmp(snapshot->items[i].origin, "profile") == 0)
                *hash = deck_hash(*hash, snapshot->items[i].text);
    return true;
}

typedef struct CopyLibrary {
    Library library;
    NameMap index; /* by folded name */
    Entry *entries;
    Library *built_in;
} CopyLibrary;

static bool find_copy(Library *library, const char *name, Reach reach, Entry *entry, Error *error) {
    const CopyLibrary *self = (const CopyLibrary *)library;
    Arena scratch = {0};
    size_t index = 0;
    const bool found =
        reach == REACH_ALL && name_map_get(&self->index, text_fold(&scratch, name), &index);
    arena_free(&scratch);
    if (found)
        *entry = self->entries[index];
    return found || self->built_in->find(self->built_in, name, reach, entry, error);
}

static void suggest_built_in(Library *library, Arena *arena, const char *name, StringList *names) {
    Library *built_in = ((const CopyLibrary *)library)->built_in;
    built_in->suggest(built_in, arena, name, names);
}

bool snapshot_restore(Store *store, Snapshot snapshot, SheetProblem *problem, Error *error) {
    Arena *arena = store_arena(store);
    CopyLibrary *self = NEW(arena, CopyLibrary);
    *self = (CopyLibrary){{find_copy, suggest_built_in, NULL},
                          {.arena = arena},
                          NEW_ARRAY(arena, Entry, snapshot.count),
                          store_built_in_library(store)};
    if (snapshot.count == 0)
        return fail(error, NO_SPAN, "the record of this paper is corrupt: a problem is missing");
    for (size_t i = 0; i < snapshot.count; i++) {
        const Copy *copy = &snapshot.items[i];
        Entry *entry = &self->entries[i];
        entry->built_in = strcmp(copy->origin, "built-in") == 0;
        if (strcmp(copy->origin, "profile") == 0)
            entry->profile = profile_of_text(arena, copy, error);
        else
            entry->block = block_of_text(arena, copy->name, copy->text, entry->built_in, error);
        if (!entry->block && !entry->profile)
            return false;
        if (i > 0)
            name_map_add(&self->index, text_fold(arena, copy->name), i);
    }
    *problem = (SheetProblem){snapshot.items[0].name,   self->entries[0].block,
                              self->entries[0].profile, NULL,
                              &self->library,           problem->points};
    return true;
}
