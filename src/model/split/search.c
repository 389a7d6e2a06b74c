/* Each arc is replaced by its radii or its chord, and the sector or segment between is added or
 * cut. Each slanted line is then replaced by two legs of a right triangle, on either side of it.
 * What remains is made of rectangles. */
#include "model/split/search.h"

#include "model/split/rectangles.h"

/* The steps of one pass, and the fewest that each way of replacing the edges gets. */
enum { STEPS = 6000, LEAST_STEPS = 60 };
/* A split that takes more is no clearer than a table of corners. */
static const double MOST_EFFORT = MOST_TILES + 1, MOST_OBLIQUE_EFFORT = 10;

typedef struct GridLine {
    GridPoint from, to;
} GridLine;

typedef struct Slants {
    GridLine lines[2 * CONTOUR_MOST_EDGES];
    size_t count;
} Slants;

typedef struct EdgeSearch {
    SplitSearch search;
    TileHull hulls[MOST_TILES]; /* of the tiles so far */
    long share;                 /* of the steps, for the rectangles of one way */
} EdgeSearch;

/* What a tile changes, to put back. */
typedef struct Undo {
    GridCells taken;
    double effort;
} Undo;

static bool lay_tile(EdgeSearch *edges, Tile tile, Undo *undo) {
    SplitSearch *search = &edges->search;
    const size_t count = search->tiling.count;
    if (count == MOST_TILES || search->steps <= 0)
        return false;
    search->steps--;
    edges->hulls[count] = tile_hull(search->contour, &tile);
    for (size_t i = 0; i < count; i++)
        if (search->tiling.tiles[i].cut == tile.cut &&
            hulls_overlap(&edges->hulls[i], &edges->hulls[count], search->contour->tolerance))
            return false;
    *undo = (Undo){search->taken[tile.cut], search->effort};
    search_take_cells(search, &edges->hulls[count], tile.cut);
    search->effort += tile_effort(&tile);
    search->tiling.tiles[search->tiling.count++] = tile;
    return true;
}

static void lift_tile(EdgeSearch *edges, const Undo *undo) {
    SplitSearch *search = &edges->search;
    search->taken[search->tiling.tiles[--search->tiling.count].cut] = undo->taken;
    search->effort = undo->effort;
}

/* The distance of c to the left of the line from a to b. */
static double left_of(const Contour *contour, GridPoint a, GridPoint b, GridPoint c) {
    const Point from = contour_point(contour, a);
    const Point along = point_subtract(contour_point(contour, b), from);
    return point_cross(along, point_subtract(contour_point(contour, c), from)) /
           point_length(along);
}

static Slants without(const Slants *slants, size_t index) {
    Slants rest = *slants;
    rest.lines[index] = rest.lines[--rest.count];
    return rest;
}

static void replace_slants(EdgeSearch *edges, const Slants *slants);

static void try_right_triangle(EdgeSearch *edges, GridLine line, GridPoint corner,
                               const Slants *rest) {
    SplitSearch *search = &edges->search;
    const double side = left_of(search->contour, line.from, line.to, corner);
    const GridPoint opposite = {line.from.x + line.to.x - corner.x,
                                line.from.y + line.to.y - corner.y};
    const Tile tile = {.kind = TILE_RIGHT_TRIANGLE, .cut = side < 0, .a = corner, .b = opposite};
    Undo undo;
    if (!(fabs(side) > search->contour->tolerance) || !lay_tile(edges, tile, &undo))
        return;
    search_count_edge(search, line.from, corner, 1);
    search_count_edge(search, corner, line.to, 1);
    replace_slants(edges, rest);
    search_count_edge(search, line.from, corner, -1);
    search_count_edge(search, corner, line.to, -1);
    lift_tile(edges, &undo);
}

static void try_gable(EdgeSearch *edges, GridLine up, GridLine down, const Slants *rest) {
    SplitSearch *search = &edges->search;
    const Contour *contour = search->contour;
    if (!grid_same(up.to, down.from) || !grid_aligned(up.from, down.to))
        return;
    if (up.from.y == down.to.y
            ? !contour_is_midway(contour, COORDINATE_X, up.from.x, up.to.x, down.to.x)
            : !contour_is_midway(contour, COORDINATE_Y, up.from.y, up.to.y, down.to.y))
        return;
    const bool cut = left_of(contour, up.from, down.to, up.to) > 0;
    const Tile tile = {TILE_GABLE, cut, cut ? up.from : down.to, cut ? down.to : up.from,
                       up.to,      NULL};
    Undo undo;
    if (!lay_tile(edges, tile, &undo))
        return;
    search_count_edge(search, up.from, down.to, 1);
    replace_slants(edges, rest);
    search_count_edge(search, up.from, down.to, -1);
    lift_tile(edges, &undo);
}

