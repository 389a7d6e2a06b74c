/* Places linear dimensions, shortest first, so that longer ones stack outside them.
 *
 * A dimension is worked in its own frame: a level is measured along it, an offset across it. */
#include "render/figure/board.h"

#include <stdlib.h>
#include <string.h>

static const double GAP = 2;       /* between the outline and an extension line */
static const double OVERSHOOT = 3; /* of an extension line past its dimension line */
static const double TAIL = 10;     /* of an arrow that points in from outside */
static const double SAME = 0.05;   /* levels or offsets this close are one */
/* Prices of leaving the rows around the subject: for a place beside the feature, or across it. */
static const double PRICE_NEAR = 12, PRICE_ACROSS = 11, PRICE_ON_SHADING = 14, PRICE_THROUGH = 32;
static const double CHAIN_BONUS = 9, PRICE_OFF_ROW = 200;
enum { MOST_ROWS = 12, MOST_PAIRED_WITNESSES = 6 };

typedef struct Range {
    double low, high;
} Range;

typedef struct End {
    double level;
    Range *witnesses;
    size_t count;
    BoardAxis *axis; /* that lies on this level, or NULL */
} End;

/* A place for a dimension line and its label. */
typedef struct Place {
    double offset;
    bool arrows_outside;
    double label_level, label_lift; /* a lift of 0 puts the label in line */
    double price;
} Place;

typedef struct Gauge {
    const FigureDimension *given;
    Point along, across;
    End ends[2]; /* the lower level first */
    FigureLabel label;
    Place place;
} Gauge;

typedef struct Search {
    Board *board;
    const Gauge *gauges; /* those before the current one are placed */
    size_t count, current;
    Range subject; /* offsets */
    double first_row, pitch;
    Place best;
} Search;

static Point gauge_point(const Gauge *gauge, double level, double offset) {
    return point_along(point_scale(gauge->along, level), gauge->across, offset);
}

static double gauge_length(const Gauge *gauge) {
    return gauge->ends[1].level - gauge->ends[0].level;
}

static bool is_square(const Gauge *gauge) {
    return gauge->along.x == 0 || gauge->along.y == 0;
}

static bool are_parallel(const Gauge *a, const Gauge *b) {
    return point_dot(a->along, b->along) > 1 - NO_ANGLE;
}

static bool are_chained(const Gauge *a, const Gauge *b) {
    return fabs(a->ends[0].level - b->ends[1].level) < SAME ||
           fabs(a->ends[1].level - b->ends[0].level) < SAME;
}

static End end_of(Board *board, const Gauge *gauge, const DimensionEnd *given) {
    End end = {.level = point_dot(board_point(board, given->at), gauge->along),
               .witnesses = NEW_ARRAY(board->arena, Range, given->count + 1),
               .count = given->count};
    for (size_t i = 0; i < given->count; i++) {
        double from = point_dot(board_point(board, given->witnesses[i].from), gauge->across);
        double to = point_dot(board_point(board, given->witnesses[i].to), gauge->across);
        end.witnesses[i] = (Range){fmin(from, to), fmax(from, to)};
    }
    for (size_t i = 0; i < board->figure->axes.count; i++) {
        BoardAxis *axis = &board->axes[i];
        if (fabs(point_dot(axis->direction, gauge->along)) < NO_ANGLE &&
            fabs(point_dot(axis->through, gauge->along) - end.level) < SAME)
            end.axis = axis;
    }
    if (end.count == 0 && !end.axis) {
        double offset = point_dot(board_point(board, given->at), gauge->across);
        end.witnesses[end.count++] = (Range){offset, offset};
    }
    return end;
}

static Gauge gauge_of(Board *board, const FigureDimension *given) {
    Point along = given->along;
    if (fabs(along.x) < NO_ANGLE || fabs(along.y) < NO_ANGLE)
        along = fabs(along.x) < NO_ANGLE ? (Point){0, 1} : (Point){1, 0};
    if (along.x < 0)
        along = point_scale(along, -1);
    Gauge gauge = {.given = given,
                   .along = along,
                   .across = point_left(along),
                   .label = board_measure(board, given->label)};
    End first = end_of(board, &gauge, &given->ends[0]);
    End second = end_of(board, &gauge, &given->ends[1]);
    bool reversed = first.level > second.level;
    gauge.ends[0] = reversed ? second : first;
    gauge.ends[1] = reversed ? first : second;
    return gauge;
}

