/* Reads the command line into an invocation. */
#ifndef SECTIONBOOK_CLI_ARGUMENTS_H
#define SECTIONBOOK_CLI_ARGUMENTS_H

#include "cli/command.h"

typedef LIST(Option) Options;

/* The command's own options and then those of every command; only the latter for NULL. */
Options command_options(Arena *arena, const Command *command);

/* Sets the command (NULL if none is named), operands and options. Fails as wrong usage. */
bool arguments_read(Invocation *call, int argc, char **argv);

#endif
