/* Distributed loads and their resultants. */
#ifndef SECTIONBOOK_MECHANICS_STATICS_LOAD_H
#define SECTIONBOOK_MECHANICS_STATICS_LOAD_H

#include "mechanics/statics/beam.h"

const Expr *load_intensity(Arena *arena, const Load *load, const Expr *x);

typedef struct LoadIntegrals {
    const Expr *force, *moment; /* ∫ w dx and ∫ x w dx */
} LoadIntegrals;

/* Over a stretch of the load. A curve's are exact only if that is asked for, and possible. */
LoadIntegrals load_integrate(Arena *arena, const Load *load, const Expr *from, const Expr *to,
                             bool exact);

/* Appends the patches of a stretch: a rectangle and the triangle on it, or two triangles where a
 * straight load changes sign. */
void load_split(Arena *arena, Beam *beam, const Load *load, const Expr *from, const Expr *to);

/* The intensity of a curved load, also where rounding puts an end just outside its domain. */
const Expr *load_curve_at(Arena *arena, const Load *load, const Expr *x);

#endif
