#include "render/figure/grid.h"

/* A line that drifts less than this is level or upright. */
static const double SQUARE_DRIFT = 1e-6;

/* No point of a marked line is further than half of this from a marked cell. */
static const double MARK_STEP = 0.7;
/* Lines far longer than any page are sampled more thinly. */
static const double MOST_STEPS = 8192;

/* A rectangle of cells, ends included; empty when a last is below its first. */
typedef struct Cells {
    int first_word, last_word, first_row, last_row;
    uint64_t first_mask, last_mask;
} Cells;

Occupancy grid_new(Arena *arena, Box box) {
    Occupancy grid = {.box = box,
                      .columns = (int)(box.right - box.left) + 1,
                      .rows = (int)(box.top - box.bottom) + 1};
    grid.words = grid.columns / 64 + 1;
    for (int plane = 0; plane < PLANE_COUNT; plane++)
        grid.bits[plane] = NEW_ARRAY(arena, uint64_t, (size_t)grid.words * (size_t)grid.rows);
    return grid;
}

bool grid_holds(const Occupancy *grid, Box box) {
    return box.left >= grid->box.left && box.right <= grid->box.right &&
           box.bottom >= grid->box.bottom && box.top <= grid->box.top;
}

static int cell_within(double place, int count) {
    return place > 0 ? (place < count ? (int)place : count - 1) : 0;
}

static inline Cells cells_of(const Occupancy *grid, Box box) {
    if (!(box.right >= grid->box.left && box.left <= grid->box.right &&
          box.top >= grid->box.bottom && box.bottom <= grid->box.top))
        return (Cells){.last_word = -1, .last_row = -1};
    int first = cell_within(box.left - grid->box.left, grid->columns);
    int last = cell_within(box.right - grid->box.left, grid->columns);
    return (Cells){first / 64,
                   last / 64,
                   cell_within(box.bottom - grid->box.bottom, grid->rows),
                   cell_within(box.top - grid->box.bottom, grid->rows),
                   UINT64_MAX << (first % 64),
                   UINT64_MAX >> (63 - last % 64)};
}

static uint64_t mask_of(const Cells *cells, int word) {
    return (word == cells->first_word ? cells->first_mask : UINT64_MAX) &
           (word == cells->last_word ? cells->last_mask : UINT64_MAX);
}

/* Words are stored column by column, so that the rows of a box lie side by side. */
static uint64_t *column_of(const Occupancy *grid, Plane plane, int word) {
    return grid->bits[plane] + (size_t)word * (size_t)grid->rows;
}

void grid_mark_box(Occupancy *grid, Plane plane, Box box) {
    Cells cells = cells_of(grid, box);
    for (int word = cells.first_word; word <= cells.last_word; word++) {
        uint64_t mask = mask_of(&cells, word), *column = column_of(grid, plane, word);
        for (int row = cells.first_row; row <= cells.last_row; row++)
            column[row] |= mask;
    }
}

bool grid_any(const Occupancy *grid, Plane plane, Box box) {
    Cells cells = cells_of(grid, box);
    for (int word = cells.first_word; word <= cells.last_word; word++) {
        const uint64_t *column = column_of(grid, plane, word);
        uint64_t taken = 0;
        for (int row = cells.first_row; row <= cells.last_row; row++)
            taken |= column[row];
        if (taken & mask_of(&cells, word))
            return true;
    }
    return false;
}

static int count_box(const Occupancy *grid, Plane plane, Box box) {
    Cells cells = cells_of(grid, box);
    int count = 0;
    for (int word = cells.first_word; word <= cells.last_word; word++) {
        const uint64_t *column = column_of(grid, plane, word);
        uint64_t mask = mask_of(&cells, word);
        for (int row = cells.first_row; row <= cells.last_row; row++)
            if (column[row] & mask)
                count += __builtin_popcountll(column[row] & mask);
    }
    return count;
}

/* The word that holds the point's cell, or NULL outside the grid. */
static uint64_t *word_at(const Occupancy *grid, Plane plane, Point point, uint64_t *bit) {
    double x = point.x - grid->box.left, y = point.y - grid->box.bottom;
    if (!(x >= 0 && x < grid->columns && y >= 0 && y < grid->rows))
        return NULL;
    *bit = UINT64_C(1) << ((unsigned)x % 64);
    return column_of(grid, plane, (int)((unsigned)x / 64)) + (int)y;
}

