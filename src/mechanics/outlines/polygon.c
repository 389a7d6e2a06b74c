/* Polygons with arc edges and rounded corners. */
#include "base/number.h"
#include "mechanics/outlines/outline.h"

/* How far an elliptical arc may miss its corners, as a share of its half-axes. */
static const double ELLIPSE_MISS = 1e-9;
/* In degrees: an arc that turns less is a line. */
static const double STRAIGHT_SWEEP = 1e-13;
/* The sine of a turn so slight that there is no corner to round. */
static const double STRAIGHT_TURN = 1e-12;
/* The share of a side by which a toe radius may pass its end through rounding alone. */
static const double SIDE_OVERRUN = 1e-12;
/* In radians: a fillet that seems to run backwards by more goes the long way round. */
static const double BACKWARD_SWEEP = 1e-6;

/* A corner, and the side that leaves it. */
typedef struct CornerJoint {
    const Corner *corner;
    const Corner *rounding; /* of the corners repeated here, the one with the largest fillet */
    Edge *side;
    double head, tail; /* the fractions of the side that fillets take from its start and its end */
    Edge *fillet;      /* or NULL */
} CornerJoint;

typedef struct Polygon {
    Arena *scratch;
    const Corner *corners;
    CornerJoint *joints;
    size_t count;
    Point offset;
    double tolerance;
    size_t *culprit;
    Error *error;
} Polygon;

static CornerJoint *joint_after(const Polygon *polygon, const CornerJoint *joint) {
    const size_t next = (size_t)(joint - polygon->joints) + 1;
    return &polygon->joints[next == polygon->count ? 0 : next];
}

static CornerJoint *joint_before(const Polygon *polygon, const CornerJoint *joint) {
    const size_t index = (size_t)(joint - polygon->joints);
    return &polygon->joints[(index == 0 ? polygon->count : index) - 1];
}

static bool blame(const Polygon *polygon, const CornerJoint *joint, const char *what,
                  const char *fault) {
    *polygon->culprit = (size_t)(joint->corner - polygon->corners);
    return fail(polygon->error, NO_SPAN, "%s %s %s", what,
                point_text(point_add(joint->corner->at, polygon->offset)).text, fault);
}

static bool is_elliptical(const Corner *corner) {
    return corner->sweep != 0 && (corner->u.x != 0 || corner->u.y != 0);
}

static bool repeats(const Polygon *polygon, const Corner *corner, const Corner *next) {
    return fabs(corner->at.x - next->at.x) <= polygon->tolerance &&
           fabs(corner->at.y - next->at.y) <= polygon->tolerance &&
           !(is_elliptical(corner) && fabs(corner->sweep) > 180);
}

static const Corner *rounder(const Corner *a, const Corner *b) {
    return a->fillet > b->fillet ? a : b;
}

static bool gather_joints(Polygon *polygon, size_t count) {
    const Corner *corners = polygon->corners;
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < count; i++) {
        box = box_with_point(box, corners[i].at);
        *polygon->culprit = i;
        if (!isfinite(corners[i].at.x + corners[i].at.y + corners[i].fillet + corners[i].sweep))
            return fail(polygon->error, NO_SPAN, "a corner of the polygon is not a finite number");
        if (corners[i].fillet < 0)
            return fail(polygon->error, NO_SPAN, "a fillet's radius cannot be negative");
    }
    *polygon->culprit = 0;
    polygon->tolerance = tolerance_within(box, box_size(box));
    CornerJoint *joints = polygon->joints;
    size_t kept = 0;
    for (const Corner *corner = corners; corner < corners + count; corner++) {
        const bool again = kept > 0 && repeats(polygon, joints[kept - 1].corner, corner);
        const Corner *rounding = again ? rounder(joints[--kept].rounding, corner) : corner;
        joints[kept++] = (CornerJoint){.corner = corner, .rounding = rounding};
    }
    while (kept > 1 && repeats(polygon, joints[kept - 1].corner, joints->corner))
        joints->rounding = rounder(joints[--kept].rounding, joints->rounding);
    polygon->count = kept;
    return true;
}

static bool make_elliptical_side(const Polygon *polygon, CornerJoint *joint, Point to) {
    const Corner *corner = joint->corner;
    const Point arm = point_subtract(corner->at, corner->centre);
    const double scale = point_cross(corner->u, corner->v);
    const Point unit = {point_cross(arm, corner->v) / scale, point_cross(corner->u, arm) / scale};
    const double start = atan2(unit.y, unit.x), end = start + corner->sweep / 180 * PI;
    const Transform map = {corner->u, corner->v, corner->centre};
    const double miss =
        point_distance(transform_point(map, (Point){cos(start), sin(start)}), corner->at) +
        point_distance(transform_point(map, (Point){cos(end), sin(end)}), to);
    if (!(miss <= ELLIPSE_MISS * (point_length(corner->u) + point_length(corner->v)) +
                      4 * polygon->tolerance))
        return blame(polygon, joint, "the elliptical arc from", "does not join its two corners");
    *joint->side = (Edge){EDGE_ARC,  corner->at, to,  corner->centre, corner->u,
                          corner->v, start,      end, NULL,           NULL};
    return true;
}

