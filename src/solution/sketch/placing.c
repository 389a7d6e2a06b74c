#include "solution/sketch/placing.h"

#include "solution/sketch/member.h"
#include "solution/sketch/ties.h"

/* An edge puts four terms in the tie of a centroid, which has one of its own. */
enum { MOST_EDGES_WEIGHED = (MOST_TERMS - 1) / 4 };

typedef LIST(const Line *) Lines;

static Point heading_of(const Line *line) {
    return point_unit(point_subtract(line->edge.to, line->edge.from));
}

static bool are_parallel(const Line *a, const Line *b) {
    return fabs(point_dot(heading_of(a), heading_of(b))) > 0.5;
}

/* Carries two edges on to the corner that they have lost. */
static void mark_lost_corner(Sketch *sketch, const Line *a, const Line *b) {
    Point along = heading_of(a);
    Point vertex =
        point_add(a->edge.from,
                  point_scale(along, point_dot(point_subtract(b->edge.from, a->edge.from), along)));
    Point legs[2];
    for (int i = 0; i < 2; i++) {
        const Edge *edge = &(i == 0 ? a : b)->edge;
        legs[i] = point_subtract(edge_middle(edge), vertex);
        LIST_PUSH(sketch->arena, sketch->construction, edge_line(vertex, edge_middle(edge)));
    }
    LIST_PUSH(sketch->arena, sketch->right_angles,
              (RightAngle){vertex, direction_degrees(legs[point_cross(legs[0], legs[1]) < 0])});
}

/* A bar with a whole end looks square. A lone corner does not, and a square might be a rhombus. */
static void mark_right_angle(Sketch *sketch, Lines lines) {
    RightAngle found = {0};
    size_t count = 0;
    bool equal_sides = true;
    for (size_t i = 0; i < lines.count; i++)
        for (size_t k = 0; k < lines.count; k++) {
            const Line *in = lines.items[i], *out = lines.items[k];
            if (are_parallel(in, out) ||
                point_distance(in->edge.to, out->edge.from) > sketch->tolerance ||
                (count > 0 && point_distance(found.vertex, in->edge.to) < sketch->tolerance))
                continue;
            Point back = point_scale(heading_of(in), -1), on = heading_of(out);
            found =
                (RightAngle){in->edge.to, direction_degrees(point_cross(back, on) > 0 ? back : on)};
            equal_sides &=
                fabs(edge_length(&in->edge) - edge_length(&out->edge)) < sketch->tolerance;
            count++;
        }
    if (count == 1 || (count > 1 && equal_sides))
        LIST_PUSH(sketch->arena, sketch->right_angles, found);
    for (size_t i = 1; i < lines.count && count == 0; i++)
        if (!are_parallel(lines.items[0], lines.items[i])) {
            mark_lost_corner(sketch, lines.items[0], lines.items[i]);
            return;
        }
}

static void keep_square(Sketch *sketch, Lines lines) {
    bool needed = false;
    for (size_t i = 1; i < lines.count; i++)
        needed |= sketch_keep_angle(sketch, lines.items[0]->from, lines.items[0]->to,
                                    lines.items[i]->from, lines.items[i]->to);
    if (needed)
        mark_right_angle(sketch, lines);
}

static const SketchPoint *corner_at(const Sketch *sketch, Point at) {
    for (size_t i = 0; i < sketch->corners.count; i++)
        if (point_distance(sketch_place(sketch, sketch->corners.items[i]), at) < sketch->tolerance)
            return &sketch->corners.items[i];
    return NULL;
}

/* The centroid c of an area A moves by (1/A) ∮ (p − c) w ds, where w is how far the outline moves
 * outwards at p. These add an edge's share of the integral, or fail if the sketch lacks the edge.
 */
static bool weigh_line(const Sketch *sketch, const Edge *edge, Point centroid, Tie *ties) {
    const SketchPoint *ends[] = {corner_at(sketch, edge->from), corner_at(sketch, edge->to)};
    if (!ends[0] || !ends[1])
        return false;
    Point outward = point_left(point_subtract(edge->from, edge->to));
    for (int i = 0; i < 2; i++) {
        Point arm = point_subtract(point_between(edge->from, edge->to, (i + 1) / 3.0), centroid);
        for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
            tie_add_point(&ties[c], *ends[i], point_scale(outward, point_coordinate(arm, c) / 2));
    }
    return true;
}

