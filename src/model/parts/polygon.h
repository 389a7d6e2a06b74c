/* Reads the corners of `add polygon`. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_POLYGON_H
#define SECTIONBOOK_MODEL_PARTS_POLYGON_H

#include "model/assembly/assembly.h"

bool piece_of_polygon(const Assembly *user, const Statement *statement, Piece *piece, Error *error);

#endif
