/* Reads levels, lines, arcs and fillets off a section's true region. */
#include "solution/drafting/sketch.h"

#include "base/number.h"
#include "base/text.h"

/* No page has room for the dimensions of more than this. */
enum { MOST_LEVELS = 200, MOST_EDGES = 2500, MOST_ROUNDS = 60, MOST_SEPARATE_LABELS = 10 };
/* The sine of the largest kink that counts as a smooth joint. */
static const double SMOOTH = 1e-7;

Sketch sketch_new(Arena *arena, const Section *section, bool reference) {
    double size = box_size(section->lamina.bounds);
    Sketch sketch = {.arena = arena,
                     .section = section,
                     .in_letters = section->symbolic,
                     .reference = reference,
                     .size = size,
                     .tolerance = 1e-8 * size,
                     .mirror = {-1, -1}};
    sketch_gather_members(&sketch);
    return sketch;
}

int sketch_find_level(const Sketch *sketch, Coordinate coordinate, ExactLength amount) {
    for (size_t i = 0; i < sketch->levels.count; i++)
        if (sketch->levels.items[i].coordinate == coordinate &&
            sketch_same(sketch, sketch->levels.items[i].amount, amount))
            return (int)i;
    return -1;
}

int sketch_level(Sketch *sketch, Coordinate coordinate, ExactLength amount) {
    int found = sketch_find_level(sketch, coordinate, amount);
    if (found >= 0) {
        ExactLength *known = &sketch->levels.items[found].amount;
        if (isnan(known->shadow) && amount.form && (!known->form || !isnan(amount.shadow)))
            *known = (ExactLength){known->value, amount.shadow, amount.form};
        return found;
    }
    sketch->too_intricate |= sketch->levels.count >= MOST_LEVELS;
    LIST_PUSH(sketch->arena, sketch->levels,
              (Level){.coordinate = coordinate, .amount = amount, .shown = amount.value});
    return (int)sketch->levels.count - 1;
}

SketchPoint sketch_node(Sketch *sketch, Point at) {
    ExactLength coordinates[2];
    sketch_locate(sketch, at, coordinates);
    int x = sketch_level(sketch, COORDINATE_X, coordinates[0]);
    return (SketchPoint){{x, sketch_level(sketch, COORDINATE_Y, coordinates[1])}};
}

Point sketch_point(const Sketch *sketch, SketchPoint node) {
    return (Point){sketch->levels.items[node.level[0]].amount.value,
                   sketch->levels.items[node.level[1]].amount.value};
}

bool level_is_outermost(const Sketch *sketch, const Level *level) {
    Box box = sketch->section->lamina.bounds;
    double at = level->amount.value;
    return level->coordinate == COORDINATE_X
               ? at < box.left + sketch->tolerance || at > box.right - sketch->tolerance
               : at < box.bottom + sketch->tolerance || at > box.top - sketch->tolerance;
}

/* Witnesses run towards greater coordinates, and those that meet are joined. */
void sketch_witness(Sketch *sketch, int index, Point from, Point to) {
    Level *level = &sketch->levels.items[index];
    Coordinate other = !level->coordinate;
    double low = fmin(point_coordinate(from, other), point_coordinate(to, other));
    double high = fmax(point_coordinate(from, other), point_coordinate(to, other));
    for (size_t i = level->witnesses.count; i-- > 0;) {
        Witness *known = &level->witnesses.items[i];
        if (point_coordinate(known->from, other) > high + sketch->tolerance ||
            point_coordinate(known->to, other) < low - sketch->tolerance)
            continue;
        low = fmin(low, point_coordinate(known->from, other));
        high = fmax(high, point_coordinate(known->to, other));
        *known = level->witnesses.items[--level->witnesses.count];
    }
    LIST_PUSH(sketch->arena, level->witnesses,
              (Witness){point_on_level(level->coordinate, level->shown, low),
                        point_on_level(level->coordinate, level->shown, high)});
}

void sketch_mark(Sketch *sketch, SketchPoint node, bool centre) {
    Point at = sketch_point(sketch, node);
    for (int i = 0; i < 2; i++) {
        sketch_witness(sketch, node.level[i], at, at);
        sketch->levels.items[node.level[i]].centre |= centre;
    }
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
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        bool along = member->rigid;
        for (int k = 0; k < 3 && along; k++)
            along = member_touches(
                sketch, member,
                edge_point(edge, edge->t0 + (edge->t1 - edge->t0) * (0.01 + 0.49 * k)));
        if (along)
            return true;
    }
    return false;
}

static const ShapeArgument *argument_of_radius(const Sketch *sketch, const Edge *edge,
                                               ExactLength radius) {
    /* Off the middle, where another circle may touch this one. */
    Point middle = edge_point(edge, 0.37 * edge->t0 + 0.63 * edge->t1);
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        if (middle.x < member->bounds.left - sketch->tolerance ||
            middle.x > member->bounds.right + sketch->tolerance)
            continue;
        for (int times = 1; times <= 2; times++) {
            const ShapeArgument *argument =
                member_argument(sketch, member, PARAMETER_LENGTH,
                                (ExactLength){times * radius.value, times * radius.shadow, NULL});
            bool closed = point_distance(edge->from, edge->to) < sketch->tolerance;
            if (argument && (times == 1 || closed) && member_touches(sketch, member, middle))
                return argument;
        }
    }
    return NULL;
}

