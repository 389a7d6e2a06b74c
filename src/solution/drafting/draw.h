/* Puts a sketch's dimensions, and the lines that help to read them, into a figure. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_DRAW_H
#define SECTIONBOOK_SOLUTION_DRAFTING_DRAW_H

#include "solution/sketch/sketch.h"

/* draw.c */

DimensionEnd sketch_level_end(const Sketch *sketch, int index);
void dimension_draw(Sketch *sketch, const SketchDimension *dimension, Figure *figure);
/* Centre marks, centre lines, construction lines, hidden edges and the names of ellipses. Returns
 * whether a part's centroid got a dot, which the caption must explain. */
bool sketch_draw_aids(Sketch *sketch, Figure *figure);
/* Each profile's outline, designation and turn. Returns whether a centroid was marked. */
bool sketch_draw_profiles(Sketch *sketch, SketchDimensions dimensions, Figure *figure);
/* The overall width and depth, for a sketch that is too intricate. */
void sketch_draw_overall(Sketch *sketch, Figure *figure);

/* links.c */

/* Centre lines between features that share a level, where that is not plain to see. Call it
 * after sketch_draw_aids, whose centre lines it does not repeat. */
void sketch_draw_links(const Sketch *sketch, Figure *figure);

/* equations.c */

/* Labels each curved edge with its equation. False if one of them could not be. */
bool sketch_draw_equations(Sketch *sketch, Figure *figure);

#endif
