/* The shortest way to make an outline from simple figures. */
#ifndef SECTIONBOOK_MODEL_SPLIT_SEARCH_H
#define SECTIONBOOK_MODEL_SPLIT_SEARCH_H

#include "model/split/tile.h"

/* Tiles whose signed integrals add up to the contour's, in which no two added ones overlap, nor two
 * cut ones. It has none if there is no short split. The search takes a bounded number of steps. */
Tiling contour_split(const Contour *contour);

#endif
