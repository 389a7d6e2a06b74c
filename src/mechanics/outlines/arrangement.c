/* Each round finds the contacts, joins nodes that coincide and cuts the strands. That moves ends by
 * up to the tolerance, so rounds go on until one finds nothing: the last round is thus a check. */
#include "mechanics/outlines/arrangement.h"

#include "mechanics/outlines/contact.h"
#include "mechanics/outlines/pairs.h"

#include <stdlib.h>

/* Circles that miss each other by this share of their radii need no closer look. */
static const double CLEARLY_APART = 1e-6;

enum { MOST_ROUNDS = 8 };

typedef struct Cut {
    Index strand, node;
    double level; /* along the strand's diagonal */
} Cut;

typedef struct Builder {
    PairVisitor visitor;
    Arena *arena;
    Arrangement result;
    bool stop_at_crossing;
    LIST(Index) parents; /* of each node, in a forest of those that were joined */
    LIST(Cut) cuts;
    LIST(bool) fresh; /* of each strand: whether it has changed since the last round */
    Contacts contacts;
    bool changed;
} Builder;

static Index add_node(Builder *builder, Point at) {
    const Index node = (Index)builder->parents.count;
    LIST_PUSH(builder->arena, builder->result.nodes, at);
    LIST_PUSH(builder->arena, builder->parents, node);
    return node;
}

static Index root_of(Builder *builder, Index node) {
    Index *parents = builder->parents.items;
    while (parents[node] != node)
        node = parents[node] = parents[parents[node]];
    return node;
}

/* The older node keeps its place, so a given corner wins over a computed crossing. */
static void join(Builder *builder, Index first, Index second) {
    const Index a = root_of(builder, first), b = root_of(builder, second);
    builder->parents.items[a > b ? a : b] = a > b ? b : a;
}

static bool coincide(const Builder *builder, Point a, Point b) {
    const double reach = 2 * builder->result.tolerance;
    return fabs(a.x - b.x) <= reach && fabs(a.y - b.y) <= reach;
}

/* Makes the strand pass through a node that lies on it. */
static void pin(Builder *builder, Index index, Index node) {
    const Strand *strand = &builder->result.strands.items[index];
    const Point at = builder->result.nodes.items[node];
    if (coincide(builder, at, strand->stretch.from))
        join(builder, node, strand->start);
    else if (coincide(builder, at, strand->stretch.to))
        join(builder, node, strand->end);
    else
        LIST_PUSH(builder->arena, builder->cuts,
                  (Cut){index, node, point_dot(at, stretch_diagonal(&strand->stretch))});
    builder->changed = true;
    builder->result.trouble = at;
}

static void pin_if_touching(Builder *builder, Index index, Index node) {
    const Strand *strand = &builder->result.strands.items[index];
    if (node != strand->start && node != strand->end &&
        stretch_touches(&strand->stretch, builder->result.nodes.items[node],
                        builder->result.tolerance))
        pin(builder, index, node);
}

/* Most neighbours in a loop go their separate ways from the node that they share. */
static bool only_share_a_node(const Strand *a, const Strand *b, double tolerance) {
    if (a->end != b->start && a->start != b->end)
        return false;
    const Box p = box_around(a->stretch.from, a->stretch.to),
              q = box_around(b->stretch.from, b->stretch.to);
    return (p.right - q.left <= tolerance || q.right - p.left <= tolerance ||
            p.right - p.left <= tolerance || q.right - q.left <= tolerance) &&
           (p.top - q.bottom <= tolerance || q.top - p.bottom <= tolerance ||
            p.top - p.bottom <= tolerance || q.top - q.bottom <= tolerance);
}

/* Nested circles are common, and neither boxes nor capsules tell them apart. */
static bool on_separate_circles(const Edge *a, const Edge *b, double tolerance) {
    if (a->kind != EDGE_ARC || b->kind != EDGE_ARC)
        return false;
    const double first = point_length(a->u), second = point_length(b->u);
    const double distance = point_distance(a->centre, b->centre);
    const double margin = 16 * tolerance + CLEARLY_APART * (first + second);
    return (distance > first + second + margin || distance < fabs(first - second) - margin) &&
           edge_is_circular(a) && edge_is_circular(b);
}

static bool meet(PairVisitor *visitor, size_t first, size_t second) {
    Builder *builder = (Builder *)visitor;
    const Strand *a = &builder->result.strands.items[first],
                 *b = &builder->result.strands.items[second];
    const double tolerance = builder->result.tolerance;
    if ((!builder->fresh.items[first] && !builder->fresh.items[second]) ||
        !box_meets(box_grown(box_around(a->stretch.from, a->stretch.to), 2 * tolerance),
                   box_around(b->stretch.from, b->stretch.to)) ||
        only_share_a_node(a, b, tolerance) ||
        on_separate_circles(a->stretch.edge, b->stretch.edge, tolerance))
        return true;
    pin_if_touching(builder, (Index)first, b->start);
    pin_if_touching(builder, (Index)first, b->end);
    pin_if_touching(builder, (Index)second, a->start);
    pin_if_touching(builder, (Index)second, a->end);
    builder->contacts.count = 0;
    stretch_contacts(builder->arena, &a->stretch, &b->stretch, tolerance, &builder->contacts);
    for (size_t i = 0; i < builder->contacts.count; i++) {
        const Contact contact = builder->contacts.items[i];
        const Index node = add_node(builder, contact.at);
        pin(builder, (Index)first, node);
        pin(builder, (Index)second, node);
        builder->result.trouble_region = b->region;
        if (contact.crossing && builder->stop_at_crossing)
            return false;
    }
    return true;
}

