/* Where a solution measures from, when the author's origin is not in the question's figure. */
#ifndef SECTIONBOOK_SOLUTION_AREA_DATUM_H
#define SECTIONBOOK_SOLUTION_AREA_DATUM_H

#include "document/rich.h"
#include "model/problem/problem.h"

typedef struct Remeasured {
    const Section *section;
    const Rich *words; /* sentences that name the new axes; NULL if it is the section as asked */
} Remeasured;

/* Moves each axis that no answer depends on, and that lies too far off to be drawn, to the
 * section's side, or to its middle if the centroid is there. */
Remeasured section_remeasured(Arena *arena, AskedSection asked);

#endif
