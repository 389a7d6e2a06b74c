/* Integrals over the boundary, as seen from each node, of G = -log r / 2π and of
 * B = -r² (log r - 1) / 8π. Since ∇²B = G, Green's theorem turns the potential ∫G f dA of a
 * harmonic f into ∮(f ∂B/∂n - B ∂f/∂n) ds. */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_KERNEL_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_KERNEL_H

#include "mechanics/elasticity/system.h"

typedef struct Influence {
    /* The leaders' rows of two matrices: */
    double *single; /* ∮G p ds, from p times each node's length */
    double *volume; /* ∮f ∂B/∂n ds, from f at the nodes */
    /* At every node: */
    Point *normal; /* ∮B n ds */
    double *twist; /* ∮B (y nx - x ny) ds */
} Influence;

Influence influence_of(Arena *arena, const NodeGrid *grid);

/* At every node of a grid, which may be of higher order than any that carries unknowns. */
typedef struct AreaPotentials {
    double *potential; /* ∫G dA */
    Point *normal;     /* ∮B n ds */
} AreaPotentials;

AreaPotentials area_potentials(Arena *arena, const NodeGrid *grid);

#endif
