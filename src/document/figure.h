/* A figure: what to show, in the drawing's own coordinates (y up). The renderer picks the scale,
 * stacks the dimension lines and places every label clear of other labels and of lines. */
#ifndef SECTIONBOOK_DOCUMENT_FIGURE_H
#define SECTIONBOOK_DOCUMENT_FIGURE_H

#include "document/rich.h"
#include "mechanics/geometry/region.h"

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
/* A marker with its label beside it, on the given side if there is room. With no marker and
 * SIDE_ANY the label is centred on the point. */
void figure_add_point(Figure *figure, Point at, Marker marker, const Rich *label, Side side);
/* Names the point where two axes cross, if there is a clear place right beside it. */
void figure_add_origin(Figure *figure, Point at, const Rich *label);
/* A circled part number near the point, with a leader if it must stand further off. */
void figure_add_badge(Figure *figure, Point at, int number);
/* A line across the whole drawing, labelled at its positive end, or at both (s-s). */
void figure_add_axis(Figure *figure, Point through, double degrees, Stroke stroke,
                     const Rich *label, bool both_ends);

void figure_add_dimension(Figure *figure, Point from, Point to, Measure measure, Side side,
                          const Rich *label);

/* A straight stretch of outline, or a point, from which an extension line may start. */
typedef struct Witness {
    Point from, to;
} Witness;

/* One end of a dimension: the line through `at` that is square to the measured direction. Its
 * witnesses lie on that line, and the one nearest the dimension line is used. An end on an axis
 * needs none. */
typedef struct DimensionEnd {
    Point at;
    const Witness *witnesses;
    size_t count;
} DimensionEnd;

typedef struct FigureDimension {
    Point along; /* the measured direction, of unit length */
    DimensionEnd ends[2];
    Side side;
    bool broken; /* drawn shorter than it is, with a break in its line */
    const Rich *label;
} FigureDimension;

/* The general form of figure_add_dimension. */
void figure_add_dimension_between(Figure *figure, FigureDimension dimension);
/* A leader whose arrow touches the edge: a Ø label, the equation of a curve. */
void figure_add_leader(Figure *figure, Edge edge, const Rich *label);
/* An arrow from the centre of a circular arc with spoke_label, or where that finds no room a
 * leader with leader_label. */
void figure_add_radius(Figure *figure, Edge arc, const Rich *spoke_label, const Rich *leader_label);
/* An arc about the vertex, counter-clockwise between two directions in degrees. */
void figure_add_angle(Figure *figure, Point vertex, double from, double to, const Rich *label);
/* A small square in the corner between that direction and the one 90° counter-clockwise. */
void figure_add_right_angle(Figure *figure, Point vertex, double degrees);
/* A line under the drawing, such as "Dimensions in mm". */
void figure_set_caption(Figure *figure, const Rich *caption);

/* What a figure holds, for those who lay it out. Its makers use the functions above. */

typedef struct FigureShape {
    Region region; /* when not closed, one run of edges that need not join */
    bool closed;
    Fill fill;
    Stroke stroke;
} FigureShape;

typedef struct FigureArrow {
    Edge edge;
    Stroke stroke;
    const Rich *label;
} FigureArrow;

typedef struct FigurePoint {
    Point at;
    Marker marker;
    const Rich *label;
    Side side;
    bool optional; /* the label is left out unless it can stand right beside the point */
} FigurePoint;

typedef struct FigureBadge {
    Point at;
    const Rich *label;
} FigureBadge;

typedef struct FigureAxis {
    Point through, direction;
    Stroke stroke;
    const Rich *label;
    bool both_ends;
} FigureAxis;

typedef struct FigureLeader {
    Edge edge;
    const Rich *label;
    const Rich *spoke_label; /* NULL unless it may be drawn from the arc's centre */
} FigureLeader;

typedef struct FigureAngle {
    Point vertex;
    double from, sweep; /* degrees; the sweep is in [0, 360] */
    const Rich *label;
} FigureAngle;

struct Figure {
    Arena *arena;
    bool in_points;
    LIST(FigureShape) shapes;
    LIST(FigureArrow) arrows;
    LIST(FigurePoint) points;
    LIST(FigureBadge) badges;
    LIST(FigureAxis) axes;
    LIST(FigureDimension) dimensions;
    LIST(FigureLeader) leaders;
    LIST(FigureAngle) angles, right_angles;
    const Rich *caption, *footnote; /* two lines under it; either may be NULL */
};

#endif