/* The offset from which an extension line would run to reach this one. */
static double nearest_witness(const End *end, double offset) {
    double nearest = end->count > 0 ? INFINITY : offset;
    for (size_t i = 0; i < end->count; i++) {
        Range range = end->witnesses[i];
        double start = offset < range.low ? range.low : offset > range.high ? range.high : offset;
        if (fabs(start - offset) < fabs(nearest - offset))
            nearest = start;
    }
    return nearest;
}

static double extension_price(const Search *search, const End *end, double offset) {
    const Gauge *gauge = &search->gauges[search->current];
    const Occupancy *grid = &search->board->grid;
    double start = nearest_witness(end, offset), length = fabs(offset - start);
    if (length < 4)
        return 0;
    Point from = gauge_point(gauge, end->level, start + copysign(4, offset - start));
    Point to = gauge_point(gauge, end->level, offset);
    double price = grid_count_line(grid, PLANE_LABEL, from, to) > 0 ? 30 : 0;
    if (end->axis)
        return price + 0.12 * length;
    if (grid_is_shaded(grid, point_between(from, to, 0.5)))
        price += 0.08 * length;
    price += 0.2 * length + fmin(3 * grid_count_line(grid, PLANE_OUTLINE, from, to), 24);
    /* Arrowheads that only touch this line are no crossing: look to both sides of it. */
    Point aside = point_scale(gauge->along, 2);
    to = gauge_point(gauge, end->level, offset - copysign(3, offset - start));
    if (grid_count_line(grid, PLANE_RULE, point_add(from, aside), point_add(to, aside)) > 0 &&
        grid_count_line(grid, PLANE_RULE, point_subtract(from, aside), point_subtract(to, aside)) >
            0)
        price += 7;
    return price;
}

/* Against the parallel dimensions already placed: infinite where two lines would be confused. */
static double company_price(const Search *search, double offset) {
    const Gauge *gauge = &search->gauges[search->current];
    double price = 0;
    for (size_t i = 0; i < search->current; i++) {
        const Gauge *other = &search->gauges[i];
        double apart = fabs(other->place.offset - offset);
        if (apart > 9 || !are_parallel(gauge, other))
            continue;
        double space = fmax(gauge->ends[0].level - other->ends[1].level,
                            other->ends[0].level - gauge->ends[1].level);
        if (space < -SAME)
            return INFINITY;
        if (apart < SAME && space < SAME)
            price -= price < 0 ? CHAIN_BONUS / 3 : CHAIN_BONUS;
        else if (space < TAIL + 2)
            price += apart > SAME || other->place.arrows_outside ? 30 : 4;
    }
    return price;
}

/* In a drawing that its author laid out, such as a beam's, a chain keeps to its row. */
static bool keeps_row(const Search *search) {
    const Gauge *gauge = &search->gauges[search->current];
    return search->board->figure->in_points && gauge->given->side != SIDE_ANY &&
           gauge->along.y == 0;
}

/* A label that sticks out of its own span may lie where a later dimension wants to be. */
static double foresight_price(const Search *search, const Place *place) {
    const Gauge *gauge = &search->gauges[search->current];
    double reach = label_reach(&gauge->label, gauge->along) + 2, price = 0;
    for (size_t i = search->current + 1; i < search->count; i++) {
        const Gauge *later = &search->gauges[i];
        if (!are_parallel(gauge, later))
            continue;
        bool chained = are_chained(gauge, later);
        /* A label in line takes the row from the dimension's own middle out to itself. */
        double middle = (gauge->ends[0].level + gauge->ends[1].level) / 2;
        bool encloses = later->ends[0].level < middle && later->ends[1].level > middle;
        bool in_its_way = place->label_lift == 0 && !encloses &&
                          fmax(middle, place->label_level + reach - 2) > later->ends[0].level &&
                          fmin(middle, place->label_level - reach + 2) < later->ends[1].level;
        if (in_its_way && keeps_row(search))
            return PRICE_OFF_ROW;
        price += in_its_way && chained ? 4 : 0;
        for (int k = 0; k < 2 && !chained; k++)
            if (!later->ends[k].axis && fabs(later->ends[k].level - place->label_level) < reach)
                price += 5;
    }
    return fmin(price, 10);
}

