/* A piece's outline on the grid of the levels that its corners and centres lie on. */
#ifndef SECTIONBOOK_MODEL_SPLIT_CONTOUR_H
#define SECTIONBOOK_MODEL_SPLIT_CONTOUR_H

#include "model/section/piece.h"

/* No person splits an outline with more. */
enum { CONTOUR_MOST_EDGES = 48, CONTOUR_MOST_LEVELS = 32 };

/* An x or a y. Two levels with different forms may have one value, and then share their rank. */
typedef struct GridLevel {
    double at;        /* in the region's coordinates */
    const Expr *form; /* in the section's */
    int rank;         /* how many lower values there are */
} GridLevel;

/* A point, by the places of its levels. */
typedef struct GridPoint {
    int x, y;
} GridPoint;

typedef struct ContourEdge {
    GridPoint from, to;
    double sweep; /* in degrees, counter-clockwise if positive; 0 for a line */
    double start; /* of an arc: the direction of `from` from the centre, in degrees */
    GridPoint centre;
    const Expr *radius;
} ContourEdge;

/* What the forms of a contour's sizes and places may be. */
typedef enum ContourForms {
    FORMS_NUMBERS, /* there are no letters, so a short decimal is as good as its form */
    FORMS_EXACT,   /* they hold for all values of the letters */
    FORMS_INEXACT  /* there are letters, but the piece has no form in them */
} ContourForms;

typedef struct Contour {
    Arena *arena;
    ContourForms forms;
    double size, tolerance;
    GridLevel levels[COORDINATE_COUNT][CONTOUR_MOST_LEVELS];
    int level_count[COORDINATE_COUNT];
    double ranked[COORDINATE_COUNT][CONTOUR_MOST_LEVELS]; /* the values, by rank */
    int rank_count[COORDINATE_COUNT];
    LIST(ContourEdge) edges; /* of all loops, with the material on the left */
} Contour;

/* NULL if it is too large, has curves other than circles, or lacks forms that it should have. */
const Contour *contour_of(Arena *arena, const Piece *piece, bool in_letters);

Point contour_point(const Contour *contour, GridPoint point);
/* The simplest form of a size, place or angle; `scale` is the size of such values. */
const Expr *contour_tidy(const Contour *contour, const Expr *form, double scale);
/* Whether a level lies midway between two others, whatever the values of the letters. */
bool contour_is_midway(const Contour *contour, Coordinate coordinate, int low, int middle,
                       int high);

static inline bool grid_same(GridPoint a, GridPoint b) {
    return a.x == b.x && a.y == b.y;
}
/* Whether the line between them is level or upright. */
static inline bool grid_aligned(GridPoint a, GridPoint b) {
    return a.x == b.x || a.y == b.y;
}

#endif
