/* The help texts, made from the commands' descriptions. */
#ifndef SECTIONBOOK_CLI_HELP_H
#define SECTIONBOOK_CLI_HELP_H

#include "cli/command.h"

/* Of one command, or of the program for NULL. */
void help_write(Buffer *out, const Command *command);

#endif
