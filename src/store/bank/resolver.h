/* A Library over a store's two databases. Blocks are parsed when first asked for, and kept. */
#ifndef SECTIONBOOK_STORE_BANK_RESOLVER_H
#define SECTIONBOOK_STORE_BANK_RESOLVER_H

#include "model/language/library.h"
#include "store/database/databases.h"

typedef struct Resolver Resolver;

typedef enum ResolverRole {
    RESOLVER_IN_USE,   /* gives notice of shadowed names, and caches torsion */
    RESOLVER_BUILT_IN, /* sees the catalog only */
    RESOLVER_ON_TRIAL  /* for trying a change: says nothing and writes nothing */
} ResolverRole;

/* It lives in the arena, as does all that it returns. */
Resolver *resolver_new(Store *store, Arena *arena, ResolverRole role);
Library *resolver_library(Resolver *resolver);
void resolver_forget(Resolver *resolver);

/* Makes the block's name lead to it, as if it were stored. False if the name is known already. */
bool resolver_assume(Resolver *resolver, const Block *block);

/* Adds a notice to the store if the user's item of that name hides a built-in one. */
void resolver_note_shadow(Store *store, const char *name);

#endif
