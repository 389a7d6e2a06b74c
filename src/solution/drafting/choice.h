/* The dimensions of a sketch: choosing them, labelling them and adding them to a figure. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_CHOICE_H
#define SECTIONBOOK_SOLUTION_DRAFTING_CHOICE_H

#include "solution/drafting/sketch.h"

typedef enum SketchDimensionKind {
    SIZE_LEVELS,  /* between the levels first and second, in `repeats` equal steps */
    SIZE_ALIGNED, /* from one node to another, along a direction */
    SIZE_RADIUS,  /* of the round `first` */
    SIZE_WALL,    /* between the concentric rounds first (inside) and second */
    SIZE_SLOPE,   /* the angle of the line from one node to another, at the first */
    SIZE_SWEEP,   /* the angle at the vertex, counter-clockwise from one node to the other */
    SIZE_IMPLIED  /* follows from a curve's equation, and is not drawn */
} SketchDimensionKind;

typedef struct SketchDimension {
    SketchDimensionKind kind;
    double rank; /* the lower, the sooner it is considered */
    size_t order;
    int first, second, repeats;
    SketchPoint from, to, vertex;
    Point along;
    const Line *line;              /* that it measures, or NULL */
    ExactLength amount;            /* what its label says; degrees for an angle */
    const ShapeArgument *argument; /* that it shows, or NULL */
    bool throughout;               /* the thickness of every wall */
} SketchDimension;

typedef LIST(SketchDimension) SketchDimensions;

/* The best dimensions that together take all the freedom the sketch has left. It sets
 * too_intricate when they are too many to draw. */
SketchDimensions sketch_choose(Sketch *sketch);

/* label.c */

/* A length that is known by its form, in letters or numbers. */
const Rich *sketch_length_label(Sketch *sketch, const Expr *form);
const Rich *sketch_angle_label(const Sketch *sketch, const Expr *degrees);
/* With its form worked out where the label needs one. */
const Rich *size_label(Sketch *sketch, const SketchDimension *size);
/* Ø or R with the label of a length; a radius in letters reads "R = a/2". */
const Rich *round_label(const Sketch *sketch, const Rich *length, bool diameter);
/* "name = value" in a reference figure in numbers; otherwise the value. */
const Rich *sketch_named_label(const Sketch *sketch, const char *name, const Rich *value);

/* draw.c */

DimensionEnd sketch_level_end(const Sketch *sketch, int index);
void size_draw(Sketch *sketch, const SketchDimension *size, Figure *figure);
/* Centre marks, centre lines, construction lines and the names of ellipses. */
void sketch_draw_aids(Sketch *sketch, Figure *figure);
/* Each profile's outline, designation and turn. Returns whether a centroid was marked. */
bool sketch_draw_profiles(Sketch *sketch, SketchDimensions sizes, Figure *figure);
/* The overall width and depth, for a sketch that is too intricate. */
void sketch_draw_overall(Sketch *sketch, Figure *figure);

/* links.c */

/* Centre lines between features that share a level, where that is not plain to see. */
void sketch_draw_links(const Sketch *sketch, Figure *figure);

/* curve.c */

/* Labels each curved edge with its equation. False if one of them could not be. */
bool sketch_draw_equations(Sketch *sketch, Figure *figure);

#endif
