/* Carries a curve to an end at which it is 0/0, as (exp(x) - 1)/x is at 0. Rounding swamps its
 * values near that end, so there it is replaced by the polynomial through points further in. */
#include "mechanics/geometry/curve.h"

#include <math.h>
#include <stdbool.h>

/* How closely the curve follows the polynomial at one step from the end, as a share of its size. */
static const double FIT = 1e-9;
/* A limit below this share of that size is zero. */
static const double ZERO_LIMIT = 1e-8;

enum { NODES = 8 };
static const double NODE_STEP = 1.0 / 256; /* of the range */

typedef struct Carried {
    Curve curve;
    const Curve *plain;
    double end, step;          /* the nodes are 1, 2... steps from the end */
    double differences[NODES]; /* Newton's divided differences, in steps */
} Carried;

static double polynomial_at(const Carried *carried, double steps, double *slope) {
    double height = 0, rate = 0;
    for (int i = NODES; i-- > 0;) {
        rate = rate * (steps - (i + 1)) + height;
        height = height * (steps - (i + 1)) + carried->differences[i];
    }
    if (slope)
        *slope = rate / carried->step;
    return height;
}

static double height_of(const Curve *curve, double t, double *slope) {
    const Carried *carried = (const Carried *)curve;
    const double steps = (t - carried->end) / carried->step;
    return steps < 1 ? polynomial_at(carried, steps, slope)
                     : carried->plain->height(carried->plain, t, slope);
}

/* Whether the curve follows the polynomial towards the end, until rounding hides it. */
static bool tends_to_polynomial(const Carried *carried, double size) {
    for (int halvings = 1; halvings <= 7; halvings++) {
        const double steps = ldexp(1, -halvings);
        const double height =
            carried->plain->height(carried->plain, carried->end + steps * carried->step, NULL);
        if (!(fabs(height - polynomial_at(carried, steps, NULL)) <= FIT * size / (steps * steps)))
            return false;
    }
    return true;
}

const Curve *curve_carried_to(Arena *arena, const Curve *curve, double end, double other_end) {
    if (!isnan(curve->height(curve, end, NULL)))
        return curve;
    Carried carried = {{height_of}, curve, end, NODE_STEP * (other_end - end), {0}};
    double *differences = carried.differences;
    double size = 0;
    for (int i = 0; i < NODES; i++) {
        differences[i] = curve->height(curve, end + (i + 1) * carried.step, NULL);
        size = fmax(size, fabs(differences[i]));
    }
    for (int order = 1; order < NODES; order++)
        for (int i = NODES - 1; i >= order; i--)
            differences[i] = (differences[i] - differences[i - 1]) / order;
    if (!tends_to_polynomial(&carried, size))
        return curve;
    /* A limit of zero must not come out a little to the wrong side of it. */
    const double limit = polynomial_at(&carried, 0, NULL);
    if (fabs(limit) <= ZERO_LIMIT * size)
        differences[1] += limit;
    Carried *kept = arena_copy(arena, &carried, 1, sizeof carried);
    return &kept->curve;
}
