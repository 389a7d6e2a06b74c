#include "mechanics/geometry/expr_curve.h"

typedef struct ExprCurve {
    Curve curve;
    const Expr *expr;
} ExprCurve;

static double height_of(const Curve *curve, double t, double *slope) {
    return expr_at(((const ExprCurve *)curve)->expr, t, slope);
}

const Curve *expr_curve(Arena *arena, const Expr *expr) {
    ExprCurve *curve = NEW(arena, ExprCurve);
    *curve = (ExprCurve){{height_of}, expr};
    return &curve->curve;
}
