/* Tables as spreadsheets save and open them. */
#ifndef SECTIONBOOK_EXCHANGE_TABLES_CSV_H
#define SECTIONBOOK_EXCHANGE_TABLES_CSV_H

#include "base/error.h"

typedef struct CsvCell {
    const char *text; /* without quotes, outer blanks, or a spreadsheet's guard ('=1, ="007") */
    Span span;
    const char *unit; /* what csv_split_unit took from the end of its text, or NULL */
} CsvCell;

typedef LIST(CsvCell) CsvRow;

typedef struct CsvTable {
    CsvRow head;       /* empty if no row looks like one */
    LIST(CsvRow) rows; /* those below the head that hold anything, each at least as long as it */
    bool decimal_points, decimal_commas; /* what its numbers show beyond doubt */
} CsvTable;

/* Whether a cell is the name of a column that the caller knows. */
typedef bool CsvHeadTest(const char *cell);

/* Finds the separator (comma, semicolon, tab or bar) and the head, which is the first of the early
 * rows that has the most known names. Titles above it, repeats of it and lines that start with "#"
 * are passed over. Fails on a quote that never closes, a row that is wider than the head, and more
 * than 2000 columns or 20 million cells. */
bool csv_read(Arena *arena, const Source *source, CsvHeadTest *is_head, CsvTable *table,
              Error *error);

/* Whether the cell is empty, or a dash or "n/a" that stands for nothing. */
bool csv_is_blank(const CsvCell *cell);
/* Parts a cell of the table such as "50 mm" into the number, as its text, and the unit. */
void csv_split_unit(Arena *arena, CsvTable *table, CsvCell *cell);
/* Reads a number with either decimal mark, grouped digits, or a fraction such as "1 1/2". Fails on
 * anything else, and on "1,234" where the rest of the table does not show what that means. */
bool csv_number(const CsvTable *table, const CsvCell *cell, double *value, Error *error);

/* Start one as (CsvWriter){.out = &buffer}. */
typedef struct CsvWriter {
    Buffer *out;
    bool in_row;
} CsvWriter;

/* Text that a spreadsheet would run as a formula gets a leading apostrophe. NULL is empty. */
void csv_add_text(CsvWriter *writer, const char *text);
/* With full precision; NaN is an empty cell. */
void csv_add_number(CsvWriter *writer, double value);
void csv_end_row(CsvWriter *writer);

#endif
