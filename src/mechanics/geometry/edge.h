/* The true curves that bound a region. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_EDGE_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_EDGE_H

#include "mechanics/geometry/curve.h"
#include "mechanics/geometry/point.h"

#include <stdbool.h>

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
    const Curve *curve;      /* borrowed */
    const Parameters *knots; /* the curve's, from curve_knots; NULL to find them on each use */
} Edge;

Edge edge_line(Point from, Point to);
/* A circular arc. Radians; a positive sweep is counter-clockwise. */
Edge edge_arc(Point centre, double radius, double start, double sweep);
/* The same from end to end, which must differ. It keeps its digits however flat it is. */
Edge edge_arc_between(Point from, Point to, double sweep);

/* Exactly `from` at t0 and `to` at t1. */
Point edge_point(const Edge *edge, double t);
/* d/dt of edge_point: it points backwards when t1 < t0. */
Point edge_derivative(const Edge *edge, double t);
/* Whether it is an arc of a circle; its radius is then point_length(edge->u). */
bool edge_is_circular(const Edge *edge);
/* The same arc with u and v along the longer and the shorter axis of its ellipse, and v to the left
 * of u, so that t rises counter-clockwise. For a circle u lies along +x. */
Edge edge_on_axes(const Edge *arc);
/* A line is simpler than an arc, and an arc than a function edge. */
bool edge_is_simpler(const Edge *a, const Edge *b);
/* Whether two arcs lie on one ellipse or circle. */
bool edge_shares_ellipse(const Edge *a, const Edge *b, double tolerance);
/* An arc's change of t, counted as positive if it turns counter-clockwise. */
double edge_sweep(const Edge *arc);
/* t0, the knots on the way, and t1. For an arc, even steps of at most 1/32 turn. */
Parameters edge_stations(Arena *arena, const Edge *edge);
double edge_length(const Edge *edge);
/* Appends, in order from t0, each t inside the edge at which its advance along the direction turns
 * back. */
void edge_turns(Arena *arena, const Edge *edge, Point direction, Parameters *turns);
/* Tight: it touches the edge on all four sides. */
Box edge_bounds(const Edge *edge);
Edge edge_reverse(const Edge *edge);
Edge edge_transform(const Edge *edge, Transform map);

#endif
