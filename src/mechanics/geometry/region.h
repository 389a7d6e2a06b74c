/* A plane region: closed loops of edges with the material on their left, so that outer loops run
 * counter-clockwise and holes clockwise. Loops may touch but never cross. Regions are immutable
 * values whose arrays belong to an arena; a zeroed one is empty. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_REGION_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_REGION_H

#include "base/arena.h"
#include "mechanics/geometry/edge.h"

/* Each edge starts exactly where the one before it ends. */
typedef struct Loop {
    const Edge *edges;
    size_t count;
} Loop;

typedef struct Region {
    const Loop *loops;
    size_t count;
} Region;

typedef LIST(Point) PointList;

Loop loop_reverse(Arena *arena, Loop loop);
/* Whether it is one whole ellipse or circle, in however many arcs. */
bool loop_is_ellipse(Loop loop);

/* A mirroring map reverses the loops, so the material stays on the left. */
Region region_transform(Arena *arena, Region region, Transform map);
Box region_bounds(Region region);
double region_perimeter(Region region);
/* Either answer may come for a point on the boundary. */
bool region_contains(Region region, Point point);

/* Appends points along the edge, from its start up to but not including its end, whose chords stay
 * within tolerance of it. For drawing only: no property is computed from these. */
void edge_flatten(Arena *arena, const Edge *edge, double tolerance, PointList *points);

#endif
