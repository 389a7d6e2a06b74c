#include "mechanics/geometry/integrals.h"

#include "mechanics/geometry/curve.h"

#include <float.h>

/* The error allowed in a strip, as a share of the whole edge's box. */
static const double AREA_ROUNDING = 1e-15;

Integrals integrals_plus(Integrals a, Integrals b, double weight) {
    return (Integrals){a.area + weight * b.area, a.x + weight * b.x,   a.y + weight * b.y,
                       a.xx + weight * b.xx,     a.yy + weight * b.yy, a.xy + weight * b.xy};
}

Integrals integrals_mapped(Integrals in, Transform map) {
    const Point a = map.x_axis, b = map.y_axis, s = map.shift;
    const double scale = point_cross(a, b);
    const double x = a.x * in.x + b.x * in.y, y = a.y * in.x + b.y * in.y;
    const double xx = a.x * a.x * in.xx + 2 * a.x * b.x * in.xy + b.x * b.x * in.yy;
    const double yy = a.y * a.y * in.xx + 2 * a.y * b.y * in.xy + b.y * b.y * in.yy;
    const double xy = a.x * a.y * in.xx + (a.x * b.y + a.y * b.x) * in.xy + b.x * b.y * in.yy;
    return (Integrals){scale * in.area,
                       scale * (x + s.x * in.area),
                       scale * (y + s.y * in.area),
                       scale * (xx + s.x * (2 * x + s.x * in.area)),
                       scale * (yy + s.y * (2 * y + s.y * in.area)),
                       scale * (xy + s.x * y + s.y * x + s.x * s.y * in.area)};
}

/* The segment of the unit circle between the angles -h and h, about the middle of its chord:
 *     ∫dA    = h - sin 2h / 2
 *     ∫x dA  = 3 sin h / 4 + sin 3h / 12 - h cos h
 *     ∫x² dA = 3h / 4 + h cos 2h / 2 - 7 sin 2h / 12 - sin 4h / 48
 *     ∫y² dA = h / 4 - sin 2h / 6 + sin 4h / 48
 * These are of order h³, h⁵, h⁷ and h⁵, so a flat segment takes their series, less the terms that
 * cancel. */
static Integrals unit_segment(double h) {
    if (fabs(h) > 0.7) {
        const double s = sin(h), c = cos(h), s2 = 2 * s * c, c2 = c * c - s * s, s4 = 2 * s2 * c2;
        return (Integrals){.area = h - s * c,
                           .x = s - s * s * s / 3 - h * c,
                           .xx = 0.75 * h + h * c2 / 2 - 7 * s2 / 12 - s4 / 48,
                           .yy = h / 4 - s2 / 6 + s4 / 48};
    }
    Integrals sum = {0};
    double term = h, two = 2, three = 3; /* ±hⁿ/n!, 2ⁿ and 3ⁿ */
    for (int n = 3; n <= 27; n += 2) {
        term *= -h * h / (n * (n - 1));
        two *= 4;
        three *= 9;
        sum.area -= term * two / 2;
        sum.x += term * (9 + three - 12 * n) / 12;
        sum.xx += term * two * (12 * n - 28 - two) / 48;
        sum.yy += term * two * (two - 8) / 48;
    }
    return sum;
}

static Integrals arc_bulge(const Edge *edge, Point origin) {
    const double middle = (edge->t0 + edge->t1) / 2;
    const Transform axes = {edge->u, edge->v, {0, 0}};
    const Point radial = {cos(middle), sin(middle)};
    const Point chord_middle =
        point_between(point_subtract(edge->from, origin), point_subtract(edge->to, origin), 0.5);
    return integrals_mapped(unit_segment((edge->t1 - edge->t0) / 2),
                            (Transform){transform_direction(axes, radial),
                                        transform_direction(axes, point_left(radial)),
                                        chord_middle});
}

/* Strips between a curve and its chord, in (t, f) measured from the chord's start. */
typedef struct Strips {
    const Edge *edge;
    double start_height, chord_slope;
    double width, depth; /* the scales of t and f */
    double noise;        /* the rounding in f */
    long budget;         /* cells that may still be halved */
} Strips;

