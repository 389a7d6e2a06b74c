#include "model/split/rectangles.h"

#include <stdlib.h>

enum { CORNERS = 4 };

typedef struct Covering {
    SplitSearch *search;
    GridCells wanted[2]; /* the cells still to add, and to cut */
    long last_step;
} Covering;

/* Ranks, from the first to before the last. */
typedef struct CellRange {
    uint32_t columns;
    int bottom, top;
} CellRange;

void search_count_edge(SplitSearch *search, GridPoint from, GridPoint to, int times) {
    if (from.y != to.y)
        return;
    search->counts[from.y][from.x] += times;
    search->counts[to.y][to.x] -= times;
}

void search_take_cells(SplitSearch *search, const TileHull *hull, bool cut) {
    const Contour *contour = search->contour;
    const double *xs = contour->ranked[COORDINATE_X], *ys = contour->ranked[COORDINATE_Y];
    for (int y = 0; y + 1 < contour->rank_count[COORDINATE_Y]; y++) {
        for (int x = 0; x + 1 < contour->rank_count[COORDINATE_X]; x++) {
            const Box box = {xs[x], ys[y], xs[x + 1], ys[y + 1]};
            if (!box_meets(box_grown(box, -contour->tolerance), hull->box))
                continue;
            const TileHull cell = hull_of_box(box);
            if (hulls_overlap(hull, &cell, contour->tolerance))
                search->taken[cut].rows[y] |= UINT32_C(1) << x;
        }
    }
}

static GridPoint ranks_of(const Contour *contour, GridPoint point) {
    return (GridPoint){contour->levels[COORDINATE_X][point.x].rank,
                       contour->levels[COORDINATE_Y][point.y].rank};
}

/* False if some cell cannot be given what it lacks. */
static bool find_wanted(Covering *covering) {
    const SplitSearch *search = covering->search;
    const Contour *contour = search->contour;
    int ranked[CONTOUR_MOST_LEVELS][CONTOUR_MOST_LEVELS] = {0};
    for (int y = 0; y < contour->level_count[COORDINATE_Y]; y++) {
        for (int x = 0; x < contour->level_count[COORDINATE_X]; x++) {
            const GridPoint at = ranks_of(contour, (GridPoint){x, y});
            ranked[at.y][at.x] += search->counts[y][x];
        }
    }
    int depths[CONTOUR_MOST_LEVELS] = {0};
    for (int y = 0; y < contour->rank_count[COORDINATE_Y]; y++) {
        for (int x = 0, in_row = 0; x < contour->rank_count[COORDINATE_X]; x++) {
            in_row += ranked[y][x];
            depths[x] += in_row;
            if (depths[x] == 0)
                continue;
            const bool cut = depths[x] < 0;
            if (abs(depths[x]) > 1 || (search->taken[cut].rows[y] >> x & 1))
                return false;
            covering->wanted[cut].rows[y] |= UINT32_C(1) << x;
        }
    }
    return true;
}

/* The lowest corner that is left, and of those the leftmost. */
static GridPoint first_corner(const SplitSearch *search) {
    const Contour *contour = search->contour;
    GridPoint first = {0}, least = {CONTOUR_MOST_LEVELS, CONTOUR_MOST_LEVELS};
    for (int y = 0; y < contour->level_count[COORDINATE_Y]; y++) {
        for (int x = 0; x < contour->level_count[COORDINATE_X]; x++) {
            if (search->counts[y][x] == 0)
                continue;
            const GridPoint at = ranks_of(contour, (GridPoint){x, y});
            if (at.y < least.y || (at.y == least.y && at.x < least.x)) {
                least = at;
                first = (GridPoint){x, y};
            }
        }
    }
    return first;
}

static CellRange cells_between(GridPoint a, GridPoint b) {
    const uint32_t left_of_a = (UINT32_C(1) << a.x) - 1, left_of_b = (UINT32_C(1) << b.x) - 1;
    return (CellRange){left_of_a ^ left_of_b, a.y < b.y ? a.y : b.y, a.y < b.y ? b.y : a.y};
}

