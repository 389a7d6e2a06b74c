/* The forms in which `show` hands over what it has measured. */
#ifndef SECTIONBOOK_CLI_SHOW_OUTPUT_H
#define SECTIONBOOK_CLI_SHOW_OUTPUT_H

#include "cli/fields.h"
#include "solution/reference/data_table.h"

/* On failure the invocation's error is set. */
bool show_output(Invocation *call, Medium medium, Subjects subjects, const DataStyle *style,
                 PaperSize paper);

#endif
