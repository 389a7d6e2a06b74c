/* Flips, turns and moves of points and of area values, as expressions. */
#ifndef SECTIONBOOK_MODEL_SECTION_PLACEMENT_H
#define SECTIONBOOK_MODEL_SECTION_PLACEMENT_H

#include "model/section/area_values.h"
#include "model/section/expr_point.h"

typedef enum Flip { FLIP_NONE, FLIP_HORIZONTAL, FLIP_VERTICAL } Flip;

/* Flip, then turn, then move the piece's own origin to `origin`. */
typedef struct Placement {
    Flip flip;
    const Expr *degrees;
    ExprPoint origin;
} Placement;

/* A turn about the origin and no more. */
Placement placement_of_turn(Arena *arena, const Expr *degrees);
/* Whether it flips, or turns by other than whole turns. */
bool placement_reorients(const Placement *placement);

/* The point after the flip and the turn, without the move. */
ExprPoint placement_turn(Arena *arena, const Placement *placement, ExprPoint point);
/* A point of a piece's own coordinates, in the section's. */
ExprPoint placement_apply(Arena *arena, const Placement *placement, ExprPoint point);

/* The values of the area after the placement's flip and turn. */
AreaValues values_turn(Arena *arena, AreaValues values, const Placement *placement);

#endif
