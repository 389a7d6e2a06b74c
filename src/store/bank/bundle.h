/* Blocks gathered with all that they need, to be written as one .sbk file. */
#ifndef SECTIONBOOK_STORE_BANK_BUNDLE_H
#define SECTIONBOOK_STORE_BANK_BUNDLE_H

#include "base/name_map.h"
#include "store/bank/bank.h"

typedef struct Bundled {
    const Block *block;
    Library *library; /* in which its names resolve */
} Bundled;

/* Start one as (Bundle){.store = store}. It grows in the store's arena. */
typedef struct Bundle {
    Store *store;
    LIST(Bundled) blocks;
    NameMap keys;
    StringList profiles; /* the imported ones that the blocks use, which .sbk cannot hold */
} Bundle;

/* Adds the block, the blocks it uses that are not built in, and for a sheet the user's problems
 * that it can pick. Fails on two different blocks of one name. */
bool bundle_add(Bundle *bundle, const Block *block, Library *library, Error *error);
/* Appends the blocks by kind, then by name. */
void bundle_write(Bundle *bundle, Buffer *out);

/* The same text for every item of the user's. It parses nothing, so it also rescues a bank that
 * no longer builds. */
bool bundle_write_bank(Store *store, Buffer *out, Error *error);

#endif
