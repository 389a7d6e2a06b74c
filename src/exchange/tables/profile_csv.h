/* Tables of profiles as CSV: a user's or a maker's own, in and out. */
#ifndef SECTIONBOOK_EXCHANGE_TABLES_PROFILE_CSV_H
#define SECTIONBOOK_EXCHANGE_TABLES_PROFILE_CSV_H

#include "model/profiles/record.h"
#include "store/bank/store.h"

/* What a file may leave unsaid. Any of them may be NULL. */
typedef struct ImportOptions {
    const Unit *unit, *property_unit; /* of columns whose head has none */
    const ProfileKind *kind;
    const char *like;   /* the built-in family whose outline rules complete the rows */
    const char *family; /* the name to file them under */
    const char *standard;
} ImportOptions;

/* A published number, as its cell gives it. */
typedef struct Printed {
    Span span;
    double rounding; /* half a unit of its last significant digit, in the record's unit */
} Printed;

typedef struct ImportRow {
    ProfileRecord *record;
    Family *family; /* the record's, which storing gives an id */
    Span span;      /* of its designation */
    Printed printed[PROPERTY_COUNT];
    double properties[PROPERTY_COUNT]; /* set by profile_rows_measure */
} ImportRow;

typedef LIST(ImportRow *) ImportRows;

/* Appends the file's rows, with their outlines completed by their family's rules. */
bool profile_rows_read(Store *store, const Builder *builder, const Source *source,
                       const ImportOptions *options, ImportRows *rows, Error *error);

/* Builds each row's outline, failing on one that cannot be drawn and on a repeated name. Warns of
 * each row whose published values disagree with its dimensions, and counts those. */
bool profile_rows_measure(const Builder *builder, ImportRows rows, size_t *disagreeing,
                          Error *error);

typedef struct ImportTally {
    size_t replaced;  /* of the user's own */
    size_t shadowing; /* built-in ones */
} ImportTally;

/* Writes measured rows to the user's database, within a transaction of the caller's. */
bool profile_rows_store(Store *store, Arena *arena, ImportRows rows, ImportTally *tally,
                        Error *error);

/* Appends the database's profiles as a table that reads back the same; nothing if it has none. */
bool profiles_write_csv(Database *database, Buffer *out, Error *error);

#endif
