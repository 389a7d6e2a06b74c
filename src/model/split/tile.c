#include "model/split/tile.h"

static const double DISTINCT_EFFORT = 0.02, CUT_EFFORT = 0.012, EDGE_EFFORT = 0.0005;

static const struct {
    double effort;
    int order;
} KINDS[TILE_KIND_COUNT] = {
    [TILE_RECTANGLE] = {1, 0}, [TILE_RIGHT_TRIANGLE] = {1, 1}, [TILE_GABLE] = {1, 1},
    [TILE_CIRCLE] = {1, 2},    [TILE_SEMICIRCLE] = {1, 3},     [TILE_QUARTER_CIRCLE] = {1, 4},
    [TILE_SECTOR] = {2, 5},    [TILE_SEGMENT] = {2.5, 6}};

double tile_effort(const Tile *tile) {
    return KINDS[tile->kind].effort;
}

bool tile_is_oblique(const Tile *tile) {
    return tile->kind == TILE_SECTOR || tile->kind == TILE_SEGMENT ||
           (tile->kind == TILE_SEMICIRCLE && !grid_aligned(tile->arc->from, tile->arc->to));
}

/* Two numbers that equal tiles of a kind share. */
static Point sizes_of(const Contour *contour, const Tile *tile) {
    if (tile->arc)
        return (Point){tile->arc->radius->value,
                       tile->arc->radius->value * fabs(tile->arc->sweep) / 360};
    const Point span =
        point_subtract(contour_point(contour, tile->kind == TILE_GABLE ? tile->c : tile->b),
                       contour_point(contour, tile->a));
    return (Point){fabs(span.x), fabs(span.y)};
}

double tiling_effort(const Contour *contour, const Tiling *tiling) {
    Point sizes[MOST_TILES];
    double effort = 0;
    for (size_t i = 0; i < tiling->count; i++) {
        const Tile *tile = &tiling->tiles[i];
        sizes[i] = sizes_of(contour, tile);
        bool repeats = false;
        for (size_t k = 0; k < i; k++)
            repeats |= tiling->tiles[k].kind == tile->kind && tiling->tiles[k].cut == tile->cut &&
                       point_distance(sizes[k], sizes[i]) <= contour->tolerance;
        effort += tile_effort(tile) + (repeats ? 0 : DISTINCT_EFFORT) +
                  (tile->cut ? CUT_EFFORT : 0) +
                  EDGE_EFFORT * (sizes[i].x + sizes[i].y) / contour->size;
    }
    return effort;
}

static bool comes_before(const Contour *contour, const Tile *a, const Tile *b) {
    if (a->cut != b->cut)
        return b->cut;
    if (KINDS[a->kind].order != KINDS[b->kind].order)
        return KINDS[a->kind].order < KINDS[b->kind].order;
    const Box first = tile_hull(contour, a).box, second = tile_hull(contour, b).box;
    return fabs(first.bottom - second.bottom) > contour->tolerance ? first.bottom < second.bottom
                                                                   : first.left < second.left;
}

void tiling_sort(const Contour *contour, Tiling *tiling) {
    for (size_t i = 1; i < tiling->count; i++) {
        const Tile tile = tiling->tiles[i];
        size_t at = i;
        for (; at > 0 && comes_before(contour, &tile, &tiling->tiles[at - 1]); at--)
            tiling->tiles[at] = tiling->tiles[at - 1];
        tiling->tiles[at] = tile;
    }
}

static void hull_add(TileHull *hull, Point corner) {
    hull->corners[hull->count++] = corner;
    hull->box = box_with_point(hull->box, corner);
}

TileHull hull_of_box(Box box) {
    return (TileHull){{{box.left, box.bottom},
                       {box.right, box.bottom},
                       {box.right, box.top},
                       {box.left, box.top}},
                      4,
                      box};
}

/* Of a sector that is not convex, it is half a circle. */
static TileHull round_hull(const Contour *contour, const Tile *tile) {
    enum { CHORDS = HULL_CORNERS - 2 };
    const ContourEdge *arc = tile->arc;
    const Point centre = contour_point(contour, arc->centre);
    const bool is_fan = tile->kind == TILE_SECTOR || tile->kind == TILE_QUARTER_CIRCLE;
    const double start = fmin(arc->start, arc->start + arc->sweep);
    const double sweep = is_fan ? fmin(fabs(arc->sweep), 180) : fabs(arc->sweep);
    TileHull hull = {.box = BOX_EMPTY};
    if (is_fan)
        hull_add(&hull, centre);
    for (int i = 0; i < CHORDS + (tile->kind != TILE_CIRCLE); i++)
        hull_add(&hull, point_add(centre, point_scale(point_at_degrees(start + sweep * i / CHORDS),
                                                      arc->radius->value)));
    return hull;
}

TileHull tile_hull(const Contour *contour, const Tile *tile) {
    if (tile->arc)
        return round_hull(contour, tile);
    const Point a = contour_point(contour, tile->a), b = contour_point(contour, tile->b);
    if (tile->kind == TILE_RECTANGLE)
        return hull_of_box(box_around(a, b));
    const Point second = tile->kind == TILE_GABLE ? b : (Point){b.x, a.y};
    const Point third =
        tile->kind == TILE_GABLE ? contour_point(contour, tile->c) : (Point){a.x, b.y};
    const bool forwards = point_cross(point_subtract(second, a), point_subtract(third, a)) > 0;
    TileHull hull = {.box = BOX_EMPTY};
    hull_add(&hull, a);
    hull_add(&hull, forwards ? second : third);
    hull_add(&hull, forwards ? third : second);
    return hull;
}

/* Whether all of the other lies beyond one of its edges. */
static bool keeps_out(const TileHull *hull, const TileHull *other, double tolerance) {
    for (size_t i = 0; i < hull->count; i++) {
        const Point from = hull->corners[i];
        const Point along = point_subtract(hull->corners[(i + 1) % hull->count], from);
        const double reach = tolerance * point_length(along);
        size_t k = 0;
        while (k < other->count &&
               point_cross(along, point_subtract(other->corners[k], from)) <= reach)
            k++;
        if (k == other->count)
            return true;
    }
    return false;
}

bool hulls_overlap(const TileHull *a, const TileHull *b, double tolerance) {
    return box_meets(box_grown(a->box, -tolerance), b->box) && !keeps_out(a, b, tolerance) &&
           !keeps_out(b, a, tolerance);
}
