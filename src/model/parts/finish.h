/* Clips a section's parts, finds what is in play, and sums that. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_FINISH_H
#define SECTIONBOOK_MODEL_PARTS_FINISH_H

#include "model/assembly/assembly.h"

/* Makes the draft the assembly's section. */
bool section_finish(Assembly *assembly, Error *error);
/* The finished section of that assembly, without its cuts. */
const Section *section_gross(const Assembly *assembly, Error *error);

#endif
