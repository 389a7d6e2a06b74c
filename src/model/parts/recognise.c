#include "model/parts/recognise.h"

#include "base/number.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "model/parts/nested.h"
#include "model/section/polygon_forms.h"

/* Angles are one within this share of a quarter turn, or of the angle that is expected. */
static const double SAME_ANGLE = 1e-10;
enum { CORNERS_DESCRIBED = 64, CURVED_CORNERS_DESCRIBED = 12 };

typedef struct Guess {
    const Assembly *user;
    Arena *arena;
    const Section *section;
    const Edge *edges;
    size_t count;
    double tolerance; /* of lengths */
    const char *shape;
    ShapeInputs inputs;
    Placement placement;
} Guess;

static void give(Guess *guess, const char *key, const Expr *value) {
    LIST_PUSH(guess->arena, guess->inputs, (ShapeInput){.key = key, .bound = value});
}

static const Edge *edge_at(const Guess *guess, size_t index) {
    return &guess->edges[index % guess->count];
}

static Point chord(const Edge *edge) {
    return point_subtract(edge->to, edge->from);
}

/* Exact for a multiple of 90°. */
static const Expr *direction_of(const Guess *guess, Point direction) {
    const double degrees = atan2(direction.y, direction.x) * 180 / PI;
    const double quarters = round(degrees / 90);
    return fabs(degrees / 90 - quarters) < SAME_ANGLE
               ? expr_integer(guess->arena, 90 * (long)quarters)
               : expr_inexact(guess->arena, degrees);
}

static bool is_upright(const Guess *guess, const Edge *edge) {
    return fmin(fabs(chord(edge).x), fabs(chord(edge).y)) <= guess->tolerance;
}

static bool are_parallel(const Edge *a, const Edge *b) {
    return fabs(point_cross(chord(a), chord(b))) <=
           SAME_ANGLE * point_length(chord(a)) * point_length(chord(b));
}

static ExprPoint exact_point(const Guess *guess, Point point) {
    return (ExprPoint){section_x(guess->arena, guess->section, point.x),
                       section_y(guess->arena, guess->section, point.y)};
}

/* A straight line by a point on it and its direction; both are NULL if it has no exact form. */
typedef struct ExprLine {
    ExprPoint at, along;
} ExprLine;

static bool lies_along(const Guess *guess, const Edge *edge, const Edge *line) {
    const double reach = guess->tolerance * point_length(chord(line));
    return line->kind == EDGE_LINE &&
           fabs(point_cross(chord(line), point_subtract(edge->from, line->from))) <= reach &&
           fabs(point_cross(chord(line), point_subtract(edge->to, line->from))) <= reach;
}

/* That of the part's edge which this one is a stretch of. */
static ExprLine line_of(const Guess *guess, const Edge *edge) {
    Arena *arena = guess->arena;
    if (is_upright(guess, edge)) {
        const bool level = fabs(chord(edge).y) <= guess->tolerance;
        const ExprPoint at = exact_point(guess, edge->from);
        const Expr *zero = expr_integer(arena, 0);
        const Expr *one = expr_integer(arena, 1);
        return level ? (ExprLine){{zero, at.y}, {one, zero}}
                     : (ExprLine){{at.x, zero}, {zero, one}};
    }
    for (size_t i = 0; i < guess->section->parts.count; i++) {
        const Piece *piece = &guess->section->parts.items[i].piece;
        for (size_t j = 0; piece->landmarks.count > 0 && j < piece->region.count; j++) {
            for (size_t k = 0; k < piece->region.loops[j].count; k++) {
                const Edge *line = &piece->region.loops[j].edges[k];
                const ExprPoint *from = lies_along(guess, edge, line)
                                            ? piece_landmark(piece, line->from, guess->tolerance)
                                            : NULL;
                const ExprPoint *to =
                    from ? piece_landmark(piece, line->to, guess->tolerance) : NULL;
                if (to)
                    return (ExprLine){*from, expr_point_subtract(arena, *to, *from)};
            }
        }
    }
    return (ExprLine){0};
}

/* Zero if the point is on the line. */
static const Expr *offset_from(Arena *arena, ExprLine line, ExprPoint point) {
    return expr_point_cross(arena, expr_point_subtract(arena, point, line.at), line.along);
}

/* The coordinate of the place that many directions along a line, in its simplest form. */
static const Expr *advanced(Arena *arena, const Expr *start, const Expr *times, const Expr *along,
                            const Expr *number) {
    const Expr *form =
        exact_simplify(arena, expr_add(arena, start, expr_multiply(arena, times, along)));
    return form ? form : expr_inexact(arena, number->value);
}

