/* Computed values, kept in the user's database under a hash of all that they depend on.
 * A cache that cannot be read or written is skipped, so nothing here fails. */
#ifndef SECTIONBOOK_STORE_BANK_CACHE_H
#define SECTIONBOOK_STORE_BANK_CACHE_H

#include "mechanics/elasticity/torsion.h"
#include "store/database/databases.h"

typedef struct CacheKey {
    uint64_t first, second;
} CacheKey;

/* `kind` keeps values of different kinds apart. */
CacheKey cache_key(const char *kind);
void cache_key_add_text(CacheKey *key, const char *text, size_t length);
void cache_key_add_number(CacheKey *key, double value);

/* Whether that many values were found. */
bool cache_read(Store *store, CacheKey key, double *values, size_t count);

typedef struct CacheEntry {
    CacheKey key;
    const double *values;
    size_t count;
} CacheEntry;

/* Values on their way to the cache, which share a commit because that costs more than computing
 * them. Start one as (CacheBatch){.store = store}, and end it with cache_flush. */
typedef struct CacheBatch {
    Store *store;
    Arena arena;
    LIST(CacheEntry) entries;
} CacheBatch;

/* Copies the values. It flushes now and then, so that a run that is stopped keeps most of its work.
 */
void cache_add(CacheBatch *batch, CacheKey key, const double *values, size_t count);
void cache_flush(CacheBatch *batch);

/* Starts a transaction that is not worth a long wait; false if the database is not to be had.
 * cache_end commits it, or with `keep` false rolls it back. */
bool cache_begin(Database *database);
void cache_end(Database *database, bool keep);

/* region_torsion, computed once for each outline. */
Torsion cache_torsion(Store *store, Region region);
Torsion cache_torsion_in_batch(CacheBatch *batch, Region region);

#endif
