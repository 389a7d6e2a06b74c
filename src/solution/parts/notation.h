/* The symbols of the parts' values, and how moments and coordinates go together. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_NOTATION_H
#define SECTIONBOOK_SOLUTION_PARTS_NOTATION_H

#include "solution/parts/plan.h"

/* The symbol with a part's number, unless that is 0, after its subscript, which may be NULL. */
const Rich *part_symbol(Arena *arena, const Rich *base, const Rich *subscript, int number);
/* x, y or xy; for oblique axes ξ, η or ξη. */
const Rich *moment_letters(Arena *arena, Moment moment, bool oblique);

/* The moment whose distances are along that coordinate; the inverse of moment_arm. */
static inline Moment moment_with_arm(Coordinate coordinate) {
    return coordinate == COORDINATE_X ? MOMENT_Y : MOMENT_X;
}

/* A second moment integrates the product of its moment_arm and this. */
static inline Coordinate moment_second_arm(Moment moment) {
    return moment == MOMENT_Y ? COORDINATE_X : COORDINATE_Y;
}

/* With x and y exchanged. */
static inline Moment moment_swapped(Moment moment) {
    if (moment == MOMENT_XY)
        return moment;
    return moment == MOMENT_X ? MOMENT_Y : MOMENT_X;
}

#endif