/* The corner where an edge starts. Where a slanted edge was cut, a coordinate can equal that of a
 * landmark by chance, so the corner is worked out from the two lines. */
static ExprPoint corner_at(const Guess *guess, size_t index) {
    Arena *arena = guess->arena;
    const Edge *edge = edge_at(guess, index);
    const Edge *before = edge_at(guess, index + guess->count - 1);
    const ExprPoint corner = exact_point(guess, edge->from);
    if (!guess->section->symbolic || section_has_landmark(guess->section, edge->from) ||
        (is_upright(guess, edge) && is_upright(guess, before)))
        return corner;
    const ExprLine first = line_of(guess, before);
    const ExprLine second = line_of(guess, edge);
    if (!first.at.x || !second.at.x || are_parallel(before, edge))
        return (ExprPoint){expr_inexact(arena, corner.x->value),
                           expr_inexact(arena, corner.y->value)};
    const Expr *times = expr_divide(arena, offset_from(arena, second, first.at),
                                    expr_point_cross(arena, second.along, first.along));
    return (ExprPoint){advanced(arena, first.at.x, times, first.along.x, corner.x),
                       advanced(arena, first.at.y, times, first.along.y, corner.y)};
}

/* The corner as seen from the guess's origin, along its turned axes. */
static ExprPoint local_corner(const Guess *guess, size_t index) {
    const Placement back =
        placement_of_turn(guess->arena, expr_negate(guess->arena, guess->placement.degrees));
    return placement_apply(
        guess->arena, &back,
        expr_point_subtract(guess->arena, corner_at(guess, index), guess->placement.origin));
}

/* Best is an edge along +x, then along -x, then along y; among equals, the longest. */
static double base_score(const Guess *guess, const Edge *edge) {
    enum { ALONG_Y = 1000, BACKWARDS = 2000, FORWARDS = 3000 };
    const Point along = chord(edge);
    const double length = point_length(along) / box_size(guess->section->lamina.bounds);
    if (!is_upright(guess, edge))
        return length;
    if (fabs(along.x) <= guess->tolerance)
        return length + ALONG_Y;
    return length + (along.x > 0 ? FORWARDS : BACKWARDS);
}

