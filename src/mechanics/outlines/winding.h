/* Winding numbers of an arrangement's loops about many points. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_WINDING_H
#define SECTIONBOOK_MECHANICS_OUTLINES_WINDING_H

#include "mechanics/outlines/arrangement.h"

typedef struct Winding {
    Index region;
    int turns;
} Winding;

typedef LIST(Winding) Windings;

typedef struct WindingIndex WindingIndex;

/* Borrows the strands. */
const WindingIndex *winding_index(Arena *arena, Strands strands);

/* Replaces the list with the regions that wind about the point, in rising order. */
void windings_at(Arena *arena, const WindingIndex *index, Point point, Windings *windings);

#endif
