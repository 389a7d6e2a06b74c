/* Ties between a sketch's points, each true to first order. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_TIES_H
#define SECTIONBOOK_SOLUTION_SKETCH_TIES_H

#include "solution/sketch/sketch.h"

/* The angle between two directions stays as it is. False if that held already. */
bool sketch_keep_angle(Sketch *sketch, SketchPoint from, SketchPoint to, SketchPoint other_from,
                       SketchPoint other_to);
/* The level `middle` stays halfway between the other two. False if that held already. */
bool sketch_keep_midway(Sketch *sketch, int first, int second, int middle);

/* Adds weight · (change of the point). */
void tie_add_point(Tie *tie, SketchPoint point, Point weight);
/* Adds sign times the turn of the direction from one point to the other, in radians. */
void tie_add_turn(Tie *tie, const Sketch *sketch, SketchPoint from, SketchPoint to, double sign);
/* That the distance between the points in that direction stays. */
Tie tie_along(SketchPoint from, SketchPoint to, Point direction);

#endif
