#include "store/bank/store.h"

#include "store/bank/resolver.h"

/* Every Store is the first member of one of these. */
typedef struct ResolvingStore {
    Store store;
    Resolver *resolver, *built_in_resolver;
} ResolvingStore;

Store *store_of_catalog(Arena *arena, Database *catalog, Notices *notices) {
    ResolvingStore *whole = NEW(arena, ResolvingStore);
    Store *store = &whole->store;
    *store = (Store){.arena = arena, .notices = notices, .built_in = catalog};
    whole->resolver = resolver_new(store, arena, RESOLVER_IN_USE);
    whole->built_in_resolver = resolver_new(store, arena, RESOLVER_BUILT_IN);
    return store;
}

Library *store_library(Store *store) {
    return resolver_library(((ResolvingStore *)store)->resolver);
}

Library *store_built_in_library(Store *store) {
    return resolver_library(((ResolvingStore *)store)->built_in_resolver);
}

void store_forget(Store *store) {
    const ResolvingStore *whole = (const ResolvingStore *)store;
    resolver_forget(whole->resolver);
    resolver_forget(whole->built_in_resolver);
}
