/* The format of a database: whose it is, which version, and the steps from one to the next. */
#ifndef SECTIONBOOK_STORE_DATABASE_SCHEMA_H
#define SECTIONBOOK_STORE_DATABASE_SCHEMA_H

#include "store/database/database.h"

/* The SQL of schema/, with a form feed after each version. */
const char *schema_steps(void);

/* Refuses, from its first bytes alone, a file that is not a database of this program. Merely
 * opening another program's database can change it, as SQLite replays its log. */
bool schema_check_file(const char *path, Error *error);

/* Brings the database to the last version of the steps in one transaction, or leaves it as it was.
 * Fails on a newer or a foreign one. An empty one stays empty unless `create`; *ready tells
 * whether it has its tables. */
bool schema_upgrade(Database *database, const char *steps, bool create, bool *ready, Error *error);

#endif