static bool is_same_radius(const Sketch *sketch, const SketchRadius *round,
                           const SketchRadius *other) {
    if (round->kind != other->kind || fabs(round->radius - other->radius) > sketch->tolerance)
        return false;
    return !sketch->in_letters || !round->form || !other->form ||
           sketch_same(sketch, sketch_exact_length(sketch, round->form),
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
            arcs += edge->kind == EDGE_ARC;
            found |= edge->kind == EDGE_ARC && difference > sketch->tolerance &&
                     difference < 0.2 * radius;
        }
    return found && arcs <= MOST_SEPARATE_LABELS && !sketch->reference;
}

static size_t add_round(Sketch *sketch, SketchRadius round) {
    sketch->too_intricate |= sketch->rounds.count >= MOST_ROUNDS;
    LIST_PUSH(sketch->arena, sketch->rounds, round);
    return sketch->rounds.count - 1;
}

static size_t round_of_circle(Sketch *sketch, const Edge *edge, RadiusKind kind,
                              SketchPoint centre) {
    SketchRadius round = {
        .kind = kind, .radius = point_length(edge->u), .count = 1, .edge = *edge, .centre = centre};
    for (size_t i = 0; i < sketch->arcs.count && kind == ROUND_ARC; i++) {
        const Arc *arc = &sketch->arcs.items[i];
        SketchRadius *known = &sketch->rounds.items[arc->rounds[0]];
        if (node_same(arc->centre, centre) && arc->rounds[0] == arc->rounds[1] &&
            fabs(known->radius - round.radius) < sketch->tolerance)
            return arc->rounds[0];
    }
    if (sketch->in_letters)
        round.form = sketch_radius_form(sketch, edge);
    for (size_t i = 0; i < sketch->rounds.count; i++) {
        SketchRadius *known = &sketch->rounds.items[i];
        if (known->count == 0 || !is_same_radius(sketch, known, &round) ||
            has_look_alike(sketch, round.radius))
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
    round.form = sketch_radius_form(sketch, edge);
    double shadow = round.form ? sketch_exact_length(sketch, round.form).shadow : NAN;
    round.argument = argument_of_radius(sketch, edge, (ExactLength){round.radius, shadow, NULL});
    return add_round(sketch, round);
}

static const Arc *same_ellipse(const Sketch *sketch, const Arc *arc) {
    Edge whole = arc->edge;
    whole.t0 = -PI;
    whole.t1 = PI;
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        const Arc *other = &sketch->arcs.items[i];
        Point sample = edge_point(&other->edge, 0.37 * other->edge.t0 + 0.63 * other->edge.t1);
        if (other->rounds[0] != other->rounds[1] && node_same(other->centre, arc->centre) &&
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
        arc->rounds[0] = earlier->rounds[0];
        arc->rounds[1] = earlier->rounds[1];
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
        arc->rounds[i] =
            add_round(sketch, (SketchRadius){.radius = point_distance(ends[0], edge->centre)});
        arc->completed |= fmin(off[0], off[1]) > sketch->tolerance;
        for (int k = 0; k < 2; k++)
            if (off[k] < off[!k] + sketch->tolerance) {
                SketchPoint apex = sketch_node(sketch, ends[k]);
                sketch_mark(sketch, apex, false);
                LIST_PUSH(sketch->arena, arc->apexes, apex);
                LIST_PUSH(sketch->arena, sketch->corners, apex);
            }
    }
}

static void trace_arc(Sketch *sketch, const Edge *edge, SketchPoint from, SketchPoint to,
                      bool closed) {
    Arc arc = {.edge = *edge,
               .centre = sketch_node(sketch, edge->centre),
               .from = from,
               .to = to,
               .closed = closed,
               .axis = {1, 0}};
    sketch_mark(sketch, arc.centre, true);
    if (edge_is_circular(edge)) {
        bool convex = point_cross(edge->u, edge->v) * (edge->t1 - edge->t0) > 0;
        RadiusKind kind = !closed ? ROUND_ARC : convex ? ROUND_DISC : ROUND_HOLE;
        arc.rounds[0] = arc.rounds[1] = round_of_circle(sketch, edge, kind, arc.centre);
    } else {
        trace_ellipse(sketch, &arc);
    }
    LIST_PUSH(sketch->arena, sketch->arcs, arc);
}

static const Edge *edge_at(Loop loop, size_t index) {
    return &loop.edges[index % loop.count];
}

/* An arc that rounds the corner between two lines. The sketch keeps the sharp corner. */
static bool is_fillet(Loop loop, size_t index) {
    const Edge *arc = edge_at(loop, index), *before = edge_at(loop, index + loop.count - 1);
    const Edge *after = edge_at(loop, index + 1);
    return arc->kind == EDGE_ARC && before->kind == EDGE_LINE && after->kind == EDGE_LINE &&
           edge_is_circular(arc) && fabs(arc->t1 - arc->t0) < 0.85 * PI && run_on(before, arc) &&
           run_on(arc, after);
}

static Point sharp_corner(const Edge *fillet) {
    double reach = point_length(fillet->u) * tan(fabs(fillet->t1 - fillet->t0) / 2);
    return point_add(fillet->from, point_scale(heading(fillet, fillet->t0), reach));
}

/* The node at the start of an edge. */
static SketchPoint corner_at(Sketch *sketch, Loop loop, size_t index) {
    if (is_fillet(loop, index))
        return sketch_node(sketch, sharp_corner(edge_at(loop, index)));
    if (is_fillet(loop, index + loop.count - 1))
        return sketch_node(sketch, sharp_corner(edge_at(loop, index + loop.count - 1)));
    return sketch_node(sketch, edge_at(loop, index)->from);
}

static bool is_square(Point direction) {
    return fabs(direction.x * direction.y) < SMOOTH;
}

static void trace_fillet(Sketch *sketch, const Edge *edge, SketchPoint corner) {
    round_of_circle(sketch, edge, ROUND_FILLET, corner);
    if (is_square(heading(edge, edge->t0)) && is_square(heading(edge, edge->t1)))
        return;
    Point sharp = sketch_point(sketch, corner);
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
    SmoothJoint joint = {.at = to,
                         .centre =
                             sketch_node(sketch, (edge->kind == EDGE_ARC ? edge : next)->centre),
                         .of_arcs = edge->kind == next->kind};
    joint.other = joint.of_arcs            ? sketch_node(sketch, next->centre)
                  : edge->kind == EDGE_ARC ? corner_at(sketch, loop, index + 2)
                                           : from;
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
    if (!is_fillet(loop, index + loop.count - 1))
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
    SketchPoint node = member->centroid;
    node.level[coordinate] =
        sketch_level(sketch, coordinate, profile_coordinate(sketch, member, coordinate, from));
    sketch_witness(sketch, node.level[coordinate], from, to);
    LIST_PUSH(sketch->arena, member->nodes, node);
}

/* A profile offers its level and upright faces, and its extreme points, to measure from. */
static void trace_profile(Sketch *sketch, Member *member) {
    Box box = member->bounds;
    Point centre = sketch_point(sketch, member->centroid);
    Point extremes[] = {
        {box.left, centre.y}, {centre.x, box.bottom}, {box.right, centre.y}, {centre.x, box.top}};
    for (Coordinate i = 0; i < COUNT_OF(extremes); i++)
        if (member_touches(sketch, member, extremes[i]))
            add_profile_level(sketch, member, i % 2, extremes[i], extremes[i]);
    for (size_t i = 0; i < member->region.count; i++)
        for (size_t k = 0; k < member->region.loops[i].count; k++) {
            const Edge *edge = &member->region.loops[i].edges[k];
            Point at = edge->from, step = point_subtract(edge->to, at);
            double margins[] = {fmin(at.x - box.left, box.right - at.x),
                                fmin(at.y - box.bottom, box.top - at.y)};
            for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++)
                if (edge->kind == EDGE_LINE && fabs(point_coordinate(step, c)) < sketch->tolerance)
                    add_profile_level(sketch, member, c, at, edge->to);
                else if (margins[c] < sketch->tolerance)
                    add_profile_level(sketch, member, c, at, at);
        }
}