/* With n = (cos t, sin t) and p = centre + r n, the outline moves by n·δcentre + δr. */
static bool weigh_arc(const Sketch *sketch, const Edge *edge, Point centroid, Tie *ties) {
    const Arc *arc = sketch->arcs.items, *end = arc + sketch->arcs.count;
    double r = point_length(edge->u);
    while (arc < end &&
           point_distance(arc->edge.centre, edge->centre) + fabs(point_length(arc->edge.u) - r) >
               sketch->tolerance)
        arc++;
    if (arc == end || !edge_is_circular(edge))
        return false;
    double sweep =
        copysign(edge->t1 - edge->t0, point_cross(edge->u, edge->v) * (edge->t1 - edge->t0));
    Point a = point_unit(point_subtract(edge->from, edge->centre)),
          b = point_unit(point_subtract(edge->to, edge->centre));
    Point first = {b.y - a.y, a.x - b.x};
    double swing = (b.x * b.y - a.x * a.y) / 2, mixed = (b.y * b.y - a.y * a.y) / 2;
    const Point second[] = {
        [COORDINATE_X] = {sweep / 2 + swing, mixed}, [COORDINATE_Y] = {mixed, sweep / 2 - swing}};
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        double arm = point_coordinate(point_subtract(edge->centre, centroid), c);
        tie_add_point(&ties[c], arc->centre,
                      point_add(point_scale(first, r * arm), point_scale(second[c], r * r)));
        tie_add(&ties[c], sketch->radii.items[arc->radii[0]].length_index,
                r * (arm * sweep + r * point_coordinate(first, c)));
    }
    return true;
}

/* Where the sketch has the whole of the member, the mark stays at its centroid. */
static void keep_centroid(Sketch *sketch, const Member *member) {
    Tie ties[COORDINATE_COUNT] = {0};
    Point centroid = sketch_place(sketch, member->centroid);
    size_t edges = 0;
    for (size_t i = 0; i < member->region.count; i++)
        for (size_t k = 0; k < member->region.loops[i].count; k++) {
            const Edge *edge = &member->region.loops[i].edges[k];
            if (++edges > MOST_EDGES_WEIGHED || edge->kind == EDGE_CURVE ||
                !(edge->kind == EDGE_LINE ? weigh_line : weigh_arc)(sketch, edge, centroid, ties))
                return;
        }
    double area = region_moments(member->region).area;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        tie_add(&ties[c], member->centroid.level[c], -area);
        freedom_take(&sketch->freedom, &ties[c]);
    }
}

static bool is_own_corner(const Sketch *sketch, const Member *member, SketchPoint point) {
    const ExprPoints *landmarks = &member->piece->landmarks;
    for (size_t i = 0; i < landmarks->count; i++)
        if (point_distance(member_point(member, landmarks->items[i]), sketch_place(sketch, point)) <
            sketch->tolerance)
            return true;
    return false;
}

static void keep_between_corners(Sketch *sketch, const Member *member) {
    for (size_t i = 0; i < sketch->corners.count; i++)
        for (size_t k = 0; k < i; k++) {
            SketchPoint a = sketch->corners.items[i], b = sketch->corners.items[k];
            Point middle = point_between(sketch_place(sketch, a), sketch_place(sketch, b), 0.5);
            if (point_distance(middle, sketch_place(sketch, member->centroid)) >
                    sketch->tolerance ||
                !is_own_corner(sketch, member, a) || !is_own_corner(sketch, member, b))
                continue;
            for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
                sketch_keep_midway(sketch, a.level[c], b.level[c], member->centroid.level[c]);
        }
}

/* Adds the change in how far the point lies from the line, in the direction `across`. */
static void tie_add_offset(Tie *tie, const Sketch *sketch, const Line *line, SketchPoint point,
                           Point across) {
    Point from = sketch_place(sketch, line->from);
    Point step = point_subtract(sketch_place(sketch, line->to), from);
    double share =
        point_dot(point_subtract(sketch_place(sketch, point), from), step) / point_dot(step, step);
    tie_add_point(tie, point, across);
    tie_add_point(tie, line->from, point_scale(across, share - 1));
    tie_add_point(tie, line->to, point_scale(across, -share));
}

