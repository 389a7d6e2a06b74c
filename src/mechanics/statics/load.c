#include "mechanics/statics/load.h"

#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "mechanics/geometry/integrals.h"

/* How far inside its stretch a curve is sampled where rounding leaves it undefined at an end. */
static const double END_MARGIN = 1e-14;

/* A load's curve, with a value right up to the ends of its stretch. */
typedef struct LoadCurve {
    Curve curve;
    const Load *load;
} LoadCurve;

static double height_of(const Curve *curve, double x, double *slope) {
    const Load *load = ((const LoadCurve *)curve)->load;
    const double height = expr_at(load->curve, x, slope);
    const double margin = END_MARGIN * load->to->value;
    return isnan(height)
               ? expr_at(load->curve,
                         fmin(fmax(x, load->from->value + margin), load->to->value - margin), slope)
               : height;
}

const Expr *load_curve_at(Arena *arena, const Load *load, const Expr *x) {
    const Expr *intensity = expr_substitute(arena, load->curve, x);
    if (!isnan(intensity->value) || expr_has(x, EXPR_HAS_VARIABLE))
        return intensity;
    return expr_inexact(arena, height_of(&(LoadCurve){{height_of}, load}.curve, x->value, NULL));
}

const Expr *load_intensity(Arena *arena, const Load *load, const Expr *x) {
    if (x == load->from || load->start == load->end)
        return load->start;
    if (x == load->to)
        return load->end;
    if (load->curve)
        return load_curve_at(arena, load, x);
    const Expr *share = OVER(MINUS(x, load->from), MINUS(load->to, load->from));
    return PLUS(load->start, TIMES(MINUS(load->end, load->start), share));
}

/* Of the trapezoid from intensity p at a to q at b. */
static LoadIntegrals integrate_straight(Arena *arena, const Expr *a, const Expr *p, const Expr *b,
                                        const Expr *q) {
    const Expr *length = MINUS(b, a);
    const Expr *weighted = PLUS(TIMES(PLUS(p, q), PLUS(a, b)), PLUS(TIMES(p, a), TIMES(q, b)));
    return (LoadIntegrals){PART(TIMES(PLUS(p, q), length), 2), PART(TIMES(weighted, length), 6)};
}

LoadIntegrals load_integrate(Arena *arena, const Load *load, const Expr *from, const Expr *to,
                             bool exact) {
    const Expr *start = load_intensity(arena, load, from);
    const Expr *end = load_intensity(arena, load, to);
    const LoadIntegrals chord = integrate_straight(arena, from, start, to, end);
    if (!load->curve)
        return chord;
    if (exact) {
        const LoadIntegrals forms = {
            exact_integral(arena, load->curve, from, to),
            exact_integral(arena, TIMES(expr_variable(arena, "x"), load->curve), from, to)};
        if (forms.force && forms.moment)
            return forms;
    }
    const LoadCurve curve = {{height_of}, load};
    /* Run leftwards, the curve has what lies above its chord on its right. */
    const Edge edge = {.kind = EDGE_CURVE,
                       .from = {to->value, end->value},
                       .to = {from->value, start->value},
                       .u = {1, 0},
                       .v = {0, 1},
                       .t0 = to->value,
                       .t1 = from->value,
                       .curve = &curve.curve};
    const Integrals bulge = edge_bulge(&edge, (Point){0, 0});
    return (LoadIntegrals){expr_inexact(arena, chord.force->value + bulge.area),
                           expr_inexact(arena, chord.moment->value + bulge.x)};
}
