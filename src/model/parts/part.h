/* Carries out `add` and `cut`: finds what is named, and places it. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_PART_H
#define SECTIONBOOK_MODEL_PARTS_PART_H

#include "model/assembly/assembly.h"

bool part_add(Assembly *assembly, const Statement *statement, Error *error);
/* Places a piece and appends it, as the only part of a section that has no lines. */
const Section *part_alone(Assembly *assembly, Piece piece, Error *error);

#endif
