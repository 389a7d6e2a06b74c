#include "solution/sketch/trace.h"

#include "base/number.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/member.h"
#include "solution/sketch/pattern.h"

/* No page has room for the dimensions of more than this. */
enum { MOST_EDGES = 2500, MOST_RADII = 60, MOST_SEPARATE_LABELS = 10 };
/* The sine of the largest kink that counts as a smooth joint. */
static const double SMOOTH = 1e-7;

static bool is_window(const Sketch *sketch, const Member *member) {
    Region region = sketch->section->lamina.region;
    if (!member->part->cut || member->region.count != 1)
        return false;
    Loop own = member->region.loops[0];
    for (size_t i = 0; i < region.count; i++) {
        if (region.loops[i].count > 2 * own.count)
            continue;
        Box a = region_bounds((Region){&region.loops[i], 1}), b = member->bounds;
        if (fabs(a.left - b.left) + fabs(a.right - b.right) + fabs(a.bottom - b.bottom) +
                fabs(a.top - b.top) <
            sketch->tolerance)
            return true;
    }
    return false;
}

/* A turned part or an off-centre window, placed by its centroid. Plates are known by their edges
 * however they were placed, and round parts have their centres anyway. */
static bool is_known_by_its_centre(const Sketch *sketch, const Member *member) {
    Point centroid = member_centroid(member);
    if (member->rigid || !member->anchor || !member_has_lines(member) ||
        member->part->effect != EFFECT_WHOLE ||
        point_distance(member_placed_point(member), centroid) > sketch->tolerance)
        return false;
    return member_is_turned(member) ||
           (point_distance(centroid, sketch->section->lamina.moments.centroid) >
                sketch->tolerance &&
            is_window(sketch, member));
}

Sketch sketch_new(Arena *arena, const Section *section, bool reference) {
    double size = box_size(section->lamina.bounds);
    Sketch sketch = {.arena = arena,
                     .section = section,
                     .in_letters = section->symbolic,
                     .reference = reference,
                     .size = size,
                     .tolerance = SAME_PLACE * size,
                     .mirror = {-1, -1}};
    sketch_gather_members(&sketch);
    for (size_t i = 0; i < sketch.members.count; i++)
        if (is_known_by_its_centre(&sketch, &sketch.members.items[i]))
            sketch.members.items[i].aid = AID_POINT;
    return sketch;
}

static Point heading(const Edge *edge, double t) {
    return point_scale(point_unit(edge_derivative(edge, t)), edge->t1 < edge->t0 ? -1 : 1);
}

/* Also true at a cusp. */
static bool are_tangent(const Edge *first, const Edge *second) {
    return first->kind != EDGE_CURVE && second->kind != EDGE_CURVE &&
           fabs(point_cross(heading(first, first->t1), heading(second, second->t0))) < SMOOTH;
}

static bool run_on(const Edge *first, const Edge *second) {
    return are_tangent(first, second) &&
           point_dot(heading(first, first->t1), heading(second, second->t0)) > 0;
}

/* Lengthens the first edge by the second, if that is more of the same line or arc. */
static bool join(const Sketch *sketch, Edge *first, const Edge *second) {
    if (first->kind != second->kind || !run_on(first, second))
        return false;
    if (first->kind == EDGE_ARC) {
        double sweep = copysign(second->t1 - second->t0, first->t1 - first->t0);
        if (point_distance(first->centre, second->centre) > sketch->tolerance ||
            point_distance(edge_point(first, first->t1 + sweep / 2), edge_middle(second)) >
                sketch->tolerance)
            return false;
        first->t1 += sweep;
    }
    first->to = second->to;
    return true;
}

static Loop joined_loop(const Sketch *sketch, Loop loop) {
    Edge *edges = NEW_ARRAY(sketch->arena, Edge, loop.count);
    size_t count = 0;
    for (size_t i = 0; i < loop.count; i++)
        if (count == 0 || !join(sketch, &edges[count - 1], &loop.edges[i]))
            edges[count++] = loop.edges[i];
    if (count > 1 && join(sketch, &edges[count - 1], &edges[0]))
        return (Loop){edges + 1, count - 1};
    return (Loop){edges, count};
}

