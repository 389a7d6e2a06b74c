#include "solution/working/sum_table.h"

#include "base/number.h"
#include "document/formulas/typeset.h"

#include <math.h>

SumTable *sum_table_new(Ledger *ledger, const Rich *corner) {
    SumTable *table = NEW(ledger->arena, SumTable);
    *table = (SumTable){.ledger = ledger, .corner = corner};
    return table;
}

void sum_table_add_row(SumTable *table, const Rich *label) {
    LIST_PUSH(table->ledger->arena, table->labels, label);
}

static int power_for(double largest) {
    const int exponent = number_exponent(largest);
    return exponent >= 5 || exponent < -2 ? 3 * (int)floor(exponent / 3.0) : 0;
}

/* The least digits, which the lines that quote a sum will raise: the largest entry has the
 * solution's figures or one fewer, and a place more if a small one would vanish. */
static void start_decimals(SumColumn *column) {
    const size_t rows = column->table->labels.count;
    double largest = 0, smallest = INFINITY;
    for (size_t i = 0; i < rows; i++) {
        const double size = fabs(worked_value(column->cells[i]));
        largest = fmax(largest, size);
        smallest = size > 0 ? fmin(smallest, size) : smallest;
    }
    column->power = power_for(largest);
    column->decimals = decimals_for(largest, column->table->ledger->figures - column->summed);
    if (largest > 0 && decimals_for(smallest, 2) > column->decimals)
        column->decimals++;
    /* More digits for copies ask nothing of other columns, so fewer of those need print as 0. */
    for (int more = 0; more < 2 && largest > 0 && worked_copied(column->cells[0]) &&
                       number_round(smallest, column->decimals) == 0;
         more++)
        column->decimals++;
    if (column->decimals < -column->power)
        column->decimals = -column->power;
    /* What is only copied into a column that is not summed keeps its own figures. */
    for (size_t i = 0; i < rows; i++)
        if (column->summed || !worked_copied(column->cells[i]))
            column->cells[i]->decimals = column->decimals;
}

SumColumn *sum_table_add_column(SumTable *table, const Rich *head, const char *unit,
                                const Expr *const *cells, bool summed) {
    Ledger *ledger = table->ledger;
    Arena *arena = ledger->arena;
    const size_t rows = table->labels.count;
    SumColumn *column = NEW(arena, SumColumn);
    *column = (SumColumn){.table = table, .head = head, .summed = summed};
    column->cells = NEW_ARRAY(arena, WorkedValue *, rows);
    const Expr **terms = NEW_ARRAY(arena, const Expr *, rows);
    for (size_t i = 0; i < rows; i++) {
        column->cells[i] = worked_step(ledger, NULL, cells[i], unit);
        terms[i] = &column->cells[i]->name;
    }
    start_decimals(column);
    column->sum = worked_step(ledger, summed ? rich_math(arena, "Σ%r", head) : NULL,
                              summed ? expr_sum(arena, terms, rows) : expr_integer(arena, 0), unit);
    column->sum->column = column;
    column->sum->decimals = decimals_for(worked_value(column->sum), ledger->figures - 1);
    LIST_PUSH(arena, table->columns, column);
    return column;
}

static bool is_all_zero(const SumColumn *column) {
    for (size_t i = 0; i < column->table->labels.count; i++)
        if (worked_value(column->cells[i]) != 0)
            return false;
    return true;
}

void sum_columns_pair(SumColumn *a, SumColumn *b) {
    SumColumn *smaller = a->power < b->power ? a : b, *larger = smaller == a ? b : a;
    if (larger->power - smaller->power == 3 && !is_all_zero(larger))
        smaller->power = larger->power;
}

bool sum_table_is_exact(const SumTable *table) {
    for (size_t c = 0; c < table->columns.count; c++) {
        const SumColumn *column = table->columns.items[c];
        if (!column->sum->exact)
            return false;
        for (size_t i = 0; i < table->labels.count; i++)
            if (!column->cells[i]->exact)
                return false;
    }
    return true;
}

/* The most decimals that a worked value asks for and has digits to fill. */
static int decimals_needed(const WorkedValue *worked, int so_far) {
    if (worked->decimals <= so_far)
        return so_far;
    return decimals_trimmed(worked_value(worked), worked->decimals, so_far);
}

/* In units of the last place, where doubles add exactly. */
static double places_in(double value, int decimals) {
    return round(number_round(value, decimals) * pow(10, decimals));
}

static double places_in_rows(const SumColumn *column, int decimals) {
    double total = 0;
    for (size_t i = 0; i < column->table->labels.count; i++)
        total += places_in(worked_value(column->cells[i]), decimals);
    return total;
}

/* The rounding errors of many rows pile up at any number of decimals. Such a column gets guard
 * digits, and shows the total of its printed rows, which rounds to the sum that is quoted. */
