/* Ranks every dimension that could be given and keeps each that tells something new. The
 * independent sets of ties form a matroid, so this greedy pass finds the best complete set. */
#include "solution/dimension_choice.h"

#include "base/number.h"

#include <stdlib.h>
#include <string.h>

/* Ranks: the author's numbers, then other short numbers, then irrational ones. */
enum {
    RANK_RADIUS = 0,
    RANK_TURN = 5,
    RANK_ARGUMENT = 10,
    RANK_OTHER_RADIUS = 13,
    RANK_POSITION = 16,
    RANK_OVERALL = 19,
    RANK_LEVELS = 22,
    RANK_COMPUTED_ARGUMENT = 24,
    RANK_HOLE = 27,
    RANK_ON_CURVE = 60,
    RANK_SIDE = 70,
    RANK_SLOPE = 75,
    RANK_IRRATIONAL = 100, /* added */
    RANK_NO_FORM = 200     /* added */
};
enum { MOST_SIZES = 48, MOST_FROM_ORIGIN = 3, MOST_FROM_SIDES = 6, FEWEST_REPEATS = 3 };

typedef struct Chooser {
    Sketch *sketch;
    Sizes offers;
    int *sorted[2]; /* the levels of each coordinate that can be measured to, in order */
    int counts[2];
} Chooser;

static void offer(Chooser *chooser, Size size) {
    size.order = chooser->offers.count;
    LIST_PUSH(chooser->sketch->arena, chooser->offers, size);
}

static double digits_rank(const Sketch *sketch, double value) {
    int digits = sketch_digits(sketch, value);
    return digits == MANY_DIGITS ? RANK_IRRATIONAL : digits > 3 ? 0.7 : 0;
}

/* A sum, such as 460 - 2*17.6, is a way to reach a number and not the number the author had. */
static bool is_computed(const Expr *form) {
    if (!form || (form->kind == EXPR_NAME && form->left->kind == EXPR_NUMBER))
        return false;
    return form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT ||
           (form->size < 200 && (is_computed(form->left) || is_computed(form->right)));
}

static double argument_rank(const ShapeArgument *argument) {
    return argument->given_as && !is_computed(argument->given_value) ? RANK_ARGUMENT
                                                                     : RANK_COMPUTED_ARGUMENT;
}

static const Level *level_at(const Chooser *chooser, Coordinate coordinate, int place) {
    return &chooser->sketch->levels.items[chooser->sorted[coordinate][place]];
}

