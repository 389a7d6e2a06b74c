/* Derivations with horizontal or vertical strips between lines and curves. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_STRIPS_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_STRIPS_H

#include "solution/integration/slicing.h"
#include "solution/integration/writer.h"

/* How a range is integrated, from the least work to the most. */
typedef enum Route { ROUTE_POWERS, ROUTE_SUBSTITUTION, ROUTE_NUMERIC } Route;

Route range_route(Arena *arena, const Range *range);

/* The figure, the strip's area, and each of the integrals. */
bool derive_by_strips(const IntegralWriter *writer, const Slicing *slicing, IntegralList integrals);

#endif
