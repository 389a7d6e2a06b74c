#include "model/section/area_values.h"

/* Shares of a value's scale. A form this near its number is kept as it is; one within rounding
 * takes the number's value; any further off is wrong. */
static const double SAME_WITHIN = 1e-12;
static const double ROUNDING_WITHIN = 1e-7;
/* The share of a centroid's distance from the origin that counts towards its scale. */
static const double DISTANCE_WEIGHT = 1e-3;
/* Rounding about zero: of the polar radius of gyration, and of √(Ix Iy). */
static const double CENTROID_NOISE = 1e-14, PRODUCT_NOISE = 1e-13;

static const Expr *coordinate(Arena *arena, double base, double offset, double size) {
    const Expr *local = expr_inexact(arena, fabs(offset) < CENTROID_NOISE * size ? 0 : offset);
    return base == 0 ? local : expr_add(arena, expr_inexact(arena, base), local);
}

AreaValues values_of_moments(Arena *arena, Moments moments, Point base) {
    const Inertia inertia = moments.central;
    const double size = sqrt((inertia.ix + inertia.iy) / moments.area);
    const bool symmetric = fabs(inertia.ixy) < PRODUCT_NOISE * sqrt(inertia.ix) * sqrt(inertia.iy);
    return (AreaValues){expr_inexact(arena, moments.area),
                        coordinate(arena, base.x, moments.centroid.x, size),
                        coordinate(arena, base.y, moments.centroid.y, size),
                        expr_inexact(arena, inertia.ix),
                        expr_inexact(arena, inertia.iy),
                        expr_inexact(arena, symmetric ? 0 : inertia.ixy)};
}

/* By the parallel-axis theorem: ∫ab dA less (∫a dA)(∫b dA)/A. */
static const Expr *central(Arena *arena, const Expr *ab, const Expr *a, const Expr *b,
                           const Expr *area) {
    return expr_subtract(arena, ab, expr_divide(arena, expr_multiply(arena, a, b), area));
}

AreaValues values_of_integrals(Arena *arena, AreaIntegrals of) {
    return (AreaValues){of.area,
                        expr_divide(arena, of.x, of.area),
                        expr_divide(arena, of.y, of.area),
                        central(arena, of.yy, of.y, of.y, of.area),
                        central(arena, of.xx, of.x, of.x, of.area),
                        central(arena, of.xy, of.x, of.y, of.area)};
}

const char *values_reconcile(Arena *arena, AreaValues *forms, AreaValues numbers, double size) {
    const double product = sqrt(numbers.ix->value) * sqrt(numbers.iy->value);
    const struct {
        const char *name;
        const Expr **form;
        const Expr *number;
        double scale;
    } pairs[] = {{"A", &forms->area, numbers.area, numbers.area->value},
                 {"cx", &forms->cx, numbers.cx, size + DISTANCE_WEIGHT * fabs(numbers.cx->value)},
                 {"cy", &forms->cy, numbers.cy, size + DISTANCE_WEIGHT * fabs(numbers.cy->value)},
                 {"Ix", &forms->ix, numbers.ix, numbers.ix->value},
                 {"Iy", &forms->iy, numbers.iy, numbers.iy->value},
                 {"Ixy", &forms->ixy, numbers.ixy, product}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const double difference = fabs((*pairs[i].form)->value - pairs[i].number->value);
        if (!(difference <= ROUNDING_WITHIN * pairs[i].scale))
            return pairs[i].name;
        if (difference > SAME_WITHIN * pairs[i].scale)
            *pairs[i].form = expr_with_value(arena, *pairs[i].form, pairs[i].number->value);
    }
    return NULL;
}
