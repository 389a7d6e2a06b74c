/* Ranks radii, angles and slanted dimensions. */
#include "base/number.h"
#include "solution/drafting/offer.h"
#include "solution/sketch/exact_length.h"
#include "solution/sketch/member.h"

/* The rounding error allowed in an angle that was worked out from points, in degrees. */
static const double ANGLE_NOISE = 1e-7;

static const ShapeArgument *argument_at(const Sketch *sketch, Point point, ParameterKind kind,
                                        double value) {
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        const ShapeArgument *argument = member_argument(sketch, member, kind, plain_length(value));
        if (argument && member_touches(sketch, member, point))
            return argument;
    }
    return NULL;
}

static void offer_radius(Chooser *chooser, int index) {
    const Sketch *sketch = chooser->sketch;
    const SketchRadius *radius = &sketch->radii.items[index];
    if (radius->count == 0)
        return;
    const ShapeArgument *argument = radius->argument;
    bool closed = radius->kind == RADIUS_OF_DISC || radius->kind == RADIUS_OF_HOLE;
    /* A shaft with a keyway or a flat keeps the diameter that it was given. */
    bool mostly_there = argument && radius->sweep > 1.25 * PI * (double)radius->count;
    bool as_radius =
        argument && fabs((argument->given_value ? argument->given_value : argument->value)->value -
                         radius->value) < sketch->tolerance;
    double value = (closed || mostly_there) && !as_radius ? 2 * radius->value : radius->value;
    double rank = argument || !closed ? RANK_RADIUS : RANK_OTHER_RADIUS;
    chooser_offer(chooser, (SketchDimension){.kind = DIMENSION_RADIUS,
                                             .rank = rank + digits_rank(sketch, value),
                                             .first = index,
                                             .measured = plain_length(value),
                                             .argument = argument});
    for (int i = 0; i < (int)sketch->radii.count && radius->kind == RADIUS_OF_HOLE && !argument;
         i++) {
        const SketchRadius *outer = &sketch->radii.items[i];
        double wall = outer->value - radius->value;
        const ShapeArgument *thickness =
            outer->kind == RADIUS_OF_DISC && sketch_points_same(outer->centre, radius->centre) &&
                    radius->count == 1
                ? argument_at(sketch, radius->edge.from, PARAMETER_LENGTH, wall)
                : NULL;
        if (thickness)
            chooser_offer(chooser, (SketchDimension){.kind = DIMENSION_WALL,
                                                     .rank = RANK_ARGUMENT,
                                                     .first = index,
                                                     .second = i,
                                                     .measured = plain_length(wall),
                                                     .argument = thickness});
    }
}

static bool is_in_whole_tenths(double degrees) {
    return fabs(10 * degrees - round(10 * degrees)) < ANGLE_NOISE;
}

static const Member *turned_member_along(const Sketch *sketch, const Line *line) {
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        if (member_is_turned(member) && member_has_square_edge(sketch, member, line))
            return member;
    }
    return NULL;
}

/* Whether a midline runs that way through the member's marked centre. */
static bool has_midline(const Sketch *sketch, const Member *member, Point direction) {
    for (size_t i = 0; i < sketch->midlines.count && member->centred; i++) {
        const Edge *midline = &sketch->midlines.items[i];
        if (edge_distance(midline, sketch_place(sketch, member->centroid)) < sketch->tolerance &&
            fabs(point_cross(point_subtract(midline->to, midline->from), direction)) <
                sketch->tolerance)
            return true;
    }
    return false;
}

