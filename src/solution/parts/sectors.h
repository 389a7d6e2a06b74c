/* What the circular arcs of an outline add to the sums over its corners. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_SECTORS_H
#define SECTIONBOOK_SOLUTION_PARTS_SECTORS_H

#include "solution/parts/plan.h"

typedef struct SectorTable SectorTable;

/* Adds the table to the chapter, with centres measured from `base`. NULL if the piece, which is one
 * loop of the section, has no arcs. */
SectorTable *sectors_list(Plan *plan, Chapter *chapter, const Section *section, const Piece *piece,
                          ExprPoint base);

/* Sums over the sectors. The moments each add a column. */
WorkedValue *sectors_area(const SectorTable *sectors);
WorkedValue *sectors_first_moment(SectorTable *sectors, Coordinate coordinate);
WorkedValue *sectors_moment(SectorTable *sectors, Moment moment);

#endif