static bool is_of_a_profile(const Sketch *sketch, const Edge *edge) {
    static const double FRACTIONS[] = {0.01, 0.5, 0.99};
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        bool along = member->rigid;
        for (size_t k = 0; k < COUNT_OF(FRACTIONS) && along; k++)
            along = member_touches(
                sketch, member, edge_point(edge, edge->t0 + (edge->t1 - edge->t0) * FRACTIONS[k]));
        if (along)
            return true;
    }
    return false;
}

/* Not the middle itself, where another circle may touch this one. */
static Point off_middle(const Edge *edge) {
    return edge_point(edge, 0.37 * edge->t0 + 0.63 * edge->t1);
}

/* A whole circle may also have been given by its diameter. */
static const ShapeArgument *argument_of_radius(const Sketch *sketch, const Edge *edge,
                                               ExactLength radius) {
    Point sample = off_middle(edge);
    ExactLength diameter = {2 * radius.value, 2 * radius.nudged, NULL};
    bool closed = point_distance(edge->from, edge->to) < sketch->tolerance;
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        if (sample.x < member->bounds.left - sketch->tolerance ||
            sample.x > member->bounds.right + sketch->tolerance)
            continue;
        const ShapeArgument *argument = member_argument(sketch, member, PARAMETER_LENGTH, radius);
        if (!argument && closed)
            argument = member_argument(sketch, member, PARAMETER_LENGTH, diameter);
        if (argument && member_touches(sketch, member, sample))
            return argument;
    }
    return NULL;
}

static bool is_same_radius(const Sketch *sketch, const SketchRadius *radius,
                           const SketchRadius *other) {
    if (radius->kind != other->kind || fabs(radius->value - other->value) > sketch->tolerance)
        return false;
    return !sketch->in_letters || !radius->form || !other->form ||
           sketch_same(sketch, sketch_exact_length(sketch, radius->form),
                       sketch_exact_length(sketch, other->form));
}

/* Whether the outline has few arcs and one is so like this that a shared label would not say
 * which arcs it serves. */
static bool has_look_alike(const Sketch *sketch, double radius) {
    size_t arcs = 0;
    bool found = false;
    for (size_t i = 0; i < sketch->outline.count && arcs <= MOST_SEPARATE_LABELS; i++)
        for (size_t k = 0; k < sketch->outline.loops[i].count; k++) {
            const Edge *edge = &sketch->outline.loops[i].edges[k];
            double difference = fabs(point_length(edge->u) - radius);
            if (edge->kind != EDGE_ARC)
                continue;
            arcs++;
            found |= difference > sketch->tolerance && difference < 0.2 * radius;
        }
    return found && arcs <= MOST_SEPARATE_LABELS && !sketch->reference;
}

static size_t add_radius(Sketch *sketch, SketchRadius radius) {
    sketch->too_intricate |= sketch->radii.count >= MOST_RADII;
    LIST_PUSH(sketch->arena, sketch->radii, radius);
    return sketch->radii.count - 1;
}

static size_t radius_of_circle(Sketch *sketch, const Edge *edge, RadiusKind kind,
                               SketchPoint centre) {
    SketchRadius radius = {
        .kind = kind, .value = point_length(edge->u), .count = 1, .edge = *edge, .centre = centre};
    for (size_t i = 0; i < sketch->arcs.count && kind == RADIUS_OF_ARC; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        SketchRadius *known = &sketch->radii.items[arc->radii[0]];
        if (sketch_points_same(arc->centre, centre) && arc->radii[0] == arc->radii[1] &&
            fabs(known->value - radius.value) < sketch->tolerance)
            return arc->radii[0];
    }
    if (sketch->in_letters)
        radius.form = sketch_radius_form(sketch, edge);
    for (size_t i = 0; i < sketch->radii.count; i++) {
        SketchRadius *known = &sketch->radii.items[i];
        if (known->count == 0 || !is_same_radius(sketch, known, &radius) ||
            has_look_alike(sketch, radius.value))
            continue;
        known->count++;
        /* Point at the one furthest up and to the right, where there is usually room. */
        if (point_dot(point_subtract(edge_middle(edge), edge_middle(&known->edge)),
                      (Point){1, 0.9}) > 0) {
            known->edge = *edge;
            known->centre = centre;
        }
        return i;
    }
    radius.form = sketch_radius_form(sketch, edge);
    double nudged = radius.form ? sketch_exact_length(sketch, radius.form).nudged : NAN;
    radius.argument = argument_of_radius(sketch, edge, (ExactLength){radius.value, nudged, NULL});
    return add_radius(sketch, radius);
}

