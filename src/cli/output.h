/* Hands results to the terminal or to files. On failure the session's error is set. */
#ifndef SECTIONBOOK_CLI_OUTPUT_H
#define SECTIONBOOK_CLI_OUTPUT_H

#include "app/session/progress.h"
#include "app/session/reply.h"
#include "cli/command.h"

/* A document as terminal text, styled and as wide as suits standard output. Bytes go to the file
 * of --output, or else to standard output. */
bool output_reply(Invocation *call, Reply reply);
/* Refuses to replace an input or the database; "-" is standard output. */
bool output_file(Invocation *call, const char *path, const char *bytes, size_t length);

/* Shows "what: done of total" on standard error if that is a terminal; clears it at the end. */
void output_progress(const char *what, size_t done, size_t total);
/* The same, for a request. */
Progress *terminal_progress(Arena *arena);

#endif
