/* Holes that touch the edge or each other. No shear flows through a point, so such loops are one.
 */
#ifndef SECTIONBOOK_GEOMETRY_TORSION_CONTACT_H
#define SECTIONBOOK_GEOMETRY_TORSION_CONTACT_H

#include "geometry/torsion_panel.h"

/* Splices each loop of a piece into the first that it touches, and leaves it empty. */
void join_touching_loops(Arena *arena, PanelList *loops, size_t count);

#endif
