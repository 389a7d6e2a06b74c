/* The table of the subjects that a problem can have. Private to the model.
 *
 * A new subject is a room with a ModelSubject, a value of Makes for its keywords, a field in
 * Assembly and Problem for what it builds, and a row in this table. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_SUBJECTS_H
#define SECTIONBOOK_MODEL_PROBLEM_SUBJECTS_H

#include "model/assembly/assembly.h"

/* The block with every subject, ready for assembly_run. */
Assembly *subjects_start(const Builder *builder, const Block *block, Draw draw,
                         UnknownValues trial);

#endif
