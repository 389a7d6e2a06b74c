/* Saint-Venant torsion of a region: torsion constant, warping constant and shear centre. */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_TORSION_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_TORSION_H

#include "mechanics/geometry/region.h"

typedef enum TorsionStatus {
    TORSION_ACCURATE, /* J within 0.1 %, Cw 0.5 %, the centre 0.2 % of the larger gyration radius */
    TORSION_ROUGH,    /* the estimated error is still above that goal */
    TORSION_TOO_LARGE /* too many edges, or walls too slender; every value is NaN */
} TorsionStatus;

typedef struct Torsion {
    TorsionStatus status;
    size_t pieces; /* with more than one, j is their sum, and cw and the centre are NaN */
    double j, cw;
    Point shear_centre;  /* Trefftz's, in the region's coordinates */
    double error;        /* the estimated relative error of j */
    double cw_error;     /* likewise of cw */
    double centre_error; /* of the centre, over the larger radius of gyration */
} Torsion;

/* An empty region has no pieces and a j of 0. */
Torsion region_torsion(Region region);

/* Refines until the estimates are within that fraction of the goal, or the solver's limit is met.
 * The status still refers to the goal itself. */
Torsion region_torsion_within(Region region, double fraction);

#endif
