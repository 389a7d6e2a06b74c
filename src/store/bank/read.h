/* Rows of the bank's tables, for the bank's own files. */
#ifndef SECTIONBOOK_STORE_BANK_READ_H
#define SECTIONBOOK_STORE_BANK_READ_H

#include "store/bank/bank.h"

#define ITEM_COLUMNS \
    "name, kind, title, topic, notes, source, tags, difficulty, revision, removed, id"

/* From a query that starts with ITEM_COLUMNS. */
BankItem item_of_row(const Query *query, Arena *arena, bool built_in);
/* Finds removed items too. The item's name is NULL if there is none, or no database. */
bool item_find(Database *database, Arena *arena, const char *name, BankItem *item, Error *error);

/* The id of the latest revision of any item; 0 before the first. */
bool revision_last(Database *database, int64_t *id, Error *error);

#endif
