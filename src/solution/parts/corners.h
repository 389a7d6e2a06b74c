/* A polygon's area integrals from a table of its corners. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_CORNERS_H
#define SECTIONBOOK_SOLUTION_PARTS_CORNERS_H

#include "solution/parts/plan.h"

typedef struct CornerTable CornerTable;

/* Whether the piece is one loop of few enough edges to list: lines, and in numbers also arcs. */
bool corners_can_be_listed(const Piece *piece, bool in_numbers);
/* Adds the table of such a piece of the section to the chapter. */
CornerTable *corners_list(Plan *plan, Chapter *chapter, const Section *section, const Piece *piece);
/* Writes the numbers of their rows at the corners of the section's pieces that have such a table.
 */
void corners_number(Arena *arena, const Section *section, bool in_numbers, Figure *figure);
/* The point that the corners are measured from. */
ExprPoint corners_base(const CornerTable *corners);

/* Formulas over the table's sums, from the base. Each adds its column. */
const Expr *corners_area(CornerTable *corners);
/* The area is the value that was worked from corners_area. */
const Expr *corners_offset(CornerTable *corners, Coordinate coordinate, WorkedValue *area);
const Expr *corners_moment(CornerTable *corners, Moment moment);

#endif
