/* The values of steel profiles, as a question hands them to the student. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_PROFILE_DATA_H
#define SECTIONBOOK_SOLUTION_PARTS_PROFILE_DATA_H

#include "solution/parts/plan.h"

/* The section may be NULL. */
bool holds_profile(const Section *section);

/* A sentence on where a profile's values come from, for its working. */
const Rich *profile_source_words(Arena *arena, const Piece *piece);

/* A paragraph for each profile of a settled plan: the values that the solution uses, to as many
 * figures, but for those that are answers themselves. It says which are a table's and which are
 * computed. Then the density, if it is used. */
void profile_data_print(Document *document, const Plan *plan);

#endif