static bool is_square(Point from, Point to) {
    return fabs(from.x - to.x) < SQUARE_DRIFT || fabs(from.y - to.y) < SQUARE_DRIFT;
}

static int steps_along(Point from, Point to, double step) {
    double steps = point_distance(from, to) / step;
    return (int)(steps < MOST_STEPS ? steps : MOST_STEPS) + 1;
}

void grid_mark_line(Occupancy *grid, Plane plane, Point from, Point to) {
    if (is_square(from, to)) {
        grid_mark_box(grid, plane, box_around(from, to));
        return;
    }
    int steps = steps_along(from, to, MARK_STEP);
    Point step = point_scale(point_subtract(to, from), 1.0 / steps);
    for (int i = 0; i <= steps; i++, from = point_add(from, step)) {
        uint64_t bit = 0, *word = word_at(grid, plane, from, &bit);
        if (word)
            *word |= bit;
    }
}

void grid_mark_boundary(Occupancy *grid, Point from, Point to) {
    double base = grid->box.bottom + 0.5, slope = (to.x - from.x) / (to.y - from.y);
    int first = cell_within(ceil((from.y < to.y ? from.y : to.y) - base), grid->rows);
    int end = cell_within(ceil((from.y < to.y ? to.y : from.y) - base), grid->rows);
    for (int row = first; row < end; row++) {
        Point crossing = {from.x + slope * (base + row - from.y), base + row};
        uint64_t bit = 0, *word = word_at(grid, PLANE_CROSSING, crossing, &bit);
        if (word)
            *word ^= bit;
    }
}

bool grid_is_shaded(const Occupancy *grid, Point point) {
    Box leftwards = {grid->box.left, point.y, point.x, point.y};
    return count_box(grid, PLANE_CROSSING, leftwards) % 2 == 1;
}

/* Steps in fixed point, as this is where layout spends its time. */
static int count_slanted(const Occupancy *grid, Plane plane, Point from, Point to) {
    enum { FRACTION_BITS = 16 };
    const double one = 1 << FRACTION_BITS;
    int steps = steps_along(from, to, MARK_STEP), count = 0;
    int64_t x = (int64_t)((from.x - grid->box.left) * one),
            y = (int64_t)((from.y - grid->box.bottom) * one);
    int64_t step_x = (int64_t)((to.x - from.x) * one / steps),
            step_y = (int64_t)((to.y - from.y) * one / steps);
    const uint64_t *bits = grid->bits[plane];
    uint64_t rows = (uint64_t)grid->rows, columns = (uint64_t)grid->columns;
    for (int i = 0; i <= steps; i++, x += step_x, y += step_y) {
        uint64_t column = (uint64_t)x >> FRACTION_BITS, row = (uint64_t)y >> FRACTION_BITS;
        if (column < columns && row < rows)
            count += (int)(bits[column / 64 * rows + row] >> column % 64 & 1);
    }
    return count;
}

int grid_count_line(const Occupancy *grid, Plane plane, Point from, Point to) {
    if (is_square(from, to))
        return count_box(grid, plane, box_around(from, to));
    return grid_any(grid, plane, box_around(from, to)) ? count_slanted(grid, plane, from, to) : 0;
}

int grid_count_band(const Occupancy *grid, Plane plane, Point from, Point to, double reach) {
    double length = point_distance(from, to);
    if (!(length > 0))
        return 0;
    Point aside = point_scale(point_left(point_subtract(to, from)), reach / length);
    if (is_square(from, to))
        return count_box(grid, plane,
                         box_around(point_add(from, aside), point_subtract(to, aside)));
    if (!grid_any(grid, plane, box_grown(box_around(from, to), reach)))
        return 0;
    int count = 0;
    for (int i = -2; i <= 2; i++) {
        Point shift = point_scale(aside, i / 2.0);
        count += count_slanted(grid, plane, point_add(from, shift), point_add(to, shift));
    }
    return (int)ceil(count * reach / 3);
}
