/* Ranks radii, angles and slanted dimensions. */
#include "base/number.h"
#include "solution/drafting/offer.h"

static const ShapeArgument *argument_at(const Sketch *sketch, Point point, ParameterKind kind,
                                        double value) {
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        const ShapeArgument *argument =
            member_argument(sketch, member, kind, (ExactLength){value, NAN, NULL});
        if (argument && member_touches(sketch, member, point))
            return argument;
    }
    return NULL;
}

static void offer_round(Chooser *chooser, int index) {
    const Sketch *sketch = chooser->sketch;
    const SketchRadius *round = &sketch->rounds.items[index];
    if (round->count == 0)
        return;
    const ShapeArgument *argument = round->argument;
    bool closed = round->kind == ROUND_DISC || round->kind == ROUND_HOLE;
    bool as_radius =
        argument && fabs((argument->given_value ? argument->given_value : argument->value)->value -
                         round->radius) < sketch->tolerance;
    double value = closed && !as_radius ? 2 * round->radius : round->radius;
    double rank = argument || !closed ? RANK_RADIUS : RANK_OTHER_RADIUS;
    chooser_offer(chooser, (SketchDimension){.kind = SIZE_RADIUS,
                                             .rank = rank + digits_rank(sketch, value),
                                             .first = index,
                                             .amount = {value, NAN, NULL},
                                             .argument = argument});
    for (int i = 0; i < (int)sketch->rounds.count && round->kind == ROUND_HOLE && !argument; i++) {
        const SketchRadius *outer = &sketch->rounds.items[i];
        double wall = outer->radius - round->radius;
        const ShapeArgument *thickness =
            outer->kind == ROUND_DISC && node_same(outer->centre, round->centre) &&
                    round->count == 1
                ? argument_at(sketch, round->edge.from, PARAMETER_LENGTH, wall)
                : NULL;
        if (thickness)
            chooser_offer(chooser, (SketchDimension){.kind = SIZE_WALL,
                                                     .rank = RANK_ARGUMENT,
                                                     .first = index,
                                                     .second = i,
                                                     .amount = {wall, NAN, NULL},
                                                     .argument = thickness});
    }
}

static bool is_round_angle(double degrees) {
    return fabs(10 * degrees - round(10 * degrees)) < 1e-7;
}

static const Member *turned_member_along(const Sketch *sketch, const Line *line) {
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        if (member_is_turned(member) && member_has_square_edge(sketch, member, line))
            return member;
    }
    return NULL;
}

static void offer_slanted_line(Chooser *chooser, const Line *line) {
    const Sketch *sketch = chooser->sketch;
    Point step = point_subtract(sketch_point(sketch, line->to), sketch_point(sketch, line->from));
    ExactLength across = sketch_distance(sketch, line->from.level[0], line->to.level[0]);
    ExactLength up = sketch_distance(sketch, line->from.level[1], line->to.level[1]);
    const Member *member = turned_member_along(sketch, line);
    double length = point_length(step), shortness = 1 - length / sketch->size;
    SketchDimension side = {.kind = SIZE_ALIGNED,
                            .from = line->from,
                            .to = line->to,
                            .line = line,
                            .amount = {length, hypot(across.shadow, up.shadow), NULL}};
    side.along = point_unit(step);
    side.rank = RANK_SIDE + digits_rank(sketch, length) + (step.y > 0 ? 0 : 0.1);
    if (!sketch->in_letters || !isnan(side.amount.shadow))
        chooser_offer(chooser, side);

    /* Measured from the level, at the lower end. */
    double degrees = atan2(up.value, across.value) * 180 / PI;
    SketchDimension slope = {.kind = SIZE_SLOPE,
                             .from = step.y > 0 || line->ghost ? line->from : line->to,
                             .to = step.y > 0 || line->ghost ? line->to : line->from,
                             .line = line,
                             .amount = {degrees, NAN, NULL}};
    const Expr *turn = member ? member->piece->placement.degrees : NULL;
    bool as_turned = turn && fabs(fabs(turn->value) - degrees) < 1e-7;
    if (as_turned)
        slope.amount.form = turn;
    slope.rank = (member ? RANK_TURN : RANK_SLOPE) + shortness + (as_turned ? 0 : 2) +
                 (step.x > 0 ? 0 : 0.1);
    bool steady = !(fabs(atan2(up.shadow, across.shadow) * 180 / PI - degrees) > 1e-7);
    if (as_turned || (is_round_angle(degrees) && steady))
        chooser_offer(chooser, slope);
}

static ExactLength distance_along(const Sketch *sketch, const Member *member, SketchPoint from,
                                  SketchPoint to, Point along) {
    const Level *levels = sketch->levels.items;
    Point step = point_subtract(sketch_point(sketch, to), sketch_point(sketch, from));
    Point shadow = {levels[to.level[0]].amount.shadow - levels[from.level[0]].amount.shadow,
                    levels[to.level[1]].amount.shadow - levels[from.level[1]].amount.shadow};
    const Expr *turn = member->piece->placement.degrees;
    if (turn && expr_has(turn, EXPR_HAS_SYMBOL))
        return (ExactLength){
            fabs(point_dot(step, along)),
            fabs(point_cross(step, along)) < sketch->tolerance ? point_length(shadow) : NAN, NULL};
    return (ExactLength){fabs(point_dot(step, along)), fabs(point_dot(shadow, along)), NULL};
}