static void replace_slants(EdgeSearch *edges, const Slants *slants) {
    SplitSearch *search = &edges->search;
    if (slants->count == 0) {
        search_rectangles(search, edges->share);
        return;
    }
    /* One gable may replace two. */
    if (search->effort + (double)slants->count / 2 >= search->best_effort)
        return;
    const GridLine line = slants->lines[slants->count - 1];
    const Slants rest = without(slants, slants->count - 1);
    for (size_t i = 0; i < rest.count; i++) {
        if (!grid_same(line.to, rest.lines[i].from) && !grid_same(line.from, rest.lines[i].to))
            continue;
        const Slants others = without(&rest, i);
        try_gable(edges, line, rest.lines[i], &others);
        try_gable(edges, rest.lines[i], line, &others);
    }
    try_right_triangle(edges, line, (GridPoint){line.from.x, line.to.y}, &rest);
    try_right_triangle(edges, line, (GridPoint){line.to.x, line.from.y}, &rest);
}

/* A slanted line that continues or retraces another is joined to it. */
static void add_slant(const Contour *contour, Slants *slants, GridLine line) {
    for (size_t i = 0; i < slants->count; i++) {
        const GridLine other = slants->lines[i];
        const bool follows = grid_same(other.to, line.from);
        if ((!follows && !grid_same(line.to, other.from)) ||
            fabs(left_of(contour, other.from, other.to, follows ? line.to : line.from)) >
                contour->tolerance)
            continue;
        *slants = without(slants, i);
        line = follows ? (GridLine){other.from, line.to} : (GridLine){line.from, other.to};
        if (!grid_same(line.from, line.to))
            add_slant(contour, slants, line);
        return;
    }
    slants->lines[slants->count++] = line;
}

static void replace_arcs(EdgeSearch *edges, size_t next, const Slants *slants);

/* Goes on with the edge replaced by the path through that point. */
static void go_through(EdgeSearch *edges, size_t index, GridPoint through, const Slants *slants) {
    SplitSearch *search = &edges->search;
    const ContourEdge *edge = &search->contour->edges.items[index];
    const GridLine path[] = {{edge->from, through}, {through, edge->to}};
    Slants more = *slants;
    for (size_t i = 0; i < COUNT_OF(path); i++) {
        search_count_edge(search, path[i].from, path[i].to, 1);
        if (!grid_aligned(path[i].from, path[i].to))
            add_slant(search->contour, &more, path[i]);
    }
    replace_arcs(edges, index + 1, &more);
    for (size_t i = 0; i < COUNT_OF(path); i++)
        search_count_edge(search, path[i].from, path[i].to, -1);
}

static void try_round(EdgeSearch *edges, size_t index, TileKind kind, const Slants *slants) {
    const ContourEdge *arc = &edges->search.contour->edges.items[index];
    const bool is_fan = kind == TILE_SECTOR || kind == TILE_QUARTER_CIRCLE;
    Undo undo;
    if (!lay_tile(edges, (Tile){.kind = kind, .cut = arc->sweep < 0, .arc = arc}, &undo))
        return;
    go_through(edges, index, is_fan ? arc->centre : arc->from, slants);
    lift_tile(edges, &undo);
}

static void replace_arcs(EdgeSearch *edges, size_t next, const Slants *slants) {
    const Contour *contour = edges->search.contour;
    if (next == contour->edges.count) {
        replace_slants(edges, slants);
        return;
    }
    const ContourEdge *edge = &contour->edges.items[next];
    const double sweep = fabs(edge->sweep);
    if (sweep == 0) {
        go_through(edges, next, edge->from, slants);
    } else if (sweep == 360 || sweep == 180) {
        try_round(edges, next, sweep == 360 ? TILE_CIRCLE : TILE_SEMICIRCLE, slants);
    } else if (sweep == 90 && grid_aligned(edge->from, edge->centre)) {
        try_round(edges, next, TILE_QUARTER_CIRCLE, slants);
    } else {
        try_round(edges, next, TILE_SEGMENT, slants);
        try_round(edges, next, TILE_SECTOR, slants);
    }
}

static long share_of_steps(const Contour *contour) {
    long share = STEPS;
    for (size_t i = 0; i < contour->edges.count && share / 2 >= LEAST_STEPS; i++) {
        const ContourEdge *edge = &contour->edges.items[i];
        if (edge->sweep == 0 ? !grid_aligned(edge->from, edge->to) : fmod(edge->sweep, 90) != 0)
            share /= 2;
    }
    return share;
}

/* The first pass cannot go astray among the rectangles, and gives the second a bound. */
Tiling contour_split(const Contour *contour) {
    EdgeSearch edges = {.search = {.contour = contour, .best_effort = MOST_EFFORT},
                        .share = share_of_steps(contour)};
    SplitSearch *search = &edges.search;
    const Slants none = {0};
    for (int pass = 0; pass < 2; pass++) {
        search->overshoots = pass > 0;
        search->steps = STEPS;
        replace_arcs(&edges, 0, &none);
    }
    for (size_t i = 0; i < search->best.count; i++)
        if (tile_is_oblique(&search->best.tiles[i]) && search->best_effort > MOST_OBLIQUE_EFFORT)
            search->best.count = 0;
    tiling_sort(contour, &search->best);
    return search->best;
}
