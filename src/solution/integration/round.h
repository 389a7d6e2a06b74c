/* What the derivations for a circle, a ring and any sector of either share. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_ROUND_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_ROUND_H

#include "solution/integration/writer.h"

/* inner ≤ ρ ≤ outer and start ≤ θ ≤ end about the centre, in degrees. */
typedef struct RoundArea {
    ExprPoint centre;
    const Expr *inner, *outer, *start, *end;
} RoundArea;

/* False unless the section is one round shape, perhaps less a concentric one. */
bool round_of(Arena *arena, const Section *section, RoundArea *round);
bool round_is_whole(const RoundArea *round);
/* Whether it is a solid quarter, half or whole circle with its straight edges along x and y. */
bool round_takes_strips(const RoundArea *round);
/* Whether the axes that the integral depends on pass through the centre. */
bool round_is_about_centre(Arena *arena, const RoundArea *round, const Integral *integral);

/* One derivation, by rings, polar elements or chords. Coordinates from the centre are primed where
 * it is off the axis. */
typedef struct RoundWork RoundWork;
struct RoundWork {
    const IntegralWriter *writer;
    const RoundArea *round;
    const Rich *x, *y;
    bool horizontal; /* of chords */
    const Expr
        *written[PROPERTY_COUNT]; /* the integrals about the centre that are written already */
    /* Continues a chain with the integral of that property about the centre; returns its value. */
    const Expr *(*about_centre)(const RoundWork *work, Property property, RichList *chain);
};

RoundWork round_work(const IntegralWriter *writer, const RoundArea *round);
/* The section with the axes through its centre; and that figure written, with where those are. */
Figure *round_figure(const RoundWork *work);
void round_write_figure(const RoundWork *work, const Figure *figure);
/* An integral about other axes is multiplied out into ones about the centre. */
bool round_derive_all(RoundWork *work, IntegralList integrals);

#endif
