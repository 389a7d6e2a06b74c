/* Pieces that are blocks of their own: shapes, profiles and stored sections. Each is built in an
 * assembly inside its user's. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_NESTED_H
#define SECTIONBOOK_MODEL_PARTS_NESTED_H

#include "model/parts/parameter.h"

/* The span takes the blame for a missing or unacceptable value. */
bool piece_of_shape(const Assembly *user, Entry shape, ShapeInputs inputs, Span span, Piece *piece,
                    Error *error);
bool piece_of_profile(const Assembly *user, const Profile *profile, Span span, Piece *piece,
                      Error *error);
bool piece_of_block(const Assembly *user, Entry section, Span span, Piece *piece, Error *error);

#endif
