/* Strips across a circle, integrated by the substitution t = r sin θ. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_CHORDS_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_CHORDS_H

#include "solution/integration/round.h"

/* The figure, the strip's area, and each of the integrals, for an area that round_takes_strips. */
bool derive_by_chords(const IntegralWriter *writer, const RoundArea *round, bool horizontal,
                      IntegralList integrals);

#endif
