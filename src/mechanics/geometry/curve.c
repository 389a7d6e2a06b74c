#include "mechanics/geometry/curve.h"

#include "base/number.h"

#include <float.h>

/* A feature narrower than the range over SCAN_COUNT is found only if it disturbs its neighbours. */
enum { SCAN_COUNT = 2048, FIRST_CELLS = 8 };
static const double FIT = 1e-7; /* of the curve's rise */

typedef struct Sample {
    double t, height, slope;
} Sample;

typedef struct Survey {
    Arena *arena;
    const Curve *curve;
    double low, step, narrowest, tolerance;
    double scan[SCAN_COUNT]; /* heights at the middle of each step */
    Parameters knots;
} Survey;

static Sample sample_at(const Curve *curve, double t) {
    Sample sample = {.t = t};
    sample.height = curve->height(curve, t, &sample.slope);
    return sample;
}

/* The chain rule gives no slope for a level part such as sqrt(max(x, 0)). */
static Sample survey_at(const Survey *survey, double t) {
    Sample sample = sample_at(survey->curve, t);
    if (!isfinite(sample.slope) &&
        sample_at(survey->curve, t + survey->narrowest).height == sample.height)
        sample.slope = 0;
    return sample;
}

static double scan_place(const Survey *survey, int index) {
    return survey->low + (index + 0.5) * survey->step;
}

/* Whether Hermite's cubic between two samples passes through the point. */
static bool predicts(const Survey *survey, Sample a, Sample b, double t, double height) {
    const double width = b.t - a.t, s = (t - a.t) / width, rise = b.height - a.height;
    const double bow = (1 - s) * (a.slope * width - rise) - s * (b.slope * width - rise);
    /* Near a pole, heights dwarf those of the scan and rounding in t shows in them. */
    const double allowed = survey->tolerance + FIT * fabs(rise) +
                           survey->narrowest * fmin(fabs(a.slope), fabs(b.slope));
    const double miss = fabs(a.height + s * rise + s * (1 - s) * bow - height);
    return isfinite(miss) && miss <= allowed;
}

static bool fits(const Survey *survey, Sample a, Sample inner, Sample b) {
    if (!predicts(survey, a, b, inner.t, inner.height))
        return false;
    /* One point alone may lie on the cubic by chance. */
    const double second = a.t + 0.2360680 * (b.t - a.t);
    if (!predicts(survey, a, b, second, survey->curve->height(survey->curve, second, NULL)))
        return false;
    for (int i = (int)((a.t - survey->low) / survey->step); i < SCAN_COUNT; i++) {
        const double t = scan_place(survey, i);
        if (t >= b.t)
            break;
        if (t > a.t && !predicts(survey, a, b, t, survey->scan[i]))
            return false;
    }
    return true;
}

static void refine(Survey *survey, Sample a, Sample b) {
    const bool undefined = !isfinite(a.height) && !isfinite(b.height);
    if (!undefined && b.t - a.t > survey->narrowest && survey->knots.count <= CURVE_MOST_KNOTS) {
        /* Off centre, so that no period of the curve keeps step with the samples. */
        const Sample inner = survey_at(survey, a.t + 0.4812118 * (b.t - a.t));
        if (!fits(survey, a, inner, b)) {
            refine(survey, a, inner);
            refine(survey, inner, b);
            return;
        }
    }
    LIST_PUSH(survey->arena, survey->knots, b.t);
}

Parameters curve_knots(Arena *arena, const Curve *curve, double low, double high) {
    Survey survey = {.arena = arena, .curve = curve, .low = low, .step = (high - low) / SCAN_COUNT};
    survey.narrowest = 8 * DBL_EPSILON * fmax(fabs(low), fabs(high));
    double least = INFINITY, most = -INFINITY;
    for (int i = 0; i < SCAN_COUNT; i++) {
        const double height = survey.scan[i] = curve->height(curve, scan_place(&survey, i), NULL);
        if (isfinite(height)) {
            least = height < least ? height : least;
            most = height > most ? height : most;
        }
    }
    survey.tolerance = FIT * (most - least) + 1e-14 * (fabs(least) + fabs(most) + high - low);
    LIST_PUSH(arena, survey.knots, low);
    Sample a = survey_at(&survey, low);
    for (int i = 1; i <= FIRST_CELLS; i++) {
        const double t = i == FIRST_CELLS ? high : low + (high - low) * i / FIRST_CELLS;
        const Sample b = survey_at(&survey, t);
        refine(&survey, a, b);
        a = b;
    }
    return survey.knots;
}

static size_t count_up_to(Parameters knots, double t) {
    size_t low = 0, high = knots.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (knots.items[middle] <= t)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Parameters edge_stations(Arena *arena, const Edge *edge) {
    Parameters stations = {0};
    LIST_PUSH(arena, stations, edge->t0);
    const double low = fmin(edge->t0, edge->t1), high = fmax(edge->t0, edge->t1);
    if (edge->kind == EDGE_ARC) {
        const int steps = (int)ceil((high - low) * 16 / PI);
        for (int i = 1; i < steps; i++)
            LIST_PUSH(arena, stations, edge->t0 + (edge->t1 - edge->t0) * i / steps);
    } else if (edge->kind == EDGE_CURVE && low < high) {
        const Parameters knots =
            edge->knots ? *edge->knots : curve_knots(arena, edge->curve, low, high);
        const size_t first = count_up_to(knots, low);
        const size_t end = count_up_to(knots, nextafter(high, low));
        for (size_t i = first; i < end; i++)
            LIST_PUSH(arena, stations, knots.items[edge->t0 == low ? i : end - 1 - (i - first)]);
    }
    LIST_PUSH(arena, stations, edge->t1);
    return stations;
}

double curve_slope(const Edge *edge, double t) {
    const double step = copysign(16 * DBL_EPSILON * fmax(fabs(edge->t0), fabs(edge->t1)),
                                 edge->t0 + edge->t1 - 2 * t);
    /* An end may be a kink, whose own slope belongs to neither side. */
    const Sample here = sample_at(edge->curve, t == edge->t0 || t == edge->t1 ? t + step : t);
    if (isfinite(here.slope))
        return here.slope;
    const Sample beside = sample_at(edge->curve, here.t + step);
    const double slope = (beside.height - here.height) / (beside.t - here.t);
    return isfinite(slope) ? slope : 0;
}