/* The edge to stand on; the count if there is none. */
static size_t base_edge(const Guess *guess) {
    size_t best = guess->count;
    double best_score = 0;
    for (size_t i = 0; i < guess->count; i++) {
        const Edge *edge = edge_at(guess, i);
        const double score = base_score(guess, edge);
        if (score > best_score &&
            (guess->count == 3 || are_parallel(edge, edge_at(guess, i + 2)))) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

/* Of two values that are equal as numbers: whether that is only chance. */
static bool differ_in_symbols(const Guess *guess, const Expr *a, const Expr *b) {
    return !exact_equal_if_symbolic(a, b) &&
           exact_simplify(guess->arena, expr_subtract(guess->arena, a, b));
}

static void guess_straight(Guess *guess) {
    const size_t base = guess->count == 3 || guess->count == 4 ? base_edge(guess) : guess->count;
    if (base == guess->count)
        return;
    guess->placement.origin = corner_at(guess, base);
    guess->placement.degrees = direction_of(guess, chord(edge_at(guess, base)));
    const Expr *width = local_corner(guess, base + 1).x;
    const ExprPoint top = local_corner(guess, base + guess->count - 1);
    const ExprPoint far = local_corner(guess, base + 2);
    const Expr *top_width = expr_subtract(guess->arena, far.x, top.x);
    if (guess->count == 4 && differ_in_symbols(guess, far.y, top.y))
        return;
    const bool leans = fabs(top.x->value) > guess->tolerance ||
                       differ_in_symbols(guess, top.x, expr_integer(guess->arena, 0));
    const bool level =
        guess->count == 3 || (are_parallel(edge_at(guess, base + 1), edge_at(guess, base + 3)) &&
                              !differ_in_symbols(guess, top_width, width));
    if (guess->count == 3)
        guess->shape = "triangle";
    else if (!level)
        guess->shape = "trapezoid";
    else
        guess->shape = leans ? "parallelogram" : "rectangle";
    give(guess, level ? "b" : "b1", width);
    if (!level)
        give(guess, "b2", top_width);
    give(guess, "h", top.y);
    if (leans || !level)
        give(guess, "c", leans ? top.x : expr_integer(guess->arena, 0));
}

/* Whether the straight edges pass through the centre for all values of the symbols. */
static bool lines_meet_centre(const Guess *guess) {
    for (size_t i = 0; guess->section->symbolic && i < guess->count; i++) {
        const Edge *edge = edge_at(guess, i);
        if (edge->kind != EDGE_LINE || is_upright(guess, edge))
            continue;
        const ExprLine line = line_of(guess, edge);
        if (!line.at.x || !exact_equal(offset_from(guess->arena, line, guess->placement.origin),
                                       expr_integer(guess->arena, 0)))
            return false;
    }
    return true;
}

/* The angle of a segment that a line cuts off, or of a sector between two lines. It is exact only
 * if it is a plain number. */
static const Expr *exact_sweep(const Guess *guess, size_t arc, const Expr *radius, double sweep) {
    Arena *arena = guess->arena;
    const Expr *inexact = expr_inexact(arena, sweep);
    if (!guess->section->symbolic)
        return inexact;
    const ExprLine first = line_of(guess, edge_at(guess, arc + 1));
    const ExprLine last = line_of(guess, edge_at(guess, arc + guess->count - 1));
    if (!first.at.x || !last.at.x)
        return inexact;
    const Expr *length = expr_call(arena, FUNCTION_HYPOT, first.along.x, first.along.y);
    const bool is_segment = guess->count == 2;
    const Expr *share =
        is_segment ? expr_divide(arena, offset_from(arena, first, guess->placement.origin), radius)
                   : expr_divide(arena, expr_point_dot(arena, first.along, last.along),
                                 expr_call(arena, FUNCTION_HYPOT, last.along.x, last.along.y));
    const Expr *angle = exact_simplify(
        arena, expr_call(arena, FUNCTION_ACOS, expr_divide(arena, share, length), NULL));
    if (!angle || expr_has(angle, EXPR_HAS_SYMBOL))
        return inexact;
    /* The lines' directions leave it open which of these is meant. */
    const double spanned = is_segment ? 2 * angle->value : angle->value;
    const double candidates[] = {spanned, 360 - spanned, 180 - spanned, 180 + spanned};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (fabs(candidates[i] - sweep) < 360 * SAME_ANGLE)
            return expr_tabulated(arena, candidates[i]);
    return inexact;
}

static void guess_round(Guess *guess, size_t index) {
    const Edge *arc = edge_at(guess, index);
    const double sweep = fabs(arc->t1 - arc->t0) * 180 / PI;
    const Point middle = point_subtract(edge_point(arc, (arc->t0 + arc->t1) / 2), arc->centre);
    const Point start = point_subtract(arc->from, arc->centre);
    const bool is_fan = guess->count == 3 && point_distance(edge_at(guess, index + 1)->to,
                                                            arc->centre) <= guess->tolerance;
    const bool is_half = guess->count == 2 && fabs(sweep - 180) < 180 * SAME_ANGLE;
    const bool is_quarter = is_fan && fabs(sweep - 90) < 90 * SAME_ANGLE;
    if (guess->count > 2 && !is_fan)
        return;
    guess->placement.origin = exact_point(guess, arc->centre);
    guess->placement.degrees = direction_of(guess, is_half || is_quarter ? start : middle);
    const bool by_chance = (is_half || is_fan) && !lines_meet_centre(guess);
    if (edge_is_circular(arc)) {
        const Expr *radius =
            section_radius(guess->arena, guess->section, arc->centre, point_length(arc->u));
        give(guess, "r", by_chance ? expr_inexact(guess->arena, radius->value) : radius);
        if (guess->count == 1) {
            guess->shape = "circle";
        } else if (is_half || is_quarter) {
            guess->shape = is_half ? "semicircle" : "quarter-circle";
        } else {
            guess->shape = is_fan ? "sector" : "segment";
            give(guess, "angle", exact_sweep(guess, index, radius, sweep));
        }
    } else if ((is_half || is_quarter) && !by_chance) {
        const Point side = is_half ? middle : point_subtract(arc->to, arc->centre);
        const Point sides[] = {start, side};
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            const ExprPoint reach = expr_point_subtract(
                guess->arena, exact_point(guess, point_add(arc->centre, sides[i])),
                guess->placement.origin);
            give(guess, i == 0 ? "a" : "b",
                 expr_call(guess->arena, FUNCTION_HYPOT, reach.x, reach.y));
        }
        guess->shape = is_half ? "semi-ellipse" : "quarter-ellipse";
    }
}

/* The guess, if its outline has the region's moments. */
static bool try_shape(const Guess *guess, Piece *found) {
    Library *library = guess->user->builder.library;
    Entry entry = {0};
    Error ignored;
    Piece piece;
    if (!library->find(library, guess->shape, REACH_BUILT_IN, &entry, &ignored) || !entry.block ||
        !piece_of_shape(guess->user, entry, guess->inputs, NO_SPAN, &piece, &ignored))
        return false;
    piece.placement = guess->placement;
    piece_turn(guess->arena, &piece);
    piece_move(guess->arena, &piece, found->base);
    if (values_reconcile(guess->arena, &piece.placed, found->own,
                         box_size(region_bounds(found->region))))
        return false;
    *found = piece;
    return true;
}

static void describe_polygon(const Guess *guess, Piece *piece) {
    piece->kind = PIECE_POLYGON;
    piece->title = "Polygon";
    for (size_t i = 0; i < guess->count; i++)
        LIST_PUSH(guess->arena, piece->corners, (ExprCorner){.at = corner_at(guess, i)});
    polygon_describe(guess->arena, piece, guess->user->exact);
    piece->placed = piece->own;
}

static ExprCircle circle_of(const Guess *guess, const Edge *arc) {
    return (ExprCircle){
        exact_point(guess, arc->centre),
        section_radius(guess->arena, guess->section, arc->centre, point_length(arc->u))};
}

/* The line through the points where two circles cross. */
static ExprLine common_chord(Arena *arena, ExprCircle a, ExprCircle b) {
    const ExprPoint apart = expr_point_subtract(arena, b.centre, a.centre);
    const Expr *square = expr_point_dot(arena, apart, apart);
    const Expr *share = HALF(
        OVER(MINUS(PLUS(square, TIMES(a.radius, a.radius)), TIMES(b.radius, b.radius)), square));
    return (ExprLine){
        {PLUS(a.centre.x, TIMES(share, apart.x)), PLUS(a.centre.y, TIMES(share, apart.y))},
        {expr_negate(arena, apart.y), apart.x}};
}

/* The corner where an edge starts, if it or the one before is an arc: where the other crosses or
 * touches its circle. Both coordinates are NULL if it has no exact form. */
static ExprPoint corner_on_circle(const Guess *guess, size_t index) {
    Arena *arena = guess->arena;
    const Edge *edge = edge_at(guess, index), *before = edge_at(guess, index + guess->count - 1);
    const Edge *arc = edge->kind == EDGE_ARC ? edge : before, *other = arc == edge ? before : edge;
    const ExprCircle circle = circle_of(guess, arc);
    if (other->kind == EDGE_ARC && point_distance(other->centre, arc->centre) <= guess->tolerance)
        return (ExprPoint){0};
    const ExprLine line = other->kind == EDGE_ARC
                              ? common_chord(arena, circle, circle_of(guess, other))
                              : line_of(guess, other);
    if (!line.at.x)
        return (ExprPoint){0};
    const ExprPoint to_centre = expr_point_subtract(arena, circle.centre, line.at);
    const Expr *square = expr_point_dot(arena, line.along, line.along);
    const Expr *offset = offset_from(arena, line, circle.centre);
    const Expr *spare = exact_simplify(
        arena, MINUS(TIMES(TIMES(circle.radius, circle.radius), square), TIMES(offset, offset)));
    if (!spare || (!expr_is(spare, 0) && !(spare->value > 0)))
        return (ExprPoint){0};
    const Point along = {line.along.x->value, line.along.y->value};
    const bool ahead = point_dot(point_subtract(edge->from, arc->centre), along) > 0;
    const Expr *times =
        OVER((ahead ? expr_add : expr_subtract)(arena, expr_point_dot(arena, to_centre, line.along),
                                                expr_sqrt(arena, spare)),
             square);
    const ExprPoint corner = {exact_simplify(arena, PLUS(line.at.x, TIMES(times, line.along.x))),
                              exact_simplify(arena, PLUS(line.at.y, TIMES(times, line.along.y)))};
    return corner.x && corner.y ? corner : (ExprPoint){0};
}

/* The signed angle of an arc between those ends, if it is a plain number; else NULL. */
static const Expr *sweep_between(const Guess *guess, const Edge *arc, ExprPoint from,
                                 ExprPoint to) {
    Arena *arena = guess->arena;
    const ExprCircle circle = circle_of(guess, arc);
    const Expr *cosine = OVER(expr_point_dot(arena, expr_point_subtract(arena, from, circle.centre),
                                             expr_point_subtract(arena, to, circle.centre)),
                              TIMES(circle.radius, circle.radius));
    cosine = exact_simplify(arena, cosine);
    const Expr *angle =
        cosine ? exact_simplify(arena, expr_call(arena, FUNCTION_ACOS, cosine, NULL)) : NULL;
    if (!angle || expr_has(angle, EXPR_HAS_SYMBOL))
        return NULL;
    const double sweep = edge_sweep(arc);
    if (fabs(sweep) > PI)
        angle = MINUS(expr_integer(arena, 360), angle);
    return sweep < 0 ? expr_negate(arena, angle) : angle;
}

/* Gives an outline of lines and arcs its forms in the symbols, if it has them. */
static void describe_arcs(const Guess *guess, Piece *piece) {
    Piece described = *piece;
    for (size_t i = 0; i < guess->count; i++) {
        const Edge *edge = edge_at(guess, i), *before = edge_at(guess, i + guess->count - 1);
        if ((edge->kind != EDGE_LINE && !edge_is_circular(edge)) ||
            (before->kind != EDGE_LINE && !edge_is_circular(before)))
            return;
        const ExprPoint at = edge->kind == EDGE_LINE && before->kind == EDGE_LINE
                                 ? corner_at(guess, i)
                                 : corner_on_circle(guess, i);
        if (!at.x || expr_has(at.x, EXPR_HAS_INEXACT) || expr_has(at.y, EXPR_HAS_INEXACT))
            return;
        LIST_PUSH(guess->arena, described.corners, (ExprCorner){.at = at});
    }
    ExprCorner *corners = described.corners.items;
    for (size_t i = 0; i < described.corners.count; i++) {
        if (edge_at(guess, i)->kind == EDGE_LINE)
            continue;
        corners[i].sweep = sweep_between(guess, edge_at(guess, i), corners[i].at,
                                         corners[(i + 1) % described.corners.count].at);
        if (!corners[i].sweep)
            return;
    }
    polygon_describe(guess->arena, &described, true);
    described.placed = described.own;
    if (!expr_has(described.own.ix, EXPR_HAS_INEXACT))
        *piece = described;
}

static Piece *clipped_piece(const Assembly *user, Region region) {
    Arena *arena = user->builder.arena;
    Piece *piece = NEW(arena, Piece);
    *piece = (Piece){.kind = PIECE_CLIPPED,
                     .title = "Clipped piece",
                     .placement = placement_of_turn(arena, expr_integer(arena, 0)),
                     .region = region,
                     .base = user->draft->lamina.origin,
                     .density = STEEL_DENSITY};
    piece->own = piece->placed = values_of_moments(arena, region_moments(region), piece->base);
    return piece;
}

static bool can_describe(const Assembly *user, Region region) {
    return region.count == 1 && region.loops[0].count <= CORNERS_DESCRIBED &&
           user->draft->parts.count <= PARTS_DESCRIBED;
}

static Guess guess_start(const Assembly *user, const Piece *piece) {
    return (Guess){.user = user,
                   .arena = user->builder.arena,
                   .section = user->draft,
                   .edges = piece->region.loops[0].edges,
                   .count = piece->region.loops[0].count,
                   .tolerance = section_tolerance(user->draft),
                   .placement = piece->placement};
}

/* How many edges are not straight; *last is the place of one of them. */
static size_t count_curved(const Guess *guess, size_t *last) {
    size_t curved = 0;
    for (size_t i = 0; i < guess->count; i++) {
        curved += guess->edges[i].kind != EDGE_LINE;
        *last = guess->edges[i].kind == EDGE_LINE ? *last : i;
    }
    return curved;
}

const Piece *piece_recognise(const Assembly *user, Region region) {
    Piece *piece = clipped_piece(user, region);
    /* Only the outermost section's pieces are shown, or need exact forms. */
    if (!can_describe(user, region) || (user->parent && !user->exact))
        return piece;
    Guess guess = guess_start(user, piece);
    size_t arc = 0;
    const size_t curved = count_curved(&guess, &arc);
    if (curved == 0)
        guess_straight(&guess);
    else if (curved == 1 && guess.edges[arc].kind == EDGE_ARC)
        guess_round(&guess, arc);
    if (guess.shape && try_shape(&guess, piece))
        return piece;
    if (curved == 0)
        describe_polygon(&guess, piece);
    else if (guess.section->symbolic && guess.count <= CURVED_CORNERS_DESCRIBED)
        describe_arcs(&guess, piece);
    return piece;
}

const Piece *piece_as_polygon(const Assembly *user, Region region) {
    if (!can_describe(user, region))
        return NULL;
    Piece *piece = clipped_piece(user, region);
    const Guess guess = guess_start(user, piece);
    size_t arc = 0;
    if (count_curved(&guess, &arc) > 0)
        return NULL;
    describe_polygon(&guess, piece);
    return piece;
}
