#include "solution/sketch/pattern.h"

#include "base/number.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/member.h"

enum { FEWEST_ON_A_CIRCLE = 3 };
/* How far from its place a point of a pattern may lie, as a share of the angle between two. */
static const double EVENLY_SPACED = 1e-6;
/* The radians of an arc that is only there for a radius to point at. */
static const double STUB_SWEEP = 1e-4;

/* The search starts at the loop of the last point found, where the next most likely lies too. */
static bool is_on_outline(const Sketch *sketch, Point point, size_t *last_loop) {
    Region outline = sketch->outline;
    for (size_t n = 0; n < outline.count; n++) {
        size_t i = (*last_loop + n) % outline.count;
        for (size_t k = 0; k < outline.loops[i].count; k++) {
            const Edge *edge = &outline.loops[i].edges[k];
            double reach = fabs(edge->u.x) + fabs(edge->v.x) + fabs(edge->u.y) + fabs(edge->v.y);
            if (edge->kind == EDGE_ARC &&
                fabs(point.x - edge->centre.x) + fabs(point.y - edge->centre.y) > 1.01 * reach)
                continue;
            if (edge_distance(edge, point) < sketch->tolerance) {
                *last_loop = i;
                return true;
            }
        }
    }
    return false;
}

bool sketch_is_symmetric(const Sketch *sketch, Point signs) {
    static const double FRACTIONS[] = {0.37, 0, 0.71};
    Point middle = sketch->section->lamina.moments.centroid;
    Transform map = {
        {signs.x, 0}, {0, signs.y}, {middle.x * (1 - signs.x), middle.y * (1 - signs.y)}};
    size_t last_loop = 0;
    for (size_t i = 0; i < sketch->outline.count; i++)
        for (size_t k = 0; k < sketch->outline.loops[i].count; k++)
            for (size_t n = 0; n < COUNT_OF(FRACTIONS); n++) {
                const Edge *edge = &sketch->outline.loops[i].edges[k];
                Point point = edge_point(edge, edge->t0 + FRACTIONS[n] * (edge->t1 - edge->t0));
                if (!is_on_outline(sketch, transform_point(map, point), &last_loop))
                    return false;
            }
    return true;
}

/* Whether the points are equally spaced on a circle, and not already on a grid of short numbers. */
static bool is_circular_pattern(const Sketch *sketch, SketchPoints points, Point *centre) {
    *centre = (Point){0};
    for (size_t i = 0; i < points.count; i++)
        *centre = point_add(*centre, point_scale(sketch_place(sketch, points.items[i]),
                                                 1.0 / (double)points.count));
    Point first = point_subtract(sketch_place(sketch, points.items[0]), *centre);
    bool on_grid = true;
    for (size_t i = 0; i < points.count; i++) {
        Point spoke = point_subtract(sketch_place(sketch, points.items[i]), *centre);
        double steps = atan2(point_cross(first, spoke), point_dot(first, spoke)) *
                       (double)points.count / (2 * PI);
        if (fabs(point_length(spoke) - point_length(first)) > sketch->tolerance ||
            fabs(steps - round(steps)) > EVENLY_SPACED)
            return false;
        on_grid &= sketch_digits(sketch, spoke.x) < MANY_DIGITS &&
                   sketch_digits(sketch, spoke.y) < MANY_DIGITS;
    }
    /* In a round plate, a bolt circle is the natural way to give even those. */
    for (size_t i = 0; i < sketch->radii.count; i++)
        on_grid &= sketch->radii.items[i].kind != RADIUS_OF_DISC ||
                   point_distance(sketch->radii.items[i].edge.centre, *centre) > sketch->tolerance;
    return !on_grid && sketch_digits(sketch, point_length(first)) < MANY_DIGITS;
}

static SketchRadius *add_pattern(Sketch *sketch, SketchPoints points, Point centre) {
    SketchPoint point = sketch_add_point(sketch, centre);
    sketch_mark(sketch, point, true);
    LIST_PUSH(sketch->arena, sketch->patterns,
              (CircularPattern){point, points, sketch->radii.count});
    double radius = point_distance(sketch_place(sketch, points.items[0]), centre);
    LIST_PUSH(sketch->arena, sketch->radii,
              (SketchRadius){.value = radius, .count = 1, .centre = point});
    return &sketch->radii.items[sketch->radii.count - 1];
}

static void find_bolt_circle(Sketch *sketch, size_t hole_radius) {
    SketchPoints centres = {0};
    for (size_t i = 0; i < sketch->arcs.count; i++)
        if (sketch->arcs.items[i].radii[0] == hole_radius)
            LIST_PUSH(sketch->arena, centres, sketch->arcs.items[i].centre);
    Point centre;
    if (centres.count < FEWEST_ON_A_CIRCLE || !is_circular_pattern(sketch, centres, &centre))
        return;
    sketch->radii.items[hole_radius].equally_spaced = true;
    SketchRadius *pitch = add_pattern(sketch, centres, centre);
    pitch->kind = RADIUS_OF_DISC;
    pitch->pitch = true;
    pitch->edge = edge_arc(centre, pitch->value, 0, 2 * PI);
}

static void find_regular_polygon(Sketch *sketch, const Member *member) {
    if (member->rigid || member->region.count != 1 ||
        member->region.loops[0].count > sketch->corners.count)
        return;
    Loop loop = member->region.loops[0];
    SketchPoints corners = {0};
    for (size_t i = 0; i < loop.count && loop.edges[i].kind == EDGE_LINE; i++)
        for (size_t k = 0; k < sketch->corners.count && corners.count == i; k++)
            if (point_distance(sketch_place(sketch, sketch->corners.items[k]), loop.edges[i].from) <
                sketch->tolerance)
                LIST_PUSH(sketch->arena, corners, sketch->corners.items[k]);
    Point centre;
    if (corners.count < FEWEST_ON_A_CIRCLE || corners.count < loop.count ||
        !is_circular_pattern(sketch, corners, &centre))
        return;
    Point spoke = point_subtract(loop.edges[0].from, centre);
    const ShapeArgument *argument =
        member_argument(sketch, member, PARAMETER_LENGTH, plain_length(point_length(spoke)));
    if (!argument)
        return;
    for (size_t i = 1; i < loop.count; i++) {
        Point other = point_subtract(loop.edges[i].from, centre);
        if (other.x + 0.9 * other.y > spoke.x + 0.9 * spoke.y)
            spoke = other;
    }
    SketchRadius *radius = add_pattern(sketch, corners, centre);
    radius->argument = argument;
    radius->to_corners = true;
    radius->edge = edge_arc(centre, radius->value, atan2(spoke.y, spoke.x), STUB_SWEEP);
}

void sketch_find_patterns(Sketch *sketch) {
    for (size_t i = 0, count = sketch->radii.count; i < count; i++)
        if (sketch->radii.items[i].kind == RADIUS_OF_HOLE)
            find_bolt_circle(sketch, i);
    for (size_t i = 0; i < sketch->members.count; i++)
        find_regular_polygon(sketch, &sketch->members.items[i]);
}
