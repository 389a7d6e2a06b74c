/* Path p has the ends 2p, where it starts, and 2p + 1. Ends that meet form a junction. */
#include "exchange/dxf/loops.h"

#include "base/number.h"
#include "mechanics/outlines/pairs.h"

/* Ends that move by less than this share of the chord leave their arc as it is. */
static const double END_ROUNDING = 1e-15;
/* As a share of the tolerance. */
static const double GAP_WORTH_A_NOTICE = 1e-3;

static const size_t NONE = SIZE_MAX;

typedef struct End {
    Point at;
    size_t junction; /* another end there; the one that names itself stands for them all */
    size_t next;     /* in the junction's list */
    size_t first, degree, on_trail; /* kept by the end that stands for the junction */
    bool used;
} End;

typedef struct Network {
    PairVisitor visitor;
    const DxfContext *context;
    DxfPaths paths;
    End *ends;
    size_t count;
    double tolerance;
} Network;

static bool is_finish(size_t end) {
    return end % 2 == 1;
}

/* The other end of the same path. */
static size_t far_end(size_t end) {
    return is_finish(end) ? end - 1 : end + 1;
}

static Edge *edge_at(const Network *network, size_t end) {
    const DxfPath *path = &network->paths.items[end / 2];
    return &path->edges.items[is_finish(end) ? path->edges.count - 1 : 0];
}

static size_t junction_of(const Network *network, size_t end) {
    End *ends = network->ends;
    while (ends[end].junction != end)
        end = ends[end].junction = ends[ends[end].junction].junction;
    return end;
}

static PointText end_text(const Network *network, size_t end) {
    return point_text(point_add(network->ends[end].at, network->context->origin));
}

/* A line's end is given outright, whereas an arc's is worked out from rounded angles. */
static bool join_if_near(PairVisitor *visitor, size_t first, size_t second) {
    const Network *network = (const Network *)visitor;
    if (point_distance(network->ends[first].at, network->ends[second].at) <= network->tolerance) {
        const size_t a = junction_of(network, first), b = junction_of(network, second);
        const bool second_leads = edge_is_simpler(edge_at(network, b), edge_at(network, a));
        network->ends[second_leads ? a : b].junction = second_leads ? b : a;
    }
    return true;
}

static void find_junctions(Network *network) {
    Capsule *capsules = NEW_ARRAY(network->context->arena, Capsule, network->count);
    for (size_t i = 0; i < network->count; i++) {
        const Point at = is_finish(i) ? edge_at(network, i)->to : edge_at(network, i)->from;
        network->ends[i] = (End){at, i, NONE, NONE, 0, NONE, false};
        capsules[i] = (Capsule){at, at, network->tolerance, i};
    }
    pairs_visit(capsules, network->count, &network->visitor);
}

static Point middle_of(const Edge *edge) {
    return edge_point(edge, (edge->t0 + edge->t1) / 2);
}

/* Whether the path that leaves by the end retraces one already listed at that junction. */
static bool is_repeat(const Network *network, size_t end) {
    const DxfPath *path = &network->paths.items[end / 2];
    for (size_t other = network->ends[junction_of(network, end)].first; other != NONE;
         other = network->ends[other].next) {
        const DxfPath *twin = &network->paths.items[other / 2];
        const size_t count = path->edges.count;
        bool same = twin->edges.count == count &&
                    junction_of(network, far_end(other)) == junction_of(network, far_end(end));
        for (size_t i = 0; i < count && same; i++)
            same = point_distance(
                       middle_of(&path->edges.items[i]),
                       middle_of(&twin->edges.items[is_finish(other) ? count - 1 - i : i])) <=
                   network->tolerance;
        if (same)
            return true;
    }
    return false;
}

static bool is_speck(const Network *network, size_t end) {
    const DxfPath *path = &network->paths.items[end / 2];
    double length = 0;
    for (size_t i = 0; i < path->edges.count; i++)
        length += edge_length(&path->edges.items[i]);
    return length <= 4 * network->tolerance;
}

static void list_ends(Network *network) {
    size_t repeats = 0, repeated = 0;
    for (size_t start = network->count; start > 0;) {
        start -= 2;
        const bool speck = junction_of(network, start) == junction_of(network, start + 1) &&
                           is_speck(network, start);
        const bool repeat = !speck && is_repeat(network, start);
        repeats += repeat;
        repeated = repeat ? start / 2 : repeated;
        for (size_t end = start; end < start + 2; end++) {
            End *junction = &network->ends[junction_of(network, end)];
            network->ends[end].used = speck || repeat;
            if (speck || repeat)
                continue;
            network->ends[end].next = junction->first;
            junction->first = end;
            junction->degree++;
        }
    }
    if (repeats > 0)
        notice_add(network->context->arena, network->context->notices, NOTICE_WARNING,
                   network->paths.items[repeated].place,
                   "an edge that is drawn twice counts once (%zu in all)", repeats);
}

static size_t degree_at(const Network *network, size_t end) {
    return network->ends[end].used ? 0 : network->ends[junction_of(network, end)].degree;
}

static bool fail_at_gap(const Network *network, size_t end) {
    Error *error = network->context->error;
    size_t nearest = NONE;
    double width = INFINITY;
    for (size_t other = 0; other < network->count; other++) {
        const double distance = point_distance(network->ends[end].at, network->ends[other].at);
        if (other != end && degree_at(network, other) == 1 && distance < width) {
            nearest = other;
            width = distance;
        }
    }
    const Span place = network->paths.items[end / 2].place;
    if (nearest == NONE ||
        (nearest == (far_end(end)) && network->paths.items[end / 2].edges.count == 1 &&
         edge_at(network, end)->kind == EDGE_LINE))
        fail(error, place, "the outline has a gap: nothing joins the loose end at %s",
             end_text(network, end).text);
    else
        fail(error, place, "the outline has a gap of %s between %s and %s",
             number_general(width, 4).text, end_text(network, end).text,
             end_text(network, nearest).text);
    return error_hint(error, "join the ends, or delete what is no part of the outline");
}

