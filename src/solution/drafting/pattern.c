/* Regularity that one note or one centre line conveys: symmetry, bolt circles, regular polygons. */
#include "base/number.h"
#include "solution/drafting/sketch.h"

enum { FEWEST_ON_A_CIRCLE = 3 };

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

/* Whether the nodes are equally spaced on a circle, and not already on a grid of short numbers. */
static bool is_circlet(const Sketch *sketch, SketchPoints nodes, Point *centre) {
    *centre = (Point){0};
    for (size_t i = 0; i < nodes.count; i++)
        *centre = point_add(
            *centre, point_scale(sketch_point(sketch, nodes.items[i]), 1.0 / (double)nodes.count));
    Point first = point_subtract(sketch_point(sketch, nodes.items[0]), *centre);
    bool on_grid = true;
    for (size_t i = 0; i < nodes.count; i++) {
        Point spoke = point_subtract(sketch_point(sketch, nodes.items[i]), *centre);
        double steps = atan2(point_cross(first, spoke), point_dot(first, spoke)) *
                       (double)nodes.count / (2 * PI);
        if (fabs(point_length(spoke) - point_length(first)) > sketch->tolerance ||
            fabs(steps - round(steps)) > 1e-6)
            return false;
        on_grid &= sketch_digits(sketch, spoke.x) < MANY_DIGITS &&
                   sketch_digits(sketch, spoke.y) < MANY_DIGITS;
    }
    /* In a round plate, a bolt circle is the natural way to give even those. */
    for (size_t i = 0; i < sketch->rounds.count; i++)
        on_grid &= sketch->rounds.items[i].kind != ROUND_DISC ||
                   point_distance(sketch->rounds.items[i].edge.centre, *centre) > sketch->tolerance;
    return !on_grid && sketch_digits(sketch, point_length(first)) < MANY_DIGITS;
}

static SketchRadius *add_circlet(Sketch *sketch, SketchPoints nodes, Point centre) {
    SketchPoint node = sketch_node(sketch, centre);
    sketch_mark(sketch, node, true);
    LIST_PUSH(sketch->arena, sketch->circlets, (Circlet){node, nodes, sketch->rounds.count});
    double radius = point_distance(sketch_point(sketch, nodes.items[0]), centre);
    LIST_PUSH(sketch->arena, sketch->rounds,
              (SketchRadius){.radius = radius, .count = 1, .centre = node});
    return &sketch->rounds.items[sketch->rounds.count - 1];
}

static void find_bolt_circle(Sketch *sketch, size_t round) {
    SketchPoints centres = {0};
    for (size_t i = 0; i < sketch->arcs.count; i++)
        if (sketch->arcs.items[i].rounds[0] == round)
            LIST_PUSH(sketch->arena, centres, sketch->arcs.items[i].centre);
    Point centre;
    if (centres.count < FEWEST_ON_A_CIRCLE || !is_circlet(sketch, centres, &centre))
        return;
    sketch->rounds.items[round].remark = rich_words(sketch->arena, ", equally spaced");
    SketchRadius *pitch = add_circlet(sketch, centres, centre);
    pitch->kind = ROUND_DISC;
    pitch->pitch = true;
    pitch->edge = edge_arc(centre, pitch->radius, 0, 2 * PI);
}

static void find_regular_polygon(Sketch *sketch, const Member *member) {
    if (member->rigid || member->region.count != 1 ||
        member->region.loops[0].count > sketch->corners.count)
        return;
    Loop loop = member->region.loops[0];
    SketchPoints corners = {0};
    for (size_t i = 0; i < loop.count && loop.edges[i].kind == EDGE_LINE; i++)
        for (size_t k = 0; k < sketch->corners.count && corners.count == i; k++)
            if (point_distance(sketch_point(sketch, sketch->corners.items[k]), loop.edges[i].from) <
                sketch->tolerance)
                LIST_PUSH(sketch->arena, corners, sketch->corners.items[k]);
    Point centre;
    if (corners.count < FEWEST_ON_A_CIRCLE || corners.count < loop.count ||
        !is_circlet(sketch, corners, &centre))
        return;
    Point spoke = point_subtract(loop.edges[0].from, centre);
    const ShapeArgument *argument = member_argument(sketch, member, PARAMETER_LENGTH,
                                                    (ExactLength){point_length(spoke), NAN, NULL});
    if (!argument)
        return;
    for (size_t i = 1; i < loop.count; i++) {
        Point other = point_subtract(loop.edges[i].from, centre);
        if (other.x + 0.9 * other.y > spoke.x + 0.9 * spoke.y)
            spoke = other;
    }
    SketchRadius *round = add_circlet(sketch, corners, centre);
    round->argument = argument;
    round->to_corners = true;
    round->edge = edge_arc(centre, round->radius, atan2(spoke.y, spoke.x), 1e-4);
}

void sketch_find_circlets(Sketch *sketch) {
    for (size_t i = 0, count = sketch->rounds.count; i < count; i++)
        if (sketch->rounds.items[i].kind == ROUND_HOLE)
            find_bolt_circle(sketch, i);
    for (size_t i = 0; i < sketch->members.count; i++)
        find_regular_polygon(sketch, &sketch->members.items[i]);
}
