/* Axes: they cross the subject, grow to meet the dimensions that need them, and end in labels. */
#include "render/figure/board.h"

static const double OVERHANG = 7, LABELLED_OVERHANG = 15;

/* The stretch of the axis that lies beside or within the box. */
static void span_box(BoardAxis *axis, Box box) {
    Point centre = {(box.left + box.right) / 2, (box.bottom + box.top) / 2};
    Point half = {(box.right - box.left) / 2, (box.top - box.bottom) / 2};
    Point direction = axis->direction;
    double middle = point_dot(point_subtract(centre, axis->through), direction);
    double shadow = fabs(direction.x) * half.x + fabs(direction.y) * half.y;
    double reach = fmin(shadow, fmax(half.x, half.y) * 1.1);
    axis->low = middle - reach;
    axis->high = middle + reach;
}

static Point axis_point(const BoardAxis *axis, double distance) {
    return point_along(axis->through, axis->direction, distance);
}

/* Axes that were given through one point meet there. */
static bool meets_another(const Figure *figure, size_t index) {
    for (size_t i = 0; i < figure->axes.count; i++)
        if (i != index &&
            point_distance(figure->axes.items[i].through, figure->axes.items[index].through) == 0)
            return true;
    return false;
}

void board_start_axes(Board *board) {
    const Figure *figure = board->figure;
    board->axes = NEW_ARRAY(board->arena, BoardAxis, figure->axes.count);
    for (size_t i = 0; i < figure->axes.count; i++) {
        const FigureAxis *given = &figure->axes.items[i];
        BoardAxis *axis = &board->axes[i];
        *axis = (BoardAxis){.through = board_point(board, given->through),
                            .direction = given->direction};
        span_box(axis, board->subject);
        if (meets_another(figure, i) || (axis->direction.x != 0 && axis->direction.y != 0)) {
            axis->low = fmin(axis->low, 0);
            axis->high = fmax(axis->high, 0);
        }
        axis->low -= given->both_ends ? LABELLED_OVERHANG : OVERHANG;
        axis->high += given->label ? LABELLED_OVERHANG : OVERHANG;
        grid_mark_line(&board->grid, PLANE_AXIS, axis_point(axis, axis->low),
                       axis_point(axis, axis->high));
    }
}

/* Lengthens one end (sign 1 or -1) until its label is clear, and returns where it then ends. */
static double label_end(Board *board, const BoardAxis *axis, const FigureLabel *label, double sign,
                        bool headed) {
    Point outward = point_scale(axis->direction, sign);
    double start = sign > 0 ? axis->high : axis->low, best_end = start, best_price = INFINITY;
    double gap = label_exit(label, outward) + 1.5;
    for (int step = 0; step < 30 && step < best_price; step++) {
        double end = start + sign * 4 * step;
        Point tip = axis_point(axis, end);
        double price = step + board_label_price(board, label, point_along(tip, outward, gap), 40);
        for (const BoardAxis *other = board->axes; other < board->axes + board->figure->axes.count;
             other++) {
            Point from_other = point_subtract(point_along(tip, outward, gap), other->through);
            bool crosses = fabs(point_cross(other->direction, outward)) > 0.7;
            if (crosses && fabs(point_cross(other->direction, from_other)) <
                               label_reach(label, point_left(other->direction)) + 6)
                price += 12;
        }
        Box head = box_about(point_along(tip, outward, -ARROWHEAD_LENGTH / 2), (Point){3.5, 3.5});
        if (headed && grid_any(&board->grid, PLANE_LABEL, head))
            price += COLLISION;
        if (headed && grid_any(&board->grid, PLANE_RULE, head))
            price += 20;
        if (price < best_price) {
            best_price = price;
            best_end = end;
        }
    }
    Point tip = axis_point(axis, best_end);
    if (headed)
        board_arrowhead(board, PLANE_RULE, tip, outward, ARROWHEAD_LENGTH);
    board_label(board, label, point_along(tip, outward, gap), best_price);
    return best_end;
}

void board_finish_axes(Board *board) {
    for (size_t i = 0; i < board->figure->axes.count; i++) {
        const FigureAxis *given = &board->figure->axes.items[i];
        BoardAxis *axis = &board->axes[i];
        if (given->label) {
            FigureLabel label = board_measure(board, given->label);
            bool headed = given->stroke == STROKE_THIN && !given->both_ends;
            axis->high = label_end(board, axis, &label, 1, headed);
            if (given->both_ends)
                axis->low = label_end(board, axis, &label, -1, false);
        }
        if (given->stroke != STROKE_NONE)
            board_guide(board, PLANE_AXIS, axis_point(axis, axis->low),
                        axis_point(axis, axis->high), given->stroke);
    }
}
