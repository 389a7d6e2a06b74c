/* A round section swept by rings, or by small elements in polar coordinates. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_POLAR_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_POLAR_H

#include "solution/integration/round.h"

/* Each writes its figure, its element's area, and each of the integrals. Rings give the area and
 * the polar moment about the centre, and for a whole circle or ring all the others too. */
bool derive_by_rings(const IntegralWriter *writer, const RoundArea *round, IntegralList integrals);
bool derive_by_polar_elements(const IntegralWriter *writer, const RoundArea *round,
                              IntegralList integrals);

#endif
