/* Places what names a point: the labels of markers and arrows, and circled part numbers. */
#include "base/number.h"
#include "render/figure/board.h"

/* Beyond this a label is tied to its point by a line. */
static const double FURTHEST_UNTIED = 9;

typedef struct Wish {
    Point anchor;
    Point direction;  /* where the label should lie; zero for anywhere */
    double clearance; /* the size of the marker */
    bool optional;
    bool on_anchor; /* it may cover the point */
    bool round;     /* a badge: tied to its point also when an outline parts the two */
} Wish;

typedef struct Spot {
    Point centre, tie; /* the tie runs from the anchor to here */
    bool tied;
    double price;
} Spot;

static double box_distance(Box box, Point point) {
    return point_length((Point){fmax(fmax(box.left - point.x, point.x - box.right), 0),
                                fmax(fmax(box.bottom - point.y, point.y - box.top), 0)});
}

/* Whether the label could be read as naming another point. */
static bool is_ambiguous(const Board *board, const FigureLabel *label, Point anchor, Point centre) {
    enum { MOST_POINTS_COMPARED = 100 };
    const Figure *figure = board->figure;
    Box box = box_about(centre, label->half);
    double own = box_distance(box, anchor);
    for (size_t i = 0; i < figure->points.count && i < MOST_POINTS_COMPARED; i++) {
        Point other = board_point(board, figure->points.items[i].at);
        if (figure->points.items[i].marker != MARKER_NONE && box_distance(box, other) < own + 2.5 &&
            point_distance(other, anchor) > 0.5)
            return true;
    }
    return false;
}

/* Just past the end of an axis, a label would be taken for the axis's own. */
static bool is_along_an_axis(const Board *board, Point anchor, Point direction) {
    for (size_t i = 0; i < board->figure->axes.count; i++) {
        const BoardAxis *axis = &board->axes[i];
        if (fabs(point_cross(axis->direction, direction)) < 0.1 &&
            fabs(point_cross(axis->direction, point_subtract(anchor, axis->through))) < 1)
            return true;
    }
    return false;
}

static void try_spot(const Board *board, const FigureLabel *label, const Wish *wish,
                     Point direction, double distance, double price, Spot *best) {
    double tie_price = 5 + 6 * (1 - 2 * fabs(direction.x * direction.y));
    if (price + (distance > FURTHEST_UNTIED ? tie_price : 0) >= best->price)
        return;
    double exit = wish->round ? label->half.x / fmax(fabs(direction.x), fabs(direction.y)) + 1.5
                              : label_exit(label, direction);
    Spot spot = {.centre = point_along(wish->anchor, direction, wish->clearance + distance + exit),
                 .tied = distance > FURTHEST_UNTIED};
    spot.tie = point_along(spot.centre, direction, wish->round ? -label->half.x : -exit);
    spot.price = price + board_label_price(board, label, spot.centre, 30);
    if (spot.price >= best->price)
        return;
    Point start = point_along(wish->anchor, direction, wish->clearance + 1);
    Point inside = point_along(wish->anchor, direction, wish->round ? 0 : 2);
    bool parted = distance <= FURTHEST_UNTIED &&
                  grid_count_band(&board->grid, PLANE_OUTLINE, inside, spot.centre, 1) > 0;
    if (!spot.tied &&
        ((parted && wish->round) ||
         (!board->figure->in_points && is_ambiguous(board, label, wish->anchor, spot.centre)))) {
        spot.tied = true;
        spot.price += distance < 5 ? 25 : 0;
    }
    spot.price += (parted && !spot.tied ? 3 : 0) +
                  (is_along_an_axis(board, wish->anchor, direction) ? 12 : 0);
    if (spot.tied && grid_count_line(&board->grid, PLANE_LABEL, wish->anchor, start) > 0)
        spot.price += COLLISION;
    spot.price += spot.tied ? tie_price : 0;
    if (spot.tied && spot.price < best->price)
        spot.price += board_line_price(board, start, spot.tie);
    if (spot.price < best->price)
        *best = spot;
}

static Spot find_spot(const Board *board, const FigureLabel *label, const Wish *wish) {
    static const double DISTANCES[] = {0.5, 3, 7, 12, 19, 28, 40, 56, 76, 100};
    static const double DEGREES[] = {45, 225, 135, 315, 0,   90,  180, 270,
                                     25, 65,  115, 155, 205, 245, 295, 335};
    Spot best = {.centre = wish->anchor, .price = 3 * COLLISION};
    if (wish->on_anchor)
        best.price = board_label_price(board, label, wish->anchor, 30);
    Point directions[COUNT_OF(DEGREES)];
    for (size_t k = 0; k < COUNT_OF(DEGREES); k++)
        directions[k] = point_at_degrees(DEGREES[k]);
    bool directed = point_length(wish->direction) > 0;
    for (size_t i = 0; i < COUNT_OF(DISTANCES) && 0.6 * DISTANCES[i] < best.price; i++) {
        double price = 0.6 * DISTANCES[i];
        if (directed)
            try_spot(board, label, wish, wish->direction, DISTANCES[i], price, &best);
        for (size_t k = 0; k < COUNT_OF(DEGREES); k++) {
            double astray = directed ? 4 + 5 * (1 - point_dot(directions[k], wish->direction)) : 0;
            try_spot(board, label, wish, directions[k], DISTANCES[i],
                     price + astray + 0.1 * (double)k, &best);
        }
    }
    return best;
}

