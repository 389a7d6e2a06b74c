/* Describes a clipped region as a standard shape or a polygon, where it is one. Private to the
 * model. */
#ifndef SECTIONBOOK_MODEL_PARTS_RECOGNISE_H
#define SECTIONBOOK_MODEL_PARTS_RECOGNISE_H

#include "model/assembly/assembly.h"

/* A piece of the section's own coordinates, with the simplest description that fits the region,
 * which is in the lamina's. */
const Piece *piece_recognise(const Assembly *user, Region region);
/* The same as a polygon whatever its shape; NULL unless it is one loop of few straight edges. */
const Piece *piece_as_polygon(const Assembly *user, Region region);

#endif
