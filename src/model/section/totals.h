/* Sums a section's pieces: their area integrals, and their masses. */
#ifndef SECTIONBOOK_MODEL_SECTION_TOTALS_H
#define SECTIONBOOK_MODEL_SECTION_TOTALS_H

#include "model/section/section.h"

/* Fills the totals. Gives the name of one that differs from the outline's integral, or NULL. */
const char *section_sum(Arena *arena, Section *section);
/* Fills the lamina's mean density from those of the pieces. */
bool section_weigh(Arena *arena, Section *section, Error *error);

#endif
