#include "solution/working/weighted_table.h"

/* Weights come first, then both positions, then both moments. */
static const int POSITION_ORDERS[] = {[COORDINATE_X] = 1, [COORDINATE_Y] = 2};
static const int MOMENT_ORDERS[] = {[COORDINATE_X] = 3, [COORDINATE_Y] = 4};

WeightedTable *weighted_table_new(SumTable *rows, Weighting weighting, const Expr *const *weights) {
    WeightedTable *table = NEW(rows->ledger->arena, WeightedTable);
    *table = (WeightedTable){.weighting = weighting,
                             .sums = rows,
                             .weights = sum_table_add_column(rows, weighting.symbol,
                                                             weighting.weight_unit, weights, true)};
    return table;
}

/* NULL unless every row has a position. */
static SumColumn *add_positions(const WeightedTable *table, const Rich *head, const Lever *levers) {
    const size_t rows = table->sums->labels.count;
    const Expr **cells = NEW_ARRAY(table->sums->ledger->arena, const Expr *, rows);
    for (size_t i = 0; i < rows; i++) {
        if (!levers[i].position)
            return NULL;
        cells[i] = &levers[i].position->name;
    }
    return sum_table_add_column(table->sums, head, table->weighting.position_unit, cells, false);
}

void weighted_table_add(WeightedTable *table, Coordinate coordinate, const Lever *levers) {
    Arena *arena = table->sums->ledger->arena;
    const Rich *head = rich_math(arena, coordinate == COORDINATE_X ? "\\bar{x}" : "\\bar{y}");
    SumColumn *positions = add_positions(table, head, levers);
    if (positions)
        positions->order = POSITION_ORDERS[coordinate];

    const size_t rows = table->sums->labels.count;
    const Expr **cells = NEW_ARRAY(arena, const Expr *, rows);
    for (size_t i = 0; i < rows; i++) {
        const WorkedValue *position = positions ? positions->cells[i] : levers[i].position;
        cells[i] = position ? expr_multiply(arena, &table->weights->cells[i]->name, &position->name)
                            : &levers[i].moment->name;
    }
    SumColumn *moments =
        sum_table_add_column(table->sums, rich_math(arena, "%r%r", table->weighting.symbol, head),
                             table->weighting.moment_unit, cells, true);
    moments->order = MOMENT_ORDERS[coordinate];
    table->moments[coordinate] = moments;
    SumColumn *beside = table->moments[coordinate_other(coordinate)];
    if (beside)
        sum_columns_pair(moments, beside);
}

const Expr *weighted_table_mean(const WeightedTable *table, Coordinate coordinate) {
    return FORMULA(table->sums->ledger->arena, "moment/weight", table->moments[coordinate]->sum,
                   table->weights->sum);
}
