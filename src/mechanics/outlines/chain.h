/* Linking chosen strands of an arrangement into loops. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_CHAIN_H
#define SECTIONBOOK_MECHANICS_OUTLINES_CHAIN_H

#include "mechanics/outlines/arrangement.h"

/* A strand, in the direction that has the material on its left. */
typedef struct Dart {
    const Strand *strand;
    bool backwards;
} Dart;

typedef LIST(Dart) Darts;

/* Room for work on one arrangement, shared by all the regions that are made from it. */
typedef struct Chainer {
    Arena *scratch;
    double tolerance;
    Index *marks; /* one for each node; NO_INDEX between calls */
} Chainer;

Chainer chainer_new(Arena *scratch, const Arrangement *arrangement);

/* No loop passes twice through a point, and neighbouring parts of one line, arc or curve become one
 * edge. False if the darts bound no region, after which the chainer is spent. */
bool chain_region(Arena *arena, Chainer *chainer, Darts darts, Region *region);

#endif
