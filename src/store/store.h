/* The built-in catalog with the user's database in front of it. */
#ifndef SECTIONBOOK_STORE_STORE_H
#define SECTIONBOOK_STORE_STORE_H

#include "model/library.h"

typedef struct Store Store;

/* With path NULL it is $SECTIONBOOK_DB, else the file in the XDG data folder. The file is created
 * when something is first stored. Notices, such as a name that shadows a built-in one, grow in the
 * arena, which must outlive the store. */
Store *store_open(Arena *arena, const char *path, Notices *notices, Error *error);
void store_close(Store *store);

const char *store_path(const Store *store);
Library *store_library(Store *store);

#endif
