/* Reads levels, lines, arcs and fillets off a section's true region. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_TRACE_H
#define SECTIONBOOK_SOLUTION_SKETCH_TRACE_H

#include "solution/sketch/sketch.h"

/* With its members, but no features yet. The members' aids may be changed before it is traced. */
Sketch sketch_new(Arena *arena, const Section *section, bool reference);
/* Finds the features. A sketch that is only used for its labels does without. */
void sketch_trace(Sketch *sketch);

#endif