static void sort_levels(Chooser *chooser, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    int *sorted = chooser->sorted[coordinate] = NEW_ARRAY(sketch->arena, int, sketch->levels.count);
    for (int i = 0; i < (int)sketch->levels.count; i++) {
        const Level *level = &sketch->levels.items[i];
        if (level->coordinate != coordinate || level->idle)
            continue;
        int place = chooser->counts[coordinate]++;
        for (; place > 0 &&
               level_at(chooser, coordinate, place - 1)->amount.value > level->amount.value;
             place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = i;
    }
}

/* How far apart, across the measured direction, the nearest features of two levels are. */
static double separation(const Level *a, const Level *b) {
    Coordinate other = !a->coordinate;
    double least = a->on_axis || b->on_axis ? 0 : INFINITY;
    for (size_t i = 0; i < a->witnesses.count && least > 0; i++)
        for (size_t k = 0; k < b->witnesses.count && least > 0; k++) {
            Witness first = a->witnesses.items[i], second = b->witnesses.items[k];
            least = fmin(
                least,
                fmax(point_coordinate(first.from, other) - point_coordinate(second.to, other),
                     point_coordinate(second.from, other) - point_coordinate(first.to, other)));
        }
    return isfinite(least) ? fmax(least, 0) : 0;
}

static bool are_mirrored(const Sketch *sketch, const Level *a, const Level *b) {
    int mirror = sketch->mirror[a->coordinate];
    return mirror >= 0 && fabs(a->amount.value + b->amount.value -
                               2 * sketch->levels.items[mirror].amount.value) < sketch->tolerance;
}

static void offer_levels(Chooser *chooser, int first, int second, double rank,
                         const ShapeArgument *argument) {
    const Sketch *sketch = chooser->sketch;
    const Level *a = &sketch->levels.items[first], *b = &sketch->levels.items[second];
    Amount distance = sketch_distance(sketch, first, second);
    rank += digits_rank(sketch, distance.value) + 2 * separation(a, b) / sketch->size +
            fmin(distance.value / sketch->size, 3) - (are_mirrored(sketch, a, b) ? 1.5 : 0);
    if (first == sketch->mirror[a->coordinate] || second == sketch->mirror[a->coordinate])
        rank += 1.5;
    /* Other things being equal, a height is the more natural to give. */
    rank += a->coordinate == COORDINATE_X ? 0.01 : 0;
    Box box = sketch->section->body.bounds;
    if (argument && fabs(distance.value - (a->coordinate == COORDINATE_X ? box.right - box.left
                                                                         : box.top - box.bottom)) <
                        sketch->tolerance)
        rank -= 1.5;
    if (sketch->in_letters && isnan(distance.shadow) && !argument)
        rank += RANK_NO_FORM;
    offer(chooser, (Size){.kind = SIZE_LEVELS,
                          .rank = rank,
                          .first = first,
                          .second = second,
                          .repeats = 1,
                          .amount = distance,
                          .argument = argument});
}

/* A profile is best located by its back or its centroid, and worst by a tip or an inner face. */
static double level_rank(const Sketch *sketch, int index) {
    const Level *level = &sketch->levels.items[index];
    Coordinate coordinate = level->coordinate, other = !coordinate;
    double longest = 0, rank = 0;
    for (size_t i = 0; i < level->witnesses.count; i++)
        longest = fmax(
            longest, point_distance(level->witnesses.items[i].from, level->witnesses.items[i].to));
    for (size_t i = 0; i < sketch->members.count && !level->on_axis; i++) {
        const Member *member = &sketch->members.items[i];
        Point low = {member->bounds.left, member->bounds.bottom},
              high = {member->bounds.right, member->bounds.top};
        bool outer =
            fmin(level->amount.value - point_coordinate(low, coordinate),
                 point_coordinate(high, coordinate) - level->amount.value) < sketch->tolerance;
        bool back = outer && longest > 0.5 * point_coordinate(point_subtract(high, low), other);
        for (size_t k = 0; k < member->nodes.count; k++)
            if (member->nodes.items[k].level[coordinate] == index) {
                if (back)
                    return 0;
                rank = member->centroid.level[coordinate] == index ? 1 : 7;
            }
    }
    return rank + (index == sketch->mirror[coordinate] && level->witnesses.count == 0 ? 2 : 0);
}

static bool is_outermost(const Sketch *sketch, const Level *level) {
    Box box = sketch->section->body.bounds;
    double at = level->amount.value;
    return level->coordinate == COORDINATE_X
               ? at < box.left + sketch->tolerance || at > box.right - sketch->tolerance
               : at < box.bottom + sketch->tolerance || at > box.top - sketch->tolerance;
}

/* A level with nothing on it but the centres of holes. */
static bool is_of_holes(const Sketch *sketch, int index) {
    const Level *level = &sketch->levels.items[index];
    for (size_t i = 0; i < sketch->corners.count && level->centre; i++)
        if (sketch->corners.items[i].level[level->coordinate] == index)
            return false;
    return level->centre && !level->on_axis;
}

/* The outline is dimensioned by itself, edge by edge. Holes are then located from an axis, a side
 * or each other: from each other first when they are many, so that the dimensions form a chain. */
static double pair_rank(const Sketch *sketch, int first, int second, int skipped) {
    const Level *a = &sketch->levels.items[first], *b = &sketch->levels.items[second];
    bool holes[] = {is_of_holes(sketch, first), is_of_holes(sketch, second)};
    if (are_mirrored(sketch, a, b))
        return RANK_LEVELS;
    if (holes[0] && holes[1])
        return RANK_HOLE + 0.4 * skipped + (sketch->arcs.count > MOST_FROM_SIDES ? -3 : 1);
    const Level *from = holes[0] ? b : a;
    if (holes[0] || holes[1])
        return RANK_HOLE + (from->on_axis ? -0.5 : is_outermost(sketch, from) ? 0 : 3);
    for (size_t i = 0; i < sketch->lines.count && skipped > 0; i++) {
        int ends[] = {sketch->lines.items[i].from.level[a->coordinate],
                      sketch->lines.items[i].to.level[a->coordinate]};
        if ((ends[0] == first && ends[1] == second) || (ends[0] == second && ends[1] == first))
            return RANK_LEVELS + 0.2;
    }
    return RANK_LEVELS + 0.4 * skipped;
}

static void offer_pairs(Chooser *chooser, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    const int *sorted = chooser->sorted[coordinate];
    /* Profiles are spaced by the gaps between them, which need no table to read. */
    bool built_up = false;
    for (size_t i = 0; i < sketch->members.count; i++)
        built_up |= sketch->members.items[i].rigid;
    Box bounds = sketch->section->body.bounds;
    double low = coordinate == COORDINATE_X ? bounds.left : bounds.bottom;
    double high = coordinate == COORDINATE_X ? bounds.right : bounds.top;
    for (int i = 0; i < chooser->counts[coordinate]; i++)
        for (int k = i + 1; k < chooser->counts[coordinate]; k++) {
            const Level *a = level_at(chooser, coordinate, i),
                        *b = level_at(chooser, coordinate, k);
            bool overall =
                fabs(a->amount.value - low) + fabs(b->amount.value - high) < sketch->tolerance;
            bool mirrored = are_mirrored(sketch, a, b);
            double rank = overall && !built_up ? RANK_OVERALL
                                               : pair_rank(sketch, sorted[i], sorted[k], k - i - 1);
            if (k - i <= 12 || overall || mirrored)
                offer_levels(chooser, sorted[i], sorted[k],
                             rank + level_rank(sketch, sorted[i]) + level_rank(sketch, sorted[k]),
                             NULL);
        }
}

/* The level that a point of the member lies on, or -1. */
static int level_of(const Sketch *sketch, const Member *member, ExprPoint point,
                    Coordinate coordinate) {
    Amount amount = {.shadow = NAN};
    if (member->piece == &member->part->piece)
        amount = sketch_amount(sketch, coordinate == COORDINATE_X ? point.x : point.y);
    amount.value = point_coordinate(member_point(member, point), coordinate);
    int level = sketch_find_level(sketch, coordinate, amount);
    return level >= 0 && !sketch->levels.items[level].idle ? level : -1;
}

static void offer_arguments(Chooser *chooser, const Member *member, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    const ExprPoints *landmarks = &member->piece->landmarks;
    LIST(int) levels = {0};
    for (size_t i = 0; i < landmarks->count && member->piece->arguments.count > 0; i++) {
        int level = level_of(sketch, member, landmarks->items[i], coordinate);
        for (size_t k = 0; k < levels.count; k++)
            level = levels.items[k] == level ? -1 : level;
        for (size_t k = 0; k < levels.count && level >= 0; k++) {
            const ShapeArgument *argument = member_argument(
                sketch, member, PARAMETER_LENGTH, sketch_distance(sketch, levels.items[k], level));
            if (argument)
                offer_levels(chooser, levels.items[k], level, argument_rank(argument), argument);
        }
        if (level >= 0)
            LIST_PUSH(sketch->arena, levels, level);
    }
}

/* Cuts are located from the axes as their author placed them, while they are few. */
static void offer_positions(Chooser *chooser, Coordinate coordinate) {
    const Sketch *sketch = chooser->sketch;
    int origin = sketch_find_level(
        sketch, coordinate, sketch_coordinate(sketch, coordinate, expr_integer(sketch->arena, 0)));
    size_t cuts = 0;
    for (size_t i = 0; i < sketch->members.count; i++)
        cuts += sketch->members.items[i].part->cut;
    if (origin < 0 || sketch->levels.items[origin].idle || cuts > MOST_FROM_ORIGIN)
        return;
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        int level = member->centred
                        ? member->centroid.level[coordinate]
                        : level_of(sketch, member, member->piece->placement.origin, coordinate);
        if (level >= 0 && level != origin &&
            (member->part->cut || sketch->levels.items[level].centre))
            offer_levels(chooser, origin, level,
                         sketch->levels.items[level].centre ? RANK_POSITION - member->centred
                                                            : RANK_LEVELS - 1,
                         NULL);
    }
}

