#include "mechanics/geometry/edge.h"

#include "base/number.h"
#include "mechanics/geometry/root.h"

#include <float.h>

/* How far a circle's half-axes may be from equal and square, as a share of their square. */
static const double ROUNDNESS = 1e-13;
/* In radians. */
static const double TURN_AT_END = 1e-9;

Edge edge_line(Point from, Point to) {
    return (Edge){.kind = EDGE_LINE, .from = from, .to = to, .t1 = 1};
}

static Point combine(const Edge *edge, double along_u, double along_v) {
    return point_add(point_scale(edge->u, along_u), point_scale(edge->v, along_v));
}

Edge edge_arc(Point centre, double radius, double start, double sweep) {
    Edge arc = {.kind = EDGE_ARC, .centre = centre, .u = {radius, 0}, .v = {0, radius}};
    arc.t0 = start;
    arc.t1 = start + sweep;
    arc.from = point_add(centre, point_scale(point_at_degrees(arc.t0 / PI * 180), radius));
    arc.to = point_add(centre, point_scale(point_at_degrees(arc.t1 / PI * 180), radius));
    if (fabs(sweep) >= 2 * PI)
        arc.to = arc.from;
    return arc;
}

/* t is 0 at the middle, so that a small sweep is not the difference of two large angles. */
Edge edge_arc_between(Point from, Point to, double sweep) {
    const double half = sweep / 2;
    const Point v = point_scale(point_subtract(to, from), 0.5 / sin(half)), u = {v.y, -v.x};
    const double sag = fabs(sweep) == PI ? 0 : cos(half);
    const Point centre = point_subtract(point_between(from, to, 0.5), point_scale(u, sag));
    return (Edge){EDGE_ARC, from, to, centre, u, v, -half, half, NULL, NULL};
}

Point edge_point(const Edge *edge, double t) {
    if (t == edge->t0)
        return edge->from;
    if (t == edge->t1)
        return edge->to;
    if (edge->kind == EDGE_LINE)
        return point_between(edge->from, edge->to, t);
    if (edge->kind == EDGE_CURVE)
        return point_add(edge->centre, combine(edge, t, edge->curve->height(edge->curve, t, NULL)));
    /* By the chord from the start: the centre of a flat arc is too far away to measure from. */
    const double middle = (t + edge->t0) / 2, chord = 2 * sin((t - edge->t0) / 2);
    return point_add(edge->from, combine(edge, -chord * sin(middle), chord * cos(middle)));
}

/* f'(t), or a one-sided difference within the edge where that is not finite. */
static double curve_slope(const Edge *edge, double t) {
    const Curve *curve = edge->curve;
    const double step = copysign(16 * DBL_EPSILON * fmax(fabs(edge->t0), fabs(edge->t1)),
                                 edge->t0 + edge->t1 - 2 * t);
    /* An end may be a kink, whose own slope belongs to neither side. */
    const double here = t == edge->t0 || t == edge->t1 ? t + step : t, beside = here + step;
    double slope;
    const double height = curve->height(curve, here, &slope);
    if (!isfinite(slope))
        slope = (curve->height(curve, beside, &(double){0}) - height) / (beside - here);
    return isfinite(slope) ? slope : 0;
}

