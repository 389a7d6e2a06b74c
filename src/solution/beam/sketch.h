/* The strokes that a beam's figures are made of, in points on the page with the axis at y = 0. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_SKETCH_H
#define SECTIONBOOK_SOLUTION_BEAM_SKETCH_H

#include "document/figure.h"
#include "model/beam/result.h"

#define BEAM_WIDTH 340.0
#define BEAM_HALF_DEPTH 3.5
#define ARROW_LENGTH 32.0

typedef struct BeamSketch {
    Arena *arena;
    Figure *figure;
    const Beam *beam;
    Units units;
    double gap;           /* between members that are drawn apart */
    double origin, scale; /* the place at the left of the drawing, and points for each unit */
} BeamSketch;

BeamSketch beam_sketch_start(Arena *arena, const Beam *beam, Units units, double gap);
/* Across the page. What lies at a hinge goes with the member on its left, unless `after`. */
double beam_sketch_x(const BeamSketch *sketch, double at, bool after);

/* A value with its unit, or its form in symbols. */
const Rich *beam_sketch_value(const BeamSketch *sketch, const Expr *value, Dimension dimension);
/* The value without its sign, which *sign gets. A plain symbol counts as positive whatever its
 * value, so that an unknown's arrow does not give its direction away. */
const Expr *beam_sketch_size(const BeamSketch *sketch, const Expr *value, int *sign);

void beam_sketch_line(const BeamSketch *sketch, Point from, Point to, Stroke stroke);
void beam_sketch_box(const BeamSketch *sketch, Box box, Fill fill, Stroke stroke);
void beam_sketch_circle(const BeamSketch *sketch, Point centre, double radius);
void beam_sketch_label(const BeamSketch *sketch, Point at, const Rich *label, Side side);
/* A curved arrow about the point of the axis, open towards that direction in degrees. */
void beam_sketch_couple(const BeamSketch *sketch, double x, int sign, double opening,
                        const Rich *label);

void beam_sketch_members(const BeamSketch *sketch);
void beam_sketch_support(const BeamSketch *sketch, const Joint *joint);
/* A dot with its letter under the beam. */
void beam_sketch_point(const BeamSketch *sketch, const BeamPoint *point);
/* The dimension between two places. Its lines start that far down where there is a support.
 * With no label it has its length. */
void beam_sketch_dimension(const BeamSketch *sketch, const Expr *from, const Expr *to, double below,
                           const Rich *label);
/* A chain of them between all the places where something acts or that are lettered. */
void beam_sketch_dimensions(const BeamSketch *sketch, double below);

#endif
