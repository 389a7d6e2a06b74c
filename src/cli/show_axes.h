/* The axes that `show` is asked for. */
#ifndef SECTIONBOOK_CLI_SHOW_AXES_H
#define SECTIONBOOK_CLI_SHOW_AXES_H

#include "cli/command.h"
#include "solution/reference/data_subject.h"

/* Sets the subject's axes from --about and --angle. Bare coordinates are in the unit of length. */
bool show_read_axes(Invocation *call, const Unit *length, Subject *subject);

#endif
