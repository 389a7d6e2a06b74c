/* Stretches of edges along which neither x nor y turns back.
 *
 * A stretch never strays more than 45° from one of the diagonals. Measured along that diagonal and
 * across it, a line, an arc and a curve with a vertical tangent are all graphs with a slope of at
 * most 1, so one well-conditioned method serves them all. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_STRETCH_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_STRETCH_H

#include "mechanics/geometry/edge.h"

typedef struct Stretch {
    const Edge *edge;
    Point from, to;
    double t0, t1; /* of the edge; a line ignores them, and runs straight between from and to */
} Stretch;

typedef LIST(Stretch) Stretches;

/* A place on a stretch. */
typedef struct Spot {
    Point at;
    Point heading; /* the way the stretch runs there, of any length */
    double t;
} Spot;

/* Appends the stretches of the edge, in order. */
void edge_stretches(Arena *arena, const Edge *edge, Stretches *stretches);
Edge stretch_edge(const Stretch *stretch);

/* (±1, ±1), the way the stretch runs. */
static inline Point stretch_diagonal(const Stretch *stretch) {
    return (Point){stretch->to.x < stretch->from.x ? -1 : 1,
                   stretch->to.y < stretch->from.y ? -1 : 1};
}

/* Where point_dot(at, direction) is the level, or the nearer end if it never is. The direction is
 * an axis or the stretch's diagonal, in either sense. */
Spot stretch_at(const Stretch *stretch, Point direction, double level);
Spot stretch_middle(const Stretch *stretch);

/* How far the point lies to the left, across the diagonal: between 1 and √2 times its distance.
 * Beyond its ends the stretch counts as running on along the diagonal. */
double stretch_offset(const Stretch *stretch, Point point);

bool stretch_touches(const Stretch *stretch, Point point, double tolerance);

/* What the stretch adds to a loop's winding number about the point. */
int stretch_winding(const Stretch *stretch, Point point);

#endif
