/* Regularity that one note or one centre line conveys: symmetry, bolt circles, regular polygons. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_PATTERN_H
#define SECTIONBOOK_SOLUTION_SKETCH_PATTERN_H

#include "solution/sketch/sketch.h"

/* Bolt circles and regular polygons. */
void sketch_find_patterns(Sketch *sketch);
/* Whether the true region is unchanged when x and y, from its centroid, take those signs. */
bool sketch_is_symmetric(const Sketch *sketch, Point signs);

#endif
