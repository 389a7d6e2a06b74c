/* The built-in catalog with the user's database in front of it. Both have the tables of schema/. */
#ifndef SECTIONBOOK_STORE_STORE_H
#define SECTIONBOOK_STORE_STORE_H

#include "model/library.h"
#include "store/database.h"

typedef struct Store Store;

/* With path NULL it is $SECTIONBOOK_DB, else the file in the XDG data folder. The file is created
 * when something is first stored. Notices, such as a name that shadows a built-in one, grow in the
 * arena, which must outlive the store. */
Store *store_open(Arena *arena, const char *path, Notices *notices, Error *error);
/* A store of that catalog alone, which it takes over; for making the built-in one. */
Store *store_of_catalog(Arena *arena, Database *catalog, Notices *notices);
void store_close(Store *store);

const char *store_path(const Store *store);
Library *store_library(Store *store);

Database *store_built_in(Store *store);
/* NULL while the user has no database. */
Database *store_user(Store *store);
/* The user's database, created if need be. */
Database *store_user_for_writing(Store *store, Error *error);

#endif
