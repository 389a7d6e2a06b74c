/* Tables of worked values whose printed rows add up to their printed sums. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_SUM_TABLE_H
#define SECTIONBOOK_SOLUTION_WORKING_SUM_TABLE_H

#include "document/document.h"
#include "solution/working/worked_value.h"

typedef struct SumTable {
    Ledger *ledger;
    const Rich *corner; /* the head of the rows' labels */
    RichList labels;    /* one for each row; all come before the first column */
    LIST(SumColumn *) columns;
} SumTable;

struct SumColumn {
    SumTable *table;
    const Rich *head;
    const Rich *note; /* defines a letter of the head, or NULL */
    int order;        /* columns print by this, and as added where it ties */
    WorkedValue **cells;
    WorkedValue *sum;
    bool summed;

    /* Final once the ledger is settled. */
    int power; /* of ten, factored into the head */
    int decimals;
    double printed_sum;
};

SumTable *sum_table_new(Ledger *ledger, const Rich *corner);
void sum_table_add_row(SumTable *table, const Rich *label);

/* Each cell is a formula over worked values, or just one; they are given row by row. A column comes
 * after those that its cells use. The sum's symbol is Σ and the head. */
SumColumn *sum_table_add_column(SumTable *table, const Rich *head, const char *unit,
                                const Expr *const *cells, bool summed);

/* Gives two columns that are read side by side the same power of ten. */
void sum_columns_pair(SumColumn *a, SumColumn *b);

/* Chooses the column's digits, once those of all that follows from it are known. */
void sum_column_settle(SumColumn *column);

bool sum_table_is_exact(const SumTable *table);
/* For a settled ledger. A blank table has its heads, and empty rows to fill in. */
const Table *sum_table_print(const SumTable *table, bool blank);

#endif
