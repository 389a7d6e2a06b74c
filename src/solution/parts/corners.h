/* A polygon's area integrals from a table of its corners. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_CORNERS_H
#define SECTIONBOOK_SOLUTION_PARTS_CORNERS_H

#include "solution/parts/group.h"

/* Whether the piece is one loop of few enough edges to list: lines, and in numbers also arcs. */
bool corners_can_be_listed(const Piece *piece, bool in_numbers);
/* Starts the group's table and sets its base. */
void corners_list(Group *group, const Section *section);

/* Formulas over the table's sums, from the base. Each adds its column. */
const Expr *corners_area(Group *group);
const Expr *corners_offset(Group *group, Coordinate coordinate);
const Expr *corners_moment(Group *group, Moment moment);

/* sectors.c: what the arcs of such an outline add to its corners' sums. */

/* Sets the group's table of sectors if it has arcs, which the others need. */
void sectors_list(Group *group, const Section *section);
WorkedValue *sectors_area(const Group *group);
WorkedValue *sectors_first_moment(Group *group, Coordinate coordinate);
WorkedValue *sectors_moment(Group *group, Moment moment);

#endif
