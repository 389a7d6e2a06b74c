/* The store builds blocks but draws nothing, so their `dimension` and `hide` lines are tried here.
 */
#ifndef SECTIONBOOK_CLI_FIGURE_TRIAL_H
#define SECTIONBOOK_CLI_FIGURE_TRIAL_H

#include "cli/command.h"

/* Fails on such a line that is wrong. A block that does not build is left for the store to refuse.
 */
bool figures_try(Invocation *call, Store *store, Blocks blocks);

#endif
