/* The beam as a subject of a block. Private to the model. */
#ifndef SECTIONBOOK_MODEL_BEAM_SUBJECT_H
#define SECTIONBOOK_MODEL_BEAM_SUBJECT_H

#include "model/assembly/assembly.h"

extern const ModelSubject BEAM_SUBJECT;

#endif
