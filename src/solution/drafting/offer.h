/* The dimensions that could be given, each with its rank, for sketch_choose to pick from. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_OFFER_H
#define SECTIONBOOK_SOLUTION_DRAFTING_OFFER_H

#include "solution/sketch/sketch.h"

/* Ranks: the author's numbers, then other short numbers, then irrational ones. */
enum {
    RANK_RADIUS = 0,
    RANK_TURN = 5,
    RANK_ARGUMENT = 10,
    RANK_OTHER_RADIUS = 13,
    RANK_POSITION = 16,
    RANK_OVERALL = 19,
    RANK_LEVELS = 22,
    RANK_COMPUTED_ARGUMENT = 24,
    RANK_HOLE = 27,
    RANK_ON_CURVE = 60,
    RANK_SIDE = 70,
    RANK_SLOPE = 75,
    RANK_IRRATIONAL = 100, /* added */
    RANK_NO_FORM = 200     /* added */
};

typedef struct Chooser {
    Sketch *sketch;
    SketchDimensions offers;
    int *sorted[2]; /* the levels of each coordinate that can be measured to, in order */
    int counts[2];
} Chooser;

static inline void chooser_offer(Chooser *chooser, SketchDimension dimension) {
    dimension.order = chooser->offers.count;
    LIST_PUSH(chooser->sketch->arena, chooser->offers, dimension);
}

/* What a number's length adds to its rank. */
static inline double digits_rank(const Sketch *sketch, double value) {
    int digits = sketch_digits(sketch, value);
    if (digits == MANY_DIGITS)
        return RANK_IRRATIONAL;
    return digits > 3 ? 0.7 : 0;
}

/* offer_levels.c */

void chooser_sort_levels(Chooser *chooser, Coordinate coordinate);
/* Chooses at once one dimension, "9 × 20 = 180", for each row of equally spaced centres. */
void chooser_take_runs(Chooser *chooser, Coordinate coordinate, SketchDimensions *chosen);
void chooser_offer_level_pairs(Chooser *chooser);

/* offer_slants.c */

void chooser_offer_slants_and_arcs(Chooser *chooser);

#endif
