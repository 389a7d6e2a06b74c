/* Ranks every dimension that could be given and keeps each that tells something new. The
 * independent sets of ties form a matroid, so this greedy pass finds the best complete set. */
#include "solution/drafting/choice.h"

#include "solution/drafting/offer.h"
#include "solution/sketch/relations.h"
#include "solution/sketch/ties.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_DIMENSIONS = 48 };
/* Ranks this close differ only by rounding, and go in the order offered. */
static const double SAME_RANK = 1e-9;

static Tie tie_of(const Sketch *sketch, const SketchDimension *dimension) {
    Tie tie = {0};
    switch (dimension->kind) {
    case DIMENSION_LEVELS:
        return tie_between(dimension->first, dimension->second);
    case DIMENSION_ALIGNED:
    case DIMENSION_IMPLIED:
        return tie_along(dimension->from, dimension->to, dimension->along);
    case DIMENSION_RADIUS:
        tie_add(&tie, sketch->radii.items[dimension->first].length_index, 1);
        break;
    case DIMENSION_WALL:
        return tie_between(sketch->radii.items[dimension->first].length_index,
                           sketch->radii.items[dimension->second].length_index);
    case DIMENSION_SLOPE:
    case DIMENSION_LEAN:
        tie_add_turn(&tie, sketch, dimension->from, dimension->to, 1);
        break;
    case DIMENSION_SWEEP:
        tie_add_turn(&tie, sketch, dimension->vertex, dimension->to, 1);
        tie_add_turn(&tie, sketch, dimension->vertex, dimension->from, -1);
        break;
    }
    return tie;
}

static int compare_offers(const void *a, const void *b) {
    const SketchDimension *first = a, *second = b;
    if (fabs(first->rank - second->rank) > SAME_RANK)
        return first->rank < second->rank ? -1 : 1;
    return (first->order > second->order) - (first->order < second->order);
}

static bool is_given_as_t(const ShapeArgument *argument) {
    return argument && argument->given_as && strcmp(argument->given_as, "t") == 0;
}

/* A lone shape that was given one thickness t shows it once. */
static void merge_thicknesses(const Sketch *sketch, SketchDimensions *dimensions) {
    const Piece *piece = sketch->members.items[0].piece;
    size_t walls = 0, kept = 0;
    for (size_t i = 0; i < piece->arguments.count; i++)
        if (is_given_as_t(&piece->arguments.items[i]))
            walls++;
    if (sketch->members.count > 1 || walls < 2)
        return;
    SketchDimension *first = NULL;
    for (size_t i = 0; i < dimensions->count; i++) {
        SketchDimension dimension = dimensions->items[i];
        bool wall = dimension.kind != DIMENSION_RADIUS && is_given_as_t(dimension.argument);
        if (wall && first) {
            first->throughout = true;
            continue;
        }
        if (wall)
            first = &dimensions->items[kept];
        dimensions->items[kept++] = dimension;
    }
    dimensions->count = kept;
}

/* Puts first the best of the sorted offers that shows the value. */
static void promote(const Sketch *sketch, SketchDimensions offers, ExactLength value) {
    for (size_t i = 0; i < offers.count; i++) {
        SketchDimension offer = offers.items[i];
        if (offer.kind == DIMENSION_IMPLIED || !dimension_shows(sketch, &offer, value))
            continue;
        offer.rank = RANK_RADIUS;
        memmove(offers.items + 1, offers.items, i * sizeof offer);
        offers.items[0] = offer;
        return;
    }
}

SketchDimensions sketch_choose(Sketch *sketch, ExactLengths wanted) {
    Chooser chooser = {.sketch = sketch};
    SketchDimensions chosen = {0};
    for (Coordinate c = 0; c < COORDINATE_COUNT; c++) {
        chooser_sort_levels(&chooser, c);
        chooser_take_runs(&chooser, c, &chosen);
    }
    /* Two freedoms always stay: moving everything in x and in y. */
    size_t allowed = MOST_DIMENSIONS + 2;
    for (size_t i = 0; i < sketch->members.count; i++)
        allowed += sketch->members.items[i].points.count;
    if (chosen.count + sketch->freedom.count > allowed) {
        sketch->too_intricate = true;
        return (SketchDimensions){0};
    }
    chooser_offer_slants_and_arcs(&chooser);
    chooser_offer_level_pairs(&chooser);
    if (chooser.offers.count > 0)
        qsort(chooser.offers.items, chooser.offers.count, sizeof(SketchDimension), compare_offers);
    for (size_t i = 0; i < wanted.count; i++)
        promote(sketch, chooser.offers, wanted.items[i]);
    bool rigid = false;
    for (size_t i = 0; i < chooser.offers.count && sketch->freedom.count > 2; i++) {
        const SketchDimension *dimension = &chooser.offers.items[i];
        if (!rigid && dimension->rank > RANK_POSITION - 2) {
            sketch_relate_profiles(sketch);
            rigid = true;
        }
        Tie tie = tie_of(sketch, dimension);
        if (freedom_take(&sketch->freedom, &tie) && dimension->kind != DIMENSION_IMPLIED)
            LIST_PUSH(sketch->arena, chosen, *dimension);
    }
    merge_thicknesses(sketch, &chosen);
    return chosen;
}
