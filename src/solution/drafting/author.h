/* The `dimension` and `hide` lines of a block. docs/reference/figures.md gives their grammar. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_AUTHOR_H
#define SECTIONBOOK_SOLUTION_DRAFTING_AUTHOR_H

#include "solution/drafting/datums.h"
#include "solution/sketch/sketch.h"

typedef struct Hiding {
    bool dimensions, axes, symmetry, caption;
    LIST(const Argument *) values;
    ExactLengths lengths; /* one for each value */
    LIST(const Part *) parts;
    StringList places;
} Hiding;

/* The block may be NULL. */
bool hiding_read(const Sketch *sketch, const Block *block, Hiding *hiding, Error *error);
/* Removes the hidden ones. Fails on a hidden value that no dimension has, unless the block's
 * values vary. */
bool hiding_apply(const Sketch *sketch, const Block *block, const Hiding *hiding,
                  SketchDimensions *dimensions, Error *error);

/* Where `dimension` lines come from, and where they go. */
typedef struct Author {
    const Block *block;
    const Section *section; /* whose scope and places they use */
    const Piece *piece;     /* for a shape's lines, the piece that places it; else NULL */
    const Datums *datums;   /* or NULL */
} Author;

/* Adds each line's dimension to the figure, and takes from the sketch the freedom that it fixes,
 * so that no automatic dimension repeats it. */
bool author_draw(Sketch *sketch, const Author *author, Figure *figure, Error *error);

#endif