/* The arguments of a turned member, between its corners along its own axes. */
static void offer_turned_arguments(Chooser *chooser, const Member *member) {
    const Sketch *sketch = chooser->sketch;
    SketchPoints nodes = {0};
    size_t corner_count = 0; /* centres follow the corners */
    for (size_t i = 0; i < sketch->corners.count + sketch->arcs.count; i++) {
        SketchPoint node = i < sketch->corners.count
                               ? sketch->corners.items[i]
                               : sketch->arcs.items[i - sketch->corners.count].centre;
        if (member_touches(sketch, member, sketch_point(sketch, node)))
            LIST_PUSH(sketch->arena, nodes, node);
        corner_count = i < sketch->corners.count ? nodes.count : corner_count;
    }
    for (size_t i = 0; i < nodes.count; i++)
        for (size_t k = 0; k < i; k++)
            for (int axis = 0; axis < 2; axis++) {
                Point along = axis ? point_left(member->x_axis) : member->x_axis;
                Point step = point_subtract(sketch_point(sketch, nodes.items[i]),
                                            sketch_point(sketch, nodes.items[k]));
                ExactLength length =
                    distance_along(sketch, member, nodes.items[k], nodes.items[i], along);
                const ShapeArgument *argument =
                    member_argument(sketch, member, PARAMETER_LENGTH, length);
                if (argument && length.value > sketch->tolerance)
                    chooser_offer(chooser,
                                  (SketchDimension){
                                      .kind = SIZE_ALIGNED,
                                      .rank = RANK_ARGUMENT +
                                              (5 * fabs(point_cross(step, along)) + length.value) /
                                                  sketch->size -
                                              (i >= corner_count ? 1 : 0),
                                      .from = nodes.items[k],
                                      .to = nodes.items[i],
                                      .along = along,
                                      .amount = length,
                                      .argument = argument});
            }
}

/* The half-axes of a tilted ellipse; those of a level one are found among the levels. */
static void offer_half_axes(Chooser *chooser, const Arc *arc) {
    const Sketch *sketch = chooser->sketch;
    for (size_t i = 0; i < arc->apexes.count; i++) {
        Line spoke = {.from = arc->centre, .to = arc->apexes.items[i]};
        Point step =
            point_subtract(sketch_point(sketch, spoke.to), sketch_point(sketch, spoke.from));
        if (line_is_slanted(&spoke))
            chooser_offer(chooser, (SketchDimension){.kind = SIZE_ALIGNED,
                                                     .rank = RANK_OTHER_RADIUS,
                                                     .from = spoke.from,
                                                     .to = spoke.to,
                                                     .along = point_unit(step),
                                                     .amount = {point_length(step), NAN, NULL}});
    }
}

static void offer_sweep(Chooser *chooser, const Arc *arc) {
    const Sketch *sketch = chooser->sketch;
    const Edge *edge = &arc->edge;
    if (arc->closed || arc->rounds[0] != arc->rounds[1])
        return;
    double degrees = fabs(edge->t1 - edge->t0) * 180 / PI;
    bool counter_clockwise = point_cross(edge->u, edge->v) * (edge->t1 - edge->t0) > 0;
    const ShapeArgument *argument =
        argument_at(sketch, edge_middle(edge), PARAMETER_ANGLE, degrees);
    /* A flat on a shaft is given by the angle that it spans. */
    if (!argument && degrees > 180 + 1e-7) {
        degrees = 360 - degrees;
        counter_clockwise = !counter_clockwise;
    }
    if (argument || is_round_angle(degrees))
        chooser_offer(chooser, (SketchDimension){.kind = SIZE_SWEEP,
                                                 .rank = argument ? RANK_TURN - 1 : RANK_SIDE - 1,
                                                 .from = counter_clockwise ? arc->from : arc->to,
                                                 .to = counter_clockwise ? arc->to : arc->from,
                                                 .vertex = arc->centre,
                                                 .amount = {degrees, NAN, NULL},
                                                 .argument = argument});
}

/* An end of a curve cannot leave it, and the equation fixes the curve relative to the axes. */
static void offer_curve_ends(Chooser *chooser, const Line *curve) {
    const Sketch *sketch = chooser->sketch;
    SketchPoint origin;
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        origin.level[c] = sketch_find_level(
            sketch, c, sketch_coordinate(sketch, c, expr_integer(sketch->arena, 0)));
        if (origin.level[c] < 0)
            return;
    }
    const Edge *edge = &curve->edge;
    for (int end = 0; end < 2; end++) {
        Point tangent = edge_derivative(edge, end ? edge->t1 : edge->t0);
        if (!isfinite(point_length(tangent)))
            tangent = edge->v;
        chooser_offer(chooser, (SketchDimension){.kind = SIZE_IMPLIED,
                                                 .rank = RANK_ON_CURVE,
                                                 .from = origin,
                                                 .to = end ? curve->to : curve->from,
                                                 .along = point_left(point_unit(tangent))});
    }
}

void chooser_offer_slants_and_arcs(Chooser *chooser) {
    const Sketch *sketch = chooser->sketch;
    for (int i = 0; i < (int)sketch->rounds.count; i++)
        offer_round(chooser, i);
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
