/* Chaining the paths of a drawing into closed loops. */
#ifndef SECTIONBOOK_EXCHANGE_DXF_LOOPS_H
#define SECTIONBOOK_EXCHANGE_DXF_LOOPS_H

#include "exchange/dxf/entities.h"

typedef struct DxfLoops {
    LIST(Loop) loops;
    LIST(Span) places; /* an entity of each */
} DxfLoops;

/* Ends within the tolerance are drawn together, which changes the paths. Fails at a gap, or where
 * the outline forks. */
bool dxf_loops(const DxfContext *context, DxfPaths paths, double tolerance, DxfLoops *loops);

#endif
