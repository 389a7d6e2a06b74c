/* Opens the store, and gives the libraries in which its names are looked up. */
#ifndef SECTIONBOOK_STORE_BANK_STORE_H
#define SECTIONBOOK_STORE_BANK_STORE_H

#include "model/language/library.h"
#include "store/database/databases.h"

/* The path is as for store_attach. Notices, such as a name that shadows a built-in one, grow in the
 * arena, which must outlive the store. */
Store *store_open(Arena *arena, const char *path, Notices *notices, Error *error);
/* A store of that catalog alone, which it takes over. Writes go to the catalog: this is how the
 * built-in one is made. */
Store *store_of_catalog(Arena *arena, Database *catalog, Notices *notices);

/* The user's names, then the built-in ones. */
Library *store_library(Store *store);
/* Where the names that a built-in block uses resolve, whatever the user has stored. */
Library *store_built_in_library(Store *store);
/* After a write: makes the libraries look names up afresh. What they returned stays valid. */
void store_forget(Store *store);

#endif
