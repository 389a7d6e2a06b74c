/* What the commands that print tables share: columns, limits, and the ways to hand one over. */
#ifndef SECTIONBOOK_CLI_FIELDS_H
#define SECTIONBOOK_CLI_FIELDS_H

#include "cli/output.h"
#include "exchange/tables/csv.h"
#include "model/profiles/field.h"

/* Appends the fields of --columns; fails as wrong usage. */
bool option_fields(Invocation *call, Fields *fields);

typedef enum Medium { MEDIUM_TERMINAL, MEDIUM_JSON, MEDIUM_CSV, MEDIUM_PDF } Medium;

/* From --json, --csv and --output; fails as wrong usage if there is more than one. */
bool option_medium(Invocation *call, Medium *medium);

/* From --limit, else the usual one; 0 and `all` are none. Fails as wrong usage. */
bool option_limit(Invocation *call, size_t usual, size_t *limit);

/* null for NaN. */
json_t *json_measure(double value);
/* "Ix [cm4]" for each field, ending the row. */
void csv_add_field_heads(Arena *arena, CsvWriter *writer, Fields fields, TableUnits units);
/* A value that a change of unit has left a hair off its short decimal, on it again. */
double without_noise(double value);

#endif