/* The price of the arrows and line that stand outside one end (0 or 1). */
static double tail_price(const Search *search, const Place *place, int end) {
    const Gauge *gauge = &search->gauges[search->current];
    const Occupancy *grid = &search->board->grid;
    double level = gauge->ends[end].level, sign = end ? 1 : -1;
    if (!place->arrows_outside && (place->label_level - level) * sign < 0)
        return 0;
    Point from = gauge_point(gauge, level + 2 * sign, place->offset);
    Point to = gauge_point(gauge, level + TAIL * sign, place->offset);
    if (grid_count_band(grid, PLANE_LABEL, from, to, 1) > 0)
        return COLLISION;
    double price = 0.7 * grid_count_band(grid, PLANE_OUTLINE, from, to, 3);
    for (size_t i = 0; i < search->current && place->arrows_outside; i++) {
        const Gauge *other = &search->gauges[i];
        if (fabs(other->place.offset - place->offset) < SAME && are_parallel(gauge, other) &&
            fabs(other->ends[1 - end].level - level) < SAME && other->place.arrows_outside)
            price += 25;
    }
    return price;
}

/* Whether an axis runs into the label, or will once it is lengthened past its dimensions. */
static bool is_on_an_axis(const Board *board, const Gauge *gauge, Point centre) {
    for (size_t i = 0; i < board->figure->axes.count; i++) {
        const BoardAxis *axis = &board->axes[i];
        Point from_axis = point_subtract(centre, axis->through);
        double along = point_dot(from_axis, axis->direction),
               reach = label_reach(&gauge->label, axis->direction) + 6;
        if (fabs(point_cross(axis->direction, from_axis)) <
                label_reach(&gauge->label, point_left(axis->direction)) + 2 &&
            along > axis->low - reach &&
            (along < axis->high + reach || board->figure->axes.items[i].label))
            return true;
    }
    return false;
}

static void try_label(Search *search, Place place, double level, double lift, double price) {
    const Gauge *gauge = &search->gauges[search->current];
    place.label_level = level;
    place.label_lift = lift;
    place.price += price;
    if (place.price >= search->best.price)
        return;

    Point centre = gauge_point(gauge, level, place.offset + lift);
    place.price += board_label_price(search->board, &gauge->label, centre, 5) +
                   (is_on_an_axis(search->board, gauge, centre) ? 10 : 0);
    if (place.price >= search->best.price)
        return;
    place.price += foresight_price(search, &place) + tail_price(search, &place, 0) +
                   tail_price(search, &place, 1);
    if (place.price < search->best.price)
        search->best = place;
}

static void try_labels(Search *search, Place place) {
    const Gauge *gauge = &search->gauges[search->current];
    double low = gauge->ends[0].level, high = gauge->ends[1].level, middle = (low + high) / 2;
    double length = high - low, exit = label_exit(&gauge->label, gauge->along);
    double slack = length / 2 - exit - ARROWHEAD_LENGTH - 0.5;
    /* A lone "1" would pass for a piece of an upright line, so it goes beside the line. */
    bool slim = gauge->along.x == 0 && gauge->label.half.x < 2.6 && gauge->given->label &&
                strcmp(rich_plain(search->board->arena, gauge->given->label), "1") == 0;
    if (slack >= 0 && !slim) {
        try_label(search, place, middle, 0, 0);
        for (int step = 1; step <= 3; step++)
            for (int sign = -1; sign <= 1; sign += 2)
                try_label(search, place,
                          middle + sign * fmin(slack * step / 3.3, (exit + 3) * step), 0, 1 + step);
    } else if (slack < 0 && length >= 2 * exit) {
        Place between = place;
        between.arrows_outside = true;
        try_label(search, between, middle, 0, 3);
    }
    place.arrows_outside = length < 2 * ARROWHEAD_LENGTH + 2;
    double outward = 2 * place.offset > search->subject.low + search->subject.high ? 1 : -1;
    bool overhangs = 2 * label_reach(&gauge->label, gauge->along) + 3 > length;
    double lift = label_reach(&gauge->label, gauge->across) + (overhangs ? OVERSHOOT + 2.3 : 2.6);
    try_label(search, place, middle, outward * lift, overhangs ? 8 : 4);
    if (!overhangs)
        try_label(search, place, middle, -outward * lift, 7);
    for (int tier = 1; tier <= 2 && overhangs && keeps_row(search); tier++)
        try_label(search, place, middle, outward * (lift + tier * (LABEL_SIZE + 1)), 8 + 6 * tier);
    try_label(search, place, high + TAIL + exit, 0, 6);
    try_label(search, place, low - TAIL - exit, 0, 6.1);
}

