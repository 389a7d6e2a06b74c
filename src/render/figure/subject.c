/* Draws what has a fixed place: shapes, arrows and markers. */
#include "base/number.h"
#include "render/figure/board.h"

#include <stdlib.h>

static const double HATCH_PITCH = 4.5; /* along x */

static Colour fill_colour(Fill fill) {
    switch (fill) {
    case FILL_SHADE:
        return (Colour){0.80, 0.86, 0.92};
    case FILL_LIGHT:
        return (Colour){0.92, 0.94, 0.97};
    case FILL_DARK:
        return (Colour){0.52, 0.62, 0.74};
    default:
        return (Colour){1, 1, 1};
    }
}

static int compare_doubles(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* Lines x - y = c, drawn between alternate crossings of the outline. */
static void draw_hatching(Board *board, Region region) {
    LIST(Witness) chords = {0};
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < region.count; i++) {
        PointList points = {0};
        for (size_t k = 0; k < region.loops[i].count; k++) {
            Edge edge = board_edge(board, &region.loops[i].edges[k]);
            edge_flatten(board->arena, &edge, 0.1, &points);
        }
        for (size_t k = 0; k < points.count; k++) {
            Point from = points.items[k];
            LIST_PUSH(board->arena, chords, (Witness){from, points.items[(k + 1) % points.count]});
            low = fmin(low, from.x - from.y);
            high = fmax(high, from.x - from.y);
        }
    }
    double *heights = NEW_ARRAY(board->arena, double, chords.count);
    for (int line = 0; low + (line + 0.5) * HATCH_PITCH < high; line++) {
        double c = low + (line + 0.5) * HATCH_PITCH;
        size_t count = 0;
        for (size_t i = 0; i < chords.count; i++) {
            Point from = chords.items[i].from, to = chords.items[i].to;
            double before = from.x - from.y - c, after = to.x - to.y - c;
            if ((before < 0) != (after < 0))
                heights[count++] = from.y + (to.y - from.y) * before / (before - after);
        }
        qsort(heights, count, sizeof *heights, compare_doubles);
        for (size_t i = 0; i + 1 < count; i += 2)
            board_line(board, PLANE_OUTLINE, (Point){c + heights[i], heights[i]},
                       (Point){c + heights[i + 1], heights[i + 1]}, STROKE_THIN);
    }
}

static void trace_loop(Board *board, const FigureShape *shape, Loop loop, Path *path) {
    Plane plane = shape->stroke == STROKE_NONE ? PLANE_COUNT : PLANE_OUTLINE;
    for (size_t i = 0; i < loop.count; i++) {
        Edge edge = board_edge(board, &loop.edges[i]);
        if (!shape->closed && shape->stroke == STROKE_CENTRE_LINE && edge.kind == EDGE_LINE) {
            board_guide(board, PLANE_AXIS, edge.from, edge.to, shape->stroke);
            continue;
        }
        bool parted =
            path->count == 0 ||
            (!shape->closed && point_distance(path->items[path->count - 1].to, edge.from) > 0.3);
        if (i == 0 || parted)
            LIST_PUSH(board->arena, *path, (PathStep){.verb = PATH_MOVE, .to = edge.from});
        board_trace(board, plane, &edge, path);
    }
    if (!shape->closed || loop.count == 0)
        return;
    Point start = board_point(board, loop.edges[0].from);
    if (board->shading)
        grid_mark_boundary(&board->grid, path->items[path->count - 1].to, start);
    LIST_PUSH(board->arena, *path, (PathStep){.verb = PATH_CLOSE, .to = start});
}

static void draw_shape(Board *board, const FigureShape *shape) {
    Path path = {0};
    board->shading = shape->fill == FILL_SHADE;
    for (size_t i = 0; i < shape->region.count; i++)
        trace_loop(board, shape, shape->region.loops[i], &path);
    board->shading = false;
    if (shape->fill == FILL_HATCH)
        draw_hatching(board, shape->region);
    Paint paint = board_paint(board, shape->stroke);
    paint.filled = shape->fill != FILL_NONE && shape->fill != FILL_HATCH;
    paint.fill = fill_colour(shape->fill);
    if (path.count > 0 && (paint.filled || paint.width > 0))
        drawing_add_path(&board->drawing, path, paint);
}

