#include "model/section/placement.h"

/* 0 to 3 quarter turns, or -1 for any other angle. */
static int quarter_turns(const Expr *degrees) {
    const double quarters = degrees->value / 90;
    if (quarters != floor(quarters) || expr_has(degrees, EXPR_HAS_SYMBOL))
        return -1;
    return ((int)fmod(quarters, 4) + 4) % 4;
}

Placement placement_of_turn(Arena *arena, const Expr *degrees) {
    return (Placement){FLIP_NONE, degrees, expr_point_zero(arena)};
}

bool placement_reorients(const Placement *placement) {
    return placement->flip != FLIP_NONE || quarter_turns(placement->degrees) != 0;
}

static const Expr *trigonometric(Arena *arena, Function function, const Expr *degrees) {
    return expr_call(arena, function, expr_from_degrees(arena, degrees), NULL);
}

ExprPoint placement_turn(Arena *arena, const Placement *placement, ExprPoint p) {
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

ExprPoint placement_apply(Arena *arena, const Placement *placement, ExprPoint point) {
    return expr_point_add(arena, placement->origin, placement_turn(arena, placement, point));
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
    const ExprPoint centroid = placement_turn(arena, placement, (ExprPoint){values.cx, values.cy});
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
