/* What a figure holds, for those who lay it out. Its makers use figure.h. */
#ifndef SECTIONBOOK_DOCUMENT_FIGURE_CONTENT_H
#define SECTIONBOOK_DOCUMENT_FIGURE_CONTENT_H

#include "document/figure.h"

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
    LIST(FigureAngle) angles;
    const Rich *caption;
};

#endif
