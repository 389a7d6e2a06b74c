/* Steel profiles in a database, the built-in one or the user's. */
#ifndef SECTIONBOOK_STORE_CATALOG_PROFILE_H
#define SECTIONBOOK_STORE_CATALOG_PROFILE_H

#include "model/profiles/record.h"
#include "store/database/database.h"

/* By any form of its name (see model/profiles/key.h). *profile is NULL if the name is unknown.
 * Fails on a fault, and on a name that fits several, listing them. */
bool profile_find(Database *database, Arena *arena, const char *name, const Profile **profile,
                  Error *error);
/* Appends a few designations near an unknown name, the nearest first. */
void profile_suggest(Database *database, Arena *arena, const char *name, StringList *names);
/* Appends every designation, in the order of the tables. */
bool profile_names(Database *database, Arena *arena, StringList *names, Error *error);
/* The id of the profile that has this designation, in any spelling; 0 if none has. */
bool profile_id(Database *database, const char *designation, int64_t *id, Error *error);
/* NULL on failure. */
const ProfileRecord *profile_read(Database *database, Arena *arena, int64_t id, Error *error);

typedef LIST(const Family *) Families;

/* Appends them in the order of their ids. */
bool profile_families(Database *database, Arena *arena, Families *families, Error *error);

/* How many profiles the family has, and the designation of its first. */
bool profile_family_census(Database *database, Arena *arena, const Family *family, int64_t *count,
                           const char **first, Error *error);

/* Each of the following belongs in a transaction of the caller's. */

/* Stores the family, or finds it if it is there, and sets its id. */
bool profile_write_family(Database *database, Family *family, Error *error);
/* Stores the record with its profile_properties, in place of any of that designation. `also` is
 * NULL, or letters that may stand for those of its designation, between spaces. */
bool profile_write(Database *database, const ProfileRecord *record,
                   const double values[PROPERTY_COUNT], const char *also, Error *error);
/* Replaces the stored properties with the present engine's. */
bool profile_write_properties(Database *database, int64_t id, const double values[PROPERTY_COUNT],
                              Error *error);
bool profile_remove(Database *database, const char *designation, Error *error);
/* Removes the families that have no profile left. */
bool profile_prune_families(Database *database, Error *error);

#endif
