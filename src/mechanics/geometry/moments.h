/* Area integrals of a region by Green's theorem, and what follows from them. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_MOMENTS_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_MOMENTS_H

#include "mechanics/geometry/region.h"

/* ix = ∫y² dA, iy = ∫x² dA, ixy = ∫xy dA */
typedef struct Inertia {
    double ix, iy, ixy;
} Inertia;

typedef struct Moments {
    double area;
    Point centroid;
    Inertia central; /* about the centroid */
} Moments;

typedef struct Principal {
    double major, minor;
    double degrees; /* from +x to the major axis, in (-90, 90]; 0 when the two are equal */
} Principal;

/* Closed form on lines and arcs, and to 1e-12 on curves. All zero for an empty region. */
Moments region_moments(Region region);

/* Negative for a clockwise loop. */
double loop_area(Loop loop);
/* The number of separate pieces; pieces that meet only at points are separate. */
size_t region_piece_count(Region region);

/* About axes through the point, turned counter-clockwise by that many degrees. */
Inertia moments_about(Moments moments, Point point, double degrees);
Principal inertia_principal(Inertia inertia);

/* Bending about an axis parallel to x, then to y. */
typedef struct Plastic {
    double modulus_x, modulus_y;
    Point neutral; /* the lines y = neutral.y and x = neutral.x each halve the area */
} Plastic;

Plastic region_plastic(Region region, Moments moments);

#endif