static bool may_cover(const Covering *covering, CellRange range, bool cut) {
    const SplitSearch *search = covering->search;
    for (int y = range.bottom; y < range.top; y++)
        if ((search->taken[cut].rows[y] & range.columns) ||
            (!search->overshoots && (~covering->wanted[cut].rows[y] & range.columns)))
            return false;
    return range.columns != 0 && range.bottom < range.top;
}

static void toggle(GridCells *cells, CellRange range) {
    for (int y = range.bottom; y < range.top; y++)
        cells->rows[y] ^= range.columns;
}

/* How many fewer corners are left if `sign` is taken from the count. */
static int gain_at(int count, int sign) {
    return count * sign > 0 ? 1 : -1;
}

static void count_rectangle(SplitSearch *search, GridPoint a, GridPoint b, int times) {
    search_count_edge(search, a, (GridPoint){b.x, a.y}, times);
    search_count_edge(search, b, (GridPoint){a.x, b.y}, times);
}

static bool can_improve(const SplitSearch *search, int rectangles, int corners) {
    const int needed = rectangles + (corners + CORNERS - 1) / CORNERS;
    return search->tiling.count + (size_t)needed <= MOST_TILES &&
           search->effort + needed < search->best_effort;
}

static void cover(Covering *covering, int corners);

/* The rectangle from the corner a, which it cancels, to b. */
static void try_rectangle(Covering *covering, GridPoint a, GridPoint b, int corners_after) {
    SplitSearch *search = covering->search;
    const int sign = search->counts[a.y][a.x] > 0 ? 1 : -1;
    const GridPoint from = ranks_of(search->contour, a), to = ranks_of(search->contour, b);
    const bool cut = sign * (to.x - from.x) * (to.y - from.y) < 0;
    const CellRange range = cells_between(from, to);
    if (!may_cover(covering, range, cut))
        return;
    const Tile tile = {.kind = TILE_RECTANGLE, .cut = cut, .a = a, .b = b};
    search->tiling.tiles[search->tiling.count++] = tile;
    search->effort += tile_effort(&tile);
    toggle(&search->taken[cut], range);
    count_rectangle(search, a, b, -sign);
    cover(covering, corners_after);
    count_rectangle(search, a, b, sign);
    toggle(&search->taken[cut], range);
    search->effort -= tile_effort(&tile);
    search->tiling.count--;
}

/* Some rectangle must have the first corner. Those that cancel the most are tried first. */
static void cover(Covering *covering, int corners) {
    SplitSearch *search = covering->search;
    const Contour *contour = search->contour;
    if (corners == 0) {
        const double effort = tiling_effort(contour, &search->tiling);
        if (effort < search->best_effort) {
            search->best = search->tiling;
            search->best_effort = effort;
        }
        return;
    }
    if (search->steps <= covering->last_step)
        return;
    search->steps--;
    const GridPoint a = first_corner(search);
    const int sign = search->counts[a.y][a.x] > 0 ? 1 : -1;
    for (int gain = CORNERS; gain >= 0 && can_improve(search, 1, corners - gain); gain -= 2)
        for (int y = 0; y < contour->level_count[COORDINATE_Y]; y++)
            for (int x = 0; y != a.y && x < contour->level_count[COORDINATE_X]; x++)
                if (x != a.x &&
                    gain == 1 + gain_at(search->counts[a.y][x], -sign) +
                                gain_at(search->counts[y][a.x], -sign) +
                                gain_at(search->counts[y][x], sign) &&
                    can_improve(search, 1, corners - gain))
                    try_rectangle(covering, a, (GridPoint){x, y}, corners - gain);
}

void search_rectangles(SplitSearch *search, long steps) {
    int corners = 0;
    for (int y = 0; y < search->contour->level_count[COORDINATE_Y]; y++)
        for (int x = 0; x < search->contour->level_count[COORDINATE_X]; x++)
            corners += abs(search->counts[y][x]);
    Covering covering = {.search = search, .last_step = search->steps - steps};
    if (can_improve(search, 0, corners) && find_wanted(&covering))
        cover(&covering, corners);
}
