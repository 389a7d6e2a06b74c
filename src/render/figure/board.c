#include "render/figure/board.h"

#include "base/number.h"
#include "render/type/rich_layout.h"

/* A line that advances less than this along an axis is square to it. */
static const double NO_STEP = 1e-9;

/* The least space between a label and a line, and the space that it likes to have. */
static const double LABEL_CLEARANCE = 1.2, LABEL_COMFORT = 3;
/* Detail finer than this is not drawn. */
static const double FLATNESS = 0.08;

Point board_point(const Board *board, Point in_figure) {
    return point_scale(point_subtract(in_figure, board->centre), board->scale);
}

Edge board_edge(const Board *board, const Edge *in_figure) {
    Edge edge = *in_figure;
    edge.from = board_point(board, edge.from);
    edge.to = board_point(board, edge.to);
    edge.centre = board_point(board, edge.centre);
    edge.u = point_scale(edge.u, board->scale);
    edge.v = point_scale(edge.v, board->scale);
    return edge;
}

Paint board_paint(const Board *board, Stroke stroke) {
    switch (stroke) {
    case STROKE_OUTLINE:
        return (Paint){.width = board->outline_width};
    case STROKE_THIN:
        return (Paint){.width = 0.4};
    case STROKE_DASHED:
        return (Paint){.width = 0.7, .dashes = {3.5, 2}};
    case STROKE_CENTRE_LINE:
        return (Paint){.width = 0.4, .dashes = {9, 2, 1.5, 2}};
    case STROKE_HEAVY:
        return (Paint){.width = 1.5};
    case STROKE_NONE:
        break;
    }
    return (Paint){0};
}

Point side_direction(Side side) {
    static const Point DIRECTIONS[] = {[SIDE_ANY] = {0, 0},
                                       [SIDE_LEFT] = {-1, 0},
                                       [SIDE_RIGHT] = {1, 0},
                                       [SIDE_BELOW] = {0, -1},
                                       [SIDE_ABOVE] = {0, 1}};
    return DIRECTIONS[side];
}

static void take_line(Board *board, Plane plane, Point from, Point to) {
    board->extent = box_with_point(box_with_point(board->extent, from), to);
    if (board->shading)
        grid_mark_boundary(&board->grid, from, to);
    if (plane != PLANE_COUNT)
        grid_mark_line(&board->grid, plane, from, to);
}

void board_line(Board *board, Plane plane, Point from, Point to, Stroke stroke) {
    take_line(board, plane, from, to);
    drawing_add_line(&board->drawing, from, to, board_paint(board, stroke));
}

/* A cubic for each quarter turn or less, with handles 4/3 tan(sweep/4) of the derivative. */
static void trace_arc(Board *board, Plane plane, const Edge *arc, Path *path) {
    int count = (int)(fabs(arc->t1 - arc->t0) / (PI / 2) - NO_ANGLE) + 1;
    double sweep = (arc->t1 - arc->t0) / count, handle = 4.0 / 3 * tan(sweep / 4);
    double radius = fmax(point_length(arc->u), point_length(arc->v));
    int chords = (int)fmin(fabs(sweep) * sqrt(radius), 200) + 1; /* sagging by 1/8 at most */
    Point from = path->items[path->count - 1].to;
    for (int i = 0; i < count; i++) {
        double start = arc->t0 + i * sweep;
        Point to = i + 1 == count ? arc->to : edge_point(arc, start + sweep);
        Point first = point_along(from, edge_derivative(arc, start), handle);
        Point second = point_along(to, edge_derivative(arc, start + sweep), -handle);
        LIST_PUSH(board->arena, *path, (PathStep){PATH_CUBIC, to, {first, second}});
        Point last = from;
        for (int k = 1; k <= chords; k++) {
            double t = (double)k / chords, s = 1 - t;
            Point next = point_along(point_scale(from, s * s * s), first, 3 * s * s * t);
            next = point_along(point_along(next, second, 3 * s * t * t), to, t * t * t);
            take_line(board, plane, last, next);
            last = next;
        }
        from = to;
    }
}

static void trace_line(Board *board, Plane plane, Point to, Path *path) {
    Point from = path->items[path->count - 1].to;
    if (fabs(to.x - from.x) + fabs(to.y - from.y) < 3 * FLATNESS)
        return;
    take_line(board, plane, from, to);
    LIST_PUSH(board->arena, *path, (PathStep){.verb = PATH_LINE, .to = to});
}

void board_trace(Board *board, Plane plane, const Edge *edge, Path *path) {
    if (edge->kind == EDGE_ARC) {
        trace_arc(board, plane, edge, path);
        return;
    }
    if (edge->kind == EDGE_CURVE) {
        PointList points = {0};
        edge_flatten(board->arena, edge, FLATNESS, &points);
        for (size_t i = 1; i < points.count; i++)
            trace_line(board, plane, points.items[i], path);
    }
    trace_line(board, plane, edge->to, path);
}

void board_curve(Board *board, Plane plane, const Edge *edge, Stroke stroke) {
    Path path = {0};
    LIST_PUSH(board->arena, path, (PathStep){.verb = PATH_MOVE, .to = edge->from});
    board_trace(board, plane, edge, &path);
    drawing_add_path(&board->drawing, path, board_paint(board, stroke));
}