static bool check_junctions(const Network *network) {
    for (size_t end = 0; end < network->count; end++)
        if (degree_at(network, end) == 1)
            return fail_at_gap(network, end);
    for (size_t end = 0; end < network->count; end++)
        if (degree_at(network, end) % 2 == 1) {
            fail(network->context->error, network->paths.items[end / 2].place,
                 "the outline forks at %s, where %zu edges meet", end_text(network, end).text,
                 degree_at(network, end));
            return error_hint(network->context->error, "delete the lines inside the section");
        }
    return true;
}

/* Moves the ends by turning and scaling the whole edge, so that an arc stays a true arc. */
static void fit_edge(Edge *edge, Point from, Point to) {
    const Point old = point_subtract(edge->to, edge->from), new = point_subtract(to, from);
    if (edge->kind == EDGE_ARC && point_length(new) == 0) {
        *edge = edge_transform(edge, (Transform){{1, 0}, {0, 1}, point_subtract(from, edge->from)});
        edge->t1 = edge->t0 + copysign(2 * PI, edge->t1 - edge->t0);
    } else if (edge->kind == EDGE_ARC &&
               point_distance(from, edge->from) + point_distance(to, edge->to) >
                   END_ROUNDING * point_length(old)) {
        const Point axis = point_scale((Point){point_dot(old, new), point_cross(old, new)},
                                       1 / point_dot(old, old));
        Transform map = {axis, point_left(axis), {0, 0}};
        map.shift = point_subtract(from, transform_direction(map, edge->from));
        *edge = edge_transform(edge, map);
    }
    edge->from = from;
    edge->to = to;
}

static void close_gaps(const Network *network) {
    size_t widest = 0;
    double width = 0;
    for (size_t end = 0; end < network->count; end++) {
        const Point at = network->ends[junction_of(network, end)].at;
        const double distance = point_distance(at, network->ends[end].at);
        Edge *edge = edge_at(network, end);
        if (network->ends[end].used || distance == 0)
            continue;
        fit_edge(edge, is_finish(end) ? edge->from : at, is_finish(end) ? at : edge->to);
        widest = distance > width ? end : widest;
        width = fmax(width, distance);
    }
    if (width > GAP_WORTH_A_NOTICE * network->tolerance)
        notice_add(network->context->arena, network->context->notices, NOTICE_INFO, NO_SPAN,
                   "ends that nearly meet were joined; the widest gap was %s, at %s",
                   number_general(width, 2).text, end_text(network, widest).text);
}

static void add_loop(const Network *network, const size_t *trail, size_t count, DxfLoops *loops) {
    Arena *arena = network->context->arena;
    LIST(Edge) edges = {0};
    for (size_t i = 0; i < count; i++) {
        const DxfPath *path = &network->paths.items[trail[i] / 2];
        for (size_t j = 0; j < path->edges.count; j++)
            LIST_PUSH(arena, edges,
                      is_finish(trail[i])
                          ? edge_reverse(&path->edges.items[path->edges.count - 1 - j])
                          : path->edges.items[j]);
    }
    LIST_PUSH(arena, loops->loops, (Loop){edges.items, edges.count});
    LIST_PUSH(arena, loops->places, network->paths.items[trail[0] / 2].place);
}

/* The end by which to leave the junction at which a trail arrived: the neighbour in the file if it
 * is there, since outlines that touch are mostly drawn one after the other. */
static size_t way_on(const Network *network, size_t arrival) {
    const size_t junction = junction_of(network, arrival), following = arrival + 1;
    if (following < network->count && !network->ends[following].used &&
        junction_of(network, following) == junction)
        return following;
    size_t *first = &network->ends[junction].first;
    while (*first != NONE && network->ends[*first].used)
        *first = network->ends[*first].next;
    return *first;
}

/* Every junction has an even number of ends, so a trail can only stop where it began. */
static void follow_trails(const Network *network, DxfLoops *loops) {
    End *ends = network->ends;
    size_t *trail = NEW_ARRAY(network->context->arena, size_t, network->count), length = 0;
    for (size_t start = 0; start < network->count; start += 2)
        for (size_t end = start; end != NONE && !ends[end].used;) {
            ends[end].used = ends[far_end(end)].used = true;
            ends[junction_of(network, end)].on_trail = length;
            trail[length++] = end;
            const size_t again = ends[junction_of(network, far_end(end))].on_trail;
            if (again != NONE)
                add_loop(network, trail + again, length - again, loops);
            while (length > again)
                ends[junction_of(network, trail[--length])].on_trail = NONE;
            end = length > 0 ? way_on(network, far_end(end)) : NONE;
        }
}

bool dxf_loops(const DxfContext *context, DxfPaths paths, double tolerance, DxfLoops *loops) {
    Network network = {.visitor = {join_if_near}, .context = context, .tolerance = tolerance};
    for (size_t i = 0; i < paths.count; i++) {
        const DxfPath path = paths.items[i];
        if (path.closed) {
            LIST_PUSH(context->arena, loops->loops, (Loop){path.edges.items, path.edges.count});
            LIST_PUSH(context->arena, loops->places, path.place);
        } else {
            LIST_PUSH(context->arena, network.paths, path);
        }
    }
    network.count = 2 * network.paths.count;
    network.ends = NEW_ARRAY(context->arena, End, network.count);
    find_junctions(&network);
    list_ends(&network);
    if (!check_junctions(&network))
        return false;
    close_gaps(&network);
    follow_trails(&network, loops);
    return true;
}
