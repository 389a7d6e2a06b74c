#include "model/section/polygon_forms.h"

#include "maths/expr/arithmetic.h"

enum { EXACT_CORNER_LIMIT = 200 };

typedef LIST(ExprCorner) ExprCorners;
typedef LIST(const Expr *) Terms;

typedef struct IntegralTerms {
    Arena *arena;
    Terms area, x, y, xx, yy, xy;
} IntegralTerms;

static void add_terms(IntegralTerms *terms, AreaIntegrals of) {
    LIST_PUSH(terms->arena, terms->area, of.area);
    LIST_PUSH(terms->arena, terms->x, of.x);
    LIST_PUSH(terms->arena, terms->y, of.y);
    LIST_PUSH(terms->arena, terms->xx, of.xx);
    LIST_PUSH(terms->arena, terms->yy, of.yy);
    LIST_PUSH(terms->arena, terms->xy, of.xy);
}

/* The signed triangle of the origin, p and q, in which ∫ab dA = A (Σaᵢbᵢ + Σaᵢ Σbᵢ)/12. */
static void add_triangle(IntegralTerms *terms, ExprPoint p, ExprPoint q) {
    Arena *arena = terms->arena;
    const Expr *area = PART(expr_point_cross(arena, p, q), 2);
    const ExprPoint xs = {p.x, q.x};
    const ExprPoint ys = {p.y, q.y};
    const ExprPoint sum = expr_point_add(arena, p, q);
    add_terms(terms,
              (AreaIntegrals){
                  area, PART(TIMES(area, sum.x), 3), PART(TIMES(area, sum.y), 3),
                  PART(TIMES(area, PLUS(expr_point_dot(arena, xs, xs), TIMES(sum.x, sum.x))), 12),
                  PART(TIMES(area, PLUS(expr_point_dot(arena, ys, ys), TIMES(sum.y, sum.y))), 12),
                  PART(TIMES(area, PLUS(expr_point_dot(arena, xs, ys), TIMES(sum.x, sum.y))), 12)});
}

/* The signed sector from p to q, both measured from its centre c, and moved to the origin. */
static void add_sector(IntegralTerms *terms, ExprPoint c, ExprPoint p, ExprPoint q,
                       const Expr *degrees) {
    Arena *arena = terms->arena;
    const Expr *square = expr_point_dot(arena, p, p);
    const Expr *swept = TIMES(square, expr_from_degrees(arena, degrees));
    const Expr *twist = MINUS(TIMES(q.x, q.y), TIMES(p.x, p.y));
    const Expr *area = PART(swept, 2);
    const Expr *x = PART(TIMES(square, MINUS(q.y, p.y)), 3);
    const Expr *y = PART(TIMES(square, MINUS(p.x, q.x)), 3);
    const Expr *moved_x = PLUS(x, TIMES(area, c.x));
    const Expr *moved_y = PLUS(y, TIMES(area, c.y));
    add_terms(terms,
              (AreaIntegrals){
                  area, moved_x, moved_y,
                  PLUS(PART(TIMES(square, PLUS(swept, twist)), 8), TIMES(c.x, PLUS(x, moved_x))),
                  PLUS(PART(TIMES(square, MINUS(swept, twist)), 8), TIMES(c.y, PLUS(y, moved_y))),
                  PLUS(PART(TIMES(square, MINUS(TIMES(q.y, q.y), TIMES(p.y, p.y))), 8),
                       PLUS(TIMES(c.x, moved_y), TIMES(c.y, x)))});
}

/* The centre lies cot(sweep/2) half-chords to the left of the chord's middle. */
static ExprCircle circle_of_arc(Arena *arena, ExprPoint from, ExprPoint to, const Expr *degrees) {
    const ExprPoint half = {PART(MINUS(to.x, from.x), 2), PART(MINUS(to.y, from.y), 2)};
    ExprPoint reach = half;
    if (fabs(degrees->value) != 180 || expr_has(degrees, EXPR_HAS_SYMBOL)) {
        const Expr *tangent =
            expr_call(arena, FUNCTION_TAN, expr_from_degrees(arena, PART(degrees, 2)), NULL);
        reach = (ExprPoint){MINUS(half.x, expr_divide(arena, half.y, tangent)),
                            PLUS(half.y, expr_divide(arena, half.x, tangent))};
    }
    return (ExprCircle){expr_point_add(arena, from, reach),
                        expr_sqrt(arena, expr_point_dot(arena, reach, reach))};
}

static bool same_place(ExprPoint a, ExprPoint b) {
    return a.x->value == b.x->value && a.y->value == b.y->value;
}

static ExprPoint along(Arena *arena, ExprPoint from, ExprPoint direction, const Expr *distance) {
    const Expr *share =
        expr_divide(arena, distance, expr_sqrt(arena, expr_point_dot(arena, direction, direction)));
    return expr_point_add(arena, from,
                          (ExprPoint){TIMES(direction.x, share), TIMES(direction.y, share)});
}

