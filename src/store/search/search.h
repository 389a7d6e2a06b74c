/* Searches the profiles, built-in and imported, and the user's sections. */
#ifndef SECTIONBOOK_STORE_SEARCH_SEARCH_H
#define SECTIONBOOK_STORE_SEARCH_SEARCH_H

#include "model/profiles/field.h"
#include "store/bank/store.h"

/* A family, and the database that it is in. */
typedef struct StoredFamily {
    Database *database;
    const Family *family;
    bool imported;
} StoredFamily;

typedef struct Selection {
    LIST(StoredFamily)
    shelves; /* the built-in ones first, then the user's, each in the order of ids */
    bool sections;
} Selection;

/* What the words choose together: each is a family, a group of them ("AISC", "HSS"), a kind of
 * outline, "imported" or "sections". No words choose everything. With `kind`, only that kind of
 * outline is kept. */
bool search_select(Store *store, Arena *arena, StringList words, const char *kind,
                   Selection *selection, Error *error);

typedef struct Criterion {
    size_t field;      /* its place in the search's fields */
    ExprKind relation; /* a comparison; a value within rounding of the bound equals it */
    double bound;
} Criterion;

typedef struct Search {
    Selection selection;
    Fields fields;
    TableUnits units; /* of bounds and results */
    LIST(Criterion) criteria;
    bool sorted; /* by the field at `order`; otherwise in the order of the tables */
    size_t order;
    bool reverse;
    size_t limit; /* 0 for none */
    /* Optional; called while torsion is solved. */
    void (*progress)(const char *what, size_t done, size_t total);
} Search;

typedef struct Match {
    const char *name;
    const StoredFamily *shelf; /* NULL for a section */
    double *values;            /* one for each field; NaN where it has none */
} Match;

typedef struct Matches {
    LIST(Match) list;
    size_t total; /* before the limit; with `at_least`, as far as the search needed to go */
    bool at_least;
} Matches;

/* A section that does not build is left out, with a warning. */
bool search_run(Store *store, const Builder *builder, const Search *search, Matches *matches,
                Error *error);

#endif
