/* A polygon's area integrals from a table of its corners. */
#ifndef SECTIONBOOK_SOLUTION_PART_CORNERS_H
#define SECTIONBOOK_SOLUTION_PART_CORNERS_H

#include "solution/part_group.h"

/* Whether the piece is one loop of straight edges, few enough to list. */
bool corners_can_be_listed(const Piece *piece);
/* Starts the group's table and sets its base. */
void corners_list(Group *group, const Section *section);

/* Formulas over the table's sums, from the base. Each adds its column. */
const Expr *corners_area(Group *group);
const Expr *corners_offset(Group *group, Coordinate coordinate);
const Expr *corners_moment(Group *group, Moment moment);

#endif
