/* Union, difference and intersection of regions on their true curves. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_CLIP_H
#define SECTIONBOOK_MECHANICS_OUTLINES_CLIP_H

#include "base/error.h"
#include "mechanics/geometry/region.h"

typedef enum ClipOperation { CLIP_UNION, CLIP_DIFFERENCE, CLIP_INTERSECTION } ClipOperation;

/* Neighbouring pieces of one line or arc come back as one edge. Fails, with no place, rather than
 * return a region that it cannot vouch for. */
bool clip_regions(Arena *arena, Region a, Region b, ClipOperation operation, Region *result,
                  Error *error);

/* One step in building a composite. */
typedef struct Layer {
    Region region;
    bool cut;
} Layer;

typedef enum LayerEffect { EFFECT_WHOLE, EFFECT_PARTIAL, EFFECT_NONE } LayerEffect;

/* What a layer did: the area it newly covered, or the material it removed. */
typedef struct LayerOutcome {
    LayerEffect effect;
    Region piece;
} LayerOutcome;

/* Applies the layers in order and fills one outcome for each. The signed pieces add up to the
 * result, which may be empty. Time grows with the layers that touch, not with all pairs. */
bool clip_layers(Arena *arena, const Layer *layers, size_t count, Region *result,
                 LayerOutcome *outcomes, Error *error);

#endif
