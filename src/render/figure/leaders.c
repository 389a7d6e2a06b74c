/* Places the annotations of curves and corners: leaders, radii and angles. */
#include "base/number.h"
#include "render/figure/board.h"

/* An edge whose ends are this close is a whole loop. */
static const double CLOSED_GAP = 1e-6;

static const double SHOULDER = 4; /* the level stretch between a leader and its label */

/* A line from start to an arrowhead at tip. */
typedef struct Pointer {
    Point start, tip, label_centre;
    bool spoke;
    double gap_at; /* of a spoke with its label in line: the distance from start; else 0 */
    double price;
} Pointer;

/* Upwards where the direction is undefined, as at the vertical end of a curve. */
static Point unit(Point direction) {
    double length = point_length(direction);
    return length > 0 && isfinite(length) ? point_scale(direction, 1 / length) : (Point){0, 1};
}

/* Lines near the level or the upright are taken for edges or dimensions. */
static double slant_price(Point direction) {
    return 9 * (1 - 2 * fabs(direction.x * direction.y)) + (direction.y < 0 ? 0.5 : 0) +
           (direction.x < 0 ? 0.3 : 0);
}

static Point shoulder_end(Point knee, Point tip) {
    return (Point){knee.x + (knee.x < tip.x ? -SHOULDER : SHOULDER), knee.y};
}

static void try_leader(const Board *board, const FigureLabel *label, Point tip, Point outward,
                       double price, Pointer *best) {
    static const double LENGTHS[] = {14, 21, 30, 42, 56, 74, 96, 125};
    price += slant_price(outward);
    for (size_t i = 0; i < COUNT_OF(LENGTHS) && price + 0.3 * LENGTHS[i] < best->price; i++) {
        Point knee = point_along(tip, outward, LENGTHS[i]), end = shoulder_end(knee, tip);
        Point centre = {end.x + copysign(label->half.x + 2, end.x - knee.x), end.y};
        double total = price + 0.3 * LENGTHS[i] + board_label_price(board, label, centre, 40);
        if (total >= best->price)
            continue;
        total += board_line_price(board, point_along(tip, outward, 2.5), knee) +
                 board_line_price(board, knee, end);
        if (total >= best->price)
            continue;
        if (grid_count_band(&board->grid, PLANE_LABEL, tip, point_along(tip, outward, 6), 1) > 0)
            total += COLLISION;
        if (total < best->price)
            *best = (Pointer){.start = knee, .tip = tip, .label_centre = centre, .price = total};
    }
}

static void try_spoke(const Board *board, const FigureLabel *label, Point centre, Point tip,
                      double price, Pointer *best) {
    static const double FRACTIONS[] = {0.55, 0.7, 0.4, 0.8};
    double radius = point_distance(centre, tip);
    Point outward = unit(point_subtract(tip, centre));
    price += slant_price(outward);
    if (radius < 17 || price >= best->price)
        return;
    price +=
        board_line_price(board, point_along(centre, outward, 6), point_along(tip, outward, -2.5));
    if (grid_count_band(&board->grid, PLANE_LABEL, centre, tip, 1) > 0)
        return;
    double exit = label_exit(label, outward);
    double lift = label_reach(label, point_left(outward)) + 2.6;
    for (size_t i = 0; i < COUNT_OF(FRACTIONS); i++) {
        double distance = FRACTIONS[i] * radius;
        bool fits = distance - exit > 5 && distance + exit < radius - ARROWHEAD_LENGTH - 1;
        for (int side = -1; side <= 1; side++) {
            double total = price + (double)i + (side != 0 ? 3 : 0);
            if ((side == 0 && !fits) || total >= best->price)
                continue;
            Point at = point_along(point_along(centre, outward, distance), point_left(outward),
                                   side * lift);
            total += board_label_price(board, label, at, 40);
            if (side != 0 && total < best->price)
                total += 10 * grid_count_line(&board->grid, PLANE_OUTLINE,
                                              point_along(centre, outward, distance), at);
            if (total < best->price)
                *best = (Pointer){centre, tip, at, true, side == 0 ? distance : 0, total};
        }
    }
}

