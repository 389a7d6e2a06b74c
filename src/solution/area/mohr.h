/* Mohr's circle of second moments, to scale. */
#ifndef SECTIONBOOK_SOLUTION_AREA_MOHR_H
#define SECTIONBOOK_SOLUTION_AREA_MOHR_H

#include "document/figure.h"
#include "solution/working/worked_value.h"

/* The product is not 0. */
typedef struct MohrCircle {
    const WorkedValue *x, *y, *product, *mean, *major, *minor, *angle;
    bool in_symbols; /* its points are named, but given no numbers */
} MohrCircle;

Figure *mohr_figure(Arena *arena, const MohrCircle *circle, int figures);

#endif
