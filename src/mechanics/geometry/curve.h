/* Sampling of function edges, on which their bounds, integrals and crossings rest. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_CURVE_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_CURVE_H

#include "mechanics/geometry/edge.h"

enum { CURVE_MOST_KNOTS = 100000 };

/* Rising parameters from low to high, between each two of which the curve is close to a cubic.
 * They crowd towards kinks, jumps, poles and vertical tangents, and one lands wherever the curve
 * was seen to be undefined. More than CURVE_MOST_KNOTS means that it could not be followed. */
Parameters curve_knots(Arena *arena, const Curve *curve, double low, double high);

/* The curve with its limit at an end where it is undefined but smooth; else the curve itself. */
const Curve *curve_carried_to(Arena *arena, const Curve *curve, double end, double other_end);

/* t0, the knots on the way, and t1. For an arc, even steps of at most 1/32 turn. */
Parameters edge_stations(Arena *arena, const Edge *edge);

/* f'(t), or a one-sided difference within the edge where that is not finite. */
double curve_slope(const Edge *edge, double t);

#endif