static Integrals strip_at(const Strips *strips, double t) {
    const Curve *curve = strips->edge->curve;
    const double x = t - strips->edge->t0, g = strips->chord_slope * x;
    const double f = curve->height(curve, t, NULL) - strips->start_height;
    const double area = g - f, y = area * (g + f) / 2;
    return (Integrals){area, x * area, y, x * x * area, area * (g * g + g * f + f * f) / 3, x * y};
}

/* Lobatto's seven-point rule. It samples the ends, so no kink can hide beside one. */
static Integrals lobatto(const Strips *strips, double a, double b) {
    static const double NODES[] = {0.46884879347071421380, 0.83022389627856692987};
    static const double WEIGHTS[] = {0.43174538120986262342, 0.27682604736156594801};
    const double middle = (a + b) / 2, half = (b - a) / 2;
    Integrals sum = integrals_plus((Integrals){0}, strip_at(strips, middle), half * 256 / 525);
    sum =
        integrals_plus(sum, integrals_plus(strip_at(strips, a), strip_at(strips, b), 1), half / 21);
    for (size_t i = 0; i < COUNT_OF(NODES); i++) {
        const Integrals pair = integrals_plus(strip_at(strips, middle - half * NODES[i]),
                                              strip_at(strips, middle + half * NODES[i]), 1);
        sum = integrals_plus(sum, pair, half * WEIGHTS[i]);
    }
    return sum;
}

static Integrals integrate(Strips *strips, double a, double b, Integrals whole) {
    const double middle = (a + b) / 2;
    const Integrals first = lobatto(strips, a, middle), second = lobatto(strips, middle, b);
    const Integrals halves = integrals_plus(first, second, 1),
                    change = integrals_plus(halves, whole, -1);
    const double error = fabs(change.area) + fabs(change.yy) / (strips->depth * strips->depth);
    const double allowed =
        AREA_ROUNDING * strips->width * strips->depth + fabs(b - a) * strips->noise;
    if (!(error > allowed) || middle == a || middle == b || strips->budget-- <= 0)
        return halves;
    return integrals_plus(integrate(strips, a, middle, first), integrate(strips, middle, b, second),
                          1);
}

static Integrals curve_bulge(const Edge *edge, Point origin) {
    if (edge->t0 == edge->t1)
        return (Integrals){0};
    /* The heights of the ends come from the end points, which may lie a little up or down a
     * vertical tangent from f(t0) and f(t1). */
    const double scale = point_cross(edge->u, edge->v);
    const double start = point_cross(edge->u, point_subtract(edge->from, edge->centre)) / scale;
    const double rise = point_cross(edge->u, point_subtract(edge->to, edge->from)) / scale;
    Strips strips = {edge, start, rise / (edge->t1 - edge->t0), fabs(edge->t1 - edge->t0), 0, 0, 0};
    Arena scratch = {0};
    const Parameters stations = edge_stations(&scratch, edge);
    const double *t = stations.items;
    for (size_t i = 0; i < stations.count; i++)
        strips.depth =
            fmax(strips.depth, fabs(edge->curve->height(edge->curve, t[i], NULL) - start));
    strips.noise =
        16 * DBL_EPSILON * (fabs(start) + strips.depth * (1 + fabs(edge->t0) / strips.width));
    Integrals sum = {0};
    for (size_t i = 1; i < stations.count; i++) {
        strips.budget = 200;
        sum = integrals_plus(
            sum, integrate(&strips, t[i - 1], t[i], lobatto(&strips, t[i - 1], t[i])), 1);
    }
    arena_free(&scratch);
    return integrals_mapped(sum, (Transform){edge->u, edge->v, point_subtract(edge->from, origin)});
}

Integrals edge_bulge(const Edge *edge, Point origin) {
    if (edge->kind == EDGE_LINE)
        return (Integrals){0};
    return edge->kind == EDGE_ARC ? arc_bulge(edge, origin) : curve_bulge(edge, origin);
}
