/* Finishes a split with the fewest rectangles, once only level and upright edges are left.
 *
 * Such an outline is known by its corners, each counted +1 or -1. A rectangle counts +1 at its
 * lower left and upper right and -1 at the other two. Rectangles whose counts add up to the
 * outline's have its integrals, wherever the levels lie: so the split also holds in letters. */
#ifndef SECTIONBOOK_MODEL_SPLIT_RECTANGLES_H
#define SECTIONBOOK_MODEL_SPLIT_RECTANGLES_H

#include "model/split/tile.h"

#include <stdint.h>

/* Cells of the grid, by the ranks of their lower left corners: a word for each row. */
typedef struct GridCells {
    uint32_t rows[CONTOUR_MOST_LEVELS];
} GridCells;

typedef struct SplitSearch {
    const Contour *contour;
    int counts[CONTOUR_MOST_LEVELS][CONTOUR_MOST_LEVELS]; /* of the corners left, by y and x */
    Tiling tiling;                                        /* so far */
    double effort;                                        /* the sum of its tiles' */
    GridCells
        taken[2];    /* by its added tiles, and by its cut ones; neither may overlap their like */
    bool overshoots; /* a rectangle may cover more than is left, for others to correct */
    long steps;      /* how many more it may take */
    Tiling best;
    double best_effort;
} SplitSearch;

/* Adds a level or upright edge to the counts that many times. */
void search_count_edge(SplitSearch *search, GridPoint from, GridPoint to, int times);
/* Marks the cells that the hull overlaps. */
void search_take_cells(SplitSearch *search, const TileHull *hull, bool cut);
/* Replaces the best tiling if it finds a better one in that many steps. */
void search_rectangles(SplitSearch *search, long steps);

#endif
