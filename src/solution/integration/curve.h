/* The equations of a section's curved edges, solved for x or for y. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_CURVE_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_CURVE_H

#include "model/section/section.h"

/* The equation of an EDGE_CURVE of the section's region along which the variable only rises or only
 * falls: y of x, or x of y when along_y. NULL if it cannot be solved so. *as_given tells whether
 * that is the way round in which its author wrote it. */
const Expr *curve_equation(Arena *arena, const Section *section, const Edge *edge, bool along_y,
                           bool *as_given);

typedef enum Powers { POWERS_ROOTS, POWERS_ALL } Powers;

/* The first such power in the tree whose base is linear in the variable is zero at *place, and its
 * base is positive above that (*rising) or below. False if there is none. */
bool curve_power_zero(Arena *arena, const Expr *expr, Powers powers, const Expr **place,
                      bool *rising);

#endif
