/* The heads of listings, for people and as CSV. */
#ifndef SECTIONBOOK_APP_SESSION_COLUMNS_H
#define SECTIONBOOK_APP_SESSION_COLUMNS_H

#include "document/document.h"
#include "document/sentences/sentences.h"
#include "exchange/tables/csv.h"
#include "model/profiles/field.h"

/* An empty table with those heads, aligned left. */
Table *listing_table(Arena *arena, Saying *const *heads, size_t count);
/* A row with a text for each column; NULL leaves a cell empty. */
void listing_add_row(Arena *arena, Table *table, const char *const *texts, size_t count);

/* A cell for each text, leaving the row open. */
void csv_add_texts(CsvWriter *writer, const char *const *texts, size_t count);
/* "Ix [cm4]" for each field, ending the row. */
void csv_add_field_heads(Arena *arena, CsvWriter *writer, Fields fields, TableUnits units);

#endif