static const Arc *same_ellipse(const Sketch *sketch, const Arc *arc) {
    Edge whole = arc->edge;
    whole.t0 = -PI;
    whole.t1 = PI;
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        const Arc *other = &sketch->arcs.items[i];
        Point sample = off_middle(&other->edge);
        if (other->radii[0] != other->radii[1] && sketch_points_same(other->centre, arc->centre) &&
            edge_distance(&whole, other->edge.from) + edge_distance(&whole, other->edge.to) +
                    edge_distance(&whole, sample) <
                sketch->tolerance)
            return other;
    }
    return NULL;
}

/* The half-axes of centre + u cos t + v sin t lie where tan 2t = 2 u·v / (u·u - v·v). */
static void trace_ellipse(Sketch *sketch, Arc *arc) {
    const Arc *earlier = same_ellipse(sketch, arc);
    if (earlier) {
        arc->repeat = true;
        arc->axis = earlier->axis;
        arc->radii[0] = earlier->radii[0];
        arc->radii[1] = earlier->radii[1];
        return;
    }
    const Edge *edge = &arc->edge;
    double t = atan2(2 * point_dot(edge->u, edge->v),
                     point_dot(edge->u, edge->u) - point_dot(edge->v, edge->v)) /
               2;
    arc->axis = point_unit(point_subtract(edge_point(edge, t), edge->centre));
    for (int i = 0; i < 2; i++) {
        Point ends[] = {edge_point(edge, t + i * PI / 2), edge_point(edge, t + i * PI / 2 + PI)};
        double off[] = {edge_distance(edge, ends[0]), edge_distance(edge, ends[1])};
        arc->radii[i] =
            add_radius(sketch, (SketchRadius){.value = point_distance(ends[0], edge->centre)});
        arc->completed |= fmin(off[0], off[1]) > sketch->tolerance;
        for (int k = 0; k < 2; k++)
            if (off[k] < off[1 - k] + sketch->tolerance) {
                SketchPoint apex = sketch_add_point(sketch, ends[k]);
                sketch_mark(sketch, apex, false);
                LIST_PUSH(sketch->arena, arc->apexes, apex);
                LIST_PUSH(sketch->arena, sketch->corners, apex);
            }
    }
}

static void trace_arc(Sketch *sketch, const Edge *edge, SketchPoint from, SketchPoint to,
                      bool closed) {
    Arc arc = {.edge = *edge,
               .centre = sketch_add_point(sketch, edge->centre),
               .from = from,
               .to = to,
               .closed = closed,
               .axis = {1, 0}};
    sketch_mark(sketch, arc.centre, true);
    if (edge_is_circular(edge)) {
        bool convex = point_cross(edge->u, edge->v) * (edge->t1 - edge->t0) > 0;
        RadiusKind kind = RADIUS_OF_ARC;
        if (closed)
            kind = convex ? RADIUS_OF_DISC : RADIUS_OF_HOLE;
        arc.radii[0] = arc.radii[1] = radius_of_circle(sketch, edge, kind, arc.centre);
        sketch->radii.items[arc.radii[0]].sweep += fabs(edge->t1 - edge->t0);
    } else {
        trace_ellipse(sketch, &arc);
    }
    LIST_PUSH(sketch->arena, sketch->arcs, arc);
}

/* Counting on past the loop's last edge leads to its first. */
static const Edge *edge_at(Loop loop, size_t index) {
    return &loop.edges[index % loop.count];
}

static size_t index_before(Loop loop, size_t index) {
    return index == 0 ? loop.count - 1 : index - 1;
}

/* An arc that rounds the corner between two lines. The sketch keeps the sharp corner. */
static bool is_fillet(Loop loop, size_t index) {
    const Edge *arc = edge_at(loop, index), *before = edge_at(loop, index_before(loop, index));
    const Edge *after = edge_at(loop, index + 1);
    return arc->kind == EDGE_ARC && before->kind == EDGE_LINE && after->kind == EDGE_LINE &&
           edge_is_circular(arc) && fabs(arc->t1 - arc->t0) < 0.85 * PI && run_on(before, arc) &&
           run_on(arc, after);
}

static Point sharp_corner(const Edge *fillet) {
    double reach = point_length(fillet->u) * tan(fabs(fillet->t1 - fillet->t0) / 2);
    return point_add(fillet->from, point_scale(heading(fillet, fillet->t0), reach));
}