/* A row of equally spaced centres takes one dimension, "9 × 20 = 180". */
static void take_runs(Chooser *chooser, Coordinate coordinate, Sizes *chosen) {
    Sketch *sketch = chooser->sketch;
    int *centres = NEW_ARRAY(sketch->arena, int, sketch->levels.count), count = 0;
    for (int i = 0; i < chooser->counts[coordinate]; i++)
        if (level_at(chooser, coordinate, i)->centre)
            centres[count++] = chooser->sorted[coordinate][i];
    for (int start = 0, end = 1; end < count && sketch->circlets.count == 0; start = end++) {
        Amount step = sketch_distance(sketch, centres[start], centres[end]);
        while (end + 1 < count &&
               sketch_same(sketch, step, sketch_distance(sketch, centres[end], centres[end + 1])))
            end++;
        if (end - start < FEWEST_REPEATS || sketch_digits(sketch, step.value) == MANY_DIGITS)
            continue;
        bool useful = false;
        for (int i = start; i < end; i++) {
            Tie tie = tie_between(centres[i], centres[i + 1]);
            useful |= freedom_take(&sketch->freedom, &tie);
        }
        if (useful)
            LIST_PUSH(sketch->arena, *chosen,
                      (Size){.kind = SIZE_LEVELS,
                             .first = centres[start],
                             .second = centres[end],
                             .repeats = end - start,
                             .amount = step});
    }
}