static void draw_pointer(Board *board, const Pointer *pointer, const FigureLabel *label) {
    Point direction = unit(point_subtract(pointer->tip, pointer->start)), from = pointer->start;
    if (pointer->gap_at > 0) {
        double exit = label_exit(label, direction);
        board_line(board, PLANE_RULE, from, point_along(from, direction, pointer->gap_at - exit),
                   STROKE_THIN);
        from = point_along(from, direction, pointer->gap_at + exit);
    }
    if (!pointer->spoke)
        board_line(board, PLANE_RULE, from, shoulder_end(from, pointer->tip), STROKE_THIN);
    board_line(board, PLANE_RULE, from, pointer->tip, STROKE_THIN);
    board_arrowhead(board, PLANE_RULE, pointer->tip, direction, ARROWHEAD_LENGTH);
    board_label(board, label, pointer->label_centre, pointer->price);
}

static void place_leader(Board *board, const FigureLeader *leader) {
    static const double FRACTIONS[] = {0.5,  0.25,   0.75,   0.375, 0.625, 0.125,  0.875, 0.32,
                                       0.68, 0.4375, 0.5625, 0.18,  0.82,  0.0625, 0.9375};
    Edge edge = board_edge(board, &leader->edge);
    FigureLabel label = board_measure(board, leader->label);
    FigureLabel spoke_label = board_measure(board, leader->spoke_label);
    bool circular = edge_is_circular(&edge),
         closed = point_distance(edge.from, edge.to) < CLOSED_GAP;
    Pointer best = {.price = INFINITY};
    for (size_t i = 0; i < COUNT_OF(FRACTIONS); i++) {
        double t = edge.t0 + FRACTIONS[i] * (edge.t1 - edge.t0);
        double price = closed ? 0 : 5 * fabs(FRACTIONS[i] - 0.5);
        Point tip = edge_point(&edge, t);
        Box landing = box_about(tip, (Point){4, 4});
        static const Plane THIN_LINES[] = {PLANE_RULE, PLANE_GUIDE, PLANE_AXIS};
        for (size_t k = 0; k < COUNT_OF(THIN_LINES); k++)
            price += grid_any(&board->grid, THIN_LINES[k], landing) ? 5 : 0;
        /* To the right of an edge there is no material. */
        Point outward =
            point_scale(unit(point_left(edge_derivative(&edge, t))), edge.t1 > edge.t0 ? -1 : 1);
        /* Where another line runs close by, it is not plain which one is meant. */
        for (int sign = -1; sign <= 1; sign += 2)
            if (grid_count_line(&board->grid, PLANE_OUTLINE, point_along(tip, outward, 2.0 * sign),
                                point_along(tip, outward, 6.0 * sign)) > 0)
                price += 8;
        for (size_t k = 0; k < board->figure->axes.count; k++) {
            const BoardAxis *axis = &board->axes[k];
            bool crosses = fabs(point_dot(axis->direction, outward)) > 0.5;
            price += crosses && fabs(point_cross(axis->direction,
                                                 point_subtract(tip, axis->through))) < 6
                         ? 6
                         : 0;
        }
        if (leader->spoke_label && circular)
            try_spoke(board, &spoke_label, edge.centre, tip,
                      price - (leader->spoke_label == leader->label ? 4 : 14), &best);
        for (int sign = 1; sign >= -1; sign -= 2) {
            Point normal = point_scale(outward, sign);
            bool into_hole = closed && point_dot(normal, point_subtract(edge.centre, tip)) > 0;
            double side_price = price;
            if (into_hole)
                side_price += 6;
            else if (sign < 0 && !closed)
                side_price += circular ? 7 : 14;
            if (circular || slant_price(normal) < 4) {
                try_leader(board, &label, tip, normal, side_price, &best);
                continue;
            }
            for (int turn = -1; turn <= 1; turn += 2)
                try_leader(board, &label, tip,
                           unit(point_along(normal, point_left(normal), 0.7 * turn)), side_price,
                           &best);
        }
    }
    if (isfinite(best.price))
        draw_pointer(board, &best, best.spoke ? &spoke_label : &label);
}

void board_place_leaders(Board *board) {
    for (size_t i = 0; i < board->figure->leaders.count; i++)
        place_leader(board, &board->figure->leaders.items[i]);
}