/* Whether a member has, or may have, a point of its own with that coordinate. */
static bool is_stated(const Sketch *sketch, Coordinate coordinate, double value) {
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        const ExprPoints *landmarks = &member->piece->landmarks;
        if (landmarks->count == 0)
            return true;
        for (size_t k = 0; k < landmarks->count; k++)
            if (fabs(point_coordinate(member_point(member, landmarks->items[k]), coordinate) -
                     value) < sketch->tolerance)
                return true;
    }
    return sketch->members.count == 1;
}

static bool runs_along(const Sketch *sketch, const Edge *edge, Coordinate coordinate) {
    return edge->kind == EDGE_LINE && fabs(point_coordinate(point_subtract(edge->to, edge->from),
                                                            coordinate)) < sketch->tolerance;
}

/* The level of a place where parts cross, given the first that has its value. No reader can tell
 * that two such places are exactly in line, so they share one only with their mirror images. */
static int chance_level(Sketch *sketch, int first, bool is_new, Point at) {
    const Level like = sketch->levels.items[first];
    Coordinate other = coordinate_other(like.coordinate);
    double aside =
        fabs(point_coordinate(point_subtract(at, sketch->section->lamina.moments.centroid), other));
    if (!is_new && !like.chance)
        return first;
    for (size_t i = (size_t)first; i < sketch->levels.count && !is_new; i++) {
        const Level *level = &sketch->levels.items[i];
        if (level->chance && level->coordinate == like.coordinate &&
            sketch_same(sketch, level->position, like.position) &&
            fabs(level->aside - aside) < sketch->tolerance)
            return (int)i;
    }
    int index = is_new ? first : sketch_add_level(sketch, like.coordinate, like.position);
    sketch->levels.items[index].chance = true;
    sketch->levels.items[index].aside = aside;
    return index;
}

static SketchPoint add_corner(Sketch *sketch, const Edge *before, const Edge *after) {
    size_t known = sketch->levels.count;
    SketchPoint point = sketch_add_point(sketch, after->from);
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
        if (!runs_along(sketch, before, c) && !runs_along(sketch, after, c) &&
            !are_tangent(before, after) && !is_stated(sketch, c, point_coordinate(after->from, c)))
            point.level[c] =
                chance_level(sketch, point.level[c], (size_t)point.level[c] >= known, after->from);
    return point;
}

/* The point at the start of an edge. */
static SketchPoint corner_at(Sketch *sketch, Loop loop, size_t index) {
    if (is_fillet(loop, index))
        return sketch_add_point(sketch, sharp_corner(edge_at(loop, index)));
    if (is_fillet(loop, index_before(loop, index)))
        return sketch_add_point(sketch, sharp_corner(edge_at(loop, index_before(loop, index))));
    return add_corner(sketch, edge_at(loop, index_before(loop, index % loop.count)),
                      edge_at(loop, index));
}

static bool is_square(Point direction) {
    return fabs(direction.x * direction.y) < SMOOTH;
}

static void trace_fillet(Sketch *sketch, const Edge *edge, SketchPoint corner) {
    radius_of_circle(sketch, edge, RADIUS_OF_FILLET, corner);
    if (is_square(heading(edge, edge->t0)) && is_square(heading(edge, edge->t1)))
        return;
    Point sharp = sketch_place(sketch, corner);
    sketch_mark(sketch, corner, false);
    LIST_PUSH(sketch->arena, sketch->construction, edge_line(edge->from, sharp));
    LIST_PUSH(sketch->arena, sketch->construction, edge_line(sharp, edge->to));
}

static void trace_joint(Sketch *sketch, Loop loop, size_t index, SketchPoint from, SketchPoint to) {
    const Edge *edge = edge_at(loop, index), *next = edge_at(loop, index + 1);
    if ((edge->kind == EDGE_LINE && next->kind == EDGE_LINE) || is_fillet(loop, index + 1) ||
        !are_tangent(edge, next) || is_of_a_profile(sketch, next) ||
        (edge->kind == EDGE_ARC && !edge_is_circular(edge)) ||
        (next->kind == EDGE_ARC && !edge_is_circular(next)))
        return;
    SmoothJoint joint = {
        .at = to,
        .centre = sketch_add_point(sketch, (edge->kind == EDGE_ARC ? edge : next)->centre),
        .other = from};
    if (edge->kind == next->kind)
        joint.other = sketch_add_point(sketch, next->centre);
    else if (edge->kind == EDGE_ARC)
        joint.other = corner_at(sketch, loop, index + 2);
    LIST_PUSH(sketch->arena, sketch->joints, joint);
}