static bool find_contacts(Builder *builder) {
    const Strands strands = builder->result.strands;
    Arena scratch = {0};
    Capsule *capsules = NEW_ARRAY(&scratch, Capsule, strands.count);
    for (size_t i = 0; i < strands.count; i++) {
        const Stretch *stretch = &strands.items[i].stretch;
        capsules[i] = (Capsule){stretch->from, stretch->to,
                                stretch_bow(&scratch, stretch) + 4 * builder->result.tolerance, i};
    }
    builder->changed = false;
    builder->cuts.count = 0;
    const bool finished = pairs_visit(capsules, strands.count, &builder->visitor);
    arena_free(&scratch);
    return finished;
}

static int compare_cuts(const void *first, const void *second) {
    const Cut *a = first, *b = second;
    if (a->strand != b->strand)
        return a->strand < b->strand ? -1 : 1;
    if (a->level != b->level)
        return a->level < b->level ? -1 : 1;
    return (a->node > b->node) - (a->node < b->node);
}

/* Moves the ends to their nodes' places, and drops a strand that has shrunk to a point. */
static void keep_strand(Builder *builder, Strand strand, bool cut) {
    strand.start = root_of(builder, strand.start);
    strand.end = root_of(builder, strand.end);
    if (strand.start == strand.end)
        return;
    const Point from = builder->result.nodes.items[strand.start],
                to = builder->result.nodes.items[strand.end];
    const bool moved = from.x != strand.stretch.from.x || from.y != strand.stretch.from.y ||
                       to.x != strand.stretch.to.x || to.y != strand.stretch.to.y;
    strand.stretch.from = from;
    strand.stretch.to = to;
    LIST_PUSH(builder->arena, builder->result.strands, strand);
    LIST_PUSH(builder->arena, builder->fresh, cut || moved);
}

static void apply_cuts(Builder *builder) {
    Cut *cuts = builder->cuts.items;
    const size_t count = builder->cuts.count;
    const Point *nodes = builder->result.nodes.items;
    if (count > 0)
        qsort(cuts, count, sizeof *cuts, compare_cuts);
    for (size_t i = 1; i < count; i++)
        if (cuts[i].strand == cuts[i - 1].strand &&
            coincide(builder, nodes[cuts[i].node], nodes[cuts[i - 1].node]))
            join(builder, cuts[i].node, cuts[i - 1].node);
    const Strands old = builder->result.strands;
    builder->result.strands =
        (Strands){NEW_ARRAY(builder->arena, Strand, old.count + count), 0, old.count + count};
    builder->fresh.count = 0;
    for (size_t i = 0, next = 0; i < old.count; i++) {
        const Stretch *whole = &old.items[i].stretch;
        Strand rest = old.items[i];
        const size_t first = next;
        for (; next < count && cuts[next].strand == i; next++) {
            if (root_of(builder, cuts[next].node) == root_of(builder, rest.start))
                continue;
            Strand part = rest;
            part.end = rest.start = cuts[next].node;
            part.stretch.t1 = rest.stretch.t0 =
                stretch_at(whole, stretch_diagonal(whole), cuts[next].level).t;
            keep_strand(builder, part, true);
        }
        keep_strand(builder, rest, next > first);
    }
}

/* Strand i of the loop runs from node first + i to the next. */
static void add_loop(Builder *builder, Loop loop, Index region, Index number,
                     Stretches *stretches) {
    Strands *strands = &builder->result.strands;
    const Index first = (Index)strands->count;
    for (size_t i = 0; i < loop.count; i++) {
        stretches->count = 0;
        edge_stretches(builder->arena, &loop.edges[i], stretches);
        for (size_t j = 0; j < stretches->count; j++) {
            const Index node = add_node(builder, stretches->items[j].from);
            const bool last = i + 1 == loop.count && j + 1 == stretches->count;
            LIST_PUSH(builder->arena, *strands,
                      (Strand){stretches->items[j], node, last ? first : node + 1, region, number});
        }
    }
}

static void add_regions(Builder *builder, const Region *regions, size_t count) {
    /* Room for the usual case, since growing by steps would double the memory that is touched. */
    size_t room = 16;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < regions[i].count; j++)
            room += regions[i].loops[j].count + 4;
    Strands *strands = &builder->result.strands;
    *strands = (Strands){NEW_ARRAY(builder->arena, Strand, room), 0, room};
    builder->result.nodes = (PointList){NEW_ARRAY(builder->arena, Point, room), 0, room};
    Stretches stretches = {0};
    Index loops = 0;
    for (Index i = 0; i < count; i++)
        for (size_t j = 0; j < regions[i].count; j++)
            add_loop(builder, regions[i].loops[j], i, loops++, &stretches);
    const size_t total = strands->count;
    for (const Strand *strand = strands->items; strand < strands->items + total; strand++)
        if (coincide(builder, strand->stretch.from, strand->stretch.to))
            join(builder, strand->start, strand->end);
    strands->count = 0;
    for (size_t i = 0; i < total; i++)
        keep_strand(builder, strands->items[i], true);
}

Arrangement arrangement_build(Arena *arena, const Region *regions, size_t count, double tolerance,
                              bool stop_at_crossing) {
    Builder builder = {.visitor = {meet},
                       .arena = arena,
                       .result.tolerance = tolerance,
                       .stop_at_crossing = stop_at_crossing};
    add_regions(&builder, regions, count);
    builder.result.status = ARRANGEMENT_UNSETTLED;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        if (!find_contacts(&builder)) {
            builder.result.status = ARRANGEMENT_CROSSED;
            break;
        }
        if (!builder.changed) {
            builder.result.status = round == 0 ? ARRANGEMENT_APART : ARRANGEMENT_SETTLED;
            break;
        }
        apply_cuts(&builder);
    }
    return builder.result;
}
