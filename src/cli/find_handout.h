/* What `find` has found as a PDF to hand out in an exam. */
#ifndef SECTIONBOOK_CLI_FIND_HANDOUT_H
#define SECTIONBOOK_CLI_FIND_HANDOUT_H

#include "cli/find_output.h"

/* Writes the file of --output. On failure the invocation's error is set. */
bool finding_print(Invocation *call, const FindResult *finding, PaperSize paper);

#endif
