/* The cache key of a stored section, found without building it. */
#ifndef SECTIONBOOK_STORE_BANK_CACHE_SECTION_H
#define SECTIONBOOK_STORE_BANK_CACHE_SECTION_H

#include "model/language/library.h"
#include "store/bank/cache.h"

/* Covers the block's text and, through every name that it uses, the texts and the profiles'
 * dimensions that those resolve to now. Fails where a name cannot be looked up. */
bool cache_section_key(Library *library, const Block *block, CacheKey *key, Error *error);

#endif
