/* Carries out a block's lines in order. Private to the model. */
#ifndef SECTIONBOOK_MODEL_ASSEMBLY_RUN_H
#define SECTIONBOOK_MODEL_ASSEMBLY_RUN_H

#include "model/assembly/assembly.h"

/* Carries out only the values and conditions that rest on no subject. *complete says whether that
 * was every `require`. */
bool assembly_run_values(Assembly *assembly, bool *complete, Error *error);
/* Carries out all but the questions and the text. */
bool assembly_run(Assembly *assembly, Error *error);

#endif
