/* Holes that touch the edge or each other. No shear flows through a point, so such loops are one.
 */
#ifndef SECTIONBOOK_MECHANICS_ELASTICITY_CONTACT_H
#define SECTIONBOOK_MECHANICS_ELASTICITY_CONTACT_H

#include "mechanics/elasticity/panel.h"

/* False only when the two cannot touch. */
bool panels_are_near(const Panel *a, const Panel *b);
/* The s at which a is nearest to b: exact when the gap is small beside a's length. */
double closest_approach(const Panel *a, const Panel *b);

/* Splices each loop of a piece into the first that it touches, and leaves it empty. */
void join_touching_loops(Arena *arena, PanelList *loops, size_t count);

#endif