static bool make_side(const Polygon *polygon, CornerJoint *joint) {
    const Corner *corner = joint->corner;
    const Point to = joint_after(polygon, joint)->corner->at;
    if (fabs(corner->sweep) > 360 || (fabs(corner->sweep) == 360 && !is_elliptical(corner))) {
        blame(polygon, joint, "the arc from", "must turn through less than 360°");
        return error_hint(polygon->error, "draw a whole circle as two arcs of 180°");
    }
    if (is_elliptical(corner))
        return make_elliptical_side(polygon, joint, to);
    const bool straight = fabs(corner->sweep) < STRAIGHT_SWEEP || polygon->count == 1;
    *joint->side = straight ? edge_line(corner->at, to)
                            : edge_arc_between(corner->at, to, corner->sweep / 180 * PI);
    return true;
}

/* A line or circle as seen from a corner on it. */
typedef struct Path {
    Point heading;    /* of unit length */
    double curvature; /* positive to the left */
    double length;
} Path;

static Path path_of(const Edge *side, double t) {
    const Point rate = edge_derivative(side, t);
    const double speed = point_length(rate), sweep = side->t1 - side->t0;
    const double curvature = side->kind == EDGE_LINE ? 0 : copysign(1 / speed, sweep);
    return (Path){point_scale(rate, copysign(1 / speed, sweep)), curvature, speed * fabs(sweep)};
}

/* The centre, from the corner, of the circle that lies `reach` to the left of both paths. A point c
 * is that far from a path with normal n and curvature k where n·c - k c²/2 = reach - k reach²/2.
 * With w = (c² - reach²)/2 that is linear in c for the two paths, which leaves a quadratic in w. */
static Point fillet_centre(Path in, Path out, double reach) {
    const double turn = point_cross(in.heading, out.heading);
    const Point base = point_scale(point_subtract(out.heading, in.heading), reach / turn);
    const Point drift = point_scale(point_subtract(point_scale(out.heading, in.curvature),
                                                   point_scale(in.heading, out.curvature)),
                                    1 / turn);
    const double b = 1 - point_dot(base, drift), c = point_dot(base, base) - reach * reach;
    const double w = c / (b + sqrt(b * b - point_dot(drift, drift) * c));
    return w >= 0 ? point_add(base, point_scale(drift, w)) : (Point){NAN, NAN};
}

/* How far along the path, from the corner, the foot of the perpendicular from the point lies. */
static double foot_along(Path path, Point point) {
    const double ahead = point_dot(path.heading, point), k = path.curvature;
    return k == 0 ? ahead : atan2(k * ahead, 1 - k * point_cross(path.heading, point)) / k;
}

static Point side_point(const Edge *side, double fraction) {
    return edge_point(side, side->t0 + fraction * (side->t1 - side->t0));
}

/* Moves the far end of the short side to where the fillet meets the side beyond it. */
static bool cut_off_toe(const Polygon *polygon, CornerJoint *joint, Point centre,
                        bool short_is_next) {
    CornerJoint *before = joint_before(polygon, joint);
    CornerJoint *beyond =
        short_is_next ? joint_after(polygon, joint) : joint_before(polygon, before);
    if (beyond->side->kind != EDGE_LINE)
        return false;
    const Point start = short_is_next ? beyond->side->from : beyond->side->to;
    const Point end = short_is_next ? beyond->side->to : beyond->side->from;
    const Point along = point_unit(point_subtract(end, start)), arm = point_subtract(centre, start);
    const double radius = joint->rounding->fillet, aside = point_cross(along, arm);
    const double distance = point_dot(along, arm) - sqrt(radius * radius - aside * aside);
    if (!(distance >= -polygon->tolerance))
        return false;
    const Point meeting = point_add(start, point_scale(along, distance));
    *(short_is_next ? &beyond->head : &beyond->tail) += distance / point_distance(start, end);
    *(short_is_next ? &joint->head : &before->tail) = 1;
    *(short_is_next ? &joint->fillet->to : &joint->fillet->from) = meeting;
    return true;
}

