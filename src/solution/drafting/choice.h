/* Chooses the dimensions of a sketch. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_CHOICE_H
#define SECTIONBOOK_SOLUTION_DRAFTING_CHOICE_H

#include "solution/sketch/sketch.h"

/* The best dimensions that together take all the freedom the sketch has left. It sets
 * too_intricate when they are too many to draw. Each wanted value is among them if it can be. */
SketchDimensions sketch_choose(Sketch *sketch, ExactLengths wanted);

#endif
