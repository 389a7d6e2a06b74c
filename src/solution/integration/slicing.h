/* A section cut into the ranges over which one strip, between two bounds, sweeps it. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_SLICING_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_SLICING_H

#include "model/section/section.h"

/* Beyond these a derivation is longer than anyone would read. */
enum { SLICING_EDGE_LIMIT = 24, SLICING_RANGE_LIMIT = 6 };

/* Trees are in the section's coordinates; edges are in the lamina's. */
typedef struct StripBound {
    const Expr *height; /* a function of the variable */
    Edge edge;
    bool as_given; /* a curve that did not have to be solved for the other coordinate */
} StripBound;

typedef struct Range {
    const Expr *from, *to;
    StripBound lower, upper;
} Range;

/* The variable is y for horizontal strips and x for vertical ones. */
typedef struct Slicing {
    bool horizontal;
    const Expr *variable;
    LIST(Range) ranges;
} Slicing;

/* False if the section has an arc, a curve that cannot be solved that way round, or too many edges
 * or ranges. */
bool slicing_of(Arena *arena, const Section *section, bool horizontal, Slicing *slicing);

#endif
