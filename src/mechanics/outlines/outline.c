/* Regions from closed loops whose direction and nesting are not known. */
#include "mechanics/outlines/outline.h"

#include "mechanics/geometry/moments.h"
#include "mechanics/outlines/chain.h"
#include "mechanics/outlines/clip.h"
#include "mechanics/outlines/cover.h"

#include <stdlib.h>

/* Beyond these sizes, a sixth power comes too near the limits of a double. */
static const double LARGEST_OUTLINE = 1e40;
static const double SMALLEST_OUTLINE = 1e-40;
/* An outline that lacks only this share of its parent's area is a repeat of it. */
static const double SAME_AREA = 1e-10;

/* Parts the loop where it touches itself, and drops what it only doubles back over. */
static bool untangle(Arena *arena, Arena *scratch, const Arrangement *arrangement, Region *region,
                     Point *crossing) {
    const Index tangle = arrangement_tangle(scratch, arrangement);
    if (tangle != NO_INDEX) {
        *crossing = arrangement->strands.items[tangle].stretch.from;
        return false;
    }
    const Sides *sides = arrangement_sides(scratch, arrangement);
    Darts darts = {0};
    for (size_t i = 0; i < arrangement->strands.count; i++)
        if (sides[i].left.count != sides[i].right.count)
            LIST_PUSH(scratch, darts,
                      (Dart){&arrangement->strands.items[i], sides[i].left.count == 0});
    Chainer chainer = chainer_new(scratch, arrangement);
    return chain_region(arena, &chainer, darts, region);
}

bool outline_loop(Arena *arena, Loop loop, Point offset, Region *region, Point *fault,
                  Error *error) {
    const double area = loop_area(loop);
    *fault = (Point){NAN, NAN};
    Loop *oriented = NEW(arena, Loop);
    *oriented = area < 0 ? loop_reverse(arena, loop) : loop;
    *region = (Region){oriented, 1};
    const Box box = region_bounds(*region);
    if (loop.count > 0 && !(isfinite(area) && box_size(box) < LARGEST_OUTLINE))
        return fail(error, NO_SPAN, "the outline is too large to compute with");
    if (box_size(box) > 0 && box_size(box) < SMALLEST_OUTLINE)
        return fail(error, NO_SPAN, "the outline is too small to compute with");
    const double tolerance = tolerance_within(box, box_size(box));
    Arena scratch = {0};
    const Arrangement arrangement = arrangement_build(&scratch, region, 1, tolerance, true);
    Point crossing = arrangement.trouble;
    const bool simple = arrangement.status == ARRANGEMENT_APART ||
                        (arrangement.status == ARRANGEMENT_SETTLED &&
                         untangle(arena, &scratch, &arrangement, region, &crossing));
    arena_free(&scratch);
    if (!simple) {
        *fault = crossing;
        fail(error, NO_SPAN, "the outline crosses itself at %s",
             point_text(point_add(crossing, offset)).text);
        return error_hint(error, "are the corners in order around the outline?");
    }
    if (region->count == 0 || !(fabs(area) > tolerance * box_size(box)))
        return fail(error, NO_SPAN, "the outline encloses no area");
    return true;
}

typedef struct Nested {
    Region region;
    double area;
    size_t given; /* its place among the loops given */
    Index parent; /* the smallest that holds it, or NO_INDEX */
    bool placed;
} Nested;

static int compare_areas(const void *first, const void *second) {
    const Nested *a = first, *b = second;
    if (a->area != b->area)
        return a->area > b->area ? -1 : 1;
    return a->given < b->given ? -1 : 1;
}

/* With larger loops first, a loop's parent comes just before it in every cover that holds it.
 * Returns a loop of which that is not so, or NO_INDEX. */
static Index note_parents(Nested *nested, Cover cover) {
    for (size_t i = 0; i < cover.count; i++) {
        Nested *loop = &nested[cover.regions[i]];
        const Index parent = i > 0 ? cover.regions[i - 1] : NO_INDEX;
        if (loop->placed && loop->parent != parent)
            return cover.regions[i];
        loop->parent = parent;
        loop->placed = true;
    }
    return NO_INDEX;
}

static Index find_parents(Arena *scratch, Nested *nested, size_t count, Point *crossing) {
    Region *regions = NEW_ARRAY(scratch, Region, count);
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < count; i++) {
        regions[i] = nested[i].region;
        box = box_union(box, region_bounds(regions[i]));
    }
    const Arrangement arrangement =
        arrangement_build(scratch, regions, count, tolerance_within(box, box_size(box)), true);
    *crossing = arrangement.trouble;
    if (arrangement.status == ARRANGEMENT_CROSSED || arrangement.status == ARRANGEMENT_UNSETTLED)
        return arrangement.trouble_region;
    const Sides *sides = arrangement_sides(scratch, &arrangement);
    for (size_t i = 0; i < arrangement.strands.count; i++) {
        Index stray = note_parents(nested, sides[i].left);
        stray = stray != NO_INDEX ? stray : note_parents(nested, sides[i].right);
        *crossing = arrangement.strands.items[i].stretch.from;
        if (stray != NO_INDEX)
            return stray;
    }
    return NO_INDEX;
}

static bool nest(Arena *arena, Arena *scratch, Nested *nested, size_t count, Point offset,
                 Nest *result, Error *error) {
    qsort(nested, count, sizeof *nested, compare_areas);
    Point crossing;
    const Index stray = find_parents(scratch, nested, count, &crossing);
    if (stray != NO_INDEX) {
        result->culprit = nested[stray].given;
        fail(error, NO_SPAN, "two outlines cross at %s",
             point_text(point_add(crossing, offset)).text);
        return error_hint(error, "trim them to one outline, or keep each hole inside its part");
    }
    Layer *layers = NEW_ARRAY(scratch, Layer, count);
    for (size_t i = 0; i < count; i++) {
        const Index parent = nested[i].placed ? nested[i].parent : NO_INDEX;
        layers[i].region = nested[i].region;
        if (parent == NO_INDEX)
            continue;
        const bool repeated = nested[i].area >= (1 - SAME_AREA) * nested[parent].area;
        layers[i].cut = layers[parent].cut == repeated;
        if (repeated) {
            result->repeats++;
            result->culprit = nested[i].given;
        }
    }
    return clip_layers(arena, layers, count, &result->region,
                       NEW_ARRAY(scratch, LayerOutcome, count), error);
}

bool outline_nest(Arena *arena, const Loop *loops, size_t count, Point offset, Nest *result,
                  Error *error) {
    Arena scratch = {0};
    Nested *nested = NEW_ARRAY(&scratch, Nested, count);
    *result = (Nest){0};
    bool sound = true;
    for (size_t i = 0; i < count && sound; i++) {
        Point fault;
        nested[i] = (Nested){.area = fabs(loop_area(loops[i])), .given = i};
        sound = outline_loop(arena, loops[i], offset, &nested[i].region, &fault, error);
        result->culprit = sound ? 0 : i;
    }
    sound = sound && nest(arena, &scratch, nested, count, offset, result, error);
    arena_free(&scratch);
    return sound;
}
