/* The steel profiles of the built-in catalog, from the files in catalog/steel/. */
#ifndef SECTIONBOOK_TOOLS_CATALOG_STEEL_H
#define SECTIONBOOK_TOOLS_CATALOG_STEEL_H

#include "store/bank/store.h"

/* Writes them, with their properties, to the store's built-in database, which has the shapes. */
bool catalog_add_steel(Store *store, const char *const *paths, size_t count, Error *error);

#endif