/* Each fillet becomes an arc between its two points of tangency. */
static ExprCorners without_fillets(Arena *arena, const ExprCorner *corners, size_t count) {
    ExprCorners distinct = {0};
    for (size_t i = 0; i < count; i++) {
        ExprCorner corner = corners[i];
        while (i + 1 < count && same_place(corner.at, corners[i + 1].at)) {
            i++;
            corner = (ExprCorner){corner.at, corner.fillet ? corner.fillet : corners[i].fillet,
                                  corners[i].sweep};
        }
        if (distinct.count == 0 || i + 1 < count || !same_place(corner.at, corners[0].at))
            LIST_PUSH(arena, distinct, corner);
    }
    ExprCorners plain = {0};
    for (size_t i = 0; i < distinct.count; i++) {
        const ExprCorner corner = distinct.items[i];
        if (!corner.fillet) {
            LIST_PUSH(arena, plain, corner);
            continue;
        }
        const ExprPoint in = expr_point_subtract(
            arena, corner.at, distinct.items[(i + distinct.count - 1) % distinct.count].at);
        const ExprPoint out =
            expr_point_subtract(arena, distinct.items[(i + 1) % distinct.count].at, corner.at);
        const Expr *turn = expr_call(arena, FUNCTION_ATAN2, expr_point_cross(arena, in, out),
                                     expr_point_dot(arena, in, out));
        const Expr *tangent =
            expr_call(arena, FUNCTION_TAN, expr_from_degrees(arena, PART(turn, 2)), NULL);
        const Expr *setback = TIMES(corner.fillet, expr_call(arena, FUNCTION_ABS, tangent, NULL));
        if (turn->value != 0)
            LIST_PUSH(
                arena, plain,
                (ExprCorner){along(arena, corner.at, in, expr_negate(arena, setback)), NULL, turn});
        LIST_PUSH(arena, plain, (ExprCorner){along(arena, corner.at, out, setback), NULL, NULL});
    }
    return plain;
}

static const Expr *total(Arena *arena, Terms terms, bool clockwise) {
    const Expr *sum = expr_sum(arena, terms.items, terms.count);
    return clockwise ? expr_negate(arena, sum) : sum;
}

static AreaValues integrate(Arena *arena, ExprCorners corners) {
    IntegralTerms terms = {.arena = arena};
    for (size_t i = 0; i < corners.count; i++) {
        const ExprCorner from = corners.items[i];
        const ExprPoint to = corners.items[(i + 1) % corners.count].at;
        if (!from.sweep) {
            add_triangle(&terms, from.at, to);
            continue;
        }
        const ExprPoint centre = circle_of_arc(arena, from.at, to, from.sweep).centre;
        add_triangle(&terms, from.at, centre);
        add_triangle(&terms, centre, to);
        add_sector(&terms, centre, expr_point_subtract(arena, from.at, centre),
                   expr_point_subtract(arena, to, centre), from.sweep);
    }
    const bool clockwise = total(arena, terms.area, false)->value < 0;
    return values_of_integrals(
        arena,
        (AreaIntegrals){total(arena, terms.area, clockwise), total(arena, terms.x, clockwise),
                        total(arena, terms.y, clockwise), total(arena, terms.xx, clockwise),
                        total(arena, terms.yy, clockwise), total(arena, terms.xy, clockwise)});
}

void polygon_describe(Arena *arena, Piece *piece, bool exact) {
    piece->own = values_of_moments(arena, region_moments(piece->region), piece->base);
    ExprCorners corners = {piece->corners.items, piece->corners.count, piece->corners.count};
    if (corners.count > LANDMARK_LIMIT)
        return;
    for (size_t i = 0; i < corners.count; i++)
        LIST_PUSH(arena, piece->landmarks, corners.items[i].at);
    if (exact && corners.count <= EXACT_CORNER_LIMIT) {
        corners = without_fillets(arena, corners.items, corners.count);
        piece_adopt_forms(arena, piece, integrate(arena, corners));
    }
    for (size_t i = 0; i < corners.count; i++) {
        const ExprCorner from = corners.items[i];
        const ExprPoint to = corners.items[(i + 1) % corners.count].at;
        if (!from.sweep || same_place(from.at, to))
            continue;
        const ExprCircle circle = circle_of_arc(arena, from.at, to, from.sweep);
        LIST_PUSH(arena, piece->circles, circle);
        LIST_PUSH(arena, piece->landmarks, circle.centre);
        if (corners.items != piece->corners.items) {
            LIST_PUSH(arena, piece->landmarks, from.at);
            LIST_PUSH(arena, piece->landmarks, to);
        }
    }
}
