/* Figures of sections. They are in the lamina's coordinates, and callers may add to them. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_SECTION_FIGURE_H
#define SECTIONBOOK_SOLUTION_DRAFTING_SECTION_FIGURE_H

#include "document/figure.h"
#include "model/problem/problem.h"

/* The shaded true region with its axes, named places, the axes that the questions ask about, and
 * every dimension that a student needs, as adjusted by the block's `dimension` and `hide` lines.
 * It shows neither the centroid nor the split into parts; take it from problem_posed, so that
 * unknowns stay letters. NULL if one of those lines is wrong. */
Figure *section_figure_question(Arena *arena, AskedSection asked, Error *error);

/* The region with each effective piece outlined (cuts dashed), numbered by its place in
 * section->parts from 1 and marked at its centroid, and the overall centroid C. With principal,
 * also the principal axes and their angle. */
Figure *section_figure_solution(Arena *arena, AskedSection asked, bool principal);

/* A section of one shape or profile, dimensioned by its shape's `dimension` lines where it has
 * them, with its centroid and centroidal axes: for data sheets and the formula sheet. */
Figure *section_figure_reference(Arena *arena, const Section *section, Error *error);

/* Just the shaded region and the x and y axes, at their true places or, if very far, not at all. */
Figure *section_figure_plain(Arena *arena, const Section *section);

#endif
