/* A thin wall's J is smaller than the integrals that make it up by the cube of the slenderness, so
 * these are taken almost to rounding. A panel is halved until each part is far enough from the node
 * for Gauss's rule; the parts are kept, as neighbouring nodes need the same ones. On the node's own
 * panel the logarithm is integrated exactly. */
#include "mechanics/elasticity/kernel.h"

#include "base/number.h"

static const double LEAST_SQUARED_DISTANCE = 1e-60;

/* The distances to a part's two ends, added, over its length: from here on each rule is enough. */
#define CLEAR_FOR_12 1.9
#define CLEAR_FOR_6 8
#define CLEAR_FOR_4 30
#define DEEPEST 36

typedef struct Sample {
    Point at, step;
    double weight;                     /* in s */
    double basis[PANEL_HIGHEST_ORDER]; /* each node's polynomial, and 0 beyond the panel's order */
} Sample;

typedef struct Part Part;
struct Part {
    double low, high; /* in s */
    Point from, to;
    double length;
    Sample *samples[GAUSS_MOST + 1]; /* by count; made on first need, as are the halves */
    Part *halves;
};

typedef struct Source {
    Arena *arena;
    const GaussRules *rules;
    const Panel *panel;
    bool by_node; /* whether each node's share is wanted, or only the totals */
} Source;

/* Without the constant factors of G and B. */
typedef struct Sums {
    double single[PANEL_HIGHEST_ORDER], volume[PANEL_HIGHEST_ORDER];
    double potential; /* the total of volume */
    Point along;      /* the tangent in place of the normal */
    double twist;
} Sums;

static Part part_between(const Panel *panel, double low, double high) {
    Point from = panel_point(panel, low), to = panel_point(panel, high);
    return (Part){
        .low = low, .high = high, .from = from, .to = to, .length = point_distance(from, to)};
}

static const Sample *samples_of(const Source *source, Part *part, int count) {
    if (part->samples[count])
        return part->samples[count];
    const Gauss *rule = &source->rules->of[count];
    Sample *samples = NEW_ARRAY(source->arena, Sample, (size_t)count);
    double middle = (part->low + part->high) / 2, half = (part->high - part->low) / 2;
    for (int k = 0; k < count; k++) {
        double s = middle + half * rule->node[k];
        samples[k].at = panel_point(source->panel, s);
        samples[k].weight = half * rule->weight[k];
        samples[k].step = point_scale(panel_tangent(source->panel, s), samples[k].weight);
        if (source->by_node)
            gauss_basis(&source->rules->of[source->panel->order], s, samples[k].basis);
    }
    part->samples[count] = samples;
    return samples;
}

/* log r² for each sample. The floor keeps it finite where two walls meet in a cusp. */
static void take_logs(const Sample *samples, int count, Point target, double *logs) {
    for (int k = 0; k < count; k++) {
        Point d = point_subtract(samples[k].at, target);
        logs[k] = log(point_dot(d, d) + LEAST_SQUARED_DISTANCE);
    }
}

static void add_shares(const Sample *restrict samples, int count, Point target,
                       const double *restrict logs, Sums *restrict sums) {
    for (int k = 0; k < count; k++) {
        const Sample *sample = &samples[k];
        Point d = point_subtract(sample->at, target);
        double single = logs[k] * sample->weight;
        double volume = (logs[k] - 1) * point_cross(d, sample->step);
        double b = (logs[k] - 2) * point_dot(d, d);
        for (int j = 0; j < PANEL_HIGHEST_ORDER; j++) {
            sums->single[j] += single * sample->basis[j];
            sums->volume[j] += volume * sample->basis[j];
        }
        sums->along = point_add(sums->along, point_scale(sample->step, b));
        sums->twist += b * point_dot(sample->at, sample->step);
    }
}

static void add_totals(const Sample *samples, int count, Point target, const double *logs,
                       Sums *sums) {
    double potential = 0;
    Point along = {0, 0};
    for (int k = 0; k < count; k++) {
        Point d = point_subtract(samples[k].at, target);
        potential += (logs[k] - 1) * point_cross(d, samples[k].step);
        along = point_add(along, point_scale(samples[k].step, (logs[k] - 2) * point_dot(d, d)));
    }
    sums->potential += potential;
    sums->along = point_add(sums->along, along);
}

static void add_samples(const Source *source, const Sample *samples, int count, Point target,
                        const double *logs, Sums *sums) {
    if (source->by_node)
        add_shares(samples, count, target, logs, sums);
    else
        add_totals(samples, count, target, logs, sums);
}

static void add_part(const Source *source, Part *part, Point target, int depth, Sums *sums) {
    double reach = point_distance(target, part->from) + point_distance(target, part->to);
    if (reach < CLEAR_FOR_12 * part->length && depth < DEEPEST) {
        if (!part->halves) {
            double middle = (part->low + part->high) / 2;
            part->halves = NEW_ARRAY(source->arena, Part, 2);
            part->halves[0] = part_between(source->panel, part->low, middle);
            part->halves[1] = part_between(source->panel, middle, part->high);
        }
        add_part(source, &part->halves[0], target, depth + 1, sums);
        add_part(source, &part->halves[1], target, depth + 1, sums);
        return;
    }
    int count = reach < CLEAR_FOR_6 * part->length ? GAUSS_MOST : 6;
    if (reach > CLEAR_FOR_4 * part->length && !source->panel->edge)
        count = 4;
    const Sample *samples = samples_of(source, part, count);
    double logs[GAUSS_MOST];
    take_logs(samples, count, target, logs);
    add_samples(source, samples, count, target, logs, sums);
}

