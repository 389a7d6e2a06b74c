/* Ranks every dimension that could be given and keeps each that tells something new. The
 * independent sets of ties form a matroid, so this greedy pass finds the best complete set. */
#include "solution/drafting/offer.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SIZES = 48 };

void chooser_offer(Chooser *chooser, SketchDimension size) {
    size.order = chooser->offers.count;
    LIST_PUSH(chooser->sketch->arena, chooser->offers, size);
}

double digits_rank(const Sketch *sketch, double value) {
    int digits = sketch_digits(sketch, value);
    return digits == MANY_DIGITS ? RANK_IRRATIONAL : digits > 3 ? 0.7 : 0;
}

/* A sum, such as 460 - 2*17.6, is a way to reach a number and not the number the author had. */
static bool is_computed(const Expr *form) {
    if (!form || (form->kind == EXPR_NAME && form->left->kind == EXPR_NUMBER))
        return false;
    return form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT ||
           (form->size < 200 && (is_computed(form->left) || is_computed(form->right)));
}

double argument_rank(const ShapeArgument *argument) {
    return argument->given_as && !is_computed(argument->given_value) ? RANK_ARGUMENT
                                                                     : RANK_COMPUTED_ARGUMENT;
}

static Tie tie_of(const Sketch *sketch, const SketchDimension *size) {
    Tie tie = {0};
    switch (size->kind) {
    case SIZE_LEVELS:
        return tie_between(size->first, size->second);
    case SIZE_ALIGNED:
    case SIZE_IMPLIED:
        return tie_along(size->from, size->to, size->along);
    case SIZE_RADIUS:
        tie_add(&tie, sketch->rounds.items[size->first].length, 1);
        break;
    case SIZE_WALL:
        return tie_between(sketch->rounds.items[size->first].length,
                           sketch->rounds.items[size->second].length);
    case SIZE_SLOPE:
        tie_add_turn(&tie, sketch, size->from, size->to, 1);
        break;
    case SIZE_SWEEP:
        tie_add_turn(&tie, sketch, size->vertex, size->to, 1);
        tie_add_turn(&tie, sketch, size->vertex, size->from, -1);
        break;
    }
    return tie;
}

static int compare_offers(const void *a, const void *b) {
    const SketchDimension *first = a, *second = b;
    if (fabs(first->rank - second->rank) > 1e-9)
        return first->rank < second->rank ? -1 : 1;
    return (first->order > second->order) - (first->order < second->order);
}

/* A lone shape that was given one thickness t shows it once. */
static void merge_thicknesses(const Sketch *sketch, SketchDimensions *sizes) {
    const Piece *piece = sketch->members.items[0].piece;
    size_t walls = 0, kept = 0;
    for (size_t i = 0; i < piece->arguments.count; i++)
        walls += piece->arguments.items[i].given_as &&
                 strcmp(piece->arguments.items[i].given_as, "t") == 0;
    if (sketch->members.count > 1 || walls < 2)
        return;
    SketchDimension *first = NULL;
    for (size_t i = 0; i < sizes->count; i++) {
        SketchDimension size = sizes->items[i];
        bool wall = size.kind != SIZE_RADIUS && size.argument && size.argument->given_as &&
                    strcmp(size.argument->given_as, "t") == 0;
        if (wall && first) {
            first->throughout = true;
            continue;
        }
        first = wall ? &sizes->items[kept] : first;
        sizes->items[kept++] = size;
    }
    sizes->count = kept;
}

SketchDimensions sketch_choose(Sketch *sketch) {
    Chooser chooser = {.sketch = sketch};
    SketchDimensions chosen = {0};
    for (Coordinate c = COORDINATE_X; c <= COORDINATE_Y; c++) {
        chooser_sort_levels(&chooser, c);
        chooser_take_runs(&chooser, c, &chosen);
    }
    /* Two freedoms always stay: moving everything in x and in y. */
    size_t allowed = MOST_SIZES + 2;
    for (size_t i = 0; i < sketch->members.count; i++)
        allowed += sketch->members.items[i].nodes.count;
    if (chosen.count + sketch->freedom.count > allowed) {
        sketch->too_intricate = true;
        return (SketchDimensions){0};
    }
    chooser_offer_slants_and_arcs(&chooser);
    chooser_offer_level_pairs(&chooser);
    if (chooser.offers.count > 0)
        qsort(chooser.offers.items, chooser.offers.count, sizeof(SketchDimension), compare_offers);
    bool rigid = false;
    for (size_t i = 0; i < chooser.offers.count && sketch->freedom.count > 2; i++) {
        const SketchDimension *size = &chooser.offers.items[i];
        if (!rigid && size->rank > RANK_POSITION - 2) {
            sketch_relate_profiles(sketch);
            rigid = true;
        }
        Tie tie = tie_of(sketch, size);
        if (freedom_take(&sketch->freedom, &tie) && size->kind != SIZE_IMPLIED)
            LIST_PUSH(sketch->arena, chosen, *size);
    }
    merge_thicknesses(sketch, &chosen);
    return chosen;
}
