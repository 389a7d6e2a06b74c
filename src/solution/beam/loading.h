/* The distributed loads in a beam's figures. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_LOADING_H
#define SECTIONBOOK_SOLUTION_BEAM_LOADING_H

#include "solution/beam/sketch.h"

typedef struct LoadShelf LoadShelf;

/* Loads are drawn to a common scale and push on the beam: downward ones from above it, and upward
 * ones from below. One that overlaps another stands on a shelf. */
typedef struct Loading {
    BeamSketch sketch;
    LoadShelf *shelves; /* one for each load */
} Loading;

Loading loading_arrange(BeamSketch sketch);
/* How far from the axis the loads reach at a place, on that side: SIDE_ABOVE or SIDE_BELOW. */
double loading_reach(const Loading *loading, double at, Side side);

/* A label that stands for a load's intensity at one end. */
typedef struct EndLabel {
    const Expr *at; /* the very `from` or `to` of the load */
    const Rich *text;
} EndLabel;

/* Its outline, arrows and labels. */
void loading_draw_load(const Loading *loading, const Load *load, EndLabel end);
/* Its dashed outline, and the arrow of its resultant. */
void loading_draw_patch(const Loading *loading, const Patch *patch);

/* Whether a point force acts within that distance of the place. */
bool beam_carries_force(const Beam *beam, double at, double within);

#endif