static bool is_on_wanted_side(const Gauge *gauge, double offset) {
    double wanted = point_dot(side_direction(gauge->given->side), gauge->across);
    if (fabs(wanted) < NO_ANGLE)
        return true;
    for (int i = 0; i < 2; i++)
        if (gauge->ends[i].count > 0 &&
            (offset - nearest_witness(&gauge->ends[i], offset)) * wanted <= 0)
            return false;
    return true;
}

static void try_offset(Search *search, double offset, double price) {
    const Gauge *gauge = &search->gauges[search->current];
    const Occupancy *grid = &search->board->grid;
    if (price - 2 * CHAIN_BONUS >= search->best.price || !is_on_wanted_side(gauge, offset))
        return;
    price += company_price(search, offset);
    for (int i = 0; i < 2 && price < search->best.price; i++)
        price += extension_price(search, &gauge->ends[i], offset);
    if (price >= search->best.price)
        return;
    double low = gauge->ends[0].level, high = gauge->ends[1].level;
    if (grid_count_band(grid, PLANE_LABEL, gauge_point(gauge, low - SAME, offset),
                        gauge_point(gauge, high, offset), 1) > 0)
        price += COLLISION;
    /* A line that is crossed fills 9 cells of the band; one that runs alongside, many more. */
    double inset = fmin(2, (high - low) / 2 - SAME);
    Point from = gauge_point(gauge, low + inset, offset);
    Point to = gauge_point(gauge, high - inset, offset);
    if (high - low > 4)
        price += grid_count_band(grid, PLANE_OUTLINE, from, to, 4) +
                 0.5 * grid_count_band(grid, PLANE_GUIDE, from, to, 4);
    if (high - low > 2 * TAIL + 4)
        price += grid_count_band(grid, PLANE_RULE, gauge_point(gauge, low + TAIL + 1, offset),
                                 gauge_point(gauge, high - TAIL - 1, offset), 4);
    for (size_t i = 0; i < search->board->figure->axes.count; i++) {
        const BoardAxis *axis = &search->board->axes[i];
        if (fabs(point_cross(axis->direction, gauge->along)) < NO_ANGLE &&
            fabs(point_dot(axis->through, gauge->across) - offset) < 8)
            price += 60;
    }
    if (price < search->best.price)
        try_labels(search, (Place){.offset = offset, .price = price});
}

static bool is_outside(const Search *search, double offset) {
    return offset < search->subject.low - 8 || offset > search->subject.high + 8;
}

static double near_price(const Search *search, double offset) {
    const Gauge *gauge = &search->gauges[search->current];
    bool shaded = false, clear = false;
    for (int i = 1; i <= 5; i += 2) {
        bool here = grid_is_shaded(
            &search->board->grid,
            gauge_point(gauge, gauge->ends[0].level + gauge_length(gauge) * i / 6, offset));
        shaded |= here;
        clear |= !here;
    }
    /* A slanted line that runs in and out of the material is taken for an edge. */
    if (!is_square(gauge))
        return shaded ? (clear ? PRICE_THROUGH : PRICE_ON_SHADING) : 0;
    /* A side that was asked for is a side of the whole subject, if at all possible. */
    return PRICE_NEAR + (shaded ? PRICE_ON_SHADING : 0) + (gauge->given->side != SIDE_ANY ? 30 : 0);
}

/* At an offset that lies above its witnesses, or below them. */
static void try_beside(Search *search, double offset, bool above, int row) {
    bool square = is_square(&search->gauges[search->current]);
    /* A slanted dimension has no rows; it leans away from the middle of the subject. */
    bool inward = (2 * offset > search->subject.low + search->subject.high) != above;
    if (!square || !is_outside(search, offset))
        try_offset(search, offset, near_price(search, offset) + row + (!square && inward ? 3 : 0));
}

/* Whether a line beyond one witness of a pair would end on the other. */
static bool stands_on_a_witness(const Gauge *gauge, Range both, double offset) {
    return offset >= both.low + 3 && offset <= both.high - 3 &&
           (nearest_witness(&gauge->ends[0], offset) == offset ||
            nearest_witness(&gauge->ends[1], offset) == offset);
}

