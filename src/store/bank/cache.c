#include "store/bank/cache.h"

#include "base/text.h"
#include "mechanics/geometry/moments.h"
#include "store/database/engine.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { CACHE_PATIENCE_MS = 250, CURVE_SAMPLES = 64, BATCH_SIZE = 256 };
/* A stored count as large as this shows damage. */
static const double IMPLAUSIBLE_PIECES = 1e9;

/* Two unrelated 64-bit hashes: FNV-1a, and a multiply with a shift that folds the high bits back.
 */
static void add_bytes(CacheKey *key, const char *bytes, size_t length) {
    key->first = text_hash(key->first, bytes, length);
    for (size_t i = 0; i < length; i++) {
        key->second = (key->second + (unsigned char)bytes[i] + 1) * UINT64_C(0x9e3779b97f4a7c15);
        key->second ^= key->second >> 29;
    }
}

void cache_key_add_number(CacheKey *key, double value) {
    char bytes[sizeof value];
    memcpy(bytes, &value, sizeof value);
    add_bytes(key, bytes, sizeof bytes);
}

/* The length goes in as a double, so a machine of the other byte order finds none of these. */
void cache_key_add_text(CacheKey *key, const char *text, size_t length) {
    cache_key_add_number(key, (double)length);
    add_bytes(key, text, length);
}

CacheKey cache_key(const char *kind) {
    CacheKey key = {TEXT_HASH_SEED, 0};
    cache_key_add_text(&key, kind, strlen(kind));
    return key;
}

typedef struct KeyText {
    char text[33];
} KeyText;

static KeyText key_text(CacheKey key) {
    KeyText out;
    snprintf(out.text, sizeof out.text, "%016" PRIx64 "%016" PRIx64, key.first, key.second);
    return out;
}

bool cache_read(Store *store, CacheKey key, double *values, size_t count) {
    Database *database = store_user(store);
    if (!database)
        return false;
    const KeyText name = key_text(key);
    Query query = database_query(database, "SELECT value FROM cache WHERE engine = ? AND key = ?",
                                 SQL(sql_text(engine_checksum()), sql_text(name.text)));
    const Bytes stored = query_next(&query) ? query_blob(&query, 0) : (Bytes){0};
    const bool found = stored.data && stored.length == count * sizeof *values;
    if (found)
        memcpy(values, stored.data, stored.length);
    Error ignored;
    return query_finish(&query, &ignored) && found;
}

bool cache_begin(Database *database) {
    Error ignored;
    database_set_patience(database, CACHE_PATIENCE_MS);
    if (database_begin(database, &ignored))
        return true;
    database_set_patience(database, DATABASE_PATIENCE_MS);
    return false;
}

void cache_end(Database *database, bool keep) {
    Error ignored;
    database_end(database, keep, &ignored);
    database_set_patience(database, DATABASE_PATIENCE_MS);
}

static void write_entries(Store *store, const CacheEntry *entries, size_t count) {
    Error ignored;
    Database *database = count > 0 ? store_user_for_writing(store, &ignored) : NULL;
    if (!database || !cache_begin(database))
        return;
    bool written = database_run(database, "DELETE FROM cache WHERE engine < ?1 OR engine > ?1",
                                SQL(sql_text(engine_checksum())), &ignored);
    for (size_t i = 0; written && i < count; i++) {
        const KeyText name = key_text(entries[i].key);
        const Bytes value = {(const unsigned char *)entries[i].values,
                             entries[i].count * sizeof(double)};
        written = database_run(
            database, "INSERT OR REPLACE INTO cache VALUES (?, ?, ?)",
            SQL(sql_text(engine_checksum()), sql_text(name.text), sql_blob(value)), &ignored);
    }
    cache_end(database, written);
}

void cache_flush(CacheBatch *batch) {
    write_entries(batch->store, batch->entries.items, batch->entries.count);
    arena_free(&batch->arena);
    *batch = (CacheBatch){.store = batch->store};
}

void cache_add(CacheBatch *batch, CacheKey key, const double *values, size_t count) {
    const CacheEntry entry = {key, arena_copy(&batch->arena, values, count, sizeof *values), count};
    LIST_PUSH(&batch->arena, batch->entries, entry);
    if (batch->entries.count == BATCH_SIZE)
        cache_flush(batch);
}

static void add_point(CacheKey *key, Point point) {
    cache_key_add_number(key, point.x);
    cache_key_add_number(key, point.y);
}

static void add_edge(CacheKey *key, const Edge *edge) {
    cache_key_add_number(key, edge->kind);
    add_point(key, edge->from);
    if (edge->kind == EDGE_LINE)
        return;
    add_point(key, edge->centre);
    add_point(key, edge->u);
    add_point(key, edge->v);
    add_point(key, (Point){edge->t0, edge->t1});
    for (int i = 0; edge->kind == EDGE_CURVE && i < CURVE_SAMPLES; i++)
        add_point(key,
                  edge_point(edge, edge->t0 + (edge->t1 - edge->t0) * (i + 0.5) / CURVE_SAMPLES));
}

static CacheKey torsion_key(Region region) {
    CacheKey key = cache_key("torsion");
    for (size_t i = 0; i < region.count; i++) {
        cache_key_add_number(&key, (double)region.loops[i].count);
        for (size_t j = 0; j < region.loops[i].count; j++)
            add_edge(&key, &region.loops[i].edges[j]);
    }
    /* A curve is known only by its samples; the integrals tell apart two that differ between. */
    const Moments moments = region_moments(region);
    add_point(&key, (Point){moments.area, moments.central.ixy});
    add_point(&key, (Point){moments.central.ix, moments.central.iy});
    return key;
}

Torsion cache_torsion_in_batch(CacheBatch *batch, Region region) {
    enum { STATUS, PIECES, J, CW, XS, YS, ERROR, CW_ERROR, CENTRE_ERROR, COUNT };
    const CacheKey key = torsion_key(region);
    double stored[COUNT];
    if (cache_read(batch->store, key, stored, COUNT) && stored[PIECES] >= 1 &&
        stored[PIECES] < IMPLAUSIBLE_PIECES)
        return (Torsion){.status =
                             stored[STATUS] == TORSION_ACCURATE ? TORSION_ACCURATE : TORSION_ROUGH,
                         .pieces = (size_t)stored[PIECES],
                         .j = stored[J],
                         .cw = stored[CW],
                         .shear_centre = {stored[XS], stored[YS]},
                         .error = stored[ERROR],
                         .cw_error = stored[CW_ERROR],
                         .centre_error = stored[CENTRE_ERROR]};
    const Torsion torsion = region_torsion(region);
    const double values[COUNT] = {[STATUS] = torsion.status,
                                  [PIECES] = (double)torsion.pieces,
                                  [J] = torsion.j,
                                  [CW] = torsion.cw,
                                  [XS] = torsion.shear_centre.x,
                                  [YS] = torsion.shear_centre.y,
                                  [ERROR] = torsion.error,
                                  [CW_ERROR] = torsion.cw_error,
                                  [CENTRE_ERROR] = torsion.centre_error};
    if (torsion.status != TORSION_TOO_LARGE)
        cache_add(batch, key, values, COUNT);
    return torsion;
}

Torsion cache_torsion(Store *store, Region region) {
    CacheBatch batch = {.store = store};
    const Torsion torsion = cache_torsion_in_batch(&batch, region);
    cache_flush(&batch);
    return torsion;
}
