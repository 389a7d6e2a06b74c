#include "mechanics/geometry/region.h"

#include "base/number.h"
#include "mechanics/geometry/stretch.h"

/* As a share of a half-axis. */
static const double SAME_ELLIPSE = 1e-12;
/* For one arc. */
static const double MOST_CHORDS = 1e6;

Loop loop_reverse(Arena *arena, Loop loop) {
    Edge *edges = NEW_ARRAY(arena, Edge, loop.count);
    for (size_t i = 0; i < loop.count; i++)
        edges[i] = edge_reverse(&loop.edges[loop.count - 1 - i]);
    return (Loop){edges, loop.count};
}

bool loop_is_ellipse(Loop loop) {
    for (const Edge *edge = loop.edges; edge < loop.edges + loop.count; edge++)
        if (edge->kind != EDGE_ARC ||
            !edge_shares_ellipse(loop.edges, edge, SAME_ELLIPSE * point_length(edge->u)))
            return false;
    return loop.count > 0;
}

Region region_transform(Arena *arena, Region region, Transform map) {
    const bool mirrored = point_cross(map.x_axis, map.y_axis) < 0;
    Loop *loops = NEW_ARRAY(arena, Loop, region.count);
    for (size_t i = 0; i < region.count; i++) {
        const Loop loop = region.loops[i];
        Edge *edges = NEW_ARRAY(arena, Edge, loop.count);
        for (size_t j = 0; j < loop.count; j++) {
            const Edge moved = edge_transform(&loop.edges[j], map);
            edges[mirrored ? loop.count - 1 - j : j] = mirrored ? edge_reverse(&moved) : moved;
        }
        loops[i] = (Loop){edges, loop.count};
    }
    return (Region){loops, region.count};
}

Box region_bounds(Region region) {
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < region.count; i++)
        for (size_t j = 0; j < region.loops[i].count; j++) {
            const Edge *edge = &region.loops[i].edges[j];
            box = edge->kind == EDGE_LINE ? box_with_point(box, edge->from)
                                          : box_union(box, edge_bounds(edge));
        }
    return box;
}

double region_perimeter(Region region) {
    double length = 0;
    for (size_t i = 0; i < region.count; i++)
        for (size_t j = 0; j < region.loops[i].count; j++)
            length += edge_length(&region.loops[i].edges[j]);
    return length;
}

bool region_contains(Region region, Point point) {
    Arena scratch = {0};
    Stretch room[5];
    Stretches stretches = {room, 0, COUNT_OF(room)};
    int winding = 0;
    for (size_t i = 0; i < region.count; i++)
        for (size_t j = 0; j < region.loops[i].count; j++) {
            stretches.count = 0;
            edge_stretches(&scratch, &region.loops[i].edges[j], &stretches);
            for (size_t k = 0; k < stretches.count; k++)
                winding += stretch_winding(&stretches.items[k], point);
        }
    arena_free(&scratch);
    return winding != 0;
}

static double distance_from_chord(Point point, Point from, Point to) {
    const Point chord = point_subtract(to, from);
    const double along = point_dot(point_subtract(point, from), chord) / point_dot(chord, chord);
    return point_distance(point, point_between(from, to, fmin(fmax(along, 0), 1)));
}

/* Douglas and Peucker's thinning of samples[first..last]. */
static void thin(Arena *arena, const Point *samples, size_t first, size_t last, double tolerance,
                 PointList *points) {
    while (first < last) {
        size_t farthest = last;
        double most = tolerance;
        for (size_t i = first + 1; i < last; i++) {
            const double distance = distance_from_chord(samples[i], samples[first], samples[last]);
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        if (farthest == last)
            LIST_PUSH(arena, *points, samples[first]);
        else
            thin(arena, samples, first, farthest, tolerance, points);
        first = farthest;
    }
}

static void sample_between(Arena *arena, const Edge *edge, double a, double b, double tolerance,
                           int depth, PointList *samples) {
    const Point from = edge_point(edge, a), to = edge_point(edge, b);
    const double middle = (a + b) / 2;
    if (depth > 0 && distance_from_chord(edge_point(edge, middle), from, to) > tolerance) {
        sample_between(arena, edge, a, middle, tolerance, depth - 1, samples);
        sample_between(arena, edge, middle, b, tolerance, depth - 1, samples);
    } else {
        LIST_PUSH(arena, *samples, from);
    }
}

static void flatten_curve(Arena *arena, const Edge *edge, double tolerance, PointList *points) {
    Arena scratch = {0};
    const Parameters stations = edge_stations(&scratch, edge);
    PointList samples = {0};
    for (size_t i = 1; i < stations.count; i++)
        sample_between(&scratch, edge, stations.items[i - 1], stations.items[i], tolerance / 4, 12,
                       &samples);
    LIST_PUSH(&scratch, samples, edge->to);
    thin(arena, samples.items, 0, samples.count - 1, tolerance / 2, points);
    arena_free(&scratch);
}

void edge_flatten(Arena *arena, const Edge *edge, double tolerance, PointList *points) {
    if (edge->kind == EDGE_CURVE) {
        flatten_curve(arena, edge, tolerance, points);
        return;
    }
    LIST_PUSH(arena, *points, edge->from);
    if (edge->kind == EDGE_LINE)
        return;
    /* A step of h leaves a sagitta of at most r h²/8, and r bounds the longer half-axis. */
    const double radius = edge_is_circular(edge)
                              ? point_length(edge->u)
                              : hypot(point_length(edge->u), point_length(edge->v));
    const double sweep = edge->t1 - edge->t0, step = fmin(sqrt(8 * tolerance / radius), PI / 4);
    const int steps = (int)fmin(ceil(fabs(sweep) / step), MOST_CHORDS);
    for (int i = 1; i < steps; i++)
        LIST_PUSH(arena, *points, edge_point(edge, edge->t0 + sweep * i / steps));
}
