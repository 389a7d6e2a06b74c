/* What a reader takes from the picture without being told: that an arc's ends lie on its circle,
 * a smooth joint is tangent, an interrupted edge runs straight on, a turned rectangle is still
 * one, and both sides of a centre line are alike. Each relation is imposed to first order. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_RELATIONS_H
#define SECTIONBOOK_SOLUTION_SKETCH_RELATIONS_H

#include "solution/sketch/sketch.h"

/* Starts the sketch's freedom. No level may be added afterwards. */
void sketch_relate(Sketch *sketch, bool use_symmetry);
/* That profiles are rigid. This comes after the plates have their sizes, so that a student need
 * not take those from a table. */
void sketch_relate_profiles(Sketch *sketch);
/* Uses it, and returns true, if half a turn about the crossing of two axes maps the section onto
 * itself and that saves dimensions. */
bool sketch_relate_half_turn(Sketch *sketch);

#endif
