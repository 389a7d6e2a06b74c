/* The built-in catalog with the user's database in front of it. Both have the tables of schema/. */
#ifndef SECTIONBOOK_STORE_DATABASE_DATABASES_H
#define SECTIONBOOK_STORE_DATABASE_DATABASES_H

#include "store/database/database.h"

/* Made by store/bank/store.h, which adds the names in it. Read it through the functions below. */
typedef struct Store {
    Arena *arena;
    Notices *notices;
    const char *path; /* NULL for a catalog alone */
    Database *built_in, *user;
    bool user_checked;
} Store;

/* Puts the user's database in front of the catalog. With path NULL it is $SECTIONBOOK_DB, else the
 * file in the XDG data folder. The file is created when something is first stored. */
bool store_attach(Store *store, const char *path, Error *error);
/* Accepts NULL. */
void store_close(Store *store);

/* "" where there is no home folder to keep a database in. */
const char *store_path(const Store *store);
Arena *store_arena(const Store *store);
Notices *store_notices(const Store *store);
bool store_is_catalog(const Store *store);

Database *store_built_in(Store *store);
/* NULL while the user has no database. */
Database *store_user(Store *store);
/* The user's database, created if need be. Refuses one in which it finds damage. */
Database *store_user_for_writing(Store *store, Error *error);

#endif
