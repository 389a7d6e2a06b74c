/* Lets the user change an item's text in their own editor. */
#ifndef SECTIONBOOK_CLI_EDITOR_H
#define SECTIONBOOK_CLI_EDITOR_H

#include "app/keep/edit.h"
#include "cli/command.h"

/* Stores what they save. If that fails, their text is kept in a file that a notice names. */
bool editor_edit(Invocation *call, const EditedItem *edited, ChangeResult *result);

#endif
