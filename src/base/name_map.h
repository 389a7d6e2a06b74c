/* A hash table from strings to numbers, in an arena. Start one as (NameMap){.arena = arena}. */
#ifndef SECTIONBOOK_BASE_NAME_MAP_H
#define SECTIONBOOK_BASE_NAME_MAP_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct NameMap {
    Arena *arena;
    struct NameSlot *slots;
    size_t count, capacity;
} NameMap;

/* Keys are compared byte for byte. The value may be NULL, to ask only whether the key is there. */
bool name_map_get(const NameMap *map, const char *key, size_t *value);
/* Adds the key, which must outlive the map. False, changing nothing, if it is there already. */
bool name_map_add(NameMap *map, const char *key, size_t value);

#endif
