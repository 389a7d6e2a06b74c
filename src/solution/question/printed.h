/* The numbers that a page prints, read back from its words and its figures as a student would. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_PRINTED_H
#define SECTIONBOOK_SOLUTION_QUESTION_PRINTED_H

#include "document/document.h"
#include "maths/expr/units.h"

/* A size, with no sign. */
typedef struct Reading {
    double number;
    const char *unit; /* in the language's spelling; "" for none */
    double scale;     /* of the unit, in mm, N and s; 0 for none, and for degrees */
    Dimension dimension;
} Reading;

typedef LIST(Reading) Readings;

Reading reading_of(Arena *arena, double number, const char *unit);

/* These append. The text may be NULL. A figure's bare numbers are in the unit of its caption. */
void read_text(Arena *arena, const Rich *text, Readings *readings);
void read_figure(Arena *arena, const Figure *figure, Readings *readings);

/* Whether one of them is that value, in its unit or another, within that share of it. Where either
 * has no unit, the numbers alone are compared. */
bool readings_hold(Readings readings, Reading value, double within);

/* What a value may lose by being printed to five figures, as a share of it. */
#define FIVE_FIGURES_WITHIN 5.1e-5

#endif
