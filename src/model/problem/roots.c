#include "model/problem/roots.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    PER_DECADE = 4,
    FINE_PER_DECADE = 40,
    NEARBY_SAMPLES = 10,
    LEAST_DECADE = -4,
    MOST_DECADE = 10,
    LAST_DECADE = 18,
    EVEN_SAMPLES = 48,
    SAMPLE_LIMIT = 1024,
    STARTS = 120,
    NEWTON_STEPS = 60
};

/* Shares of a residual's larger side. */
static const double MET_WITHIN = 1e-10;   /* an equation is met at the end of a search */
static const double ZERO_WITHIN = 1e-13;  /* a sample is a root as it stands */
static const double TOUCH_WITHIN = 1e-12; /* a dip touches zero; any deeper, it crosses */
/* Shares of another residual. */
static const double LEFT_BY_CROSSING = 1e-6; /* of that at its start; a pole or jump leaves more */
static const double LEAST_DIP = 1e-6;        /* of its neighbour, by which a dip is lower */
static const double START_WEIGHT = 1e-3;     /* of the first, as the least size to judge one by */

/* Shares of an unknown's value. */
static const double SAME_ROOT = 1e-6, SAME_SAMPLE = 1e-7;
static const double CLOSED_WITHIN = 4e-16;  /* a bracket has no digits left to gain */
static const double SLOPE_STEP = 1e-6;      /* of a difference quotient */
static const double SETTLED_WITHIN = 1e-11; /* Newton's step */
/* How far a result may be moved to a round figure, by the way it was found. An edge's is a share of
 * the gap between its samples. */
static const double ROUND_CROSSING = 1e-14, ROUND_NEWTON = 1e-13, ROUND_TOUCH = 1e-7,
                    ROUND_EDGE = 1e-8;

/* Roots this near each other are one, however small they are. */
static const double SAME_ROOT_NEAR_ZERO = 1e-9;
/* From here on, two sides that grow alike come to agree in all their digits. */
static const double FAR_OUT = 1e6;
/* A row is dependent if elimination leaves no more than this share of its largest coefficient. */
static const double LEAST_PIVOT = 1e-7;
static const double GOLDEN_SECTION = 0.382;

typedef struct Sample {
    double x;
    bool valid;
    Residual residual;
} Sample;

typedef struct Scan {
    System *system;
    Sample samples[SAMPLE_LIMIT];
    size_t count;
    Roots roots;
} Scan;

static void add_root(Roots *roots, const double *values, size_t size) {
    for (size_t i = 0; i < roots->count; i++) {
        bool same = true;
        for (size_t j = 0; j < size; j++)
            same &= fabs(roots->values[i][j] - values[j]) <=
                    SAME_ROOT * fabs(values[j]) + SAME_ROOT_NEAR_ZERO;
        if (same)
            return;
    }
    /* The smallest are kept, in order, since an angle has solutions without end. */
    size_t place = roots->count;
    if (roots->count < ROOT_LIMIT)
        roots->count++;
    for (; place > 0 && fabs(roots->values[place - 1][0]) > fabs(values[0]); place--)
        if (place < ROOT_LIMIT)
            memcpy(roots->values[place], roots->values[place - 1], sizeof roots->values[place]);
    if (place < ROOT_LIMIT)
        memcpy(roots->values[place], values, size * sizeof *values);
}

static Sample sample_at(System *system, double x) {
    Sample sample = {.x = x};
    sample.valid = system->measure(system, &x, &sample.residual);
    return sample;
}

static void add_sample(Scan *scan, double x) {
    const Interval range = scan->system->ranges[0];
    if (isfinite(x) && x >= range.low && x <= range.high && scan->count < SAMPLE_LIMIT)
        scan->samples[scan->count++] = sample_at(scan->system, x);
}

static int by_place(const void *a, const void *b) {
    const double first = ((const Sample *)a)->x;
    const double second = ((const Sample *)b)->x;
    return (first > second) - (first < second);
}

static void sort_samples(Scan *scan) {
    qsort(scan->samples, scan->count, sizeof *scan->samples, by_place);
    size_t kept = 0;
    for (size_t i = 0; i < scan->count; i++)
        if (kept == 0 ||
            scan->samples[i].x - scan->samples[kept - 1].x > SAME_SAMPLE * fabs(scan->samples[i].x))
            scan->samples[kept++] = scan->samples[i];
    scan->count = kept;
}

