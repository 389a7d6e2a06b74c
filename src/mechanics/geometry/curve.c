#include "mechanics/geometry/curve.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* As a share of the curve's heights and range. */
static const double HEIGHT_ROUNDING = 1e-14;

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
    survey.tolerance =
        FIT * (most - least) + HEIGHT_ROUNDING * (fabs(least) + fabs(most) + high - low);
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
