/* Stretches, flips, turns and moves a piece: its region in doubles, and its values as expressions.
 */
#include "model/section/piece.h"

/* 0 to 3 quarter turns, or -1 for any other angle. */
static int quarter_turns(const Expr *degrees) {
    const double quarters = degrees->value / 90;
    if (quarters != floor(quarters) || expr_has(degrees, EXPR_HAS_SYMBOL))
        return -1;
    return ((int)fmod(quarters, 4) + 4) % 4;
}

static const Expr *trigonometric(Arena *arena, Function function, const Expr *degrees) {
    return expr_call(arena, function, expr_from_degrees(arena, degrees), NULL);
}

static ExprPoint turn_point(Arena *arena, const Placement *placement, ExprPoint p) {
    if (placement->flip == FLIP_HORIZONTAL)
        p.x = expr_negate(arena, p.x);
    if (placement->flip == FLIP_VERTICAL)
        p.y = expr_negate(arena, p.y);
    switch (quarter_turns(placement->degrees)) {
    case 0:
        return p;
    case 1:
        return (ExprPoint){expr_negate(arena, p.y), p.x};
    case 2:
        return (ExprPoint){expr_negate(arena, p.x), expr_negate(arena, p.y)};
    case 3:
        return (ExprPoint){p.y, expr_negate(arena, p.x)};
    default:
        break;
    }
    if (expr_is(p.x, 0) && expr_is(p.y, 0))
        return p;
    const Expr *cosine = trigonometric(arena, FUNCTION_COS, placement->degrees);
    const Expr *sine = trigonometric(arena, FUNCTION_SIN, placement->degrees);
    return (ExprPoint){
        expr_subtract(arena, expr_multiply(arena, p.x, cosine), expr_multiply(arena, p.y, sine)),
        expr_add(arena, expr_multiply(arena, p.x, sine), expr_multiply(arena, p.y, cosine))};
}

ExprPoint expr_point_add(Arena *arena, ExprPoint a, ExprPoint b) {
    return (ExprPoint){expr_add(arena, a.x, b.x), expr_add(arena, a.y, b.y)};
}

ExprPoint expr_point_subtract(Arena *arena, ExprPoint a, ExprPoint b) {
    return (ExprPoint){expr_subtract(arena, a.x, b.x), expr_subtract(arena, a.y, b.y)};
}

const Expr *expr_point_cross(Arena *arena, ExprPoint p, ExprPoint q) {
    return expr_subtract(arena, expr_multiply(arena, p.x, q.y), expr_multiply(arena, q.x, p.y));
}

const Expr *expr_point_dot(Arena *arena, ExprPoint p, ExprPoint q) {
    return expr_add(arena, expr_multiply(arena, p.x, q.x), expr_multiply(arena, p.y, q.y));
}

Point expr_point_from(Arena *arena, ExprPoint point, Point base) {
    return (Point){base.x == 0 ? point.x->value
                               : expr_subtract(arena, point.x, expr_inexact(arena, base.x))->value,
                   base.y == 0 ? point.y->value
                               : expr_subtract(arena, point.y, expr_inexact(arena, base.y))->value};
}

ExprPoint placement_apply(Arena *arena, const Placement *placement, ExprPoint point) {
    return expr_point_add(arena, placement->origin, turn_point(arena, placement, point));
}

/* With m = (Ix + Iy)/2 and d = (Ix - Iy)/2, an area turned by t has
 * Ix = m + d cos 2t + Ixy sin 2t, Iy = 2m less that, and Ixy = Ixy cos 2t - d sin 2t. */
static void turn_inertia(Arena *arena, AreaValues *values, const Expr *degrees) {
    const int quarters = quarter_turns(degrees);
    if (quarters == 1 || quarters == 3)
        *values = (AreaValues){values->area, values->cx, values->cy,
                               values->iy,   values->ix, expr_negate(arena, values->ixy)};
    if (quarters >= 0)
        return;
    const Expr *two = expr_integer(arena, 2);
    const Expr *doubled = expr_multiply(arena, two, degrees);
    const Expr *cosine = trigonometric(arena, FUNCTION_COS, doubled);
    const Expr *sine = trigonometric(arena, FUNCTION_SIN, doubled);
    const Expr *mean = expr_divide(arena, expr_add(arena, values->ix, values->iy), two);
    const Expr *half = expr_divide(arena, expr_subtract(arena, values->ix, values->iy), two);
    const Expr *swing = expr_add(arena, expr_multiply(arena, half, cosine),
                                 expr_multiply(arena, values->ixy, sine));
    values->ix = expr_add(arena, mean, swing);
    values->iy = expr_subtract(arena, mean, swing);
    values->ixy = expr_subtract(arena, expr_multiply(arena, values->ixy, cosine),
                                expr_multiply(arena, half, sine));
}