static void add_even_samples(Scan *scan, double low, double high) {
    for (int i = 0; i <= EVEN_SAMPLES && isfinite(high - low); i++)
        add_sample(scan, low + (high - low) * i / EVEN_SAMPLES);
}

/* The value with the fewest digits that is within that distance. */
static double roundest(double x, double within) {
    if (fabs(x) <= within)
        return 0;
    const double place = pow(10, ceil(log10(within)) + 2);
    const double rounded =
        place >= 1 ? round(x / place) * place : round(x * round(1 / place)) / round(1 / place);
    return fabs(rounded - x) <= within ? rounded : x;
}

/* The last value that makes sense, between one that does and one that does not. */
static double edge_between(System *system, double valid, double invalid) {
    const double width = fabs(valid - invalid);
    for (int step = 0; step < 32; step++) {
        const double middle = (valid + invalid) / 2;
        if (sample_at(system, middle).valid)
            valid = middle;
        else
            invalid = middle;
    }
    const double round_figure = roundest(valid, ROUND_EDGE * width);
    return sample_at(system, round_figure).valid ? round_figure : valid;
}

/* Where the values that make sense are bounded, as a position on a beam is, look closer. */
static void sample_bounded_stretches(Scan *scan) {
    const size_t count = scan->count;
    double start = -INFINITY;
    for (size_t i = 0; i + 1 < count; i++) {
        const Sample a = scan->samples[i];
        const Sample b = scan->samples[i + 1];
        if (a.valid == b.valid)
            continue;
        const double edge = edge_between(scan->system, a.valid ? a.x : b.x, a.valid ? b.x : a.x);
        add_sample(scan, edge);
        if (a.valid)
            add_even_samples(scan, start, edge);
        start = edge;
    }
}

static bool is_zero(Sample sample) {
    return sample.valid && fabs(sample.residual.value) <= ZERO_WITHIN * sample.residual.size;
}

/* False position, halving the stale end's weight, with a bisection now and then. A pole or a jump
 * also changes sign, but leaves a large residual. */
static void close_in(Scan *scan, Sample a, Sample b) {
    const double scale = fmin(fabs(a.residual.value), fabs(b.residual.value));
    double weight = a.residual.value;
    for (int step = 1;
         step <= 200 && b.residual.value != 0 && fabs(a.x - b.x) > CLOSED_WITHIN * fabs(b.x);
         step++) {
        const double x = step % 4 == 0
                             ? (a.x + b.x) / 2
                             : b.x - b.residual.value * (b.x - a.x) / (b.residual.value - weight);
        const Sample next = sample_at(scan->system, x);
        if (!next.valid)
            return;
        if ((next.residual.value < 0) != (b.residual.value < 0)) {
            a = b;
            weight = b.residual.value;
        } else {
            weight /= 2;
        }
        b = next;
    }
    if (fabs(b.residual.value) <= LEFT_BY_CROSSING * scale + MET_WITHIN * b.residual.size)
        add_root(&scan->roots, &(double){roundest(b.x, ROUND_CROSSING * fabs(b.x))}, 1);
}

/* Between samples the residual may touch zero, or cross it twice. */
static void search_dip(Scan *scan, Sample low, Sample best, Sample high) {
    const double scale = fmax(fabs(low.residual.value), fabs(high.residual.value));
    const double sign = best.residual.value < 0 ? -1 : 1;
    const Sample first = low;
    const Sample last = high;
    for (int step = 0; step < 60; step++) {
        const bool upper = high.x - best.x > best.x - low.x;
        const Sample next =
            sample_at(scan->system, best.x + GOLDEN_SECTION * ((upper ? high.x : low.x) - best.x));
        if (!next.valid)
            return;
        if (sign * next.residual.value < -TOUCH_WITHIN * fmax(scale, next.residual.size)) {
            close_in(scan, first, next);
            close_in(scan, next, last);
            return;
        }
        Sample *const near_end = upper ? &high : &low;
        Sample *const far_end = upper ? &low : &high;
        if (sign * next.residual.value < sign * best.residual.value) {
            *far_end = best;
            best = next;
        } else {
            *near_end = next;
        }
    }
    if (fabs(best.residual.value) <= TOUCH_WITHIN * fmax(scale, best.residual.size))
        add_root(&scan->roots, &(double){roundest(best.x, ROUND_TOUCH * fabs(best.x))}, 1);
}

