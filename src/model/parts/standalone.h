/* Sections that have no block of their own. */
#ifndef SECTIONBOOK_MODEL_PARTS_STANDALONE_H
#define SECTIONBOOK_MODEL_PARTS_STANDALONE_H

#include "model/section/section.h"

/* A section of just that profile, in its own unit, with its centroid at the origin. */
const Section *section_of_profile(const Builder *builder, const Profile *profile, Error *error);
/* A section of one drawn region, given about the origin. */
const Section *section_of_region(const Builder *builder, const char *name, Region region,
                                 Point origin, Units units, Error *error);

#endif
