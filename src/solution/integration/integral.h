/* An area integral that is to be derived, and what it sums. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_INTEGRAL_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_INTEGRAL_H

#include "document/rich.h"
#include "model/section/section.h"

typedef struct Integral {
    Property property;  /* A, QX, QY, IX, IY, IXY or IP */
    ExprPoint about;    /* the axes pass through it, parallel to x and y; unused for A */
    const Rich *symbol; /* the left side */
    const Expr *value;  /* what it must come to */
    int figures;        /* of the printed result */
} Integral;

typedef LIST(const Integral *) IntegralList;

/* The powers of x and y in what the integral sums; the polar moment has none. */
typedef struct Weights {
    int x, y;
} Weights;

Weights integral_weights(Property property);
/* The powers of the variable of such strips, and of the coordinate in which their length lies. */
int weight_along(Weights weights, bool horizontal);
int weight_across(Weights weights, bool horizontal);

#endif
