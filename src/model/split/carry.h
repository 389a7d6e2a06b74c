/* Moves pieces between a placed piece's own coordinates and the section's. */
#ifndef SECTIONBOOK_MODEL_SPLIT_CARRY_H
#define SECTIONBOOK_MODEL_SPLIT_CARRY_H

#include "model/assembly/assembly.h"

/* A copy that lies `by` further on, with its region measured from `base`. */
Piece piece_moved(Arena *arena, const Piece *piece, ExprPoint by, Point base);
/* A piece of the outer one's body, placed as the outer one is. */
Piece piece_carried(Arena *arena, const Piece *inner, const Piece *outer);
/* A polygon as it was before it was placed. */
Piece polygon_unplaced(Arena *arena, const Piece *polygon, bool in_letters);
/* A shape with its lengths multiplied by the factor, for the user's units. False for other pieces.
 */
bool shape_rescaled(const Assembly *user, const Piece *piece, const Expr *factor, Piece *scaled);

#endif