/* Beside a pair of witnesses, and straight across between them where they face each other. */
static void try_between(Search *search, Range first, Range second) {
    static const double FRACTIONS[] = {0.5, 0.32, 0.68, 0.18, 0.82};
    const Gauge *gauge = &search->gauges[search->current];
    Range shared = {fmax(first.low, second.low), fmin(first.high, second.high)};
    for (size_t i = 0; i < COUNT_OF(FRACTIONS) && shared.high - shared.low > 12; i++)
        try_offset(search, shared.low + FRACTIONS[i] * (shared.high - shared.low),
                   PRICE_ACROSS + 0.3 * gauge_length(gauge) + 0.3 * (double)i);
    Range both = {fmin(first.low, second.low), fmax(first.high, second.high)};
    for (int row = 0; row < (is_square(gauge) ? 3 : MOST_ROWS); row++) {
        double distance = search->first_row + row * search->pitch;
        try_beside(search, both.low - distance, false, row);
        try_beside(search, both.high + distance, true, row);
        if (stands_on_a_witness(gauge, both, shared.low - distance))
            try_beside(search, shared.low - distance, false, row);
        if (stands_on_a_witness(gauge, both, shared.high + distance))
            try_beside(search, shared.high + distance, true, row);
    }
}

static void set_rows(Search *search) {
    const Gauge *gauge = &search->gauges[search->current];
    Box box = search->board->subject;
    Point centre = {(box.left + box.right) / 2, (box.bottom + box.top) / 2};
    FigureLabel whole = {.half = {(box.right - box.left) / 2, (box.top - box.bottom) / 2}};
    double middle = point_dot(centre, gauge->across), reach = label_reach(&whole, gauge->across);
    search->subject = (Range){middle - reach, middle + reach};
    double widest = 0;
    for (size_t i = 0; i < search->count; i++)
        if (are_parallel(gauge, &search->gauges[i]))
            widest = fmax(widest, label_reach(&search->gauges[i].label, gauge->across));
    search->first_row = fmax(14, fmin(widest, 30) + 8);
    search->pitch = fmax(14, fmin(2 * widest + 4, widest + 14));
}

static Place find_place(Search *search) {
    const Gauge *gauge = &search->gauges[search->current];
    const End *ends = gauge->ends;
    set_rows(search);
    search->best = (Place){.offset = search->subject.low - search->first_row,
                           .label_level = (ends[0].level + ends[1].level) / 2,
                           .price = 10 * COLLISION};
    /* Below and to the left are preferred, as the axes' labels lie the other way. */
    double lean = gauge->along.x == 0 ? -1 : 1;
    for (int row = 0; row < MOST_ROWS && is_square(gauge); row++) {
        double distance = search->first_row + row * search->pitch,
               price = row * (keeps_row(search) ? PRICE_OFF_ROW : 2);
        try_offset(search, search->subject.low - distance, price - lean);
        try_offset(search, search->subject.high + distance, price + lean);
    }
    if (keeps_row(search))
        return search->best;
    for (size_t i = 0; i < search->current; i++) {
        const Gauge *other = &search->gauges[i];
        if (are_parallel(gauge, other) && are_chained(gauge, other) &&
            !(is_square(gauge) && is_outside(search, other->place.offset)))
            try_offset(search, other->place.offset, near_price(search, other->place.offset));
    }
    /* An end that is only an axis faces whatever the other end has. */
    const End *first = ends[0].count > 0 ? &ends[0] : &ends[1];
    const End *second = ends[1].count > 0 ? &ends[1] : &ends[0];
    for (size_t i = 0; i < first->count && i < MOST_PAIRED_WITNESSES; i++)
        for (size_t k = 0; k < second->count && k < MOST_PAIRED_WITNESSES; k++)
            try_between(search, first->witnesses[i], second->witnesses[k]);
    return search->best;
}

/* Lengthens an axis to pass a point's foot on it by a margin. */
static void extend_axis(BoardAxis *axis, Point point, double margin, bool backwards_too) {
    double distance = point_dot(point_subtract(point, axis->through), axis->direction);
    axis->high = fmax(axis->high, distance + margin);
    if (backwards_too)
        axis->low = fmin(axis->low, distance - OVERSHOOT);
}