/* log r - log|t - s| is smooth, and log|t - s| has a rule of its own on the same points. */
static void add_own_panel(const Source *source, Part *whole, const GaussNode *node, Sums *sums) {
    const Gauss *rule = &source->rules->of[GAUSS_MOST];
    const Sample *samples = samples_of(source, whole, GAUSS_MOST);
    double logs[GAUSS_MOST], weights[GAUSS_MOST];
    take_logs(samples, GAUSS_MOST, node->at, logs);
    gauss_log_weights(rule, node->s, weights);
    for (int k = 0; k < GAUSS_MOST; k++)
        logs[k] += 2 * (weights[k] / rule->weight[k] - log(fabs(rule->node[k] - node->s)));
    add_samples(source, samples, GAUSS_MOST, node->at, logs, sums);
}

static Sums integrate(const Source *source, Part *whole, const NodeGrid *grid,
                      const GaussNode *node) {
    Sums sums = {0};
    if (&grid->mesh.panels.items[node->panel] == source->panel)
        add_own_panel(source, whole, node, &sums);
    else
        add_part(source, whole, node->at, 0, &sums);
    return sums;
}

static Point normal_integral(const Sums *sums) {
    return point_scale(point_left(sums->along), 1 / (16 * PI));
}

static void add_columns(const Source *source, const NodeGrid *grid, size_t first,
                        Influence *influence) {
    const Gauss *rule = &grid->rules->of[source->panel->order];
    size_t rows = grid->symmetry.leader_count;
    Part whole = part_between(source->panel, -1, 1);
    for (size_t row = 0; row < rows; row++) {
        size_t i = grid->symmetry.leaders[row];
        Sums sums = integrate(source, &whole, grid, &grid->nodes[i]);
        for (int j = 0; j < rule->count; j++) {
            size_t entry = (first + (size_t)j) * rows + row;
            influence->single[entry] = sums.single[j] / (-4 * PI * rule->weight[j]);
            influence->volume[entry] = sums.volume[j] * (-1 / (8 * PI));
        }
        influence->normal[i] = point_add(influence->normal[i], normal_integral(&sums));
        influence->twist[i] -= sums.twist / (16 * PI);
    }
}

/* An odd scalar changes its sign in a mirror. */
static void copy_to_images(const SymmetryGroup *symmetry, Point *vectors, double *scalars,
                           bool odd) {
    for (size_t g = 1; g < symmetry->order; g++)
        for (size_t row = 0; row < symmetry->leader_count; row++) {
            size_t i = symmetry->leaders[row], image = symmetry->image[g][i];
            Point flip = symmetry->flip[g];
            vectors[image] = (Point){vectors[i].x * flip.x, vectors[i].y * flip.y};
            scalars[image] = odd ? scalars[i] * flip.x * flip.y : scalars[i];
        }
}

Influence influence_of(Arena *arena, const NodeGrid *grid) {
    size_t entries = grid->count * grid->symmetry.leader_count;
    Influence influence = {NEW_ARRAY(arena, double, entries), NEW_ARRAY(arena, double, entries),
                           NEW_ARRAY(arena, Point, grid->count),
                           NEW_ARRAY(arena, double, grid->count)};
    Arena parts = {0};
    for (size_t k = 0, first = 0; k < grid->mesh.panels.count; k++) {
        Source source = {&parts, grid->rules, &grid->mesh.panels.items[k], true};
        add_columns(&source, grid, first, &influence);
        first += (size_t)source.panel->order;
        arena_reset(&parts);
    }
    arena_free(&parts);
    copy_to_images(&grid->symmetry, influence.normal, influence.twist, true);
    return influence;
}

AreaPotentials area_potentials(Arena *arena, const NodeGrid *grid) {
    AreaPotentials totals = {NEW_ARRAY(arena, double, grid->count),
                             NEW_ARRAY(arena, Point, grid->count)};
    Arena parts = {0};
    for (size_t k = 0; k < grid->mesh.panels.count; k++) {
        Source source = {&parts, grid->rules, &grid->mesh.panels.items[k], false};
        Part whole = part_between(source.panel, -1, 1);
        for (size_t row = 0; row < grid->symmetry.leader_count; row++) {
            size_t i = grid->symmetry.leaders[row];
            Sums sums = integrate(&source, &whole, grid, &grid->nodes[i]);
            totals.potential[i] -= sums.potential / (8 * PI);
            totals.normal[i] = point_add(totals.normal[i], normal_integral(&sums));
        }
        arena_reset(&parts);
    }
    arena_free(&parts);
    copy_to_images(&grid->symmetry, totals.normal, totals.potential, false);
    return totals;
}
