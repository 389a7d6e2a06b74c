/* The true curves that bound a region. */
#ifndef SECTIONBOOK_GEOMETRY_EDGE_H
#define SECTIONBOOK_GEOMETRY_EDGE_H

#include "geometry/point.h"

#include <stdbool.h>

/* A function of one variable. Its owner embeds this as the first member of a larger struct.
 * height gives f(t), and f'(t) if slope is not NULL: that may be infinite or NaN at an end or a
 * kink. f is NaN where it is undefined. */
typedef struct Curve Curve;
struct Curve {
    double (*height)(const Curve *curve, double t, double *slope);
};

typedef enum EdgeKind {
    EDGE_LINE, /* from + t (to - from), with t0 = 0 and t1 = 1 */
    EDGE_ARC,  /* centre + u cos t + v sin t: a circle or an ellipse, at most one turn */
    EDGE_CURVE /* centre + u t + v f(t) */
} EdgeKind;

/* Runs from `from` at t0 to `to` at t1; t1 may be less than t0. */
typedef struct Edge {
    EdgeKind kind;
    Point from, to;
    Point centre, u, v;
    double t0, t1;
    const Curve *curve; /* borrowed */
} Edge;

Edge edge_line(Point from, Point to);
/* A circular arc. Radians; a positive sweep is counter-clockwise. */
Edge edge_arc(Point centre, double radius, double start, double sweep);

Point edge_point(const Edge *edge, double t);
/* d/dt of edge_point: it points backwards when t1 < t0. */
Point edge_derivative(const Edge *edge, double t);
/* Whether it is an arc of a circle; its radius is then point_length(edge->u). */
bool edge_is_circular(const Edge *edge);
double edge_length(const Edge *edge);
/* Tight: it touches the edge on all four sides. */
Box edge_bounds(const Edge *edge);
Edge edge_reverse(const Edge *edge);
Edge edge_transform(const Edge *edge, Transform map);

#endif