static void draw_extension(Board *board, const Gauge *gauge, const End *end) {
    double offset = gauge->place.offset, start = nearest_witness(end, offset);
    if (end->axis) {
        extend_axis(end->axis, gauge_point(gauge, end->level, offset), OVERSHOOT, true);
        grid_mark_line(&board->grid, PLANE_GUIDE,
                       gauge_point(gauge, end->level, offset - OVERSHOOT),
                       gauge_point(gauge, end->level, offset + OVERSHOOT));
        return;
    }
    if (start == offset)
        return;
    double sign = offset > start ? 1 : -1;
    /* Where the outline itself carries on along this level, the line starts after it. */
    double run = 0;
    while (run + 4 < fabs(offset - start) &&
           grid_any(
               &board->grid, PLANE_OUTLINE,
               box_about(gauge_point(gauge, end->level, start + sign * (run + 1)), (Point){0, 0})))
        run++;
    start += sign * (run > 14 ? run : 0);
    board_guide(board, PLANE_GUIDE, gauge_point(gauge, end->level, start + sign * GAP),
                gauge_point(gauge, end->level, offset + sign * OVERSHOOT), STROKE_THIN);
}

static void draw_rule(Board *board, const Gauge *gauge, double from, double to, bool broken) {
    double offset = gauge->place.offset, middle = (from + to) / 2;
    if (to - from < 0.5)
        return;
    Point last = gauge_point(gauge, from, offset);
    if (broken && to - from > 2 * ARROWHEAD_LENGTH + 8) {
        static const Point ZIGZAG[] = {{-3, 0}, {-1.5, 3}, {1.5, -3}, {3, 0}};
        for (size_t i = 0; i < COUNT_OF(ZIGZAG); i++) {
            Point next = gauge_point(gauge, middle + ZIGZAG[i].x, offset + ZIGZAG[i].y);
            board_line(board, PLANE_RULE, last, next, STROKE_THIN);
            last = next;
        }
    }
    board_line(board, PLANE_RULE, last, gauge_point(gauge, to, offset), STROKE_THIN);
}

static void draw_gauge(Board *board, const Gauge *gauge) {
    const Place *place = &gauge->place;
    double low = gauge->ends[0].level, high = gauge->ends[1].level;
    double from = place->arrows_outside || place->label_level < low ? low - TAIL : low;
    double to = place->arrows_outside || place->label_level > high ? high + TAIL : high;
    double exit = label_exit(&gauge->label, gauge->along);
    if (place->label_lift != 0 || place->label_level < low || place->label_level > high) {
        draw_rule(board, gauge, from, to, gauge->given->broken);
    } else {
        draw_rule(board, gauge, from, place->arrows_outside ? low : place->label_level - exit,
                  gauge->given->broken);
        draw_rule(board, gauge, place->arrows_outside ? high : place->label_level + exit, to,
                  gauge->given->broken);
    }
    for (int i = 0; i < 2; i++) {
        draw_extension(board, gauge, &gauge->ends[i]);
        board_arrowhead(board, PLANE_RULE, gauge_point(gauge, gauge->ends[i].level, place->offset),
                        point_scale(gauge->along, (i == 1) != place->arrows_outside ? 1 : -1),
                        ARROWHEAD_LENGTH);
    }
    Point centre = gauge_point(gauge, place->label_level, place->offset + place->label_lift);
    board_label(board, &gauge->label, centre, place->price + 2 * CHAIN_BONUS);
    /* A labelled axis ends beyond the dimensions that meet it. */
    for (size_t i = 0; i < board->figure->axes.count; i++) {
        BoardAxis *axis = &board->axes[i];
        double level = point_dot(axis->through, gauge->along);
        if (board->figure->axes.items[i].label && level > from - SAME && level < to + SAME &&
            fabs(point_dot(axis->direction, gauge->along)) < NO_ANGLE)
            extend_axis(axis, gauge_point(gauge, level, place->offset), 13, false);
    }
}

static int compare_gauges(const void *a, const void *b) {
    const Gauge *first = a, *second = b;
    double difference = round(gauge_length(first) / SAME) - round(gauge_length(second) / SAME);
    if (difference != 0)
        return difference < 0 ? -1 : 1;
    return (first->given > second->given) - (first->given < second->given);
}

void board_place_dimensions(Board *board) {
    size_t count = board->figure->dimensions.count;
    Gauge *gauges = NEW_ARRAY(board->arena, Gauge, count);
    for (size_t i = 0; i < count; i++)
        gauges[i] = gauge_of(board, &board->figure->dimensions.items[i]);
    qsort(gauges, count, sizeof *gauges, compare_gauges);
    Search search = {.board = board, .gauges = gauges, .count = count};
    for (; search.current < count; search.current++) {
        gauges[search.current].place = find_place(&search);
        draw_gauge(board, &gauges[search.current]);
    }
}
