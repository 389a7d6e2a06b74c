/* Which square points of a page are taken, as one bitmap for each kind of thing drawn. Asking
 * about a place then costs the same however much has been drawn. */
#ifndef SECTIONBOOK_RENDER_FIGURE_GRID_H
#define SECTIONBOOK_RENDER_FIGURE_GRID_H

#include "base/arena.h"
#include "mechanics/geometry/point.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum Plane {
    PLANE_OUTLINE, /* the subject: shapes, arrows and markers */
    PLANE_RULE,    /* dimension lines, leaders and their arrowheads */
    PLANE_GUIDE,   /* extension lines, which give way to a label if they must */
    PLANE_AXIS,    /* axes and centre lines, which do too */
    PLANE_LABEL,
    PLANE_CROSSING, /* where the boundary of the shading crosses the middle of a row */
    PLANE_COUNT
} Plane;

typedef struct Occupancy {
    Box box;
    int columns, rows, words; /* words in a row */
    uint64_t *bits[PLANE_COUNT];
} Occupancy;

Occupancy grid_new(Arena *arena, Box box);
bool grid_holds(const Occupancy *grid, Box box);

/* Whatever lies outside the grid is passed over. */
void grid_mark_box(Occupancy *grid, Plane plane, Box box);
void grid_mark_line(Occupancy *grid, Plane plane, Point from, Point to);

/* Adds a stretch of the shading's boundary; grid_is_shaded holds once all its loops are closed. */
void grid_mark_boundary(Occupancy *grid, Point from, Point to);

bool grid_is_shaded(const Occupancy *grid, Point point);
bool grid_any(const Occupancy *grid, Plane plane, Box box);
/* Taken cells along a line: about one for each line crossed, and one a point along a line. */
int grid_count_line(const Occupancy *grid, Plane plane, Point from, Point to);
/* The same for a band that reaches that far to either side of the line. */
int grid_count_band(const Occupancy *grid, Plane plane, Point from, Point to, double reach);

#endif
