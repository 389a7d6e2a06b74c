/* The symmetries of a section's true region, however it is split into parts. */
#ifndef SECTIONBOOK_SOLUTION_AREA_SYMMETRY_H
#define SECTIONBOOK_SOLUTION_AREA_SYMMETRY_H

#include "model/section/section.h"

typedef enum Symmetry {
    SYMMETRY_VERTICAL,   /* about the vertical line through its centroid */
    SYMMETRY_HORIZONTAL, /* about the horizontal one */
    SYMMETRY_POINT,      /* under a half turn about its centroid */
    SYMMETRY_COUNT
} Symmetry;

/* False too where it holds only at the symbols' stated values, or cannot be made sure of. */
bool section_has_symmetry(Arena *arena, const Section *section, Symmetry symmetry);

/* An n of 3 or more such that a turn of 360°/n about its centroid leaves it as it was; else 0. */
int section_turning_order(const Section *section);

#endif