static void read_samples(Scan *scan) {
    const Sample *samples = scan->samples;
    for (size_t i = 0; i < scan->count; i++) {
        const Sample here = samples[i];
        const Sample next = i + 1 < scan->count ? samples[i + 1] : (Sample){0};
        const Sample before = i > 0 ? samples[i - 1] : (Sample){0};
        if (is_zero(here)) {
            if (fabs(here.x) < FAR_OUT || !(is_zero(before) || is_zero(next))) {
                add_root(&scan->roots, &here.x, 1);
                scan->roots.endless |= is_zero(before) && is_zero(next);
            }
            continue;
        }
        if (!here.valid || !next.valid || is_zero(next))
            continue;
        const double value = here.residual.value;
        if (value * next.residual.value < 0)
            close_in(scan, here, next);
        else if (before.valid && !is_zero(before) && value * before.residual.value > 0 &&
                 fabs(value) < (1 - LEAST_DIP) * fabs(before.residual.value) &&
                 fabs(value) <= fabs(next.residual.value))
            search_dip(scan, before, here, next);
    }
}

/* Before one solution or none is claimed: others may lie close to the one, and with none, the
 * values that make sense may lie between the samples, or be as large as a second moment in mm⁴. */
static void look_again(Scan *scan) {
    if (scan->roots.count == 1) {
        for (int i = -NEARBY_SAMPLES; i < NEARBY_SAMPLES; i++)
            add_sample(scan, scan->roots.values[0][0] * pow(10, (i + 0.5) / FINE_PER_DECADE));
    } else {
        for (int i = -2 * FINE_PER_DECADE; i <= 4 * FINE_PER_DECADE; i++)
            add_sample(scan, pow(10, (double)i / FINE_PER_DECADE));
        for (int decade = MOST_DECADE + 1; decade <= LAST_DECADE; decade++)
            add_sample(scan, pow(10, decade));
        sort_samples(scan);
        sample_bounded_stretches(scan);
    }
    sort_samples(scan);
    read_samples(scan);
}

static Roots scan_one(System *system) {
    Scan scan = {.system = system};
    const Interval range = system->ranges[0];
    add_sample(&scan, 0);
    add_sample(&scan, range.low);
    add_sample(&scan, range.high);
    add_even_samples(&scan, range.low, range.high);
    for (int i = LEAST_DECADE * PER_DECADE; i <= MOST_DECADE * PER_DECADE; i++) {
        add_sample(&scan, pow(10, (double)i / PER_DECADE));
        add_sample(&scan, -pow(10, (double)i / PER_DECADE));
    }
    sort_samples(&scan);
    sample_bounded_stretches(&scan);
    sort_samples(&scan);
    read_samples(&scan);
    if (!scan.roots.endless && scan.roots.count <= 1)
        look_again(&scan);
    return scan.roots;
}

typedef struct Linear {
    double rows[SYSTEM_LIMIT][SYSTEM_LIMIT + 1]; /* coefficients, then the right-hand side */
    double step[SYSTEM_LIMIT];
    bool dependent; /* the step then leaves the free unknowns alone */
} Linear;

/* Gauss-Jordan, taking each row's largest coefficient as its pivot. */
static void solve_linear(Linear *linear, size_t n) {
    size_t pivots[SYSTEM_LIMIT];
    double sizes[SYSTEM_LIMIT] = {0};
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            sizes[i] = fmax(sizes[i], fabs(linear->rows[i][j]));
    for (size_t k = 0; k < n; k++) {
        const double *row = linear->rows[k];
        pivots[k] = 0;
        for (size_t j = 1; j < n; j++)
            pivots[k] = fabs(row[j]) > fabs(row[pivots[k]]) ? j : pivots[k];
        if (fabs(row[pivots[k]]) <= LEAST_PIVOT * sizes[k]) {
            pivots[k] = n;
            linear->dependent = true;
            continue;
        }
        for (size_t i = 0; i < n; i++) {
            const double factor = linear->rows[i][pivots[k]] / row[pivots[k]];
            for (size_t j = 0; i != k && j <= n; j++)
                linear->rows[i][j] -= factor * row[j];
        }
    }
    for (size_t k = 0; k < n; k++)
        if (pivots[k] < n)
            linear->step[pivots[k]] = linear->rows[k][n] / linear->rows[k][pivots[k]];
}

