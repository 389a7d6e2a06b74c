/* What a reader knows of a member: that a turned one is still square, and where its centroid and
 * its centre line lie among its edges. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_PLACING_H
#define SECTIONBOOK_SOLUTION_SKETCH_PLACING_H

#include "solution/sketch/sketch.h"

/* Takes that freedom away, and adds the right angles and midlines that tell the reader of it. */
void sketch_relate_member(Sketch *sketch, const Member *member);

#endif