static void trace_edge(Sketch *sketch, Loop loop, size_t index) {
    const Edge *edge = edge_at(loop, index);
    if (is_of_a_profile(sketch, edge))
        return;
    if (loop.count == 1 && edge->kind == EDGE_ARC) {
        trace_arc(sketch, edge, (SketchPoint){0}, (SketchPoint){0}, true);
        return;
    }
    SketchPoint from = corner_at(sketch, loop, index), to = corner_at(sketch, loop, index + 1);
    if (is_fillet(loop, index)) {
        trace_fillet(sketch, edge, from);
        return;
    }
    LIST_PUSH(sketch->arena, sketch->corners, from);
    if (!is_fillet(loop, index_before(loop, index)))
        sketch_mark(sketch, from, false);
    if (!is_fillet(loop, index + 1))
        sketch_mark(sketch, to, false);
    if (edge->kind == EDGE_ARC) {
        trace_arc(sketch, edge, from, to, false);
    } else if (edge->kind == EDGE_CURVE) {
        LIST_PUSH(sketch->arena, sketch->curves, (Line){from, to, *edge, false});
    } else {
        LIST_PUSH(sketch->arena, sketch->lines, (Line){from, to, *edge, false});
        for (int i = 0; i < 2; i++)
            if (from.level[i] == to.level[i])
                sketch_witness(sketch, from.level[i], edge->from, edge->to);
    }
    trace_joint(sketch, loop, index, from, to);
}

static void add_profile_level(Sketch *sketch, Member *member, Coordinate coordinate, Point from,
                              Point to) {
    SketchPoint point = member->centroid;
    point.level[coordinate] =
        sketch_level(sketch, coordinate, profile_coordinate(sketch, member, coordinate, from));
    sketch_witness(sketch, point.level[coordinate], from, to);
    LIST_PUSH(sketch->arena, member->points, point);
}

/* A profile offers its level and upright faces, and its extreme points, to measure from. */
static void trace_profile(Sketch *sketch, Member *member) {
    Box box = member->bounds;
    Point centre = sketch_place(sketch, member->centroid);
    const struct {
        Coordinate coordinate;
        Point at;
    } extremes[] = {{COORDINATE_X, {box.left, centre.y}},
                    {COORDINATE_Y, {centre.x, box.bottom}},
                    {COORDINATE_X, {box.right, centre.y}},
                    {COORDINATE_Y, {centre.x, box.top}}};
    for (size_t i = 0; i < COUNT_OF(extremes); i++)
        if (member_touches(sketch, member, extremes[i].at))
            add_profile_level(sketch, member, extremes[i].coordinate, extremes[i].at,
                              extremes[i].at);
    for (size_t i = 0; i < member->region.count; i++)
        for (size_t k = 0; k < member->region.loops[i].count; k++) {
            const Edge *edge = &member->region.loops[i].edges[k];
            Point at = edge->from, step = point_subtract(edge->to, at);
            double margins[] = {fmin(at.x - box.left, box.right - at.x),
                                fmin(at.y - box.bottom, box.top - at.y)};
            for (Coordinate c = 0; c < COORDINATE_COUNT; c++)
                if (edge->kind == EDGE_LINE && fabs(point_coordinate(step, c)) < sketch->tolerance)
                    add_profile_level(sketch, member, c, at, edge->to);
                else if (margins[c] < sketch->tolerance)
                    add_profile_level(sketch, member, c, at, at);
        }
}

static bool is_on_outline(const Sketch *sketch, Point point) {
    for (size_t i = 0; i < sketch->outline.count; i++)
        for (size_t k = 0; k < sketch->outline.loops[i].count; k++)
            if (edge_distance(&sketch->outline.loops[i].edges[k], point) < sketch->tolerance)
                return true;
    return false;
}

static bool is_shown_in_full(const Sketch *sketch, const Edge *edge) {
    enum { SAMPLES = 8 };
    for (int i = 0; i <= SAMPLES; i++)
        if (!is_on_outline(sketch,
                           edge_point(edge, edge->t0 + (edge->t1 - edge->t0) * i / SAMPLES)))
            return false;
    return true;
}