Point edge_derivative(const Edge *edge, double t) {
    if (edge->kind == EDGE_LINE)
        return point_subtract(edge->to, edge->from);
    if (edge->kind == EDGE_ARC)
        return combine(edge, -sin(t), cos(t));
    return combine(edge, 1, curve_slope(edge, t));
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

bool edge_is_simpler(const Edge *a, const Edge *b) {
    return a->kind != b->kind && (a->kind == EDGE_LINE || b->kind == EDGE_CURVE);
}

bool edge_is_circular(const Edge *edge) {
    const double uu = point_dot(edge->u, edge->u), vv = point_dot(edge->v, edge->v);
    return edge->kind == EDGE_ARC && fabs(uu - vv) <= ROUNDNESS * uu &&
           fabs(point_dot(edge->u, edge->v)) <= ROUNDNESS * uu;
}

/* An ellipse is fixed by its centre and u uᵀ + v vᵀ, whichever two half-diameters u and v are. */
bool edge_shares_ellipse(const Edge *a, const Edge *b, double tolerance) {
    const Point ax = {a->u.x, a->v.x}, ay = {a->u.y, a->v.y};
    const Point bx = {b->u.x, b->v.x}, by = {b->u.y, b->v.y};
    const double difference = fabs(point_dot(ax, ax) - point_dot(bx, bx)) +
                              fabs(point_dot(ay, ay) - point_dot(by, by)) +
                              fabs(point_dot(ax, ay) - point_dot(bx, by));
    return point_distance(a->centre, b->centre) <= tolerance &&
           difference <= tolerance * fmin(point_length(a->u), point_length(a->v));
}

double edge_sweep(const Edge *arc) {
    return point_cross(arc->u, arc->v) < 0 ? arc->t0 - arc->t1 : arc->t1 - arc->t0;
}

Edge edge_on_axes(const Edge *arc) {
    const double uu = point_dot(arc->u, arc->u), vv = point_dot(arc->v, arc->v);
    const double phase = edge_is_circular(arc) ? atan2(arc->v.x, arc->u.x)
                                               : atan2(2 * point_dot(arc->u, arc->v), uu - vv) / 2;
    const double sense = point_cross(arc->u, arc->v) < 0 ? -1 : 1;
    const Point turn = point_at_degrees(phase / PI * 180);
    Edge turned = *arc;
    turned.u = combine(arc, turn.x, turn.y);
    turned.v = combine(arc, -sense * turn.y, sense * turn.x);
    turned.t0 = sense * (arc->t0 - phase);
    turned.t1 = sense * (arc->t1 - phase);
    return turned;
}

/* Romberg's extrapolation of inscribed polygons, which needs no slope and so minds no vertical
 * tangent. Where it has not settled, each half is measured apart. */
static double length_between(const Edge *edge, double a, double b, double tolerance, int depth) {
    enum { LEVELS = 4, CHORDS = 1 << (LEVELS - 1) };
    Point points[CHORDS + 1];
    for (int i = 0; i <= CHORDS; i++)
        points[i] = edge_point(edge, i == CHORDS ? b : a + (b - a) * i / CHORDS);
    double lengths[LEVELS] = {0};
    for (int level = 0; level < LEVELS; level++)
        for (int stride = 1 << level, i = 0; i < CHORDS; i += stride)
            lengths[level] += point_distance(points[i], points[i + stride]);
    const double polygon = lengths[0];
    double change = 0;
    for (int order = 1; order < LEVELS; order++)
        for (int level = LEVELS - 1 - order, i = 0; i <= level; i++) {
            change = (lengths[i] - lengths[i + 1]) / ((1 << 2 * order) - 1);
            lengths[i] += change;
        }
    if (!(fabs(change) > tolerance))
        return lengths[0];
    if (depth == 0)
        return polygon;
    return length_between(edge, a, (a + b) / 2, tolerance, depth - 1) +
           length_between(edge, (a + b) / 2, b, tolerance, depth - 1);
}

double edge_length(const Edge *edge) {
    if (edge->kind == EDGE_LINE)
        return point_distance(edge->from, edge->to);
    if (edge_is_circular(edge))
        return point_length(edge->u) * fabs(edge->t1 - edge->t0);
    Arena scratch = {0};
    const Parameters stations = edge_stations(&scratch, edge);
    double reach = 0, length = 0;
    for (size_t i = 0; i < stations.count; i++)
        reach = fmax(reach, point_length(edge_point(edge, stations.items[i])));
    for (size_t i = 1; i < stations.count; i++)
        length += length_between(edge, stations.items[i - 1], stations.items[i],
                                 8 * DBL_EPSILON * reach, edge->kind == EDGE_ARC ? 30 : 10);
    arena_free(&scratch);
    return length;
}

/* The advance is a cos t + b sin t, which turns every half turn. A turn so near an end that it
 * overshoots it by less than rounding is left out. */
static void arc_turns(Arena *arena, const Edge *edge, Point direction, Parameters *turns) {
    const double phase = atan(point_dot(direction, edge->v) / point_dot(direction, edge->u));
    const double sense = edge->t1 > edge->t0 ? 1 : -1;
    const double margin = TURN_AT_END * fmin(1, fabs(edge->t1 - edge->t0));
    const double first = ceil((sense * (edge->t0 - phase) + margin) / PI);
    for (int i = 0; i < 2; i++) {
        const double t = phase + sense * (first + i) * PI;
        if (sense * (edge->t1 - t) > margin)
            LIST_PUSH(arena, *turns, t);
    }
}

typedef struct Advance {
    RootEquation equation;
    const Edge *edge;
    Point direction;
} Advance;

static double advance_rate(const RootEquation *equation, double t) {
    const Advance *advance = (const Advance *)equation;
    return point_dot(advance->direction, edge_derivative(advance->edge, t));
}

static void curve_turns(Arena *arena, const Edge *edge, Point direction, Parameters *turns) {
    if (point_dot(direction, edge->v) == 0)
        return;
    const Advance advance = {{advance_rate}, edge, direction};
    const Parameters stations = edge_stations(arena, edge);
    double before = edge->t0, rate_before = 0;
    for (size_t i = 0; i < 2 * stations.count - 1; i++) {
        const double t = (stations.items[i / 2] + stations.items[(i + 1) / 2]) / 2;
        const double rate = advance_rate(&advance.equation, t);
        if (rate == 0)
            continue;
        if (rate * rate_before < 0) {
            const double turn = root_between(&advance.equation, before, rate_before, t, rate);
            if (turn != edge->t0 && turn != edge->t1)
                LIST_PUSH(arena, *turns, turn);
        }
        before = t;
        rate_before = rate;
    }
}

void edge_turns(Arena *arena, const Edge *edge, Point direction, Parameters *turns) {
    if (edge->kind == EDGE_ARC)
        arc_turns(arena, edge, direction, turns);
    else if (edge->kind == EDGE_CURVE)
        curve_turns(arena, edge, direction, turns);
}

Box edge_bounds(const Edge *edge) {
    Box box = box_around(edge->from, edge->to);
    if (edge->kind == EDGE_LINE)
        return box;
    Arena scratch = {0};
    double room[4]; /* enough for any arc, which thus allocates nothing */
    Parameters turns = {room, 0, COUNT_OF(room)};
    edge_turns(&scratch, edge, (Point){1, 0}, &turns);
    edge_turns(&scratch, edge, (Point){0, 1}, &turns);
    for (size_t i = 0; i < turns.count; i++) {
        const double t = turns.items[i];
        /* From the centre, the extremes of an ordinary circle are exact. */
        const bool round = edge->kind == EDGE_ARC && fabs(edge->t1 - edge->t0) > 1;
        box = box_with_point(box, round ? point_add(edge->centre, combine(edge, cos(t), sin(t)))
                                        : edge_point(edge, t));
    }
    arena_free(&scratch);
    return box;
}

Edge edge_reverse(const Edge *edge) {
    Edge reversed = *edge;
    reversed.from = edge->to;
    reversed.to = edge->from;
    if (edge->kind != EDGE_LINE) {
        reversed.t0 = edge->t1;
        reversed.t1 = edge->t0;
    }
    return reversed;
}

Edge edge_transform(const Edge *edge, Transform map) {
    Edge moved = *edge;
    moved.from = transform_point(map, edge->from);
    moved.to = transform_point(map, edge->to);
    if (edge->kind != EDGE_LINE) {
        moved.centre = transform_point(map, edge->centre);
        moved.u = transform_direction(map, edge->u);
        moved.v = transform_direction(map, edge->v);
    }
    return moved;
}
