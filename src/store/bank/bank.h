/* The bank: stored shapes, sections, problems and sheets, and their revisions.
 *
 * Every change is one transaction that appends revisions; none is ever deleted. Results and
 * notices that no arena is given for go to the store's. */
#ifndef SECTIONBOOK_STORE_BANK_BANK_H
#define SECTIONBOOK_STORE_BANK_BANK_H

#include "store/bank/store.h"

/* Reading */

typedef struct BankItem {
    int64_t id; /* rises in the order in which its database first stored the items */
    const char *name;
    BlockKind kind;
    const char *title, *topic, *notes, *source; /* NULL where it has none */
    const char *tags;                           /* as written, joined by ", " */
    int difficulty;                             /* 0 for none */
    int revision;                               /* the latest, counting from 1 */
    bool built_in, removed;
} BankItem;

typedef LIST(BankItem) BankItems;

/* The user's item of that name, also a removed one, or else the built-in one. An unknown name and
 * a profile's are errors. */
bool bank_item(Store *store, const char *name, BankItem *item, Error *error);
/* The built-in item, shadowed or not. Its name is NULL if there is none. */
bool bank_built_in_item(Store *store, const char *name, BankItem *item, Error *error);

typedef enum BankAction {
    BANK_ADDED,
    BANK_CHANGED,
    BANK_REMOVED,
    BANK_RESTORED,
    BANK_UNCHANGED /* makes no revision */
} BankAction;

const char *bank_action_name(BankAction action);

typedef struct BankRevision {
    int number;
    BankAction action;
    const char *time; /* "2030-01-31T09:30:00Z"; NULL for a built-in item */
    const char *text; /* for a removal, the text removed */
} BankRevision;

typedef LIST(BankRevision) BankRevisions;

/* All of them, oldest first, so revision n is at index n - 1. */
bool bank_history(Store *store, const BankItem *item, BankRevisions *revisions, Error *error);
bool bank_revision(Store *store, const BankItem *item, long number, BankRevision *revision,
                   Error *error);

/* Listing */

typedef enum BankOrigin { BANK_ANY_ORIGIN, BANK_USERS_OWN, BANK_BUILT_IN } BankOrigin;

/* Zeroed, it passes every item that is not removed. Tags and topics ignore case. */
typedef struct BankFilter {
    BankOrigin origin;
    unsigned kinds;  /* 1u << BlockKind for each kind wanted; 0 for all */
    StringList tags; /* all of them */
    const char *topic;
    int least_difficulty, most_difficulty; /* 0 for no bound */
    /* All must be in the text. Each is plain words, never query syntax: several make a phrase. */
    StringList phrases;
    bool removed; /* the removed items instead */
    size_t limit; /* 0 for none. A search keeps the newest items, and a list the first by name. */
} BankFilter;

/* Appends the user's items, then the built-in ones that they do not shadow; each by kind, then by
 * name. */
bool bank_list(Store *store, Arena *arena, const BankFilter *filter, BankItems *items,
               Error *error);

/* Changing */

typedef struct BankChange {
    const char *name;
    BlockKind kind;
    BankAction action;
    int revision;
} BankChange;

typedef LIST(BankChange) BankChanges;

/* Stores all the blocks or none, replacing by name. Each must build, and so must every stored item
 * that uses one of them. Appends one change for each block. */
bool bank_add(Store *store, Blocks blocks, BankChanges *changes, Error *error);
/* bank_add, unless the item has had another revision since it was read. */
bool bank_add_edited(Store *store, const BankItem *item, Blocks blocks, BankChanges *changes,
                     Error *error);
/* Stores the text of an earlier revision as a new one. With number 0 that is the text that was
 * removed, or else the last one that differs from the present text. */
bool bank_restore(Store *store, const char *name, long number, BankChanges *changes, Error *error);

/* Removes all the items and imported profiles or none, and appends the profiles' designations.
 * Refused while another item uses one; with `fall_back`, only if that item does not build on the
 * built-in of the same name. */
bool bank_remove(Store *store, StringList names, bool fall_back, BankChanges *changes,
                 StringList *profiles, Error *error);

/* Within a transaction that has written these profiles: refuses a designation that a stored block
 * has, and builds the stored blocks that use them. */
bool bank_check_users(Store *store, const char *const *designations, size_t count, Error *error);

#endif