static double arc_price(const Board *board, Point vertex, double radius, const FigureAngle *angle) {
    int chords = (int)(angle->sweep / 15) + 1;
    double inset = fmin(150 / radius, angle->sweep / 2), price = 0;
    Point last = point_along(vertex, point_at_degrees(angle->from + inset), radius);
    for (int i = 1; i <= chords; i++) {
        double degrees = angle->from + inset + (angle->sweep - 2 * inset) * i / chords;
        Point next = point_along(vertex, point_at_degrees(degrees), radius);
        price += board_line_price(board, last, next);
        last = next;
    }
    return price;
}

static void draw_angle(Board *board, Point vertex, double radius, const FigureAngle *angle) {
    Edge arc = edge_arc(vertex, radius, angle->from * PI / 180, angle->sweep * PI / 180);
    board_curve(board, PLANE_RULE, &arc, STROKE_THIN);
    double head = ARROWHEAD_LENGTH / radius * 180 / PI;
    for (int end = 0; end < 2; end++) {
        double degrees = angle->from + end * angle->sweep;
        Point leg = point_at_degrees(degrees), tip = point_along(vertex, leg, radius);
        Point base = point_along(vertex, point_at_degrees(degrees + (end ? -head : head)), radius);
        if (angle->sweep > 2.2 * head)
            board_arrowhead(board, PLANE_RULE, tip, unit(point_subtract(tip, base)),
                            ARROWHEAD_LENGTH);
        Box touch = box_about(tip, (Point){0.6, 0.6});
        if (!grid_any(&board->grid, PLANE_OUTLINE, touch) &&
            !grid_any(&board->grid, PLANE_AXIS, touch))
            board_guide(board, PLANE_GUIDE, vertex, point_along(tip, leg, 4), STROKE_THIN);
    }
}

static void place_angle(Board *board, const FigureAngle *angle) {
    static const double RADII[] = {20, 27, 15, 35, 45, 58, 74, 92};
    /* Of the sweep; the last two put the label beside the legs. */
    static const double FRACTIONS[] = {0.5, 0.28, 0.72, 0.15, 0.85, 0, 1};
    FigureLabel label = board_measure(board, angle->label);
    Point vertex = board_point(board, angle->vertex), best_centre = vertex;
    double best_price = INFINITY, best_radius = RADII[0];
    for (size_t i = 0; i < COUNT_OF(RADII) && 1.5 * (double)i < best_price; i++) {
        double price = 1.5 * (double)i + arc_price(board, vertex, RADII[i], angle) +
                       (RADII[i] * angle->sweep * PI / 180 < 2.2 * ARROWHEAD_LENGTH ? 6 : 0);
        for (size_t k = 0; k < COUNT_OF(FRACTIONS); k++) {
            Point ray = point_at_degrees(angle->from + FRACTIONS[k] * angle->sweep);
            bool beside = k + 2 >= COUNT_OF(FRACTIONS);
            Point push = beside ? point_scale(point_left(ray), 2 * FRACTIONS[k] - 1) : ray;
            Point centre = point_along(point_along(vertex, ray, RADII[i]), push,
                                       label_reach(&label, push) + 3);
            double total =
                price + (beside ? 14 : (double)k) + board_label_price(board, &label, centre, 40);
            if (total < best_price) {
                best_price = total;
                best_centre = centre;
                best_radius = RADII[i];
            }
        }
    }
    draw_angle(board, vertex, best_radius, angle);
    board_label(board, &label, best_centre, best_price);
}

static void draw_right_angle(Board *board, const FigureAngle *angle) {
    static const double SIDE = 5;
    Point vertex = board_point(board, angle->vertex), leg = point_at_degrees(angle->from);
    Point start = point_along(vertex, leg, SIDE), end = point_along(vertex, point_left(leg), SIDE);
    Point corner = point_along(end, leg, SIDE);
    board_line(board, PLANE_RULE, start, corner, STROKE_THIN);
    board_line(board, PLANE_RULE, corner, end, STROKE_THIN);
}

void board_place_angles(Board *board) {
    for (size_t i = 0; i < board->figure->right_angles.count; i++)
        draw_right_angle(board, &board->figure->right_angles.items[i]);
    for (size_t i = 0; i < board->figure->angles.count; i++)
        place_angle(board, &board->figure->angles.items[i]);
}
