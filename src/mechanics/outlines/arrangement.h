/* The boundaries of several regions, cut wherever they meet. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_ARRANGEMENT_H
#define SECTIONBOOK_MECHANICS_OUTLINES_ARRANGEMENT_H

#include "mechanics/geometry/region.h"
#include "mechanics/geometry/stretch.h"

#include <stdint.h>

typedef uint32_t Index;
#define NO_INDEX UINT32_MAX

/* A stretch that meets others only at its ends, or else all along. Each loop's strands lie together
 * and in order, with their region on the left. */
typedef struct Strand {
    Stretch stretch;
    Index start, end; /* nodes */
    Index region, loop;
} Strand;

typedef LIST(Strand) Strands;

typedef enum ArrangementStatus {
    ARRANGEMENT_APART,    /* no loop meets itself or another */
    ARRANGEMENT_SETTLED,  /* they meet, at nodes only */
    ARRANGEMENT_CROSSED,  /* stopped at a crossing, as asked */
    ARRANGEMENT_UNSETTLED /* cutting kept making new contacts; try another tolerance */
} ArrangementStatus;

typedef struct Arrangement {
    ArrangementStatus status;
    Strands strands;
    PointList nodes;
    double tolerance;
    Point trouble;        /* the last contact found */
    Index trouble_region; /* the later of the two that meet there */
} Arrangement;

/* Points nearer than the tolerance become one node. The strands borrow the regions' edges. */
Arrangement arrangement_build(Arena *arena, const Region *regions, size_t count, double tolerance,
                              bool stop_at_crossing);

#endif
