/* Finding the few pairs that come close among many slender things. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_PAIRS_H
#define SECTIONBOOK_MECHANICS_OUTLINES_PAIRS_H

#include "mechanics/geometry/point.h"

#include <stdbool.h>
#include <stddef.h>

/* All that lies within the radius of a segment. */
typedef struct Capsule {
    Point from, to;
    double radius;
    size_t id;
} Capsule;

/* Its owner embeds this as the first member of a larger struct. Returning false ends the search. */
typedef struct PairVisitor PairVisitor;
struct PairVisitor {
    bool (*visit)(PairVisitor *visitor, size_t first, size_t second);
};

/* Visits the ids of every two capsules that meet, the smaller first, perhaps more than once, and
 * some that do not meet. False if the visitor ended the search. */
bool pairs_visit(const Capsule *capsules, size_t count, PairVisitor *visitor);

#endif
