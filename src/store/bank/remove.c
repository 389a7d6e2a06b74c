#include "base/text.h"
#include "store/bank/read.h"
#include "store/bank/revise.h"
#include "store/bank/trial.h"
#include "store/catalog/profile.h"

typedef struct Removal {
    Store *store;
    Database *database; /* NULL if the user has none */
    bool fall_back;
    NameMap seen;
    StringList removed;
    BankChanges *changes;
    StringList *profiles;
} Removal;

static bool fail_not_removable(Store *store, const char *name, const BankItem *item, Error *error) {
    Entry entry;
    if (item->removed) {
        fail(error, NO_SPAN, "'%s' is removed already", item->name);
        return error_hint(error, "sectionbook restore brings it back");
    }
    return library_require(store_library(store), name, NO_SPAN, "item", &entry, error) &&
           fail(error, NO_SPAN, "'%s' is built in and cannot be removed", name);
}

static bool remove_one(Removal *removal, const char *name, Error *error) {
    Arena *arena = store_arena(removal->store);
    BankItem item;
    const Profile *profile = NULL;
    if (!name_map_add(&removal->seen, text_fold(arena, name), 0))
        return true;
    if (!item_find(removal->database, arena, name, &item, error))
        return false;
    if (item.name && !item.removed) {
        LIST_PUSH(arena, removal->removed, item.name);
        LIST_PUSH(arena, *removal->changes,
                  (BankChange){item.name, item.kind, BANK_REMOVED, item.revision + 1});
        return revise_as_removed(removal->database, &item, error);
    }
    if (removal->database && !profile_find(removal->database, arena, name, &profile, error))
        return false;
    if (!profile)
        return fail_not_removable(removal->store, name, &item, error);
    LIST_PUSH(arena, removal->removed, profile->designation);
    LIST_PUSH(arena, *removal->profiles, profile->designation);
    return profile_remove(removal->database, profile->designation, error);
}

static bool refuse_if_used(const Removal *removal, const char *name, Error *error) {
    Arena *arena = store_arena(removal->store);
    StringList users = {0};
    if (!users_of(removal->database, arena, name, &users, error))
        return false;
    if (users.count == 0)
        return true;
    Library *catalog = store_built_in_library(removal->store);
    Entry built_in;
    Error ambiguous;
    const bool shadows = catalog->find(catalog, name, REACH_BUILT_IN, &built_in, &ambiguous) &&
                         (built_in.block || built_in.profile);
    if (shadows && removal->fall_back)
        return true;
    fail(error, NO_SPAN, "cannot remove '%s': it is used by %s", name,
         names_in_words(arena, users));
    return error_hint(error, shadows
                                 ? "with --fall-back, its users get the built-in of that name"
                                 : "change its users first, or remove them in the same command");
}

/* Users are looked for last, so that an item can go together with those that use it. */
static bool remove_all(Removal *removal, StringList names, Error *error) {
    for (size_t i = 0; i < names.count; i++)
        if (!remove_one(removal, names.items[i], error))
            return false;
    for (size_t i = 0; i < removal->removed.count; i++)
        if (!refuse_if_used(removal, removal->removed.items[i], error))
            return false;
    BankTrial trial = {.store = removal->store};
    const bool sound = trial_of_users(&trial, removal->database, removal->removed, error);
    trial_free(&trial);
    return sound;
}

bool bank_remove(Store *store, StringList names, bool fall_back, BankChanges *changes,
                 StringList *profiles, Error *error) {
    Removal removal = {store, .fall_back = fall_back, .seen = {.arena = store_arena(store)},
                       .changes = changes, .profiles = profiles};
    /* Without a database the first name fails, with the reason that fits it. */
    if (!store_user(store))
        return remove_all(&removal, names, error);
    removal.database = store_user_for_writing(store, error);
    const bool done = removal.database && database_begin(removal.database, error) &&
                      database_end(removal.database, remove_all(&removal, names, error), error);
    store_forget(store);
    return done;
}
