/* One strip, whatever bounds it: its letters, its ends, its share of each integral, and its
 * drawing. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_STRIP_RULE_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_STRIP_RULE_H

#include "solution/integration/slicing.h"
#include "solution/integration/writer.h"

/* The letters of a strip: `along` is the variable and `across` the direction of its length. */
typedef struct StripLetters {
    const Rich *along, *across;
} StripLetters;

StripLetters strip_letters(Arena *arena, bool horizontal, bool along_primed, bool across_primed);
/* The rule for an integral over strips, such as ∫y² dA. Where the strips do not lie along the
 * axis, it first writes what one strip contributes; `ends` are then the two ends of a strip, of
 * which the first is NULL if it lies on the axis. */
const Rich *strip_rule(const IntegralWriter *writer, bool horizontal, StripLetters letters,
                       Property property, const Rich *const ends[2]);

/* Solves each curve whose equation is given for the other coordinate. */
void write_solved_curves(const IntegralWriter *writer, const Slicing *slicing);

/* In the section's coordinates: at `place` along the variable, which is measured from `datum`, and
 * from `low` to `high` across. */
typedef struct Strip {
    bool horizontal;
    double place, low, high, datum;
} Strip;

/* The x′ and y′ axes through a point of the section's coordinates, where they are not x and y. */
void draw_shifted_axes(Arena *arena, Figure *figure, const Lamina *lamina, Point through);
/* With letters, it also gets the dimensions of its thickness and its place. */
void draw_strip(Arena *arena, Figure *figure, const Lamina *lamina, Strip strip,
                const StripLetters *letters);

#endif
