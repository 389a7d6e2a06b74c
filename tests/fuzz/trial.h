/* Runs the program's commands, in this process, on a file that holds the fuzzer's input. */
#ifndef SECTIONBOOK_FUZZ_TRIAL_H
#define SECTIONBOOK_FUZZ_TRIAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What libFuzzer calls with each input. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Writes a file in the current folder and deletes the database. */
void trial_write(const char *name, const uint8_t *data, size_t size);

/* Runs a command line, split at spaces, and says whether it was done. Aborts on a failure that
 * gives no message. */
bool trial_run(const char *line);

#endif
