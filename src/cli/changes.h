/* What the commands on the bank's changes and revisions share. */
#ifndef SECTIONBOOK_CLI_CHANGES_H
#define SECTIONBOOK_CLI_CHANGES_H

#include "cli/command.h"
#include "store/bank/bank.h"

/* A line for each change and each removed profile, or JSON with --json. */
void output_changes(Invocation *call, BankChanges changes, StringList removed_profiles);

/* Reads NAME [REVISION], or NAME and --revision; 0 for none. Fails as wrong usage. */
bool read_name_and_revision(Invocation *call, const char **name, long *revision);

#endif
