/* The shapes and profiles that a section is made of, however deeply nested. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_MEMBER_H
#define SECTIONBOOK_SOLUTION_SKETCH_MEMBER_H

#include "solution/sketch/sketch.h"

/* The lamina's point for a point in the coordinates of the section. */
Point section_point(const Section *section, ExprPoint point);
/* From the coordinates of a piece's inner section, or its own, to those of its section. */
Transform piece_transform(const Piece *piece);
Transform transform_after(Transform outer, Transform inner);
void sketch_gather_members(Sketch *sketch);
bool member_is_turned(const Member *member);
bool member_has_lines(const Member *member);
/* Whether the point is on its outline, or is one of its landmarks. */
bool member_touches(const Sketch *sketch, const Member *member, Point point);
/* Whether the line is on its outline and along one of its own axes. */
bool member_has_square_edge(const Sketch *sketch, const Member *member, const Line *line);
/* The lamina's point for a point in the coordinates of the section that holds the member. */
Point member_point(const Member *member, ExprPoint point);
Point member_centroid(const Member *member);
/* The point that its `at` placed: its anchor, or else its origin. */
Point member_placed_point(const Member *member);
/* Whether its anchor gave a coordinate of its centroid, or both. */
bool member_is_placed_by_centroid(const Sketch *sketch, const Member *member);
/* Whether its centroid is the middle of its box, where a reader takes a cross for its centre. */
bool member_is_balanced(const Sketch *sketch, const Member *member);
/* Exact for lines and circles, and for points on an ellipse or a curve; else an overestimate. */
double edge_distance(const Edge *edge, Point point);
Point edge_middle(const Edge *edge);

#endif