static const ShapeArgument *argument_at(const Sketch *sketch, Point point, ParameterKind kind,
                                        double value) {
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        const ShapeArgument *argument =
            member_argument(sketch, member, kind, (Amount){value, NAN, NULL});
        if (argument && member_touches(sketch, member, point))
            return argument;
    }
    return NULL;
}

static void offer_round(Chooser *chooser, int index) {
    const Sketch *sketch = chooser->sketch;
    const Round *round = &sketch->rounds.items[index];
    if (round->count == 0)
        return;
    const ShapeArgument *argument = round->argument;
    bool closed = round->kind == ROUND_DISC || round->kind == ROUND_HOLE;
    bool as_radius =
        argument && fabs((argument->given_value ? argument->given_value : argument->value)->value -
                         round->radius) < sketch->tolerance;
    double value = closed && !as_radius ? 2 * round->radius : round->radius;
    double rank = argument || !closed ? RANK_RADIUS : RANK_OTHER_RADIUS;
    offer(chooser, (Size){.kind = SIZE_RADIUS,
                          .rank = rank + digits_rank(sketch, value),
                          .first = index,
                          .amount = {value, NAN, NULL},
                          .argument = argument});
    for (int i = 0; i < (int)sketch->rounds.count && round->kind == ROUND_HOLE && !argument; i++) {
        const Round *outer = &sketch->rounds.items[i];
        double wall = outer->radius - round->radius;
        const ShapeArgument *thickness =
            outer->kind == ROUND_DISC && node_same(outer->centre, round->centre) &&
                    round->count == 1
                ? argument_at(sketch, round->edge.from, PARAMETER_LENGTH, wall)
                : NULL;
        if (thickness)
            offer(chooser, (Size){.kind = SIZE_WALL,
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
    Point direction = point_unit(point_subtract(line->edge.to, line->edge.from));
    for (size_t i = 0; i < sketch->members.count && !line->ghost; i++) {
        const Member *member = &sketch->members.items[i];
        if (member_is_turned(member) &&
            fabs(point_dot(direction, member->x_axis) * point_cross(direction, member->x_axis)) <
                1e-8 &&
            member_touches(sketch, member, edge_middle(&line->edge)))
            return member;
    }
    return NULL;
}

static void offer_slanted_line(Chooser *chooser, const Line *line) {
    const Sketch *sketch = chooser->sketch;
    Point step = point_subtract(sketch_point(sketch, line->to), sketch_point(sketch, line->from));
    Amount across = sketch_distance(sketch, line->from.level[0], line->to.level[0]);
    Amount up = sketch_distance(sketch, line->from.level[1], line->to.level[1]);
    const Member *member = turned_member_along(sketch, line);
    double length = point_length(step), shortness = 1 - length / sketch->size;
    Size side = {.kind = SIZE_ALIGNED,
                 .from = line->from,
                 .to = line->to,
                 .line = line,
                 .amount = {length, hypot(across.shadow, up.shadow), NULL}};
    side.along = point_unit(step);
    side.rank = RANK_SIDE + digits_rank(sketch, length) + (step.y > 0 ? 0 : 0.1);
    if (!sketch->in_letters || !isnan(side.amount.shadow))
        offer(chooser, side);

    /* Measured from the level, at the lower end. */
    double degrees = atan2(up.value, across.value) * 180 / PI;
    Size slope = {.kind = SIZE_SLOPE,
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
        offer(chooser, slope);
}

static Amount distance_along(const Sketch *sketch, const Member *member, Node from, Node to,
                             Point along) {
    const Level *levels = sketch->levels.items;
    Point step = point_subtract(sketch_point(sketch, to), sketch_point(sketch, from));
    Point shadow = {levels[to.level[0]].amount.shadow - levels[from.level[0]].amount.shadow,
                    levels[to.level[1]].amount.shadow - levels[from.level[1]].amount.shadow};
    const Expr *turn = member->piece->placement.degrees;
    if (turn && expr_has(turn, EXPR_HAS_SYMBOL))
        return (Amount){
            fabs(point_dot(step, along)),
            fabs(point_cross(step, along)) < sketch->tolerance ? point_length(shadow) : NAN, NULL};
    return (Amount){fabs(point_dot(step, along)), fabs(point_dot(shadow, along)), NULL};
}

/* The arguments of a turned member, between its corners along its own axes. */
static void offer_turned_arguments(Chooser *chooser, const Member *member) {
    const Sketch *sketch = chooser->sketch;
    Nodes nodes = {0};
    size_t corner_count = 0; /* centres follow the corners */
    for (size_t i = 0; i < sketch->corners.count + sketch->arcs.count; i++) {
        Node node = i < sketch->corners.count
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
                Amount length =
                    distance_along(sketch, member, nodes.items[k], nodes.items[i], along);
                const ShapeArgument *argument =
                    member_argument(sketch, member, PARAMETER_LENGTH, length);
                if (argument && length.value > sketch->tolerance)
                    offer(chooser,
                          (Size){.kind = SIZE_ALIGNED,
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

static void offer_sweep(Chooser *chooser, const Arc *arc) {
    const Sketch *sketch = chooser->sketch;
    const Edge *edge = &arc->edge;
    if (arc->closed || arc->rounds[0] != arc->rounds[1])
        return;
    double degrees = fabs(edge->t1 - edge->t0) * 180 / PI;
    bool counter_clockwise = point_cross(edge->u, edge->v) * (edge->t1 - edge->t0) > 0;
    const ShapeArgument *argument =
        argument_at(sketch, edge_middle(edge), PARAMETER_ANGLE, degrees);
    if (argument || is_round_angle(degrees))
        offer(chooser, (Size){.kind = SIZE_SWEEP,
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
    Node origin;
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
        offer(chooser, (Size){.kind = SIZE_IMPLIED,
                              .rank = RANK_ON_CURVE,
                              .from = origin,
                              .to = end ? curve->to : curve->from,
                              .along = point_left(point_unit(tangent))});
    }
}

static Tie tie_of(const Sketch *sketch, const Size *size) {
    Tie tie = {0};
    switch (size->kind) {
    case SIZE_LEVELS:
        return tie_between(size->first, size->second);
    case SIZE_ALIGNED:
    case SIZE_IMPLIED:
        return tie_along(size->from, size->to, size->along);
    case SIZE_RADIUS:
        tie_add(&tie, sketch->rounds.items[size->first].length, 1);
        break;
    case SIZE_WALL:
        return tie_between(sketch->rounds.items[size->first].length,
                           sketch->rounds.items[size->second].length);
    case SIZE_SLOPE:
        tie_add_turn(&tie, sketch, size->from, size->to, 1);
        break;
    case SIZE_SWEEP:
        tie_add_turn(&tie, sketch, size->vertex, size->to, 1);
        tie_add_turn(&tie, sketch, size->vertex, size->from, -1);
        break;
    }
    return tie;
}

static void offer_all(Chooser *chooser) {
    const Sketch *sketch = chooser->sketch;
    for (int i = 0; i < (int)sketch->rounds.count; i++)
        offer_round(chooser, i);
    for (size_t i = 0; i < sketch->members.count; i++) {
        const Member *member = &sketch->members.items[i];
        if (!member->rigid && member_is_turned(member))
            offer_turned_arguments(chooser, member);
        for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++)
            if (!member->rigid && !member_is_turned(member))
                offer_arguments(chooser, member, c);
    }
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        offer_positions(chooser, c);
        offer_pairs(chooser, c);
    }
    for (size_t i = 0; i < sketch->lines.count; i++)
        if (line_is_slanted(&sketch->lines.items[i]))
            offer_slanted_line(chooser, &sketch->lines.items[i]);
    for (size_t i = 0; i < sketch->arcs.count; i++)
        offer_sweep(chooser, &sketch->arcs.items[i]);
    for (size_t i = 0; i < sketch->curves.count; i++)
        offer_curve_ends(chooser, &sketch->curves.items[i]);
}

static int compare_offers(const void *a, const void *b) {
    const Size *first = a, *second = b;
    if (fabs(first->rank - second->rank) > 1e-9)
        return first->rank < second->rank ? -1 : 1;
    return (first->order > second->order) - (first->order < second->order);
}

/* A lone shape that was given one thickness t shows it once. */
static void merge_thicknesses(const Sketch *sketch, Sizes *sizes) {
    const Piece *piece = sketch->members.items[0].piece;
    size_t walls = 0, kept = 0;
    for (size_t i = 0; i < piece->arguments.count; i++)
        walls += piece->arguments.items[i].given_as &&
                 strcmp(piece->arguments.items[i].given_as, "t") == 0;
    if (sketch->members.count > 1 || walls < 2)
        return;
    Size *first = NULL;
    for (size_t i = 0; i < sizes->count; i++) {
        Size size = sizes->items[i];
        bool wall = size.kind != SIZE_RADIUS && size.argument && size.argument->given_as &&
                    strcmp(size.argument->given_as, "t") == 0;
        if (wall && first) {
            first->throughout = true;
            continue;
        }
        first = wall ? &sizes->items[kept] : first;
        sizes->items[kept++] = size;
    }
    sizes->count = kept;
}

Sizes sketch_choose(Sketch *sketch) {
    Chooser chooser = {.sketch = sketch};
    Sizes chosen = {0};
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        sort_levels(&chooser, c);
        take_runs(&chooser, c, &chosen);
    }
    /* Two freedoms always stay: moving everything in x and in y. */
    if (chosen.count + sketch->freedom.count > MOST_SIZES + 2) {
        sketch->too_intricate = true;
        return (Sizes){0};
    }
    offer_all(&chooser);
    if (chooser.offers.count > 0)
        qsort(chooser.offers.items, chooser.offers.count, sizeof(Size), compare_offers);
    for (size_t i = 0; i < chooser.offers.count && sketch->freedom.count > 2; i++) {
        const Size *size = &chooser.offers.items[i];
        Tie tie = tie_of(sketch, size);
        if (freedom_take(&sketch->freedom, &tie) && size->kind != SIZE_IMPLIED)
            LIST_PUSH(sketch->arena, chosen, *size);
    }
    merge_thicknesses(sketch, &chosen);
    return chosen;
}
