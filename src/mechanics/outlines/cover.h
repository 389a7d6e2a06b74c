/* Which regions lie on each side of each strand of an arrangement. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_COVER_H
#define SECTIONBOOK_MECHANICS_OUTLINES_COVER_H

#include "mechanics/outlines/arrangement.h"

/* Regions, in rising order. */
typedef struct Cover {
    const Index *regions;
    size_t count;
} Cover;

typedef struct Sides {
    Cover left, right;
} Sides;

/* One for each strand. Of strands that coincide, the first speaks for all, and the others have
 * nothing on either side. */
const Sides *arrangement_sides(Arena *arena, const Arrangement *arrangement);

/* For the arrangement of one loop: the first strand beside which it winds other than once
 * counter-clockwise or not at all, or NO_INDEX. */
Index arrangement_tangle(Arena *arena, const Arrangement *arrangement);

#endif
