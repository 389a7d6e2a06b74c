/* Warnings of values whose units are probably not what their author meant. */
#ifndef SECTIONBOOK_MATHS_EXPR_UNIT_SLIPS_H
#define SECTIONBOOK_MATHS_EXPR_UNIT_SLIPS_H

#include "maths/expr/scope.h"

/* For a value with no unit that stands for that dimension. Stresses are printed in MPa or ksi, so a
 * bare figure may well be meant in those. */
void warn_of_bare_stress(const Scope *scope, Span span, Dimension dimension, const Quantity *bare);
/* For a finished value of that dimension: r*a with a in degrees is no arc's length. */
void warn_of_degrees(const Scope *scope, Span span, Dimension dimension, const Quantity *quantity);
/* Whether multiplying or dividing by it may turn degrees into radians, or into a share of a turn.
 */
bool is_turn_figure(const Quantity *quantity);

#endif