/* Lengthens the midline that holds the point and runs that way, or starts one. */
static void add_midline(Sketch *sketch, Point through, Point along, const Line *a, const Line *b) {
    const Point ends[] = {a->edge.from, a->edge.to, b->edge.from, b->edge.to};
    double low = 0, high = 0;
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        low = fmin(low, point_dot(point_subtract(ends[i], through), along));
        high = fmax(high, point_dot(point_subtract(ends[i], through), along));
    }
    for (size_t i = sketch->midlines.count; i-- > 0;) {
        Point from = point_subtract(sketch->midlines.items[i].from, through),
              to = point_subtract(sketch->midlines.items[i].to, through);
        if (fabs(point_cross(along, from)) + fabs(point_cross(along, to)) > sketch->tolerance)
            continue;
        low = fmin(low, fmin(point_dot(from, along), point_dot(to, along)));
        high = fmax(high, fmax(point_dot(from, along), point_dot(to, along)));
        sketch->midlines.items[i] = sketch->midlines.items[--sketch->midlines.count];
    }
    LIST_PUSH(sketch->arena, sketch->midlines,
              edge_line(point_add(through, point_scale(along, low)),
                        point_add(through, point_scale(along, high))));
}

/* A centre that lies halfway between two sides of a bar stays there. The midline is drawn where
 * that is news, and in any case if the bar runs in the direction `shown`, which may be zero. */
static void keep_on_midline(Sketch *sketch, Lines lines, SketchPoint centre, Point shown) {
    Point at = sketch_place(sketch, centre);
    for (size_t i = 0; i < lines.count; i++)
        for (size_t k = 0; k < i; k++) {
            const Line *a = lines.items[i], *b = lines.items[k];
            Point along = heading_of(a), across = point_left(along);
            double to_a = point_dot(point_subtract(a->edge.from, at), across);
            double to_b = point_dot(point_subtract(b->edge.from, at), across);
            if (!are_parallel(a, b) || fabs(to_a) < sketch->tolerance ||
                fabs(to_a + to_b) > sketch->tolerance)
                continue;
            Tie tie = {0};
            tie_add_offset(&tie, sketch, a, centre, across);
            tie_add_offset(&tie, sketch, b, centre, across);
            if (freedom_take(&sketch->freedom, &tie) || fabs(point_dot(shown, along)) > 0.5)
                add_midline(sketch, at, along, a, b);
        }
}

/* Along the longest straight side. */
static Point lengthwise(const Member *member) {
    Point longest = {0};
    for (size_t i = 0; i < member->region.count; i++)
        for (size_t k = 0; k < member->region.loops[i].count; k++) {
            const Edge *edge = &member->region.loops[i].edges[k];
            Point step = point_subtract(edge->to, edge->from);
            if (edge->kind == EDGE_LINE && point_length(step) > 1.001 * point_length(longest))
                longest = step;
        }
    return point_unit(longest);
}

void sketch_relate_member(Sketch *sketch, const Member *member) {
    Lines lines = {0};
    for (size_t i = 0; i < sketch->lines.count && member_is_turned(member); i++)
        if (member_has_square_edge(sketch, member, &sketch->lines.items[i]))
            LIST_PUSH(sketch->arena, lines, &sketch->lines.items[i]);
    keep_square(sketch, lines);
    if (member->centred)
        keep_centroid(sketch, member);
    if (member->centred && member_is_balanced(sketch, member)) {
        keep_between_corners(sketch, member);
        /* Where a bar runs into other parts, its midline says whose centre is marked. */
        keep_on_midline(sketch, lines, member->centroid,
                        member->part->effect == EFFECT_WHOLE ? (Point){0} : lengthwise(member));
    }
    for (size_t i = 0; i < sketch->arcs.count && lines.count > 1; i++)
        keep_on_midline(sketch, lines, sketch->arcs.items[i].centre, (Point){0});
}
