/* The built-in catalog with the user's database in front of it. Both have the tables of schema/. */
#ifndef SECTIONBOOK_STORE_BANK_STORE_H
#define SECTIONBOOK_STORE_BANK_STORE_H

#include "model/language/library.h"
#include "store/database/database.h"

typedef struct Store Store;

/* With path NULL it is $SECTIONBOOK_DB, else the file in the XDG data folder. The file is created
 * when something is first stored. Notices, such as a name that shadows a built-in one, grow in the
 * arena, which must outlive the store. */
Store *store_open(Arena *arena, const char *path, Notices *notices, Error *error);
/* A store of that catalog alone, which it takes over. Writes go to the catalog: this is how the
 * built-in one is made. */
Store *store_of_catalog(Arena *arena, Database *catalog, Notices *notices);
/* Puts the user's database, found as store_open finds it, in front of the catalog. */
bool store_attach(Store *store, const char *path, Error *error);
/* Accepts NULL. */
void store_close(Store *store);

/* "" where there is no home folder to keep a database in. */
const char *store_path(const Store *store);
Arena *store_arena(const Store *store);
Notices *store_notices(const Store *store);
bool store_is_catalog(const Store *store);

/* The user's names, then the built-in ones. */
Library *store_library(Store *store);
/* Where the names that a built-in block uses resolve, whatever the user has stored. */
Library *store_built_in_library(Store *store);
/* After a write: makes the libraries look names up afresh. What they returned stays valid. */
void store_forget(Store *store);

Database *store_built_in(Store *store);
/* NULL while the user has no database. */
Database *store_user(Store *store);
/* The user's database, created if need be. Refuses one in which it finds damage. */
Database *store_user_for_writing(Store *store, Error *error);

#endif
