#include "mechanics/geometry/moments.h"

#include "base/number.h"
#include "mechanics/geometry/curve.h"
#include "mechanics/geometry/integrals.h"

/* Mohr's circle is a point if its radius is below this share of its centre. */
static const double EQUAL_MOMENTS = 1e-12;
/* The axes are principal if the product of inertia is below this share of that radius. */
static const double ALIGNED_AXES = 1e-13;

/* Below this fraction of its natural scale, a centroid or a product of inertia is rounding. */
static const double NOISE = 4e-15;

static Point middle_of_corners(Loop loop) {
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < loop.count; i++)
        box = box_with_point(box, loop.edges[i].from);
    if (loop.count == 1 && loop.edges[0].kind == EDGE_ARC)
        return loop.edges[0].centre;
    return (Point){(box.left + box.right) / 2, (box.bottom + box.top) / 2};
}

/* The same loop with each function edge parted at its knots. */
static Loop parted_at_knots(Arena *arena, Loop loop) {
    LIST(Edge) edges = {0};
    for (size_t i = 0; i < loop.count; i++) {
        const Edge *whole = &loop.edges[i];
        if (whole->kind != EDGE_CURVE) {
            LIST_PUSH(arena, edges, *whole);
            continue;
        }
        const Parameters stations = edge_stations(arena, whole);
        for (size_t j = 1; j < stations.count; j++) {
            Edge edge = *whole;
            edge.t0 = stations.items[j - 1];
            edge.t1 = stations.items[j];
            edge.from = edge_point(whole, edge.t0);
            edge.to = edge_point(whole, edge.t1);
            LIST_PUSH(arena, edges, edge);
        }
    }
    return (Loop){edges.items, edges.count};
}

/* Each chord makes a signed triangle with the origin, and each curved edge adds its bulge. */
static Integrals sum_edges(Loop loop, Point origin, double *bulge_area) {
    Integrals chords = {0}, bulges = {0};
    for (size_t i = 0; i < loop.count; i++) {
        const Edge *edge = &loop.edges[i];
        const Point p = point_subtract(edge->from, origin), q = point_subtract(edge->to, origin);
        const double twice_area = point_cross(p, point_subtract(edge->to, edge->from));
        chords.area += twice_area;
        chords.x += twice_area * (p.x + q.x);
        chords.y += twice_area * (p.y + q.y);
        chords.xx += twice_area * (p.x * p.x + p.x * q.x + q.x * q.x);
        chords.yy += twice_area * (p.y * p.y + p.y * q.y + q.y * q.y);
        chords.xy += twice_area * (p.x * (2 * p.y + q.y) + q.x * (p.y + 2 * q.y));
        if (edge->kind != EDGE_LINE)
            bulges = integrals_plus(bulges, edge_bulge(edge, origin), 1);
    }
    const Integrals polygon = {chords.area / 2, chords.x / 6,   chords.y / 6,
                               chords.xx / 12,  chords.yy / 12, chords.xy / 24};
    *bulge_area = bulges.area;
    return integrals_plus(polygon, bulges, 1);
}

/* Under a spike, such as 1/x near 0, the bulge all but cancels its chord's triangle. Shorter chords
 * then follow the curve. */
static Integrals loop_integrals(Loop loop, Point origin) {
    double bulge_area = 0;
    Integrals sum = sum_edges(loop, origin, &bulge_area);
    if (fabs(bulge_area) > 100 * fabs(sum.area)) {
        Arena scratch = {0};
        sum = sum_edges(parted_at_knots(&scratch, loop), origin, &bulge_area);
        arena_free(&scratch);
    }
    return sum;
}

double loop_area(Loop loop) {
    return loop.count > 0 ? loop_integrals(loop, loop.edges[0].from).area : 0;
}

/* Each loop is summed about its own middle, so that small loops far apart keep their digits. */
static Integrals region_integrals(Region region, Point origin) {
    Integrals sum = {0};
    for (size_t i = 0; i < region.count; i++) {
        const Point middle = middle_of_corners(region.loops[i]);
        const Transform shift = {{1, 0}, {0, 1}, point_subtract(middle, origin)};
        sum = integrals_plus(sum, integrals_mapped(loop_integrals(region.loops[i], middle), shift),
                             1);
    }
    return sum;
}

static double without_noise(double value, double scale) {
    return fabs(value) <= NOISE * scale ? 0 : value;
}

Moments region_moments(Region region) {
    if (region.count == 0)
        return (Moments){0};
    Point origin = middle_of_corners(region.loops[0]);
    Integrals sum = region_integrals(region, origin);
    if (sum.area == 0)
        return (Moments){0};
    /* Far from the centroid, the transfer to it would cancel most of the second moments. */
    if (sum.x * sum.x > 0.99 * sum.xx * sum.area || sum.y * sum.y > 0.99 * sum.yy * sum.area) {
        origin = point_add(origin, (Point){sum.x / sum.area, sum.y / sum.area});
        sum = region_integrals(region, origin);
    }
    const Point gyration = {sqrt(sum.xx / sum.area), sqrt(sum.yy / sum.area)};
    const double x = without_noise(sum.x / sum.area, gyration.x);
    const double y = without_noise(sum.y / sum.area, gyration.y);
    const double ixy = without_noise(sum.xy - x * sum.y, sum.area * gyration.x * gyration.y);
    return (Moments){
        sum.area,
        {without_noise(origin.x + x, gyration.x), without_noise(origin.y + y, gyration.y)},
        {sum.yy - y * sum.y, sum.xx - x * sum.x, ixy}};
}

size_t region_piece_count(Region region) {
    size_t count = 0;
    for (size_t i = 0; i < region.count; i++)
        if (loop_area(region.loops[i]) > 0)
            count++;
    return count;
}

Inertia moments_about(Moments moments, Point point, double degrees) {
    const Point axis = point_at_degrees(degrees), arm = point_subtract(moments.centroid, point);
    const double c = axis.x, s = axis.y, x = point_dot(axis, arm), y = point_cross(axis, arm);
    const Inertia own = moments.central;
    return (Inertia){c * c * own.ix + s * s * own.iy - 2 * s * c * own.ixy + moments.area * y * y,
                     s * s * own.ix + c * c * own.iy + 2 * s * c * own.ixy + moments.area * x * x,
                     s * c * (own.ix - own.iy) + (c * c - s * s) * own.ixy + moments.area * x * y};
}

Principal inertia_principal(Inertia inertia) {
    const double mean = (inertia.ix + inertia.iy) / 2, half = (inertia.ix - inertia.iy) / 2;
    const double radius = hypot(half, inertia.ixy);
    if (radius <= EQUAL_MOMENTS * mean)
        return (Principal){mean, mean, 0};
    if (fabs(inertia.ixy) <= ALIGNED_AXES * radius)
        return half > 0 ? (Principal){inertia.ix, inertia.iy, 0}
                        : (Principal){inertia.iy, inertia.ix, 90};
    /* The product of the two is the determinant; mean - radius would cancel for a thin plate. */
    const double major = mean + radius;
    return (Principal){major, (inertia.ix * inertia.iy - inertia.ixy * inertia.ixy) / major,
                       atan2(-inertia.ixy, half) / PI * 90};
}