static void offer_slanted_line(Chooser *chooser, const Line *line) {
    const Sketch *sketch = chooser->sketch;
    Point step = point_subtract(sketch_place(sketch, line->to), sketch_place(sketch, line->from));
    ExactLength across = sketch_distance(sketch, line->from.level[0], line->to.level[0]);
    ExactLength up = sketch_distance(sketch, line->from.level[1], line->to.level[1]);
    const Member *member = turned_member_along(sketch, line);
    double length = point_length(step), shortness = 1 - length / sketch->size;
    SketchDimension side = {.kind = DIMENSION_ALIGNED,
                            .from = line->from,
                            .to = line->to,
                            .line = line,
                            .measured = {length, hypot(across.nudged, up.nudged), NULL}};
    side.along = point_unit(step);
    side.rank = RANK_SIDE + digits_rank(sketch, length) + (step.y > 0 ? 0 : 0.1);
    if (!sketch->in_letters || !isnan(side.measured.nudged))
        chooser_offer(chooser, side);

    /* Measured from the level, at the lower end. */
    double degrees = atan2(up.value, across.value) * 180 / PI;
    SketchDimension slope = {.kind = DIMENSION_SLOPE,
                             .from = step.y > 0 || line->bearing ? line->from : line->to,
                             .to = step.y > 0 || line->bearing ? line->to : line->from,
                             .line = line,
                             .measured = plain_length(degrees)};
    const Expr *turn = member ? member->piece->placement.degrees : NULL;
    bool as_turned = turn && fabs(fabs(turn->value) - degrees) < ANGLE_NOISE;
    if (as_turned)
        slope.measured.form = turn;
    slope.rank = (member ? RANK_TURN : RANK_SLOPE) + shortness + (as_turned ? 0 : 2) +
                 (step.x > 0 ? 0 : 0.1);
    /* A turn is best shown at the point that the part was placed by. */
    slope.vertex =
        member && has_midline(sketch, member, side.along) ? member->centroid : slope.from;
    if (member && point_distance(sketch_place(sketch, slope.vertex), member_placed_point(member)) <
                      sketch->tolerance)
        slope.rank -= 0.5;
    bool steady = !(fabs(atan2(up.nudged, across.nudged) * 180 / PI - degrees) > ANGLE_NOISE);
    if (as_turned || (is_in_whole_tenths(degrees) && steady))
        chooser_offer(chooser, slope);
    /* The sides of a bar that was upright lean by its turn. */
    if (turn && !as_turned && fabs(fabs(turn->value) + degrees - 90) < ANGLE_NOISE) {
        slope.kind = DIMENSION_LEAN;
        slope.measured = (ExactLength){90 - degrees, NAN, turn};
        slope.rank -= 1.85;
        chooser_offer(chooser, slope);
    }
}

static ExactLength distance_along(const Sketch *sketch, const Member *member, SketchPoint from,
                                  SketchPoint to, Point along) {
    const Level *levels = sketch->levels.items;
    Point step = point_subtract(sketch_place(sketch, to), sketch_place(sketch, from));
    Point nudged = {levels[to.level[0]].position.nudged - levels[from.level[0]].position.nudged,
                    levels[to.level[1]].position.nudged - levels[from.level[1]].position.nudged};
    const Expr *turn = member->piece->placement.degrees;
    if (turn && expr_has(turn, EXPR_HAS_SYMBOL))
        return (ExactLength){
            fabs(point_dot(step, along)),
            fabs(point_cross(step, along)) < sketch->tolerance ? point_length(nudged) : NAN, NULL};
    return (ExactLength){fabs(point_dot(step, along)), fabs(point_dot(nudged, along)), NULL};
}

static void offer_argument_along(Chooser *chooser, const Member *member, SketchPoint from,
                                 SketchPoint to, Point along, bool to_centre) {
    const Sketch *sketch = chooser->sketch;
    ExactLength length = distance_along(sketch, member, from, to, along);
    const ShapeArgument *argument = member_argument(sketch, member, PARAMETER_LENGTH, length);
    if (!argument || length.value <= sketch->tolerance)
        return;
    Point step = point_subtract(sketch_place(sketch, to), sketch_place(sketch, from));
    double spread = (5 * fabs(point_cross(step, along)) + length.value) / sketch->size;
    chooser_offer(chooser, (SketchDimension){.kind = DIMENSION_ALIGNED,
                                             .rank = RANK_ARGUMENT + spread - (to_centre ? 1 : 0),
                                             .from = from,
                                             .to = to,
                                             .along = along,
                                             .measured = length,
                                             .argument = argument});
}

/* The arguments of a turned member, between its corners along its own axes. */
static void offer_turned_arguments(Chooser *chooser, const Member *member) {
    const Sketch *sketch = chooser->sketch;
    SketchPoints points = {0};
    for (size_t i = 0; i < sketch->corners.count; i++)
        if (member_touches(sketch, member, sketch_place(sketch, sketch->corners.items[i])))
            LIST_PUSH(sketch->arena, points, sketch->corners.items[i]);
    size_t corner_count = points.count;
    for (size_t i = 0; i < sketch->arcs.count; i++)
        if (member_touches(sketch, member, sketch_place(sketch, sketch->arcs.items[i].centre)))
            LIST_PUSH(sketch->arena, points, sketch->arcs.items[i].centre);
    for (size_t i = 0; i < points.count; i++)
        for (size_t k = 0; k < i; k++) {
            bool to_centre = i >= corner_count;
            offer_argument_along(chooser, member, points.items[k], points.items[i], member->x_axis,
                                 to_centre);
            offer_argument_along(chooser, member, points.items[k], points.items[i],
                                 point_left(member->x_axis), to_centre);
        }
}

