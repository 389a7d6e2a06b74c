/* The parts of a section, each with its formulas, the numbers put in and the results. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_PARTS_H
#define SECTIONBOOK_SOLUTION_PARTS_PARTS_H

#include "solution/parts/worked_part.h"

/* Introduces every part of the section in chapters of that rank. Parts that are the same among
 * `introduced`, those of the section that this one is the gross section of, are not repeated. */
WorkedParts parts_introduce(Plan *plan, const Section *section, WorkedParts introduced, int rank);

/* "2  Quarter circle", for a row of a table. */
const Rich *part_label(Arena *arena, const WorkedPart *part);
/* "2 (cut)", where a table has no room for that. */
const Rich *part_short_label(Arena *arena, const WorkedPart *part);

/* Along the section's axes, and positive for cuts too. Each adds its lines the first time. */
WorkedValue *part_area(WorkedPart *part);
WorkedValue *part_centroid(WorkedPart *part, Coordinate coordinate);
WorkedValue *part_central_moment(WorkedPart *part, Moment moment);
/* Whether a symmetry about x or y leaves it no product of its own. */
bool part_is_symmetric(const WorkedPart *part);
/* Whether it is a circle or ring, which the next needs. */
bool part_is_round(const WorkedPart *part);
WorkedValue *part_polar_moment(WorkedPart *part);
/* A size of its shape, or NULL. */
WorkedValue *part_size(const WorkedPart *part, const char *name);
/* Whether it is the first of those that equal it. */
bool part_leads_group(const WorkedPart *part);

/* Whether the part's moment about axes through that point needs no transfer: they pass through its
 * centroid, or it is worked from them. part_moment_at gives it if so. */
bool part_lies_on(const WorkedPart *part, Moment moment, ExprPoint at);
bool part_centroid_lies_on(const WorkedPart *part, Moment moment, ExprPoint at);
WorkedValue *part_moment_at(WorkedPart *part, Moment moment, ExprPoint at);

#endif