static bool measure_within(System *system, const double *values, Residual *residuals) {
    for (size_t i = 0; i < system->size; i++)
        if (!(values[i] >= system->ranges[i].low && values[i] <= system->ranges[i].high))
            return false;
    return system->measure(system, values, residuals);
}

/* Newton's step, as a multiple of each unknown's scale. */
static bool linearise(System *system, const double *values, const double *scales,
                      const Residual *residuals, Linear *linear) {
    const size_t n = system->size;
    *linear = (Linear){0};
    for (size_t j = 0; j < n; j++) {
        double moved[SYSTEM_LIMIT];
        Residual after[SYSTEM_LIMIT];
        memcpy(moved, values, n * sizeof *values);
        double share = SLOPE_STEP;
        moved[j] = values[j] + share * scales[j];
        if (!measure_within(system, moved, after)) {
            share = -share;
            moved[j] = values[j] + share * scales[j];
            if (!measure_within(system, moved, after))
                return false;
        }
        for (size_t i = 0; i < n; i++) {
            linear->rows[i][j] = (after[i].value - residuals[i].value) / share;
            linear->rows[i][n] = -residuals[i].value;
        }
    }
    solve_linear(linear, n);
    return true;
}

/* Takes as much of the step as stays among the values that make sense. */
static bool advance(System *system, double *values, const double *scales, const Linear *linear,
                    Residual *residuals) {
    for (int halvings = 0; halvings < 12; halvings++) {
        double next[SYSTEM_LIMIT];
        for (size_t j = 0; j < system->size; j++)
            next[j] = values[j] + ldexp(linear->step[j] * scales[j], -halvings);
        if (measure_within(system, next, residuals)) {
            memcpy(values, next, system->size * sizeof *values);
            return true;
        }
    }
    return false;
}

static void descend(System *system, double *values, Roots *roots) {
    const size_t n = system->size;
    Residual residuals[SYSTEM_LIMIT];
    Residual first[SYSTEM_LIMIT];
    double starts[SYSTEM_LIMIT];
    if (!measure_within(system, values, residuals))
        return;
    memcpy(first, residuals, n * sizeof *first);
    memcpy(starts, values, n * sizeof *values);
    for (int step = 0; step < NEWTON_STEPS; step++) {
        double scales[SYSTEM_LIMIT] = {0};
        for (size_t j = 0; j < n; j++)
            scales[j] = fabs(values[j]) + 0.01 * fabs(starts[j]);
        Linear linear;
        if (!linearise(system, values, scales, residuals, &linear) ||
            !advance(system, values, scales, &linear, residuals))
            return;
        bool settled = true;
        bool met = true;
        for (size_t j = 0; j < n; j++) {
            settled &= fabs(linear.step[j]) < SETTLED_WITHIN;
            met &= fabs(residuals[j].value) <=
                   MET_WITHIN * fmax(residuals[j].size, START_WEIGHT * fabs(first[j].value));
        }
        for (size_t j = 0; settled && j < n; j++)
            values[j] = roundest(values[j], ROUND_NEWTON * scales[j]);
        if (settled && met) {
            add_root(roots, values, n);
            roots->endless |= linear.dependent && roots->count > 2;
        }
        if (settled)
            return;
    }
}

static Roots search_many(System *system) {
    /* Multiples of these spread evenly, and differently for each unknown. */
    static const double STRIDES[SYSTEM_LIMIT] = {0.6180339887, 0.4142135624, 0.7320508076,
                                                 0.2360679775};
    Roots roots = {0};
    for (int start = 1; start <= STARTS && !roots.endless; start++) {
        double values[SYSTEM_LIMIT];
        for (size_t j = 0; j < system->size; j++) {
            const Interval range = system->ranges[j];
            const double share = fmod(start * STRIDES[j], 1);
            const double reach = pow(10, 5 * share - 1.5);
            if (isfinite(range.high - range.low))
                values[j] = range.low + share * (range.high - range.low);
            else if (isfinite(range.low) || isfinite(range.high))
                values[j] = isfinite(range.low) ? range.low + reach : range.high - reach;
            else
                values[j] = (start + (int)j) % 5 == 0 ? -reach : reach;
        }
        descend(system, values, &roots);
    }
    return roots;
}

Roots roots_find(System *system) {
    return system->size == 1 ? scan_one(system) : search_many(system);
}