/* The half-axes of a tilted ellipse; those of a level one are found among the levels. */
static void offer_half_axes(Chooser *chooser, const Arc *arc) {
    const Sketch *sketch = chooser->sketch;
    for (size_t i = 0; i < arc->apexes.count; i++) {
        Line spoke = {.from = arc->centre, .to = arc->apexes.items[i]};
        Point step =
            point_subtract(sketch_place(sketch, spoke.to), sketch_place(sketch, spoke.from));
        if (line_is_slanted(&spoke))
            chooser_offer(chooser, (SketchDimension){.kind = DIMENSION_ALIGNED,
                                                     .rank = RANK_OTHER_RADIUS,
                                                     .from = spoke.from,
                                                     .to = spoke.to,
                                                     .along = point_unit(step),
                                                     .measured = plain_length(point_length(step))});
    }
}

static void offer_sweep(Chooser *chooser, const Arc *arc) {
    const Sketch *sketch = chooser->sketch;
    const Edge *edge = &arc->edge;
    if (arc->closed || arc->radii[0] != arc->radii[1])
        return;
    double degrees = fabs(edge->t1 - edge->t0) * 180 / PI;
    bool counter_clockwise = point_cross(edge->u, edge->v) * (edge->t1 - edge->t0) > 0;
    const ShapeArgument *argument =
        argument_at(sketch, edge_middle(edge), PARAMETER_ANGLE, degrees);
    /* A flat on a shaft is given by the angle that it spans. */
    if (!argument && degrees > 180 + ANGLE_NOISE) {
        degrees = 360 - degrees;
        counter_clockwise = !counter_clockwise;
    }
    if (argument || is_in_whole_tenths(degrees))
        chooser_offer(chooser, (SketchDimension){.kind = DIMENSION_SWEEP,
                                                 .rank = argument ? RANK_TURN - 1 : RANK_SIDE - 1,
                                                 .from = counter_clockwise ? arc->from : arc->to,
                                                 .to = counter_clockwise ? arc->to : arc->from,
                                                 .vertex = arc->centre,
                                                 .measured = plain_length(degrees),
                                                 .argument = argument});
}

static void offer_curve_end(Chooser *chooser, SketchPoint origin, const Edge *edge, double t,
                            SketchPoint end) {
    Point tangent = edge_derivative(edge, t);
    if (!isfinite(point_length(tangent)))
        tangent = edge->v;
    chooser_offer(chooser, (SketchDimension){.kind = DIMENSION_IMPLIED,
                                             .rank = RANK_ON_CURVE,
                                             .from = origin,
                                             .to = end,
                                             .along = point_left(point_unit(tangent))});
}

/* An end of a curve cannot leave it, and the equation fixes the curve relative to the axes. */
static void offer_curve_ends(Chooser *chooser, const Line *curve) {
    const Sketch *sketch = chooser->sketch;
    SketchPoint origin;
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        origin.level[c] = sketch_origin_level(sketch, c);
        if (origin.level[c] < 0)
            return;
    }
    offer_curve_end(chooser, origin, &curve->edge, curve->edge.t0, curve->from);
    offer_curve_end(chooser, origin, &curve->edge, curve->edge.t1, curve->to);
}

void chooser_offer_slants_and_arcs(Chooser *chooser) {
    const Sketch *sketch = chooser->sketch;
    for (int i = 0; i < (int)sketch->radii.count; i++)
        offer_radius(chooser, i);
    for (size_t i = 0; i < sketch->members.count; i++)
        if (!sketch->members.items[i].rigid && member_is_turned(&sketch->members.items[i]))
            offer_turned_arguments(chooser, &sketch->members.items[i]);
    for (size_t i = 0; i < sketch->lines.count; i++)
        if (line_is_slanted(&sketch->lines.items[i]))
            offer_slanted_line(chooser, &sketch->lines.items[i]);
    for (size_t i = 0; i < sketch->arcs.count; i++) {
        offer_half_axes(chooser, &sketch->arcs.items[i]);
        offer_sweep(chooser, &sketch->arcs.items[i]);
    }
    for (size_t i = 0; i < sketch->curves.count; i++)
        offer_curve_ends(chooser, &sketch->curves.items[i]);
}
