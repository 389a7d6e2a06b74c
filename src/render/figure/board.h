/* The drawing board on which a figure is laid out at one scale. All lengths are in points.
 *
 * Each annotation tries a number of places, prices each against what is already on the board, and
 * takes the cheapest. Prices are in one currency, in which crossing a line costs about 5. */
#ifndef SECTIONBOOK_RENDER_FIGURE_BOARD_H
#define SECTIONBOOK_RENDER_FIGURE_BOARD_H

#include "document/figure.h"
#include "render/figure/grid.h"
#include "render/type/drawing.h"

#define LABEL_SIZE 9.0
#define ARROWHEAD_LENGTH 5.5
/* The price of a place where a label touches something. */
#define COLLISION 1e4
/* An angle in radians, or a part of a unit direction, that is zero but for rounding. */
#define NO_ANGLE 1e-9

typedef struct FigureLabel {
    Picture picture;
    Point half; /* half its width and height */
} FigureLabel;

/* A straight line that is drawn last, with gaps where labels lie on it. */
typedef struct Guide {
    Point from, to;
    Stroke stroke;
} Guide;

/* An axis runs from through + low direction to through + high direction. */
typedef struct BoardAxis {
    Point through, direction;
    double low, high;
} BoardAxis;

typedef struct Board {
    Arena *arena;
    const Figure *figure;
    Point centre; /* the figure's point that lies at the board's origin */
    double scale;
    double outline_width;
    bool shading; /* what is being traced bounds the shading */
    Box subject;  /* of the shapes and arrows */
    Box extent;   /* of all that is drawn */
    Occupancy grid;
    Drawing drawing;
    size_t first_marker, marker_count; /* among its marks; markers go on top */
    BoardAxis *axes;                   /* one for each of the figure's */
    LIST(Guide) guides;
    LIST(Box) labels;
    int collisions;
} Board;

static inline Point point_along(Point from, Point direction, double distance) {
    return point_add(from, point_scale(direction, distance));
}
static inline Box box_about(Point centre, Point half) {
    return (Box){centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y};
}

Point board_point(const Board *board, Point in_figure);
Edge board_edge(const Board *board, const Edge *in_figure);
Paint board_paint(const Board *board, Stroke stroke);
/* The unit vector towards that side; zero for SIDE_ANY. */
Point side_direction(Side side);

/* These draw, and take the room. */
void board_line(Board *board, Plane plane, Point from, Point to, Stroke stroke);
void board_curve(Board *board, Plane plane, const Edge *edge, Stroke stroke);
void board_arrowhead(Board *board, Plane plane, Point tip, Point direction, double length);
void board_guide(Board *board, Plane plane, Point from, Point to, Stroke stroke);
void board_draw_guides(Board *board);

/* Appends an edge of the board to a path that has reached its start, and takes its room unless
 * the plane is PLANE_COUNT. */
void board_trace(Board *board, Plane plane, const Edge *edge, Path *path);

/* A NULL text gives a label of no size, which is never in the way. */
FigureLabel board_measure(const Board *board, const Rich *text);
/* How far the label's box reaches from its centre, measured along a unit direction. */
double label_reach(const FigureLabel *label, Point direction);
/* How far from its centre a line in that direction leaves the label and the space around it. */
double label_exit(const FigureLabel *label, Point direction);
/* COLLISION where it would touch something that cannot give way. */
double board_label_price(const Board *board, const FigureLabel *label, Point centre,
                         double axis_price);
/* The price of a leader or other thin line; COLLISION if it would run through a label. */
double board_line_price(const Board *board, Point from, Point to);
/* Draws it; a price of COLLISION or more counts as one. */
void board_label(Board *board, const FigureLabel *label, Point centre, double price);

/* The steps of a layout, in their order. */
void board_draw_subject(Board *board);
void board_start_axes(Board *board);
void board_place_angles(Board *board);
void board_place_dimensions(Board *board);
void board_finish_axes(Board *board);
void board_place_leaders(Board *board);
void board_place_names(Board *board);

#endif
