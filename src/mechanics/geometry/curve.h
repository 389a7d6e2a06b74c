/* Functions of one variable, and their sampling: bounds, integrals and crossings rest on it. */
#ifndef SECTIONBOOK_MECHANICS_GEOMETRY_CURVE_H
#define SECTIONBOOK_MECHANICS_GEOMETRY_CURVE_H

#include "base/arena.h"

/* A function of one variable. Its owner embeds this as the first member of a larger struct.
 * height gives f(t), and f'(t) if slope is not NULL: that may be infinite or NaN at an end or a
 * kink. f is NaN where it is undefined. */
typedef struct Curve Curve;
struct Curve {
    double (*height)(const Curve *curve, double t, double *slope);
};

typedef LIST(double) Parameters;

enum { CURVE_MOST_KNOTS = 100000 };

/* Rising parameters from low to high, between each two of which the curve is close to a cubic.
 * They crowd towards kinks, jumps, poles and vertical tangents, and one lands wherever the curve
 * was seen to be undefined. More than CURVE_MOST_KNOTS means that it could not be followed. */
Parameters curve_knots(Arena *arena, const Curve *curve, double low, double high);

/* The curve with its limit at an end where it is undefined but smooth; else the curve itself. */
const Curve *curve_carried_to(Arena *arena, const Curve *curve, double end, double other_end);

#endif
