/* The region between two curves. Each is checked over the whole range, and parted at its kinks and
 * jumps so that every edge is smooth and every straight part is a line. */
#include "base/number.h"
#include "mechanics/geometry/curve.h"
#include "mechanics/geometry/root.h"
#include "mechanics/outlines/outline.h"

#include <float.h>

/* A change of height below this share of the curve's height or rise is rounding. */
static const double LEAST_CHANGE = 1e-10;
/* Of the range: a narrower stretch is reported as one place. */
static const double ONE_PLACE = 1e-6;
/* The least change of bearing that is a kink. */
static const double LEAST_KINK = 1e-5;
/* Of the range: knots crowd at a kink, so a wider cell holds none. */
static const double KINK_CELL = 1e-3;
/* Of the curve's size: a step between two edges is closed if doubt explains it, up to the first of
 * these, and always below the second. */
static const double WIDEST_MENDED_STEP = 1e-6;
static const double STEP_ROUNDING = 1e-13;
/* Of the range: the order of the curves is judged this far inside the ends. */
static const double END_MARGIN = 1e-9;
/* The curves touch where the gap is below these shares of their rises and of their height. */
static const double TOUCHING = 1e-11;
static const double HEIGHT_ROUNDING = 1e-14;
/* A range needs this many grains, each no finer than this. */
static const double FEWEST_GRAINS = 1e5;
static const double FINEST_GRAIN = 1e-60;

typedef LIST(Edge) Edges;

/* One of the two curves. Its edges are in (t, height). */
typedef struct BandBound {
    Arena *arena;
    const Curve *curve;
    const char *name, *variable;
    double from, to; /* the band's */
    double grain;    /* steps of t below this are lost in rounding */
    double rise;     /* from its lowest to its highest */
    Parameters *knots;
    Edges edges;
} BandBound;

static double height_at(const BandBound *bound, double t) {
    return bound->curve->height(bound->curve, t, NULL);
}

static double slope_at(const BandBound *bound, double t) {
    double slope = 0;
    bound->curve->height(bound->curve, t, &slope);
    return isfinite(slope) || height_at(bound, t + bound->grain) != height_at(bound, t) ? slope : 0;
}

/* To the precision with which places are found, so that 0.3 does not read 0.2999999999. */
static NumberText place_text(const BandBound *bound, double t) {
    return number_general(number_round(t, 6 - number_exponent(bound->to - bound->from)), 12);
}

static bool fail_at(const BandBound *bound, const char *fault, double t, Error *error) {
    fail(error, NO_SPAN, "the %s curve %s %s = %s", bound->name, fault, bound->variable,
         place_text(bound, t).text);
    return error_hint(error, "check the expression, or narrow the range of %s", bound->variable);
}

/* Rounding can put an end just outside the curve's domain, as in sqrt(r^2 - x^2). */
static double defined_end(const BandBound *bound, double end, double inwards) {
    if (!isnan(height_at(bound, end)))
        return end;
    for (int doubling = 0; doubling < 8; doubling++) {
        const double t = end + inwards * ldexp(bound->grain, doubling - 4);
        if (!isnan(height_at(bound, t)))
            return t;
    }
    return end;
}

/* Towards a limit, each like step closer changes the height by less. Towards a pole, even that of a
 * logarithm, it does not. */
static bool grows_towards(const BandBound *bound, double t, double side) {
    const double far = fmin(0x1p24 * bound->grain, (bound->to - bound->from) / 64);
    const double near = fmin(0x1p10 * bound->grain, far / 16);
    if (t + side * far < bound->from || t + side * far > bound->to)
        return false;
    enum { STEPS = 6 };
    const double usual = fabs(height_at(bound, bound->from + 0.382 * (bound->to - bound->from)));
    double height = height_at(bound, t + side * far), last_change = 0;
    for (int i = 1; i <= STEPS; i++) {
        const double change =
            height_at(bound, t + side * far * pow(near / far, (double)i / STEPS)) - height;
        if (!(fabs(change) > LEAST_CHANGE * fmax(fabs(height), usual)) ||
            (i > 1 && change / last_change < 0.97))
            return false;
        height += change;
        last_change = change;
    }
    return true;
}

