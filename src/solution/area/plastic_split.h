/* A section's material as it lies about a plastic neutral axis. */
#ifndef SECTIONBOOK_SOLUTION_AREA_PLASTIC_SPLIT_H
#define SECTIONBOOK_SOLUTION_AREA_PLASTIC_SPLIT_H

#include "solution/area/area.h"

/* Levels across the axis are one if they differ by no more than this share of the size at hand. */
static const double SAME_LEVEL = 1e-10;

/* Beyond the axis is above it, or to its right. */
typedef enum Crossing { CROSSING_BEFORE, CROSSING_THROUGH, CROSSING_BEYOND } Crossing;

/* A part, or one rectangle of a part whose edges all lie along the axes. */
typedef struct Slab {
    WorkedPart *part; /* NULL for the section as a whole */
    Region region;    /* of the part, turned to the axes */
    Crossing crossing;
    /* Of a rectangle, else NULL: its ends across the neutral axis, and its width along it. */
    const Expr *low, *high, *width;
} Slab;

typedef struct Split {
    Coordinate coordinate; /* that is constant along the axis */
    double at;             /* in the lamina's coordinates, turned to the axes */
    LIST(Slab) slabs;
} Split;

Split plastic_split(Area *area, Coordinate coordinate, const About *about);

/* The area of the slab's region on one side, and its centroid's distance from the axis. False if
 * the region cannot be clipped. */
bool slab_half(Arena *arena, const Split *split, const Slab *slab, bool beyond, double *area,
               double *distance);

#endif
