/* Whether to draw more of the members than the outline shows, so that the author's own numbers can
 * take the place of long decimals. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_AIDS_H
#define SECTIONBOOK_SOLUTION_DRAFTING_AIDS_H

#include "solution/sketch/sketch.h"

/* How many of them are lengths that nobody would have typed. */
size_t dimensions_awkward(const Sketch *sketch, SketchDimensions dimensions);

/* Dimensions the section with an aid for each member, and returns the count of awkward lengths, or
 * SIZE_MAX if that will not do. Its owner embeds it as a first member. */
typedef struct AidTrial AidTrial;
struct AidTrial {
    size_t (*run)(const AidTrial *self, const Aid *aids);
};

/* For a traced sketch with that many awkward lengths: an aid for each member, as little as leaves
 * the fewest. NULL if none helps. */
const Aid *aids_choose(const Sketch *sketch, size_t awkward, const AidTrial *trial);

#endif
