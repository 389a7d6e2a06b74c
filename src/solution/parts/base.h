/* Area integrals about a piece's own origin, from which its centroidal values follow. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_BASE_H
#define SECTIONBOOK_SOLUTION_PARTS_BASE_H

#include "solution/parts/plan.h"

/* A shape's formula for the moment about its own origin, in the names of its other formulas.
 * NULL for a shape that books tabulate about its centroid. */
const Expr *base_formula(Arena *arena, const Piece *piece, Moment moment);

/* A formula of the program's in the names that the shape's area has. */
const Expr *in_shape_names(Arena *arena, const Piece *piece, const char *text);

/* The integral of x and y to those powers over a band, as an integral over its strips. */
const Rich *band_integral(Arena *arena, const ExprBand *band, int x_power, int y_power);

/* About the centre of a circle or ring; NULL for other shapes. */
const Expr *polar_formula(Arena *arena, const Piece *piece);

#endif
