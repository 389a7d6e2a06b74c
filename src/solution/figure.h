/* A figure: what to show, in the drawing's own coordinates (y up). The renderer picks the scale,
 * stacks the dimension lines and places every label clear of other labels and of lines. */
#ifndef SECTIONBOOK_SOLUTION_FIGURE_H
#define SECTIONBOOK_SOLUTION_FIGURE_H

#include "geometry/region.h"
#include "solution/rich.h"

typedef enum Stroke {
    STROKE_NONE,
    STROKE_OUTLINE,
    STROKE_THIN,
    STROKE_DASHED,
    STROKE_CENTRE_LINE,
    STROKE_HEAVY
} Stroke;

typedef enum Fill { FILL_NONE, FILL_SHADE, FILL_LIGHT, FILL_DARK, FILL_HATCH, FILL_WHITE } Fill;
typedef enum Side { SIDE_ANY, SIDE_LEFT, SIDE_RIGHT, SIDE_ABOVE, SIDE_BELOW } Side;
typedef enum Marker { MARKER_NONE, MARKER_DOT, MARKER_CROSS, MARKER_CENTROID, MARKER_PIN } Marker;
typedef enum Measure { MEASURE_HORIZONTAL, MEASURE_VERTICAL, MEASURE_ALIGNED } Measure;

typedef struct Figure Figure;

Figure *figure_new(Arena *arena);
/* Makes one unit one point on the page (less if the page is narrower), for drawings laid out by
 * their author, such as beams. Otherwise the figure is scaled to a size that suits its content. */
void figure_use_points(Figure *figure);

/* Drawn in the order added. Arrays are copied; a label may be NULL. */
void figure_add_region(Figure *figure, Region region, Fill fill, Stroke stroke);
void figure_add_edges(Figure *figure, const Edge *edges, size_t count, Stroke stroke);
void figure_add_polygon(Figure *figure, const Point *points, size_t count, Fill fill,
                        Stroke stroke);
/* The head is at the edge's end and the label near its start. */
void figure_add_arrow(Figure *figure, Edge edge, Stroke stroke, const Rich *label);
/* A marker with its label beside it, on the given side if there is room. */
void figure_add_point(Figure *figure, Point at, Marker marker, const Rich *label, Side side);
/* A circled part number near the point, with a leader if it must stand further off. */
void figure_add_badge(Figure *figure, Point at, int number);
/* A line across the whole drawing, labelled at its positive end, or at both (s-s). */
void figure_add_axis(Figure *figure, Point through, double degrees, Stroke stroke,
                     const Rich *label, bool both_ends);

void figure_add_dimension(Figure *figure, Point from, Point to, Measure measure, Side side,
                          const Rich *label);
/* A leader whose arrow touches the edge: R and Ø labels, the equation of a curve. */
void figure_add_leader(Figure *figure, Edge edge, const Rich *label);
/* An arc about the vertex, counter-clockwise between two directions in degrees. */
void figure_add_angle(Figure *figure, Point vertex, double from, double to, const Rich *label);
/* A line under the drawing, such as "Dimensions in mm". */
void figure_set_caption(Figure *figure, const Rich *caption);

#endif
