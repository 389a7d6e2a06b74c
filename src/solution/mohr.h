/* Mohr's circle of second moments, to scale. */
#ifndef SECTIONBOOK_SOLUTION_MOHR_H
#define SECTIONBOOK_SOLUTION_MOHR_H

#include "solution/figure.h"
#include "solution/known.h"

/* The product is not 0. */
typedef struct MohrCircle {
    const Known *x, *y, *product, *mean, *major, *minor, *angle;
    bool in_symbols; /* its points are named, but given no numbers */
} MohrCircle;

Figure *mohr_figure(Arena *arena, const MohrCircle *circle, int figures);

#endif
