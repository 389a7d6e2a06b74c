/* The problems that a sheet can pick: those of its file, of the bank and of the built-in course. */
#ifndef SECTIONBOOK_STORE_BANK_SHELVES_H
#define SECTIONBOOK_STORE_BANK_SHELVES_H

#include "model/papers/sheet.h"
#include "store/bank/store.h"

/* sheet_read, in the store's arena. The library is the one in which the block's names resolve; a
 * built-in sheet picks built-in problems only. */
bool shelves_read_sheet(Store *store, const Block *block, Library *library, const char *seed,
                        Sheet *sheet, Error *error);

#endif
