/* Apart from store.c so that the tool which makes the built-in catalog links without one. */
#include "store/bank/store.h"

extern const unsigned char store_catalog[], store_catalog_end[];

Store *store_open(Arena *arena, const char *path, Notices *notices, Error *error) {
    const Bytes image = {store_catalog, (uintptr_t)store_catalog_end - (uintptr_t)store_catalog};
    Database *catalog = database_open_image(image, error);
    if (!catalog)
        return NULL;
    Store *store = store_of_catalog(arena, catalog, notices);
    if (store_attach(store, path, error))
        return store;
    store_close(store);
    return NULL;
}
