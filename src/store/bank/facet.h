/* Kinds, levels, topics and tags as words of the full-text index, so that it can narrow a search by
 * them without reading the items. The words are hashes: a match must still be confirmed. */
#ifndef SECTIONBOOK_STORE_BANK_FACET_H
#define SECTIONBOOK_STORE_BANK_FACET_H

#include "store/bank/bank.h"

/* The item's words, for the index's facets column. They are stored, so they are part of the format.
 */
const char *facet_words(Arena *arena, const BankItem *item, StringList tags);

/* An FTS5 query that every item which passes the filter meets; NULL if it would narrow nothing. */
const char *facet_query(Arena *arena, const BankFilter *filter);

#endif