static void make_rows_add_up(SumColumn *column, int most) {
    const double sum = worked_value(column->sum);
    const int quoted = column->decimals;
    column->printed_sum = number_round(sum, quoted);
    worked_need_decimals(column->sum, quoted);
    if (fabs(places_in_rows(column, quoted) - places_in(sum, quoted)) <= 1)
        return;
    const int guards = 2 + number_exponent((double)column->table->labels.count);
    do {
        column->decimals += column->decimals < most;
        column->printed_sum = places_in_rows(column, column->decimals) / pow(10, column->decimals);
    } while (column->decimals < most && column->decimals < quoted + guards &&
             places_in(column->printed_sum, quoted) != places_in(sum, quoted));
}

void sum_column_settle(SumColumn *column) {
    if (sum_table_is_exact(column->table))
        return;
    const size_t rows = column->table->labels.count;
    int decimals = -column->power;
    double largest = 0;
    for (size_t i = 0; i < rows; i++) {
        decimals = decimals_needed(column->cells[i], decimals);
        largest = fmax(largest, fabs(worked_value(column->cells[i])));
    }
    if (column->summed)
        decimals = decimals_needed(column->sum, decimals);
    const int most = decimals_for(largest, WORKED_MOST_FIGURES);
    column->decimals = decimals < most ? decimals : most;
    if (column->summed)
        make_rows_add_up(column, most);
    column->sum->exact = NULL;
    for (size_t i = 0; i < rows; i++) {
        column->cells[i]->exact = NULL;
        worked_need_decimals(column->cells[i], column->decimals);
    }
}

/* A value that is only copied keeps the digits with which it was last printed. */
static int cell_decimals(const SumColumn *column, const WorkedValue *cell) {
    const WorkedValue *source = column->summed ? NULL : worked_copied(cell);
    const int decimals = source ? worked_figures(source) - 1 - number_exponent(worked_value(source))
                                : column->decimals;
    return decimals > column->decimals ? decimals : column->decimals;
}

static const Rich *print_decimal(Arena *arena, const SumColumn *column, double value,
                                 int decimals) {
    if (!column->summed || value == 0)
        decimals = decimals_trimmed(value, decimals, -column->power);
    return typeset_fixed(arena, number_round(value, decimals) / pow(10, column->power),
                         decimals + column->power);
}

static const Rich *print_unit(Arena *arena, const SumColumn *column, bool blank) {
    const char *unit = column->sum->unit;
    if (blank || column->power == 0)
        return *unit ? rich_text(arena, "(%r)", typeset_unit(arena, unit)) : NULL;
    return rich_text(arena, "(×$10^{%r}$%s%r)", typeset_fixed(arena, column->power, 0),
                     *unit ? " " : "", typeset_unit(arena, unit));
}

static SumColumn **columns_in_order(const SumTable *table) {
    SumColumn **columns = arena_copy(table->ledger->arena, table->columns.items,
                                     table->columns.count, sizeof *columns);
    for (size_t i = 1; i < table->columns.count; i++) {
        for (size_t j = i; j > 0 && columns[j]->order < columns[j - 1]->order; j--) {
            SumColumn *moved = columns[j];
            columns[j] = columns[j - 1];
            columns[j - 1] = moved;
        }
    }
    return columns;
}

const Table *sum_table_print(const SumTable *table, bool blank) {
    Arena *arena = table->ledger->arena;
    const bool exact = sum_table_is_exact(table);
    const size_t count = table->columns.count;
    SumColumn **columns = columns_in_order(table);
    Table *out = NEW(arena, Table);
    for (size_t c = 0; c < count; c++)
        if (columns[c]->note)
            out->caption = out->caption
                               ? rich_text(arena, "%r;  %r", out->caption, columns[c]->note)
                               : columns[c]->note;
    table_add_column(arena, out, table->corner, NULL, ALIGN_LEFT);
    for (size_t c = 0; c < count; c++)
        table_add_column(arena, out, columns[c]->head,
                         exact ? NULL : print_unit(arena, columns[c], blank),
                         exact || blank ? ALIGN_CENTRE : ALIGN_DECIMAL);
    for (size_t i = 0; i < table->labels.count; i++) {
        Cell *cells = table_add_row(arena, out, blank ? ROW_BLANK : ROW_BODY);
        cells[0].content = blank ? NULL : table->labels.items[i];
        for (size_t c = 0; c < count && !blank; c++) {
            const WorkedValue *cell = columns[c]->cells[i];
            cells[c + 1].content = exact ? worked_number(arena, cell)
                                         : print_decimal(arena, columns[c], worked_value(cell),
                                                         cell_decimals(columns[c], cell));
        }
    }
    Cell *sums = table_add_row(arena, out, blank ? ROW_BLANK : ROW_SUM);
    sums[0].content = rich_words(arena, "Σ");
    for (size_t c = 0; c < count && !blank; c++)
        if (columns[c]->summed)
            sums[c + 1].content = exact ? worked_number(arena, columns[c]->sum)
                                        : print_decimal(arena, columns[c], columns[c]->printed_sum,
                                                        columns[c]->decimals);
    return out;
}
