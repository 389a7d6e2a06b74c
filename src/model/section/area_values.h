/* Areas, centroids and second moments as expressions. */
#ifndef SECTIONBOOK_MODEL_SECTION_AREA_VALUES_H
#define SECTIONBOOK_MODEL_SECTION_AREA_VALUES_H

#include "maths/expr/expr.h"
#include "mechanics/geometry/moments.h"

/* Second moments are about the centroid. */
typedef struct AreaValues {
    const Expr *area, *cx, *cy, *ix, *iy, *ixy;
} AreaValues;

/* The values of a region whose coordinates are measured from `base`, with no exact forms. */
AreaValues values_of_moments(Arena *arena, Moments moments, Point base);
/* Integrals about the origin. */
typedef struct AreaIntegrals {
    const Expr *area, *x, *y, *xx, *yy, *xy;
} AreaIntegrals;
AreaValues values_of_integrals(Arena *arena, AreaIntegrals of);

/* The name of the first of the forms that differs from its number, or NULL. Forms that differ only
 * by rounding take the numbers' values. Size is that of the region. */
const char *values_reconcile(Arena *arena, AreaValues *forms, AreaValues numbers, double size);

#endif
