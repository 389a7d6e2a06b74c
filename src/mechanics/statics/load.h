/* Distributed loads and their resultants. */
#ifndef SECTIONBOOK_MECHANICS_STATICS_LOAD_H
#define SECTIONBOOK_MECHANICS_STATICS_LOAD_H

#include "maths/expr/expr.h"

typedef struct Load {
    const Expr *from, *to;
    const Expr *start, *end; /* its intensity at each */
    const Expr *curve;       /* in the variable x, or NULL for a straight one */
    Span span;
} Load;

const Expr *load_intensity(Arena *arena, const Load *load, const Expr *x);

typedef struct LoadIntegrals {
    const Expr *force, *moment; /* ∫ w dx and ∫ x w dx */
} LoadIntegrals;

/* Over a stretch of the load. A curve's are exact only if that is asked for, and possible. */
LoadIntegrals load_integrate(Arena *arena, const Load *load, const Expr *from, const Expr *to,
                             bool exact);

/* The intensity of a curved load, also where rounding puts an end just outside its domain. */
const Expr *load_curve_at(Arena *arena, const Load *load, const Expr *x);

#endif
