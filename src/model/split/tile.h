/* One simple figure of a split, on a contour's grid. */
#ifndef SECTIONBOOK_MODEL_SPLIT_TILE_H
#define SECTIONBOOK_MODEL_SPLIT_TILE_H

#include "model/split/contour.h"

typedef enum TileKind {
    TILE_RECTANGLE,      /* from the corner a to the opposite one, b */
    TILE_RIGHT_TRIANGLE, /* the same, with the right angle at a */
    TILE_GABLE,          /* an isosceles triangle on the base ab, with its apex c on the left */
    TILE_CIRCLE,
    TILE_SEMICIRCLE,
    TILE_QUARTER_CIRCLE, /* between a level and an upright radius */
    TILE_SECTOR,
    TILE_SEGMENT,
    TILE_KIND_COUNT
} TileKind;

typedef struct Tile {
    TileKind kind;
    bool cut;
    GridPoint a, b, c;
    const ContourEdge *arc; /* NULL unless it is round */
} Tile;

enum { MOST_TILES = 20 };

typedef struct Tiling {
    Tile tiles[MOST_TILES];
    size_t count;
} Tiling;

/* How long it takes to work, where a rectangle takes 1. */
double tile_effort(const Tile *tile);
/* Whether its angles are other than right ones. */
bool tile_is_oblique(const Tile *tile);
/* The sum of the efforts, and a little for what makes one of two equally long splits worse: parts
 * that differ, cuts, and long dividing lines. */
double tiling_effort(const Contour *contour, const Tiling *tiling);
/* Added tiles before cut ones, and simple before round, from the bottom up. */
void tiling_sort(const Contour *contour, Tiling *tiling);

enum { HULL_CORNERS = 14 };

/* A convex polygon inside a tile that all but fills it; counter-clockwise. */
typedef struct TileHull {
    Point corners[HULL_CORNERS];
    size_t count;
    Box box;
} TileHull;

TileHull tile_hull(const Contour *contour, const Tile *tile);
TileHull hull_of_box(Box box);
/* Whether they share more than an edge. */
bool hulls_overlap(const TileHull *a, const TileHull *b, double tolerance);

#endif
