#include "model/section/piece.h"

#include "model/section/landmark.h"

void piece_adopt_forms(Arena *arena, Piece *piece, AreaValues forms) {
    if (!values_reconcile(arena, &forms, piece->own, box_size(region_bounds(piece->region))))
        piece->own = forms;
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
    if (placement_reorients(placement)) {
        const Point x_axis = point_at_degrees(placement->degrees->value);
        map_region(
            arena, piece,
            (Transform){point_scale(x_axis, placement->flip == FLIP_HORIZONTAL ? -1 : 1),
                        point_scale(point_left(x_axis), placement->flip == FLIP_VERTICAL ? -1 : 1),
                        {0, 0}});
        piece->placed = values_turn(arena, piece->own, placement);
        for (size_t i = 0; i < piece->landmarks.count; i++)
            piece->landmarks.items[i] = placement_turn(arena, placement, piece->landmarks.items[i]);
        for (size_t i = 0; i < piece->circles.count; i++)
            piece->circles.items[i].centre =
                placement_turn(arena, placement, piece->circles.items[i].centre);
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

const Expr *piece_coordinate(Arena *arena, const Piece *piece, double value,
                             Coordinate coordinate) {
    FormSearch search = {.arena = arena,
                         .base = point_coordinate(piece->base, coordinate),
                         .value = value,
                         .tolerance = SAME_PLACE_WITHIN * box_size(region_bounds(piece->region))};
    form_search_offer_all(&search, piece->landmarks, coordinate);
    return form_search_result(&search);
}

const ExprPoint *piece_landmark(const Piece *piece, Point point, double tolerance) {
    for (size_t i = 0; i < piece->landmarks.count; i++)
        if (point_distance(landmark_from(piece->landmarks.items[i], piece->base), point) <=
            tolerance)
            return &piece->landmarks.items[i];
    return NULL;
}

void piece_mark_extremes(Arena *arena, Piece *piece) {
    if (piece->circles.count == 0)
        return;
    const Box box = region_bounds(piece->region);
    const double tolerance = SAME_PLACE_WITHIN * box_size(box);
    for (size_t i = 0; i < piece->circles.count; i++) {
        const ExprPoint centre = piece->circles.items[i].centre;
        const Expr *radius = piece->circles.items[i].radius;
        const Point at = landmark_from(centre, piece->base);
        if (fabs(at.x - radius->value - box.left) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){expr_subtract(arena, centre.x, radius), centre.y});
        if (fabs(at.x + radius->value - box.right) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){expr_add(arena, centre.x, radius), centre.y});
        if (fabs(at.y - radius->value - box.bottom) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){centre.x, expr_subtract(arena, centre.y, radius)});
        if (fabs(at.y + radius->value - box.top) <= tolerance)
            LIST_PUSH(arena, piece->landmarks,
                      (ExprPoint){centre.x, expr_add(arena, centre.y, radius)});
    }
}