static bool check_defined(BandBound *bound, Error *error) {
    const double *t = bound->knots->items;
    const size_t count = bound->knots->count;
    double least = INFINITY, most = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        const double height = height_at(bound, t[i]);
        /* Zero is exact, so a finite height there, as of x^0.01, is no pole that rounding missed.
         */
        const bool crowded = (i == 0 || i + 1 == count || t[i] - t[i - 1] <= 128 * bound->grain) &&
                             (fabs(t[i]) > 1024 * bound->grain || !isfinite(height_at(bound, 0)));
        if (isnan(height)) {
            size_t last = i;
            while (last + 1 < count && isnan(height_at(bound, t[last + 1])))
                last++;
            if (t[last] - t[i] < ONE_PLACE * (bound->to - bound->from))
                return fail_at(bound, "is undefined at", t[i], error);
            return fail_at(bound,
                           arena_printf(bound->arena, "is undefined from %s = %s to",
                                        bound->variable, place_text(bound, t[i]).text),
                           t[last], error);
        }
        if (isinf(height) ||
            (crowded && (grows_towards(bound, t[i], 1) || grows_towards(bound, t[i], -1))))
            return fail_at(bound, "is unbounded at", t[i], error);
        least = fmin(least, height);
        most = fmax(most, height);
    }
    bound->rise = most - least;
    return count <= CURVE_MOST_KNOTS ||
           fail_at(bound, "changes too fast to follow near", t[CURVE_MOST_KNOTS], error);
}

/* The direction of the curve, drawn in a square. */
static double bearing_at(const BandBound *bound, double t) {
    return atan(slope_at(bound, t) * (bound->to - bound->from) / bound->rise);
}

static bool jumps(const BandBound *bound, double a, double b) {
    const double slope = fmax(fabs(slope_at(bound, a)), fabs(slope_at(bound, b)));
    return b - a <= 2 * bound->grain && fabs(height_at(bound, b) - height_at(bound, a)) >
                                            LEAST_CHANGE * bound->rise + 100 * slope * bound->grain;
}

/* Narrows the cell to a kink, if it holds one. */
static bool find_kink(const BandBound *bound, double *a, double *b) {
    double first = bearing_at(bound, *a), last = bearing_at(bound, *b);
    while (fabs(last - first) > LEAST_KINK && *b - *a > bound->grain / 8) {
        const double middle = (*a + *b) / 2, bearing = bearing_at(bound, middle);
        const bool earlier = fabs(bearing - first) > fabs(last - bearing);
        *(earlier ? b : a) = middle;
        *(earlier ? &last : &first) = bearing;
    }
    return !(fabs(last - first) <= LEAST_KINK);
}

static bool has_even_slope(const BandBound *bound, double a, double b) {
    const double slope = slope_at(bound, a);
    return slope_at(bound, b) == slope && slope_at(bound, a + 0.382 * (b - a)) == slope;
}

/* Narrows a cell to where the slope stops being what it is at the straight end. */
static void find_bend(const BandBound *bound, double *straight, double *bent) {
    const double slope = slope_at(bound, *straight);
    while (fabs(*bent - *straight) > bound->grain / 8) {
        const double middle = (*straight + *bent) / 2;
        *(slope_at(bound, middle) == slope ? straight : bent) = middle;
    }
}

/* Whether one smooth part ends in the cell before knot i; it ends at *a and the next starts at *b.
 */
static bool find_break(const BandBound *bound, size_t i, double *a, double *b) {
    const double *t = bound->knots->items;
    *a = t[i - 1];
    *b = t[i];
    if (jumps(bound, *a, *b))
        return true;
    if (has_even_slope(bound, *a, *b))
        return false;
    if (i >= 2 && has_even_slope(bound, t[i - 2], *a))
        find_bend(bound, a, b);
    else if (i + 1 < bound->knots->count && has_even_slope(bound, *b, t[i + 1]))
        find_bend(bound, b, a);
    else
        return *b - *a < KINK_CELL * (bound->to - bound->from) && find_kink(bound, a, b);
    return true;
}

