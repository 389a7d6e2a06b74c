/* Writes revisions and keeps the tables that describe them in step. All within a transaction. */
#ifndef SECTIONBOOK_STORE_BANK_REVISE_H
#define SECTIONBOOK_STORE_BANK_REVISE_H

#include "store/bank/bank.h"

/* Makes the block its name's latest revision, unless that has its text already. `restoring` names
 * the action. The library tells which of the names it uses are profiles. */
bool revise_block(Store *store, Database *database, Library *library, const Block *block,
                  bool restoring, BankChange *change, Error *error);
bool revise_as_removed(Database *database, const BankItem *item, Error *error);

/* Brings the full-text index up to date with the revisions after that id. An item may have
 * only one of them. */
bool revise_index(Database *database, int64_t since, Error *error);

#endif
