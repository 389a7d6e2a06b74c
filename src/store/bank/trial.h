/* Tries a change to the bank before it is kept, by building all that it touches. */
#ifndef SECTIONBOOK_STORE_BANK_TRIAL_H
#define SECTIONBOOK_STORE_BANK_TRIAL_H

#include "base/name_map.h"
#include "store/bank/resolver.h"
#include "store/bank/store.h"

/* Start one as (BankTrial){.store = store}, and end it with trial_free. */
typedef struct BankTrial {
    Store *store;
    Arena arena;
    Resolver *resolver;
    NameMap built; /* keys of the blocks tried */
    Notices notices;
    size_t notices_left_out;
} BankTrial;

/* Builds each block in its first variant, as if all were stored, and refuses circular references.
 * Starts the trial afresh. */
bool trial_of_blocks(BankTrial *trial, Blocks blocks, Error *error);
/* Builds the stored items that use any of the names, directly or not. */
bool trial_of_users(BankTrial *trial, Database *database, StringList names, Error *error);

/* Names as the trial sees them. */
Library *trial_library(BankTrial *trial);
/* Hands what building the blocks had to say to the store. */
void trial_report(BankTrial *trial);
void trial_free(BankTrial *trial);

/* Appends the names of the stored items whose own text uses the name. */
bool users_of(Database *database, Arena *arena, const char *name, StringList *users, Error *error);
/* "'a', 'b' and 'c'"; of a long list, the first few and the count of the rest. */
const char *names_in_words(Arena *arena, StringList names);

#endif
