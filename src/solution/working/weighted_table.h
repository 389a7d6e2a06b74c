/* The table of weight × position, from which every centroid and resultant follows. The weight may
 * be an area, E·A, a length, a volume, a mass or a load. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_WEIGHTED_TABLE_H
#define SECTIONBOOK_SOLUTION_WORKING_WEIGHTED_TABLE_H

#include "solution/working/sum_table.h"

typedef struct Weighting {
    const Rich *symbol; /* of a weight: A, EA, L, V, m or W */
    const char *weight_unit, *position_unit, *moment_unit;
} Weighting;

typedef struct WeightedTable {
    Weighting weighting;
    SumTable *sums;
    SumColumn *weights;
    SumColumn *moments[2]; /* weight × x̄ and weight × ȳ; NULL until added */
} WeightedTable;

/* Where one row's weight acts. Weights that add up to a couple have a moment and no position. */
typedef struct Lever {
    WorkedValue *position;
    WorkedValue *moment; /* used only if there is no position */
} Lever;

/* Adds the weights, one for each row and negative for a hole, to a table that has just its rows. */
WeightedTable *weighted_table_new(SumTable *rows, Weighting weighting, const Expr *const *weights);
/* Adds the column of moments, one lever for each row, and that of positions if all rows have one.
 */
void weighted_table_add(WeightedTable *table, Coordinate coordinate, const Lever *levers);
/* Σ weight × position / Σ weight, once that coordinate has been added. */
const Expr *weighted_table_mean(const WeightedTable *table, Coordinate coordinate);

#endif
