#include "base/name_map.h"

#include "base/hash.h"

#include <string.h>

typedef struct NameSlot {
    const char *key;
    size_t value;
} NameSlot;

/* The key's slot, or the empty one where it belongs. The capacity is a power of two. */
static NameSlot *slot_of(const NameMap *map, const char *key) {
    const uint64_t hash = text_hash(TEXT_HASH_SEED, key, strlen(key));
    size_t index = (size_t)(hash ^ hash >> 32) & (map->capacity - 1);
    while (map->slots[index].key && strcmp(map->slots[index].key, key) != 0)
        index = (index + 1) & (map->capacity - 1);
    return &map->slots[index];
}

static void grow(NameMap *map) {
    const NameMap old = *map;
    map->capacity = old.capacity ? 2 * old.capacity : 16;
    map->slots = NEW_ARRAY(map->arena, NameSlot, map->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].key)
            *slot_of(map, old.slots[i].key) = old.slots[i];
}

bool name_map_get(const NameMap *map, const char *key, size_t *value) {
    const NameSlot *slot = map->count ? slot_of(map, key) : NULL;
    if (!slot || !slot->key)
        return false;
    if (value)
        *value = slot->value;
    return true;
}

bool name_map_add(NameMap *map, const char *key, size_t value) {
    if (2 * map->count >= map->capacity)
        grow(map);
    NameSlot *slot = slot_of(map, key);
    if (slot->key)
        return false;
    *slot = (NameSlot){key, value};
    map->count++;
    return true;
}