static void place_name(Board *board, const FigureLabel *label, Wish wish) {
    Spot spot = find_spot(board, label, &wish);
    if (wish.optional && (spot.tied || spot.price > 30))
        return;
    if (spot.tied)
        board_line(board, PLANE_RULE, wish.anchor, spot.tie, STROKE_THIN);
    board_label(board, label, spot.centre, spot.price);
}

static FigureLabel measure_badge(Board *board, const FigureBadge *badge) {
    FigureLabel number = board_measure(board, badge->label);
    double radius = fmax(6, number.half.x + 3);
    /* The label is the whole disc, with the number moved to its middle. */
    FigureLabel disc = {.picture = {.drawing = {.arena = board->arena}}, .half = {radius, radius}};
    Edge rim = edge_arc((Point){radius, radius}, radius, 0, 2 * PI);
    Path path = {0};
    LIST_PUSH(board->arena, path, (PathStep){.verb = PATH_MOVE, .to = rim.from});
    Box extent = board->extent;
    board_trace(board, PLANE_COUNT, &rim, &path);
    board->extent = extent;
    drawing_add_path(&disc.picture.drawing, path,
                     (Paint){.width = 0.5, .filled = true, .fill = {1, 1, 1}});
    drawing_add_drawing(
        &disc.picture.drawing, &number.picture.drawing,
        (Point){radius - number.half.x, radius - number.half.y + number.picture.descent}, 0);
    return disc;
}

/* Puts the badge on its own point if that is clear, and otherwise keeps labels off that point. */
static bool settle_badge(Board *board, const FigureLabel *disc, Point anchor) {
    double price = board_label_price(board, disc, anchor, 30);
    if (price < 10)
        board_label(board, disc, anchor, price);
    else
        grid_mark_box(&board->grid, PLANE_RULE, box_about(anchor, (Point){1, 1}));
    return price < 10;
}

static void place_point_label(Board *board, const FigurePoint *point) {
    FigureLabel label = board_measure(board, point->label);
    double clearance = point->marker == MARKER_NONE ? 0.5 : point->marker == MARKER_DOT ? 2 : 3.5;
    place_name(board, &label,
               (Wish){.anchor = board_point(board, point->at),
                      .direction = side_direction(point->side),
                      .optional = point->optional,
                      .clearance = clearance,
                      .on_anchor = point->marker == MARKER_NONE && point->side == SIDE_ANY});
}

static void place_arrow_label(Board *board, const FigureArrow *arrow) {
    FigureLabel label = board_measure(board, arrow->label);
    const Edge *edge = &arrow->edge;
    Point onward =
        point_subtract(edge_point(edge, edge->t0 + 0.01 * (edge->t1 - edge->t0)), edge->from);
    if (edge->kind == EDGE_ARC)
        onward = point_subtract(edge->centre, edge->from);
    double length = point_length(onward);
    place_name(board, &label,
               (Wish){.anchor = board_point(board, edge->from),
                      .direction = point_scale(onward, length > 0 ? -1 / length : 0),
                      .clearance = 1});
}

void board_place_names(Board *board) {
    const Figure *figure = board->figure;
    FigureLabel *discs = NEW_ARRAY(board->arena, FigureLabel, figure->badges.count);
    bool *settled = NEW_ARRAY(board->arena, bool, figure->badges.count);
    for (size_t i = 0; i < figure->badges.count; i++) {
        discs[i] = measure_badge(board, &figure->badges.items[i]);
        settled[i] = settle_badge(board, &discs[i], board_point(board, figure->badges.items[i].at));
    }
    for (size_t i = 0; i < figure->arrows.count; i++)
        if (figure->arrows.items[i].label)
            place_arrow_label(board, &figure->arrows.items[i]);
    for (size_t i = 0; i < figure->points.count; i++)
        if (figure->points.items[i].label)
            place_point_label(board, &figure->points.items[i]);
    for (size_t i = 0; i < figure->badges.count; i++)
        if (!settled[i])
            place_name(board, &discs[i],
                       (Wish){.anchor = board_point(board, figure->badges.items[i].at),
                              .clearance = 2,
                              .round = true});
}
