#include "mechanics/geometry/root.h"

#include <float.h>
#include <math.h>

/* Chandrupatla's method: inverse quadratic interpolation where the last three points show it to be
 * safe, and bisection elsewhere. */
double root_between(const RootEquation *equation, double a, double fa, double b, double fb) {
    const double resolution = DBL_EPSILON * fmax(fabs(a), fabs(b));
    double step = 0.5;
    while (fa != 0 && fb != 0 && fabs(b - a) > 2 * resolution) {
        const double least = resolution / fabs(b - a);
        const double x = a + fmin(fmax(step, least), 1 - least) * (b - a);
        const double fx = equation->residual(equation, x);
        double c = a, fc = fa;
        if ((fx > 0) != (fa > 0)) {
            c = b, fc = fb;
            b = a, fb = fa;
        }
        a = x, fa = fx;
        const double xi = (a - b) / (c - b), phi = (fa - fb) / (fc - fb);
        step = 0.5;
        if (phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi)
            step = fa / (fb - fa) * fc / (fb - fc) +
                   (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb);
    }
    return fabs(fa) < fabs(fb) ? a : b;
}
