/* Where printed papers go. Both sinks live in the invocation's arena. */
#ifndef SECTIONBOOK_CLI_SINKS_H
#define SECTIONBOOK_CLI_SINKS_H

#include "app/print/press.h"
#include "cli/command.h"

/* Writes the job's one file to that path, as output_file does. */
FileSink *sink_of_file(Invocation *call, const char *path);
/* Creates the folder if need be. The files take their places only once all are written. */
FileSink *sink_of_folder(Invocation *call, const char *path);

#endif