static bool round_corner(const Polygon *polygon, CornerJoint *joint) {
    CornerJoint *before = joint_before(polygon, joint);
    if (is_elliptical(joint->corner) || is_elliptical(before->corner))
        return blame(polygon, joint, "the fillet at", "cannot meet an elliptical arc");
    const Path in = path_of(before->side, before->side->t1),
               out = path_of(joint->side, joint->side->t0);
    const double turn = point_cross(in.heading, out.heading), radius = joint->rounding->fillet;
    if (fabs(turn) < STRAIGHT_TURN && point_dot(in.heading, out.heading) > 0)
        return true;
    const Point arm = fillet_centre(in, out, copysign(radius, turn));
    const Point centre = point_add(joint->corner->at, arm);
    const double tail = -foot_along(in, arm) / in.length, head = foot_along(out, arm) / out.length;
    if (!(tail >= 0 && head >= 0 && isfinite(tail + head)))
        return blame(polygon, joint, "the fillet at", "does not fit between its edges");
    joint->fillet = NEW(polygon->scratch, Edge);
    joint->fillet->from = side_point(before->side, 1 - tail);
    joint->fillet->to = side_point(joint->side, head);
    before->tail += tail;
    joint->head += head;
    if (joint->rounding->toe && fmax(head, tail) > 1 + SIDE_OVERRUN &&
        !cut_off_toe(polygon, joint, centre, head > tail))
        return blame(polygon, joint, "the toe radius at", "does not reach the edge beyond");
    const Point u = point_subtract(joint->fillet->from, centre);
    const Point end = point_subtract(joint->fillet->to, centre);
    double sweep = atan2(point_cross(u, end), point_dot(u, end));
    if (sweep * turn < 0 && fabs(sweep) > BACKWARD_SWEEP)
        sweep += copysign(2 * PI, turn);
    *joint->fillet = (Edge){
        EDGE_ARC, joint->fillet->from, joint->fillet->to, centre, u, point_left(u), 0, sweep, NULL,
        NULL};
    if (point_distance(u, end) <= polygon->tolerance)
        joint->fillet = NULL;
    return true;
}

/* What the fillets leave of each side, with the fillets between. */
static bool trace_edges(const Polygon *polygon, Edge *edges, size_t *count) {
    for (size_t i = 0; i < polygon->count; i++) {
        const CornerJoint *joint = &polygon->joints[i], *next = joint_after(polygon, joint);
        if (joint->fillet)
            edges[(*count)++] = *joint->fillet;
        Edge side = *joint->side;
        if (joint->head > 0 || joint->tail > 0) {
            const double left = (1 - joint->head - joint->tail) * edge_length(&side);
            if (left < -4 * polygon->tolerance) {
                blame(polygon, joint->head >= joint->tail && joint->fillet ? joint : next,
                      "the fillet at", "does not fit between its edges");
                return error_hint(polygon->error,
                                  "an edge beside it is %s too short; use a smaller radius",
                                  number_general(-left, 4).text);
            }
            if (left <= 4 * polygon->tolerance)
                continue;
            side.from = side_point(joint->side, joint->head);
            side.to = side_point(joint->side, 1 - joint->tail);
            if (side.kind == EDGE_ARC) {
                side.t0 += joint->head * (joint->side->t1 - joint->side->t0);
                side.t1 -= joint->tail * (joint->side->t1 - joint->side->t0);
            }
        }
        edges[(*count)++] = side;
    }
    for (size_t i = 0; i < *count; i++)
        edges[i].to = edges[i + 1 == *count ? 0 : i + 1].from;
    return true;
}

static size_t nearest_corner(const Corner *corners, size_t count, Point point) {
    size_t nearest = 0;
    for (size_t i = 1; i < count; i++)
        if (point_distance(corners[i].at, point) < point_distance(corners[nearest].at, point))
            nearest = i;
    return nearest;
}

static bool trace_polygon(Arena *arena, Polygon *polygon, Loop *loop) {
    CornerJoint *joints = polygon->joints;
    size_t fillets = 0;
    for (size_t i = 0; i < polygon->count && polygon->count > 1; i++)
        if (joints[i].rounding->fillet > 0)
            fillets++;
    Edge *sides = NEW_ARRAY(fillets > 0 ? polygon->scratch : arena, Edge, polygon->count);
    for (size_t i = 0; i < polygon->count; i++) {
        joints[i].side = &sides[i];
        if (!make_side(polygon, &joints[i]))
            return false;
    }
    *loop = (Loop){sides, polygon->count};
    if (fillets == 0)
        return true;
    for (size_t i = 0; i < polygon->count; i++)
        if (joints[i].rounding->fillet > 0 && !round_corner(polygon, &joints[i]))
            return false;
    Edge *edges = NEW_ARRAY(arena, Edge, polygon->count + fillets);
    *loop = (Loop){edges, 0};
    return trace_edges(polygon, edges, &loop->count);
}

bool outline_polygon(Arena *arena, const Corner *corners, size_t count, Point offset,
                     Region *region, size_t *culprit, Error *error) {
    Arena scratch = {0};
    Polygon polygon = {&scratch, corners, NEW_ARRAY(&scratch, CornerJoint, count), 0, offset, 0,
                       culprit,  error};
    Loop loop = {0};
    const bool traced = gather_joints(&polygon, count) && trace_polygon(arena, &polygon, &loop);
    arena_free(&scratch);
    if (!traced)
        return false;
    Point fault;
    if (outline_loop(arena, loop, offset, region, &fault, error))
        return true;
    *culprit = nearest_corner(corners, count, fault);
    return false;
}