AreaValues values_turn(Arena *arena, AreaValues values, const Placement *placement) {
    const ExprPoint centroid = turn_point(arena, placement, (ExprPoint){values.cx, values.cy});
    values.cx = centroid.x;
    values.cy = centroid.y;
    if (placement->flip != FLIP_NONE)
        values.ixy = expr_negate(arena, values.ixy);
    /* The same about every axis, as for a circle, so no angle spoils its exact form. */
    if (!expr_is(values.ixy, 0) || values.ix->value != values.iy->value ||
        !exact_equal_if_symbolic(values.ix, values.iy))
        turn_inertia(arena, &values, placement->degrees);
    return values;
}

static void map_region(Arena *arena, Piece *piece, Transform map) {
    if (piece->base.x != 0 || piece->base.y != 0) {
        /* What rounding takes from the far base is given to the region. */
        const Point base = piece->base;
        const long double x =
            (long double)map.x_axis.x * base.x + (long double)map.y_axis.x * base.y;
        const long double y =
            (long double)map.x_axis.y * base.x + (long double)map.y_axis.y * base.y;
        piece->base = (Point){(double)x, (double)y};
        map.shift = (Point){(double)(x - piece->base.x), (double)(y - piece->base.y)};
    }
    piece->region = region_transform(arena, piece->region, map);
}

void piece_turn(Arena *arena, Piece *piece) {
    const Placement *placement = &piece->placement;
    piece->placed = piece->own;
    if (placement->flip != FLIP_NONE || quarter_turns(placement->degrees) != 0) {
        const Point x_axis = point_at_degrees(placement->degrees->value);
        map_region(
            arena, piece,
            (Transform){point_scale(x_axis, placement->flip == FLIP_HORIZONTAL ? -1 : 1),
                        point_scale(point_left(x_axis), placement->flip == FLIP_VERTICAL ? -1 : 1),
                        {0, 0}});
        piece->placed = values_turn(arena, piece->own, placement);
        for (size_t i = 0; i < piece->landmarks.count; i++)
            piece->landmarks.items[i] = turn_point(arena, placement, piece->landmarks.items[i]);
        for (size_t i = 0; i < piece->circles.count; i++)
            piece->circles.items[i].centre =
                turn_point(arena, placement, piece->circles.items[i].centre);
    }
    piece_mark_extremes(arena, piece);
}

void piece_shift(Arena *arena, Piece *piece, ExprPoint by, Point base) {
    const bool is_far = piece->base.x != 0 || piece->base.y != 0;
    const ExprPoint old_base = {expr_inexact(arena, piece->base.x),
                                expr_inexact(arena, piece->base.y)};
    Transform move = TRANSFORM_IDENTITY;
    move.shift = expr_point_from(arena, is_far ? expr_point_add(arena, by, old_base) : by, base);
    if (move.shift.x != 0 || move.shift.y != 0)
        piece->region = region_transform(arena, piece->region, move);
    piece->base = base;
    for (size_t i = 0; i < piece->landmarks.count; i++)
        piece->landmarks.items[i] = expr_point_add(arena, by, piece->landmarks.items[i]);
    for (size_t i = 0; i < piece->circles.count; i++)
        piece->circles.items[i].centre = expr_point_add(arena, by, piece->circles.items[i].centre);
}

void piece_move(Arena *arena, Piece *piece, Point base) {
    const ExprPoint origin = piece->placement.origin;
    piece_shift(arena, piece, origin, base);
    piece->placed.cx = expr_add(arena, origin.x, piece->placed.cx);
    piece->placed.cy = expr_add(arena, origin.y, piece->placed.cy);
}

static const Expr *scaled(Arena *arena, const Expr *value, ExprPoint factors, int x_power,
                          int y_power) {
    return expr_multiply(arena, value,
                         expr_multiply(arena, expr_power(arena, factors.x, x_power),
                                       expr_power(arena, factors.y, y_power)));
}

static ExprPoint stretch_point(Arena *arena, ExprPoint point, ExprPoint factors) {
    return (ExprPoint){expr_multiply(arena, point.x, factors.x),
                       expr_multiply(arena, point.y, factors.y)};
}

void piece_stretch(Arena *arena, Piece *piece, ExprPoint factors) {
    piece_mark_extremes(arena, piece);
    map_region(arena, piece, (Transform){{factors.x->value, 0}, {0, factors.y->value}, {0, 0}});
    const AreaValues own = piece->own;
    const ExprPoint centroid = stretch_point(arena, (ExprPoint){own.cx, own.cy}, factors);
    piece->own = (AreaValues){scaled(arena, own.area, factors, 1, 1),
                              centroid.x,
                              centroid.y,
                              scaled(arena, own.ix, factors, 1, 3),
                              scaled(arena, own.iy, factors, 3, 1),
                              scaled(arena, own.ixy, factors, 2, 2)};
    piece->has_formulas = false;
    for (size_t i = 0; i < piece->landmarks.count; i++)
        piece->landmarks.items[i] = stretch_point(arena, piece->landmarks.items[i], factors);
    if (factors.x != factors.y)
        piece->circles.count = 0;
    for (size_t i = 0; i < piece->circles.count; i++) {
        ExprCircle *circle = &piece->circles.items[i];
        *circle = (ExprCircle){stretch_point(arena, circle->centre, factors),
                               expr_multiply(arena, circle->radius, factors.x)};
    }
}
