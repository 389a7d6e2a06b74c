#include "store/bank/block_text.h"
#include "store/bank/read.h"
#include "store/bank/revise.h"
#include "store/bank/stored_block.h"
#include "store/bank/trial.h"
#include "store/catalog/profile.h"

#include <string.h>

typedef struct Addition {
    Blocks blocks;
    const BankItem *edited; /* or NULL */
    bool restoring;
    bool tried; /* against an empty bank */
    BankTrial trial;
    BankChanges *changes;
} Addition;

static bool refuse_if_overtaken(Database *database, Arena *arena, const BankItem *edited,
                                Error *error) {
    BankItem now;
    if (!item_find(database, arena, edited->name, &now, error))
        return false;
    if (edited->built_in ? !now.name || now.removed : now.revision == edited->revision)
        return true;
    fail(error, NO_SPAN, "'%s' was %s while you were editing it", edited->name,
         now.removed ? "removed" : "changed");
    return error_hint(error, "sectionbook history shows that change, in revision %d", now.revision);
}

static bool refuse_profile_name(Database *database, Arena *arena, const Block *block,
                                Error *error) {
    const Profile *profile = NULL;
    /* A name that merely fits several profiles is free. */
    Error ambiguous;
    if (!profile_find(database, arena, block->name, &profile, &ambiguous) || !profile)
        return true;
    fail(error, block->name_span, "'%s' is the name of your imported profile '%s'", block->name,
         profile->designation);
    return error_hint(error, "choose another name, or remove the profile first");
}

static bool write_blocks(Store *store, Database *database, Addition *addition, StringList *changed,
                         Error *error) {
    BankTrial *trial = &addition->trial;
    Arena scratch = {0};
    bool done = true;
    for (size_t i = 0; i < addition->blocks.count && done; i++) {
        const Block *block = addition->blocks.items[i];
        BankChange change = {0};
        done = refuse_profile_name(database, &scratch, block, error) &&
               revise_block(store, database, trial_library(trial), block, addition->restoring,
                            &change, error);
        LIST_PUSH(store_arena(store), *addition->changes, change);
        if (change.action != BANK_UNCHANGED)
            LIST_PUSH(&trial->arena, *changed, block->name);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return done;
}

static bool add_under_lock(Store *store, Database *database, Addition *addition, Error *error) {
    BankTrial *trial = &addition->trial;
    int64_t before = 0;
    StringList changed = {0};
    if (!revision_last(database, &before, error) ||
        (addition->edited &&
         !refuse_if_overtaken(database, store_arena(store), addition->edited, error)))
        return false;
    if (!(addition->tried && before == 0) && !trial_of_blocks(trial, addition->blocks, error))
        return false;
    if (!write_blocks(store, database, addition, &changed, error) ||
        !revise_index(database, before, error) ||
        (before > 0 && !trial_of_users(trial, database, changed, error)))
        return false;
    for (size_t i = 0; i < changed.count && !store_is_catalog(store); i++)
        resolver_note_shadow(store, changed.items[i]);
    return true;
}

static bool add(Store *store, Addition addition, Error *error) {
    const size_t change_count = addition.changes->count;
    addition.trial = (BankTrial){.store = store};
    /* A faulty file must not be the reason that a database is created. */
    addition.tried = !store_user(store);
    Database *database = NULL;
    if (!addition.tried || trial_of_blocks(&addition.trial, addition.blocks, error))
        database = store_user_for_writing(store, error);
    const bool done =
        database && database_begin(database, error) &&
        database_end(database, add_under_lock(store, database, &addition, error), error);
    if (done)
        trial_report(&addition.trial);
    else
        addition.changes->count = change_count;
    trial_free(&addition.trial);
    store_forget(store);
    return done;
}

bool bank_add(Store *store, Blocks blocks, BankChanges *changes, Error *error) {
    return add(store, (Addition){.blocks = blocks, .changes = changes}, error);
}

bool bank_add_edited(Store *store, const BankItem *item, Blocks blocks, BankChanges *changes,
                     Error *error) {
    return add(store, (Addition){.blocks = blocks, .edited = item, .changes = changes}, error);
}

static bool revision_to_restore(Store *store, const BankItem *item, long number,
                                BankRevision *revision, Error *error) {
    if (number > 0 || item->removed)
        return bank_revision(store, item, number > 0 ? number : item->revision, revision, error);
    BankRevisions history = {0};
    if (!bank_history(store, item, &history, error))
        return false;
    for (size_t i = history.count; i-- > 0;) {
        *revision = history.items[i];
        if (strcmp(revision->text, history.items[history.count - 1].text) != 0)
            return true;
    }
    return fail(error, NO_SPAN, "'%s' is not removed, and has no earlier text to restore",
                item->name);
}

bool bank_restore(Store *store, const char *name, long number, BankChanges *changes, Error *error) {
    BankItem item;
    BankRevision revision = {0};
    if (!bank_item(store, name, &item, error))
        return false;
    if (item.built_in)
        return fail(error, NO_SPAN, "'%s' is built in, and you have never changed it", item.name);
    if (!revision_to_restore(store, &item, number, &revision, error))
        return false;
    Arena *arena = store_arena(store);
    const Block *block = block_of_text(arena, item.name, revision.text, false, error);
    if (block &&
        add(store, (Addition){{&block, 1, 1}, .restoring = true, .changes = changes}, error))
        return true;
    return error_context(error, "cannot restore revision %d of '%s'", revision.number, item.name);
}

static bool refuse_block_name(Database *database, Arena *arena, const char *designation,
                              Error *error) {
    BankItem item;
    if (!item_find(database, arena, designation, &item, error))
        return false;
    if (!item.name || item.removed)
        return true;
    fail(error, NO_SPAN, "'%s' is the name of one of your %ss", designation,
         block_kind_name(item.kind));
    return error_hint(error, "give the profile another name, or remove that item first");
}

bool bank_check_users(Store *store, const char *const *designations, size_t count, Error *error) {
    Database *database = store_user_for_writing(store, error);
    BankTrial trial = {.store = store};
    StringList names = {0};
    bool sound = database != NULL;
    for (size_t i = 0; i < count && sound; i++) {
        sound = refuse_block_name(database, &trial.arena, designations[i], error);
        LIST_PUSH(&trial.arena, names, designations[i]);
    }
    sound = sound && trial_of_users(&trial, database, names, error);
    trial_free(&trial);
    store_forget(store);
    return sound;
}
