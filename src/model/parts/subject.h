/* The section as a subject of a block. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PARTS_SUBJECT_H
#define SECTIONBOOK_MODEL_PARTS_SUBJECT_H

#include "model/assembly/assembly.h"

extern const ModelSubject SECTION_SUBJECT;

/* An assembly with no block, and with the section as its only subject. */
Assembly *section_start_bare(const Builder *builder, Units units);
/* The same, for asking about a section that is built already. */
Assembly *section_adopt(const Builder *builder, const Section *section);

#endif
