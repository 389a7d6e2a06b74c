/* Special cases of general shapes, restated as the simpler shapes that a student sees in them. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_PLAIN_PIECE_H
#define SECTIONBOOK_SOLUTION_PARTS_PLAIN_PIECE_H

#include "solution/parts/plan.h"

/* A triangle with its apex over the end of its base becomes a right triangle, measured from its
 * right angle. A sector whose edges lie along x and y becomes one, two or three quarter circles.
 * Any other part is returned as it is. */
const Part *part_made_plain(Arena *arena, const Part *part);

/* Whether it is three quarter circles, as part_made_plain gives them. */
bool piece_is_three_quarters(Arena *arena, const Piece *piece);

#endif
