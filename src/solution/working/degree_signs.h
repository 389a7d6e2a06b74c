/* Which numbers of a line are angles, and so show a degree sign. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_DEGREE_SIGNS_H
#define SECTIONBOOK_SOLUTION_WORKING_DEGREE_SIGNS_H

#include "solution/working/worked_value.h"

/* The same formula over worked values, with its sign on each angle that counts as one: in a result
 * that is in degrees, or in the argument of sin, cos, tan or radians. Elsewhere, as in rθπ/180, an
 * angle is its bare number of degrees. */
const Expr *with_degree_signs(Arena *arena, const Expr *formula, bool in_degrees);

#endif