static bool is_straight(const BandBound *bound, const Edge *edge) {
    Arena scratch = {0};
    const Parameters stations = edge_stations(&scratch, edge);
    const double slope = (edge->to.y - edge->from.y) / (edge->t1 - edge->t0);
    const double noise =
        16 * DBL_EPSILON * (fabs(edge->from.y) + fabs(edge->to.y)) + fabs(slope) * bound->grain;
    bool straight = true;
    for (size_t i = 1; i < 2 * stations.count - 1 && straight; i++) {
        const double t = 0.618 * stations.items[i / 2] + 0.382 * stations.items[(i + 1) / 2];
        straight = fabs(edge->from.y + slope * (t - edge->t0) - height_at(bound, t)) <= noise;
    }
    arena_free(&scratch);
    return straight;
}

/* How far rounding in t leaves the height of an end in doubt: far, at a vertical tangent. */
static double doubt_at(const Edge *edge, double t, double grain) {
    if (edge->kind == EDGE_LINE)
        return 0;
    const double inside = t + copysign(16 * grain, edge->t0 + edge->t1 - 2 * t);
    return fabs(edge->curve->height(edge->curve, inside, NULL) -
                edge->curve->height(edge->curve, t, NULL));
}

/* Joins the end of one edge to the start of the next, at one point if they agree as well as they
 * can, and else by an upright line. The next edge is not added. */
static void bridge(const BandBound *bound, Edges *edges, Edge *next) {
    if (edges->count == 0)
        return;
    Edge *last = &edges->items[edges->count - 1];
    const double first_doubt = doubt_at(last, last->t1, bound->grain),
                 second_doubt = doubt_at(next, next->t0, bound->grain);
    const double size = bound->to - bound->from + bound->rise, step = next->from.y - last->to.y;
    next->from.x = last->to.x;
    if (fabs(step) >
        fmin(first_doubt + second_doubt, WIDEST_MENDED_STEP * size) + STEP_ROUNDING * size) {
        LIST_PUSH(bound->arena, *edges, edge_line(last->to, next->from));
        return;
    }
    last->to.y += first_doubt > 0 ? step * first_doubt / (first_doubt + second_doubt) : 0;
    if (second_doubt == 0 && first_doubt > 0)
        last->to = next->from;
    next->from = last->to;
}

static void add_part(BandBound *bound, double from, double to) {
    if (to - from <= 64 * bound->grain)
        return;
    Edge edge = {.kind = EDGE_CURVE,
                 .from = {from, height_at(bound, from)},
                 .to = {to, height_at(bound, to)},
                 .u = {1, 0},
                 .v = {0, 1},
                 .t0 = from,
                 .t1 = to,
                 .curve = bound->curve,
                 .knots = bound->knots};
    if (is_straight(bound, &edge))
        edge = edge_line(edge.from, edge.to);
    bridge(bound, &bound->edges, &edge);
    LIST_PUSH(bound->arena, bound->edges, edge);
}

static bool trace_bound(BandBound *bound, Error *error) {
    bound->curve = curve_carried_to(bound->arena, bound->curve, bound->from, bound->to);
    bound->curve = curve_carried_to(bound->arena, bound->curve, bound->to, bound->from);
    const double low = defined_end(bound, bound->from, 1), high = defined_end(bound, bound->to, -1);
    bound->knots = NEW(bound->arena, Parameters);
    *bound->knots = curve_knots(bound->arena, bound->curve, low, high);
    if (!check_defined(bound, error))
        return false;
    double start = low;
    for (size_t i = 1; i < bound->knots->count && bound->rise > 0; i++) {
        double a = 0, b = 0;
        if (!find_break(bound, i, &a, &b))
            continue;
        if (!isfinite(height_at(bound, a) + height_at(bound, b)))
            return fail_at(bound, "is undefined at", a, error);
        /* A vertical tangent at an end is no break, but a jump there is. */
        if ((a - low > 64 * bound->grain && high - b > 64 * bound->grain) || jumps(bound, a, b)) {
            add_part(bound, start, a);
            start = b;
        }
    }
    add_part(bound, start, high);
    if (bound->edges.count == 0) {
        fail_at(bound, "changes too fast to follow near", low, error);
        return false;
    }
    bound->edges.items[0].from.x = bound->from;
    bound->edges.items[bound->edges.count - 1].to.x = bound->to;
    return true;
}