static void trace_hidden_edges(Sketch *sketch, const Member *member) {
    for (size_t i = 0; i < member->region.count; i++) {
        Loop loop = joined_loop(sketch, member->region.loops[i]);
        for (size_t k = 0; k < loop.count && loop.count > 1; k++) {
            if (is_shown_in_full(sketch, &loop.edges[k]))
                continue;
            LIST_PUSH(sketch->arena, sketch->hidden, loop.edges[k]);
            if (is_fillet(loop, k))
                continue;
            trace_edge(sketch, loop, k);
            LIST_PUSH(sketch->arena, sketch->corners, corner_at(sketch, loop, k + 1));
        }
    }
}

/* Carries on each of the member's edges that points at its origin and stops short of it. */
static void trace_to_origin(Sketch *sketch, const Member *member) {
    Point origin = member_placed_point(member);
    for (size_t i = 0, count = sketch->lines.count; i < count; i++) {
        Line line = sketch->lines.items[i];
        Point from = point_subtract(line.edge.from, origin),
              to = point_subtract(line.edge.to, origin);
        if (fabs(point_cross(point_unit(point_subtract(to, from)), from)) > sketch->tolerance ||
            edge_distance(&line.edge, origin) < sketch->tolerance ||
            !member_touches(sketch, member, edge_middle(&line.edge)))
            continue;
        SketchPoint start = sketch_add_point(sketch, origin),
                    end = point_length(from) < point_length(to) ? line.from : line.to;
        Edge edge = edge_line(origin, sketch_place(sketch, end));
        sketch_mark(sketch, start, false);
        LIST_PUSH(sketch->arena, sketch->corners, start);
        LIST_PUSH(sketch->arena, sketch->lines, (Line){start, end, edge, false});
        LIST_PUSH(sketch->arena, sketch->hidden, edge);
    }
}

/* Where one part is located by its centroid, so is a part that has its centre at the origin: the
 * author measured from that. */
static void aid_central_members(Sketch *sketch) {
    Member *const first = sketch->members.items, *const end = first + sketch->members.count;
    Point origin = point_scale(sketch->section->lamina.origin, -1);
    bool measured = false;
    for (const Member *member = first; member < end; member++)
        measured |= member->aid != AID_NONE && member_is_placed_by_centroid(sketch, member) &&
                    point_distance(member_centroid(member), origin) > sketch->tolerance;
    for (Member *member = first; member < end && measured; member++)
        if (member->aid == AID_NONE && member->anchor && !member->rigid &&
            member_has_lines(member) && member_is_balanced(sketch, member) &&
            point_distance(member_centroid(member), origin) < sketch->tolerance)
            member->aid = AID_POINT;
}

static void trace_member(Sketch *sketch, Member *member) {
    if (member->aid == AID_OUTLINE)
        trace_hidden_edges(sketch, member);
    else if (member->aid == AID_POINT && !member->anchor)
        trace_to_origin(sketch, member);
    member->centred = member->aid != AID_NONE && member_is_placed_by_centroid(sketch, member);
    if (!member->rigid && !member->centred)
        return;
    ExprPoint form = {member->piece->placed.cx, member->piece->placed.cy};
    Point centroid = member_point(member, form);
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        ExactLength position = member->rigid ? profile_coordinate(sketch, member, c, centroid)
                                             : member_coordinate(sketch, member, c, form);
        member->centroid.level[c] = sketch_level(sketch, c, position);
    }
    sketch_mark(sketch, member->centroid, member->centred);
    if (member->rigid)
        trace_profile(sketch, member);
}

void sketch_trace(Sketch *sketch) {
    Region region = sketch->section->lamina.region;
    size_t edges = 0;
    for (size_t i = 0; i < region.count; i++)
        edges += region.loops[i].count;
    sketch->too_intricate = edges > MOST_EDGES;
    if (sketch->too_intricate)
        return;
    Loop *loops = NEW_ARRAY(sketch->arena, Loop, region.count);
    for (size_t i = 0; i < region.count; i++)
        loops[i] = joined_loop(sketch, region.loops[i]);
    sketch->outline = (Region){loops, region.count};
    for (size_t i = 0; i < region.count; i++)
        for (size_t k = 0; k < loops[i].count && !sketch->too_intricate; k++)
            trace_edge(sketch, loops[i], k);
    aid_central_members(sketch);
    for (size_t i = 0; i < sketch->members.count && !sketch->too_intricate; i++)
        trace_member(sketch, &sketch->members.items[i]);
    if (!sketch->too_intricate)
        sketch_find_patterns(sketch);
}
