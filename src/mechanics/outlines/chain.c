#include "mechanics/outlines/chain.h"

#include "base/number.h"

#include <string.h>

typedef LIST(Loop) Loops;

static Index start_of(Dart dart) {
    return dart.backwards ? dart.strand->end : dart.strand->start;
}

static Index end_of(Dart dart) {
    return dart.backwards ? dart.strand->start : dart.strand->end;
}

Chainer chainer_new(Arena *scratch, const Arrangement *arrangement) {
    Index *marks = NEW_ARRAY(scratch, Index, arrangement->nodes.count);
    memset(marks, 0xff, arrangement->nodes.count * sizeof *marks);
    return (Chainer){scratch, arrangement->tolerance, marks};
}

static double extent_of(Dart dart) {
    const Stretch *stretch = &dart.strand->stretch;
    return fabs(stretch->to.x - stretch->from.x) + fabs(stretch->to.y - stretch->from.y);
}

/* From the node to the dart's point at that distance, counted as |dx| + |dy|. */
static Point reach_along(Dart dart, Index node, double distance) {
    const Stretch *stretch = &dart.strand->stretch;
    const bool from_start = node == dart.strand->start;
    const Point at = from_start ? stretch->from : stretch->to, diagonal = stretch_diagonal(stretch);
    const double level = point_dot(at, diagonal) + (from_start ? distance : -distance);
    return point_subtract(stretch_at(stretch, diagonal, level).at, at);
}

/* The sharpest left turn, which keeps to one piece of material. Tangents cannot order curves that
 * touch, but strands never cross, so their points at an equal distance can. */
static Index sharpest_turn(Darts darts, const Index *siblings, Index first, Dart arriving) {
    const Index node = end_of(arriving);
    double distance = extent_of(arriving), least = INFINITY;
    for (Index i = first; i != NO_INDEX; i = siblings[i])
        distance = fmin(distance, extent_of(darts.items[i]));
    const Point back = reach_along(arriving, node, distance / 2);
    Index best = first;
    for (Index i = first; i != NO_INDEX; i = siblings[i]) {
        const Point ahead = reach_along(darts.items[i], node, distance / 2);
        double clockwise = atan2(point_cross(ahead, back), point_dot(ahead, back));
        clockwise += clockwise < 0 ? 2 * PI : 0;
        if (clockwise < least) {
            least = clockwise;
            best = i;
        }
    }
    return best;
}

/* The dart that follows each, or NULL unless each also follows exactly one. */
static Index *find_successors(Chainer *chainer, Darts darts) {
    Index *siblings = NEW_ARRAY(chainer->scratch, Index, darts.count);
    Index *successors = NEW_ARRAY(chainer->scratch, Index, darts.count);
    bool *taken = NEW_ARRAY(chainer->scratch, bool, darts.count);
    for (Index i = 0; i < darts.count; i++) {
        siblings[i] = chainer->marks[start_of(darts.items[i])];
        chainer->marks[start_of(darts.items[i])] = i;
    }
    for (Index i = 0; i < darts.count; i++) {
        Index next = chainer->marks[end_of(darts.items[i])];
        if (next != NO_INDEX && siblings[next] != NO_INDEX)
            next = sharpest_turn(darts, siblings, next, darts.items[i]);
        if (next == NO_INDEX || taken[next])
            return NULL;
        taken[next] = true;
        successors[i] = next;
    }
    for (Index i = 0; i < darts.count; i++)
        chainer->marks[start_of(darts.items[i])] = NO_INDEX;
    return successors;
}

static bool same_point(Point a, Point b) {
    return a.x == b.x && a.y == b.y;
}

/* Lengthens the edge by the next, if that carries on along the same curve. */
static bool absorb(Edge *edge, const Edge *next, double tolerance) {
    if (edge->kind != next->kind)
        return false;
    if (edge->kind == EDGE_LINE) {
        const Point first = point_subtract(edge->to, edge->from),
                    second = point_subtract(next->to, next->from);
        if (point_dot(first, second) <= 0 ||
            fabs(point_cross(first, second)) > tolerance * point_distance(edge->from, next->to))
            return false;
    } else if (edge->t1 == next->t0 && edge->curve == next->curve &&
               same_point(edge->centre, next->centre) && same_point(edge->u, next->u) &&
               same_point(edge->v, next->v) && (edge->t1 - edge->t0) * (next->t1 - next->t0) > 0) {
        edge->t1 = next->t1;
    } else if (edge->kind == EDGE_ARC && edge_shares_ellipse(edge, next, tolerance) &&
               edge_sweep(edge) * edge_sweep(next) > 0) {
        edge->t1 += copysign(next->t1 - next->t0, edge->t1 - edge->t0);
    } else {
        return false;
    }
    edge->to = next->to;
    return true;
}

static Loop make_loop(Arena *arena, const Dart *darts, size_t count, double tolerance) {
    Edge *edges = NEW_ARRAY(arena, Edge, count);
    size_t made = 0;
    for (size_t i = 0; i < count; i++) {
        Edge edge = stretch_edge(&darts[i].strand->stretch);
        edge = darts[i].backwards ? edge_reverse(&edge) : edge;
        if (made == 0 || !absorb(&edges[made - 1], &edge, tolerance))
            edges[made++] = edge;
    }
    if (made > 1 && absorb(&edges[made - 1], &edges[0], tolerance))
        edges[0] = edges[--made];
    if (made == 1 && edges->kind == EDGE_ARC)
        edges->t1 = edges->t0 + copysign(2 * PI, edges->t1 - edges->t0);
    return (Loop){edges, made};
}

bool chain_region(Arena *arena, Chainer *chainer, Darts darts, Region *region) {
    Index *successors = find_successors(chainer, darts);
    if (!successors)
        return false;
    Loops loops = {0};
    Dart *path = NEW_ARRAY(chainer->scratch, Dart, darts.count);
    Index length = 0;
    for (Index first = 0; first < darts.count; first++)
        for (Index i = first; successors[i] != NO_INDEX;) {
            chainer->marks[start_of(darts.items[i])] = length;
            path[length++] = darts.items[i];
            /* Coming back to any node on the path closes a loop, such as a hole that touches. */
            const Index again = chainer->marks[end_of(darts.items[i])];
            if (again != NO_INDEX) {
                LIST_PUSH(arena, loops,
                          make_loop(arena, path + again, length - again, chainer->tolerance / 2));
                while (length > again)
                    chainer->marks[start_of(path[--length])] = NO_INDEX;
            }
            const Index next = successors[i];
            successors[i] = NO_INDEX;
            i = next;
        }
    *region = (Region){loops.items, loops.count};
    return true;
}