typedef struct Thickness {
    RootEquation equation;
    const BandBound *lower, *upper;
} Thickness;

static double thickness_at(const RootEquation *equation, double t) {
    const Thickness *band = (const Thickness *)equation;
    return height_at(band->upper, t) - height_at(band->lower, t);
}

static bool fail_crossing(const BandBound *lower, const BandBound *upper, double t, Error *error) {
    fail(error, NO_SPAN, "the %s and %s curves cross at %s = %s", upper->name, lower->name,
         lower->variable, place_text(lower, t).text);
    return error_hint(error, "end the range there, and give the rest a region of its own");
}

/* Finds the curves out of order at the knots. Crossings between knots are left to outline_loop. */
static bool check_order(const BandBound *lower, const BandBound *upper, Error *error) {
    const Thickness band = {{thickness_at}, lower, upper};
    const Parameters a = *lower->knots, b = *upper->knots;
    const double margin = END_MARGIN * (lower->to - lower->from);
    double before = 0, thickness_before = 0;
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        const bool from_a = j == b.count || (i < a.count && a.items[i] < b.items[j]);
        const double t = fmin(fmax(from_a ? a.items[i++] : b.items[j++], lower->from + margin),
                              lower->to - margin);
        const double thickness = thickness_at(&band.equation, t);
        if (!(fabs(thickness) >
              TOUCHING * (lower->rise + upper->rise) + HEIGHT_ROUNDING * fabs(height_at(lower, t))))
            continue;
        if (thickness * thickness_before < 0) {
            const double place =
                root_between(&band.equation, before, thickness_before, t, thickness);
            return fail_crossing(lower, upper, place, error);
        }
        before = t;
        thickness_before = thickness;
    }
    if (thickness_before >= 0)
        return true;
    fail(error, NO_SPAN, "the %s curve lies %s the %s curve over the whole range", upper->name,
         lower->variable[0] == 'x' ? "below" : "to the left of", lower->name);
    return error_hint(error, "are the two swapped?");
}

static Loop close_band(BandBound *lower, const BandBound *upper) {
    Edges *edges = &lower->edges;
    lower->rise += upper->rise;
    for (size_t i = upper->edges.count; i-- > 0;) {
        Edge edge = edge_reverse(&upper->edges.items[i]);
        if (i + 1 == upper->edges.count)
            bridge(lower, edges, &edge);
        LIST_PUSH(lower->arena, *edges, edge);
    }
    Edge first = edges->items[0];
    bridge(lower, edges, &first);
    edges->items[0] = first;
    return (Loop){edges->items, edges->count};
}

bool outline_band(Arena *arena, Band band, Region *region, Error *error) {
    const char *variable = band.along_y ? "y" : "x";
    const double grain = 8 * DBL_EPSILON * fmax(fabs(band.from), fabs(band.to));
    if (!isfinite(band.to - band.from) || !(band.to > band.from))
        return fail(error, NO_SPAN, "the range of %s must run from a smaller value to a larger",
                    variable);
    if (!(band.to - band.from > FEWEST_GRAINS * grain) || grain < FINEST_GRAIN)
        return fail(error, NO_SPAN, "the range of %s is too narrow to compute with", variable);
    BandBound lower = {.arena = arena,
                       .curve = band.lower,
                       .name = band.along_y ? "left" : "bottom",
                       .variable = variable,
                       .from = band.from,
                       .to = band.to,
                       .grain = grain};
    BandBound upper = lower;
    upper.curve = band.upper;
    upper.name = band.along_y ? "right" : "top";
    if (!trace_bound(&upper, error) || !trace_bound(&lower, error) ||
        !check_order(&lower, &upper, error))
        return false;
    const Loop loop = close_band(&lower, &upper);
    Region outline = {&loop, 1};
    if (band.along_y)
        outline = region_transform(arena, outline, (Transform){{0, 1}, {1, 0}, {0, 0}});
    Point fault;
    if (outline_loop(arena, outline.loops[0], (Point){0, 0}, region, &fault, error))
        return true;
    return !isnan(fault.x) &&
           fail_crossing(&lower, &upper, band.along_y ? fault.y : fault.x, error);
}