/* The shaft stops inside the head, so that a thick one does not blunt it. */
static void draw_arrow(Board *board, const FigureArrow *arrow) {
    Edge shaft = board_edge(board, &arrow->edge);
    double length = edge_length(&shaft);
    if (!(length > 0.5))
        return;
    /* On a curve, only a large head stands out from the shaft. */
    bool bold = shaft.kind != EDGE_LINE && arrow->stroke != STROKE_THIN;
    double head =
        fmin(length, 4.4 + 2.8 * board_paint(board, bold ? STROKE_HEAVY : arrow->stroke).width);
    Point tip = shaft.to;
    double end = shaft.t1 - (shaft.t1 - shaft.t0) * 0.8 * head / length;
    shaft.to = edge_point(&shaft, end);
    shaft.t1 = shaft.kind == EDGE_LINE ? 1 : end;
    board_curve(board, PLANE_OUTLINE, &shaft, arrow->stroke);
    Point direction = point_subtract(tip, shaft.to);
    board_arrowhead(board, PLANE_OUTLINE, tip, point_scale(direction, 1 / point_length(direction)),
                    head);
}

/* A whole disc, or the slice of one that starts at that angle. */
static void draw_disc(Board *board, Point centre, double radius, double start, double sweep,
                      Paint paint) {
    Edge rim = edge_arc(centre, radius, start, sweep);
    Path path = {0};
    LIST_PUSH(board->arena, path, (PathStep){.verb = PATH_MOVE, .to = rim.from});
    board_trace(board, PLANE_RULE, &rim, &path);
    if (sweep < 2 * PI)
        LIST_PUSH(board->arena, path, (PathStep){.verb = PATH_LINE, .to = centre});
    LIST_PUSH(board->arena, path, (PathStep){.verb = PATH_CLOSE, .to = rim.from});
    drawing_add_path(&board->drawing, path, paint);
}

static void draw_marker(Board *board, Point at, Marker marker) {
    const Paint black = {.filled = true},
                hollow = {.width = 0.6, .filled = true, .fill = {1, 1, 1}};
    switch (marker) {
    case MARKER_DOT:
        draw_disc(board, at, 1.5, 0, 2 * PI, black);
        break;
    case MARKER_CROSS:
        board_line(board, PLANE_RULE, (Point){at.x - 3, at.y}, (Point){at.x + 3, at.y},
                   STROKE_THIN);
        board_line(board, PLANE_RULE, (Point){at.x, at.y - 3}, (Point){at.x, at.y + 3},
                   STROKE_THIN);
        break;
    case MARKER_CENTROID:
        draw_disc(board, at, 3.2, 0, 2 * PI, hollow);
        draw_disc(board, at, 3.2, 0, PI / 2, black);
        draw_disc(board, at, 3.2, PI, PI / 2, black);
        break;
    case MARKER_PIN:
        draw_disc(board, at, 2, 0, 2 * PI, hollow);
        break;
    case MARKER_NONE:
        break;
    }
}

void board_draw_subject(Board *board) {
    const Figure *figure = board->figure;
    for (size_t i = 0; i < figure->shapes.count; i++)
        draw_shape(board, &figure->shapes.items[i]);
    for (size_t i = 0; i < figure->arrows.count; i++)
        draw_arrow(board, &figure->arrows.items[i]);
    board->subject = board->extent;
    board->first_marker = board->drawing.marks.count;
    for (size_t i = 0; i < figure->points.count; i++) {
        Point at = board_point(board, figure->points.items[i].at);
        draw_marker(board, at, figure->points.items[i].marker);
        board->extent = box_with_point(board->extent, at);
    }
    board->marker_count = board->drawing.marks.count - board->first_marker;
    if (board->extent.left > board->extent.right)
        board->extent = (Box){0};
    if (board->subject.left > board->subject.right)
        board->subject = board->extent;
}
