/* Finds the exact forms of the lengths and points of a sketch. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_EXACT_LENGTH_H
#define SECTIONBOOK_SOLUTION_SKETCH_EXACT_LENGTH_H

#include "solution/sketch/sketch.h"

ExactLength sketch_exact_length(const Sketch *sketch, const Expr *form);
/* A form in the section's coordinates as an exact length in the lamina's. */
ExactLength sketch_coordinate(const Sketch *sketch, Coordinate coordinate, const Expr *form);
/* The level of the section's x = 0 or y = 0, or -1. */
int sketch_origin_level(const Sketch *sketch, Coordinate coordinate);
/* Adds the levels through the place if need be, with their forms where the sketch is in letters. */
SketchPoint sketch_add_point(Sketch *sketch, Point at);
/* Whether the length is just one of the problem's letters. */
bool sketch_is_letter(const Sketch *sketch, ExactLength length);
/* The form of a circular arc's radius, or NULL. */
const Expr *sketch_radius_form(const Sketch *sketch, const Edge *arc);

/* A length or angle argument of the member that has this size, as given or as used; or NULL. */
const ShapeArgument *member_argument(const Sketch *sketch, const Member *member, ParameterKind kind,
                                     ExactLength size);
/* The form of that argument which has the size. */
const Expr *argument_form(const ShapeArgument *argument, double size);
/* A coordinate of a point that the member's piece states. It has no form in a nested section. */
ExactLength member_coordinate(const Sketch *sketch, const Member *member, Coordinate coordinate,
                              ExprPoint point);
/* A coordinate of a point of a rigid member, with its form where the sketch is in letters. */
ExactLength profile_coordinate(const Sketch *sketch, const Member *member, Coordinate coordinate,
                               Point point);

#endif
