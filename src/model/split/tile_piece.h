/* A tile as a standard shape in its place. */
#ifndef SECTIONBOOK_MODEL_SPLIT_TILE_PIECE_H
#define SECTIONBOOK_MODEL_SPLIT_TILE_PIECE_H

#include "model/assembly/assembly.h"
#include "model/split/tile.h"

/* The piece's region is measured from `base`. False if the shape has no formulas at those sizes. */
bool piece_of_tile(const Assembly *user, const Contour *contour, const Tile *tile, Point base,
                   Piece *piece);

#endif
