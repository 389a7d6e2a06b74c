#include "mechanics/geometry/stretch.h"

/* Newton's method ends with a step below this share of the stretch's extent. */
static const double LAST_STEP_ON_ARC = 1e-10;
static const double LAST_STEP_ON_CURVE = 1e-13;

void edge_stretches(Arena *arena, const Edge *edge, Stretches *stretches) {
    Stretch rest = {edge, edge->from, edge->to, edge->t0, edge->t1};
    if (edge->kind != EDGE_LINE) {
        double room_x[2], room_y[2];
        Parameters x = {room_x, 0, COUNT_OF(room_x)}, y = {room_y, 0, COUNT_OF(room_y)};
        edge_turns(arena, edge, (Point){1, 0}, &x);
        edge_turns(arena, edge, (Point){0, 1}, &y);
        for (size_t i = 0, j = 0; i < x.count || j < y.count;) {
            const bool x_first =
                j == y.count || (i < x.count && (x.items[i] < y.items[j]) == (edge->t0 < edge->t1));
            const double t = x_first ? x.items[i++] : y.items[j++];
            const Point at = edge_point(edge, t);
            LIST_PUSH(arena, *stretches, (Stretch){edge, rest.from, at, rest.t0, t});
            rest.from = at;
            rest.t0 = t;
        }
    }
    LIST_PUSH(arena, *stretches, rest);
}

Edge stretch_edge(const Stretch *stretch) {
    /* The tip of a vertical tangent can lie between two neighbouring values of t. */
    if (stretch->edge->kind == EDGE_LINE || stretch->t0 == stretch->t1)
        return edge_line(stretch->from, stretch->to);
    Edge edge = *stretch->edge;
    edge.from = stretch->from;
    edge.to = stretch->to;
    edge.t0 = stretch->t0;
    edge.t1 = stretch->t1;
    return edge;
}

static Spot spot_at(const Stretch *stretch, Point at, double t) {
    const Point rate = edge_derivative(stretch->edge, t);
    return (Spot){at, stretch->edge->t1 < stretch->edge->t0 ? point_scale(rate, -1) : rate, t};
}

/* Newton's method on t, kept within a shrinking bracket. Near a vertical tangent even neighbouring
 * doubles give points far apart, so the last step goes along the tangent or the bracket's chord. */
static Spot solve_curved(const Stretch *stretch, Point direction, double level, double fraction) {
    const double extent = point_dot(point_subtract(stretch->to, stretch->from), direction);
    Spot before = {.at = stretch->from, .t = stretch->t0};
    Spot after = {.at = stretch->to, .t = stretch->t1};
    double t = before.t + fraction * (after.t - before.t), last_miss = INFINITY;
    for (int i = 0; i < 300 && t != before.t && t != after.t; i++) {
        Spot spot = spot_at(stretch, edge_point(stretch->edge, t), t);
        const double miss = level - point_dot(spot.at, direction);
        const double step = miss / point_dot(spot.heading, direction);
        const double next = t + (stretch->edge->t1 < stretch->edge->t0 ? -step : step);
        *(miss * extent > 0 ? &before : &after) = spot;
        if (miss == 0)
            return spot;
        const bool inside = (next - before.t) * (next - after.t) <= 0;
        const double moved = fabs(step) * point_length(spot.heading);
        if (inside &&
            moved <= (stretch->edge->kind == EDGE_ARC ? LAST_STEP_ON_ARC : LAST_STEP_ON_CURVE) *
                         fabs(extent))
            return spot_at(stretch, point_add(spot.at, point_scale(spot.heading, step)), next);
        const bool gaining =
            inside && next != before.t && next != after.t && fabs(miss) < last_miss;
        t = gaining ? next : (before.t + after.t) / 2;
        last_miss = gaining ? fabs(miss) / 2 : INFINITY;
    }
    const double low = point_dot(before.at, direction), high = point_dot(after.at, direction);
    return spot_at(
        stretch, point_between(before.at, after.at, high != low ? (level - low) / (high - low) : 0),
        t);
}

Spot stretch_at(const Stretch *stretch, Point direction, double level) {
    const Point chord = point_subtract(stretch->to, stretch->from);
    const double start = point_dot(stretch->from, direction);
    const double fraction = (level - start) / (point_dot(stretch->to, direction) - start);
    if (stretch->edge->kind == EDGE_LINE) {
        if (!(fraction > 0))
            return (Spot){stretch->from, chord, 0};
        if (fraction >= 1)
            return (Spot){stretch->to, chord, 0};
        return (Spot){point_between(stretch->from, stretch->to, fraction), chord, 0};
    }
    if (!(fraction > 0))
        return spot_at(stretch, stretch->from, stretch->t0);
    if (fraction >= 1)
        return spot_at(stretch, stretch->to, stretch->t1);
    return solve_curved(stretch, direction, level, fraction);
}

Spot stretch_middle(const Stretch *stretch) {
    const Point diagonal = stretch_diagonal(stretch);
    return stretch_at(stretch, diagonal,
                      point_dot(point_between(stretch->from, stretch->to, 0.5), diagonal));
}

double stretch_offset(const Stretch *stretch, Point point) {
    const Point diagonal = stretch_diagonal(stretch);
    const Point beside = stretch_at(stretch, diagonal, point_dot(point, diagonal)).at;
    return point_cross(diagonal, point_subtract(point, beside)) * sqrt(0.5);
}

bool stretch_touches(const Stretch *stretch, Point point, double tolerance) {
    return box_meets(box_grown(box_around(stretch->from, stretch->to), 2 * tolerance),
                     box_around(point, point)) &&
           fabs(stretch_offset(stretch, point)) <= tolerance;
}

/* Counts its crossing of the ray towards +x, upwards as positive. */
int stretch_winding(const Stretch *stretch, Point point) {
    const int rise = (stretch->to.y > point.y) - (stretch->from.y > point.y);
    if (rise == 0 || (point.x >= stretch->from.x && point.x >= stretch->to.x))
        return 0;
    if (point.x < stretch->from.x && point.x < stretch->to.x)
        return rise;
    return stretch_offset(stretch, point) * rise > 0 ? rise : 0;
}
