/* All layers are cut against each other at once. A side of a strand holds material if the last
 * layer over it adds; a layer has effect there if it changes what the layer before it left. The
 * strands whose two sides differ bound the result, or that layer's piece. */
#include "mechanics/outlines/clip.h"

#include "mechanics/geometry/moments.h"
#include "mechanics/outlines/chain.h"
#include "mechanics/outlines/cover.h"

/* As a share of the largest part. */
static const double COARSEST_TOLERANCE = 1e-5;

/* A near miss at just the tolerance can be judged two ways, and is plain at another tolerance. */
static const double RETRIES[] = {1, 8, 0.25, 64, 512};

typedef struct Tally {
    Darts darts; /* around its piece */
    bool idle;   /* somewhere inside it, it changes nothing */
} Tally;

typedef struct Clipping {
    Arena *arena, *scratch;
    const Layer *layers;
    size_t count;
    Tally *tallies;
    Darts darts; /* around the result */
} Clipping;

/* After the first `count` layers of the cover. */
static bool has_material(const Clipping *clipping, Cover cover, size_t count) {
    return count > 0 && !clipping->layers[cover.regions[count - 1]].cut;
}

/* Passes over the layer if it is next in the cover, and says whether it has effect there. */
static bool take_effect(Clipping *clipping, Cover cover, size_t *place, Index layer) {
    if (*place == cover.count || cover.regions[*place] != layer)
        return false;
    const bool effective = has_material(clipping, cover, (*place)++) == clipping->layers[layer].cut;
    clipping->tallies[layer].idle |= !effective;
    return effective;
}

static void sort_strand(Clipping *clipping, const Strand *strand, Sides sides) {
    const bool solid_right = has_material(clipping, sides.right, sides.right.count);
    if (has_material(clipping, sides.left, sides.left.count) != solid_right)
        LIST_PUSH(clipping->scratch, clipping->darts, (Dart){strand, solid_right});
    for (size_t left = 0, right = 0; left < sides.left.count || right < sides.right.count;) {
        const Index a = left < sides.left.count ? sides.left.regions[left] : NO_INDEX;
        const Index b = right < sides.right.count ? sides.right.regions[right] : NO_INDEX;
        const Index layer = a < b ? a : b;
        const bool on_left = take_effect(clipping, sides.left, &left, layer);
        if (on_left != take_effect(clipping, sides.right, &right, layer))
            LIST_PUSH(clipping->scratch, clipping->tallies[layer].darts, (Dart){strand, !on_left});
    }
}

static double area_of(Region region) {
    double area = 0;
    for (size_t i = 0; i < region.count; i++)
        area += loop_area(region.loops[i]);
    return area;
}

/* No piece may exceed its layer, and the signed pieces must make the result, give or take what
 * moving every strand by the tolerance could sweep. */
static bool areas_agree(const Clipping *clipping, const Arrangement *arrangement, Region result,
                        const LayerOutcome *outcomes) {
    double slack = 0, sum = 0;
    for (size_t i = 0; i < arrangement->strands.count; i++) {
        const Stretch *stretch = &arrangement->strands.items[i].stretch;
        slack += 8 * arrangement->tolerance * point_distance(stretch->from, stretch->to);
    }
    for (size_t i = 0; i < clipping->count; i++) {
        const double area = area_of(outcomes[i].piece);
        if (outcomes[i].effect == EFFECT_PARTIAL &&
            !(area >= -slack && area <= area_of(clipping->layers[i].region) + slack))
            return false;
        sum += clipping->layers[i].cut ? -area : area;
    }
    return sum >= -slack && fabs(area_of(result) - sum) <= slack;
}

static bool clip_arranged(Clipping *clipping, const Arrangement *arrangement, Region *result,
                          LayerOutcome *outcomes) {
    const Sides *sides = arrangement_sides(clipping->scratch, arrangement);
    clipping->tallies = NEW_ARRAY(clipping->scratch, Tally, clipping->count);
    for (size_t i = 0; i < arrangement->strands.count; i++)
        sort_strand(clipping, &arrangement->strands.items[i], sides[i]);
    Chainer chainer = chainer_new(clipping->scratch, arrangement);
    for (size_t i = 0; i < clipping->count; i++) {
        const Tally *tally = &clipping->tallies[i];
        outcomes[i] =
            (LayerOutcome){.effect = tally->darts.count > 0 ? EFFECT_PARTIAL : EFFECT_NONE};
        if (tally->darts.count > 0 && !tally->idle)
            outcomes[i] = (LayerOutcome){EFFECT_WHOLE, clipping->layers[i].region};
        else if (!chain_region(clipping->arena, &chainer, tally->darts, &outcomes[i].piece))
            return false;
    }
    return chain_region(clipping->arena, &chainer, clipping->darts, result) &&
           areas_agree(clipping, arrangement, *result, outcomes);
}

/* It goes by the largest part that adds, so that neither a vast cut nor a distant part coarsens it
 * by more than their rounding does. */
static bool find_tolerance(const Layer *layers, size_t count, double *tolerance, Error *error) {
    Box all = BOX_EMPTY;
    double size = 0;
    for (size_t i = 0; i < count; i++) {
        const Box box = region_bounds(layers[i].region);
        all = box_union(all, box);
        size = layers[i].cut ? size : fmax(size, box_size(box));
    }
    *tolerance = tolerance_within(all, size);
    if (size == 0 || *tolerance <= COARSEST_TOLERANCE * size)
        return true;
    fail(error, NO_SPAN, "the parts differ too much in size or place to be combined accurately");
    return error_hint(error, "keep cuts and distances within 1e9 times the largest part");
}

bool clip_layers(Arena *arena, const Layer *layers, size_t count, Region *result,
                 LayerOutcome *outcomes, Error *error) {
    if (count == 1 && !layers->cut && layers->region.count > 0) {
        *result = layers->region;
        *outcomes = (LayerOutcome){EFFECT_WHOLE, layers->region};
        return true;
    }
    double tolerance = 0;
    if (!find_tolerance(layers, count, &tolerance, error))
        return false;
    bool done = false;
    for (size_t attempt = 0; attempt < COUNT_OF(RETRIES) && !done; attempt++) {
        Arena scratch = {0};
        Region *regions = NEW_ARRAY(&scratch, Region, count);
        for (size_t i = 0; i < count; i++)
            regions[i] = layers[i].region;
        const Arrangement arrangement =
            arrangement_build(&scratch, regions, count, tolerance * RETRIES[attempt], false);
        Clipping clipping = {.arena = arena, .scratch = &scratch, .layers = layers, .count = count};
        done = arrangement.status != ARRANGEMENT_UNSETTLED &&
               clip_arranged(&clipping, &arrangement, result, outcomes);
        arena_free(&scratch);
    }
    if (done)
        return true;
    fail(error, NO_SPAN, "the parts could not be combined reliably, as some edges nearly coincide");
    return error_hint(error, "make those edges meet exactly, or move them clearly apart");
}

bool clip_regions(Arena *arena, Region a, Region b, ClipOperation operation, Region *result,
                  Error *error) {
    const Layer layers[] = {{a, false}, {b, operation != CLIP_UNION}};
    LayerOutcome outcomes[COUNT_OF(layers)];
    if (!clip_layers(arena, layers, COUNT_OF(layers), result, outcomes, error))
        return false;
    if (operation == CLIP_INTERSECTION)
        *result = outcomes[1].piece;
    return true;
}
