/* Reads `add region`: the area between two curves. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_BAND_H
#define SECTIONBOOK_MODEL_PARTS_BAND_H

#include "model/assembly/assembly.h"

bool piece_of_band(const Assembly *user, const Statement *statement, Piece *piece, Error *error);

#endif
