/* The exact integrals, centres and radii of a polygon with arcs and fillets. */
#ifndef SECTIONBOOK_MODEL_SECTION_POLYGON_FORMS_H
#define SECTIONBOOK_MODEL_SECTION_POLYGON_FORMS_H

#include "model/section/piece.h"

/* Fills a polygon piece's values, landmarks and circles from its corners and region. The values
 * get exact forms only if `exact`. */
void polygon_describe(Arena *arena, Piece *piece, bool exact);

#endif
