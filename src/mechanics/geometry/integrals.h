/* The share of one edge in a region's area integrals. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_INTEGRALS_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_INTEGRALS_H

#include "mechanics/geometry/edge.h"

/* ∫dA, ∫x dA, ∫y dA, ∫x² dA, ∫y² dA and ∫xy dA */
typedef struct Integrals {
    double area, x, y, xx, yy, xy;
} Integrals;

/* a + weight × b */
Integrals integrals_plus(Integrals a, Integrals b, double weight);
/* Over the image of the area under the map. */
Integrals integrals_mapped(Integrals in, Transform map);

/* Over the area between the edge and its chord, measured from the origin given. It counts as
 * positive where the edge runs to the right of the chord. */
Integrals edge_bulge(const Edge *edge, Point origin);

#endif