void board_arrowhead(Board *board, Plane plane, Point tip, Point direction, double length) {
    Point base = point_along(tip, direction, -length);
    double half_width = (length > 8 ? 0.28 : 0.22) * length;
    Point left = point_along(base, point_left(direction), half_width);
    Point right = point_along(base, point_left(direction), -half_width);
    PathStep steps[] = {{.verb = PATH_MOVE, .to = tip},
                        {.verb = PATH_LINE, .to = left},
                        {.verb = PATH_LINE, .to = right},
                        {.verb = PATH_CLOSE, .to = tip}};
    for (size_t i = 1; i < COUNT_OF(steps); i++)
        take_line(board, plane, steps[i - 1].to, steps[i].to);
    Path path = {arena_copy(board->arena, steps, COUNT_OF(steps), sizeof *steps), COUNT_OF(steps),
                 COUNT_OF(steps)};
    drawing_add_path(&board->drawing, path, (Paint){.filled = true});
}

void board_guide(Board *board, Plane plane, Point from, Point to, Stroke stroke) {
    take_line(board, plane, from, to);
    LIST_PUSH(board->arena, board->guides, (Guide){from, to, stroke});
}

/* Narrows [*enter, *leave] to the t for which start + t step lies between low and high. */
static void clip_range(double start, double step, double low, double high, double *enter,
                       double *leave) {
    if (fabs(step) < NO_STEP) {
        if (start < low || start > high)
            *leave = -INFINITY;
        return;
    }
    double first = (low - start) / step, second = (high - start) / step;
    *enter = fmax(*enter, fmin(first, second));
    *leave = fmin(*leave, fmax(first, second));
}

/* Draws what the labels from that index on leave of the guide. */
static void draw_guide(Board *board, Guide guide, size_t first_label) {
    for (size_t i = first_label; i < board->labels.count; i++) {
        Point step = point_subtract(guide.to, guide.from);
        Box box = box_grown(board->labels.items[i], LABEL_CLEARANCE - 0.1);
        double enter = 0, leave = 1;
        clip_range(guide.from.x, step.x, box.left, box.right, &enter, &leave);
        clip_range(guide.from.y, step.y, box.bottom, box.top, &enter, &leave);
        if (enter >= leave)
            continue;
        double margin = 2.5 / point_length(step);
        if (enter > 2 * margin) {
            Point end = point_along(guide.from, step, enter - margin);
            draw_guide(board, (Guide){guide.from, end, guide.stroke}, i + 1);
        }
        if (leave > 1 - 2 * margin)
            return;
        guide.from = point_along(guide.from, step, leave + margin);
    }
    drawing_add_line(&board->drawing, guide.from, guide.to, board_paint(board, guide.stroke));
}

void board_draw_guides(Board *board) {
    for (size_t i = 0; i < board->guides.count; i++)
        draw_guide(board, board->guides.items[i], 0);
}

FigureLabel board_measure(const Board *board, const Rich *text) {
    if (!text)
        return (FigureLabel){0};
    Picture picture = rich_layout_line(board->arena, text, LABEL_SIZE);
    return (FigureLabel){picture, {picture.width / 2, (picture.ascent + picture.descent) / 2}};
}

double label_reach(const FigureLabel *label, Point direction) {
    return fabs(direction.x) * label->half.x + fabs(direction.y) * label->half.y;
}

double label_exit(const FigureLabel *label, Point direction) {
    if (label->half.x == 0)
        return 0;
    return fmin((label->half.x + 2) / fmax(fabs(direction.x), NO_ANGLE),
                (label->half.y + 2) / fmax(fabs(direction.y), NO_ANGLE));
}

double board_label_price(const Board *board, const FigureLabel *label, Point centre,
                         double axis_price) {
    if (label->half.x == 0)
        return 0;
    const Occupancy *grid = &board->grid;
    Box box = box_about(centre, label->half);
    Box near = box_grown(box, LABEL_CLEARANCE), wide = box_grown(box, LABEL_COMFORT);
    if (!grid_holds(grid, wide))
        return 2 * COLLISION;
    double price = 0;
    if (grid_any(grid, PLANE_LABEL, wide))
        price += grid_any(grid, PLANE_LABEL, near) ? 1.5 * COLLISION : 16;
    if (price < COLLISION && grid_any(grid, PLANE_OUTLINE, wide))
        price += grid_any(grid, PLANE_OUTLINE, near) ? COLLISION : 6;
    if (price >= COLLISION)
        return price;
    if (grid_any(grid, PLANE_RULE, near))
        return COLLISION;
    return price + (grid_any(grid, PLANE_GUIDE, near) ? 40 : 0) +
           (grid_any(grid, PLANE_AXIS, near) ? axis_price : 0);
}

double board_line_price(const Board *board, Point from, Point to) {
    const Occupancy *grid = &board->grid;
    if (grid_count_line(grid, PLANE_LABEL, from, to) > 0)
        return COLLISION;
    return 4 * grid_count_line(grid, PLANE_OUTLINE, from, to) +
           7 * grid_count_line(grid, PLANE_RULE, from, to) +
           2 * grid_count_line(grid, PLANE_GUIDE, from, to) +
           grid_count_line(grid, PLANE_AXIS, from, to);
}

void board_label(Board *board, const FigureLabel *label, Point centre, double price) {
    board->collisions += price >= COLLISION;
    if (label->half.x == 0)
        return;
    Box box = box_about(centre, label->half);
    /* With a margin, since later lines are tested by their middles and arrowheads have width. */
    grid_mark_box(&board->grid, PLANE_LABEL, box_grown(box, 1));
    LIST_PUSH(board->arena, board->labels, box);
    board->extent = box_union(board->extent, box);
    drawing_add_drawing(&board->drawing, &label->picture.drawing,
                        (Point){box.left, box.bottom + label->picture.descent}, 0);
}
