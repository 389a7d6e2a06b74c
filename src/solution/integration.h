/* `method integration`: the area integrals of a section, derived strip by strip. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_H

#include "model/problem.h"
#include "model/style.h"
#include "solution/document.h"

/* Whether the problem is solved by integration: it asks for that or is a single `region`, and its
 * section can be worked so. Where it asks in vain, *reason is a sentence for the page that says
 * why; otherwise NULL. */
bool integration_applies(Arena *arena, const Problem *problem, const char **reason);

/* Whether the derivation ends in that use's value: A, cx, cy, Qx, Qy, Ix, Iy, Ixy or Ip of the
 * section itself (not the gross one), about axes that are not turned. */
bool integration_covers(const Problem *problem, const PropertyUse *use);

/* Derives every covered use of the answers and conditions, and the covered values from which their
 * other uses follow: A and the second moment about the same point for a radius of gyration, Ix, Iy
 * and Ixy for principal values and turned axes, the centroid and Ix or Iy for a modulus. It draws
 * its own figures and boxes nothing. Fails if a derived value differs from the section's. */
bool compose_integration(Document *document, const Problem *problem, Style style, Error *error);

/* Derives the `own` values of a `region` piece of the problem's section, in the piece's own
 * coordinates: A and the centroid, then those of Īx, Īy and Īxy that are wanted. */
typedef struct WantedMoments {
    bool ix, iy, ixy;
} WantedMoments;

bool compose_piece_integration(Document *document, const Problem *problem, const Piece *piece,
                               WantedMoments wanted, Style style, Error *error);

#endif
