/* A section as a person splits it to work it by hand. */
#ifndef SECTIONBOOK_MODEL_SPLIT_SPLIT_H
#define SECTIONBOOK_MODEL_SPLIT_SPLIT_H

#include "model/section/section.h"

/* What became of a part as it was written. */
typedef struct SplitPart {
    const Part *written;
    size_t first, count; /* among the parts of the split section */
    bool less_overlap;   /* they are the whole part, and then what clipping took from it */
} SplitPart;

typedef struct SectionSplit {
    const Section *section; /* with the same lamina and totals */
    LIST(SplitPart) parts;
} SectionSplit;

/* Replaces each polygon, many-sided shape, clipped piece and stored section by standard shapes, if
 * few enough have its integrals. With `in_letters` they have them for all values of the symbols. */
SectionSplit section_split(const Builder *builder, const Section *section, bool in_letters);
/* The section as it is. */
SectionSplit section_unsplit(Arena *arena, const Section *section);
/* The section as one polygon, if it has one loop of straight edges and no profile; else as it is.
 */
SectionSplit section_as_polygon(const Builder *builder, const Section *section, bool in_letters);

/* Whether the part is a shape that is placed by a centroid that does not lie midway between its
 * sides in that coordinate, so that a student must first find where its sides are. */
bool part_hides_sides(const Part *part, Coordinate coordinate);
/* A section of one such part, with its origin moved to its bottom or left side; else itself. */
const Section *section_from_sides(Arena *arena, const Section *section);

#endif
