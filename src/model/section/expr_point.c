#include "model/section/expr_point.h"

#include "maths/exact/exact.h"

/* A region this many of its sizes from the origin is measured from a nearer point. */
static const double FAR = 64;

Point origin_near(Point point, double size) {
    return fmax(fabs(point.x), fabs(point.y)) > FAR * size ? point : (Point){0, 0};
}

const Expr *expr_point_coordinate(ExprPoint point, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? point.x : point.y;
}

ExprPoint expr_point_zero(Arena *arena) {
    const Expr *zero = expr_integer(arena, 0);
    return (ExprPoint){zero, zero};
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

bool exact_equal_if_symbolic(const Expr *a, const Expr *b) {
    return a == b || (!expr_has(a, EXPR_HAS_SYMBOL) && !expr_has(b, EXPR_HAS_SYMBOL)) ||
           exact_equal(a, b);
}