static bool is_placed_by_centroid(const Member *member) {
    const Statement *statement = member->part->statement;
    const Argument *anchor = statement ? statement_find(statement, "anchor") : NULL;
    return anchor && anchor->word && text_same_word(anchor->word, "centroid");
}

static void trace_member(Sketch *sketch, Member *member) {
    member->centred = !member->rigid && member_is_turned(member) && is_placed_by_centroid(member) &&
                      member->part->effect == EFFECT_WHOLE;
    if (!member->rigid && !member->centred)
        return;
    ExprPoint form = {member->piece->placed.cx, member->piece->placed.cy};
    Point centroid = member_point(member, form);
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        ExactLength amount = member->piece == &member->part->piece
                                 ? sketch_exact_length(sketch, c == COORDINATE_X ? form.x : form.y)
                                 : (ExactLength){.shadow = NAN};
        amount.value = point_coordinate(centroid, c);
        member->centroid.level[c] = sketch_level(
            sketch, c, member->rigid ? profile_coordinate(sketch, member, c, centroid) : amount);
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
    for (size_t i = 0; i < sketch->members.count && !sketch->too_intricate; i++)
        trace_member(sketch, &sketch->members.items[i]);
    if (!sketch->too_intricate)
        sketch_find_circlets(sketch);
}
