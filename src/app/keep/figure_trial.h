/* The store builds blocks but draws nothing, so `dimension` and `hide` lines are tried here. */
#ifndef SECTIONBOOK_APP_KEEP_FIGURE_TRIAL_H
#define SECTIONBOOK_APP_KEEP_FIGURE_TRIAL_H

#include "app/session/session.h"
#include "model/language/syntax.h"

/* Fails on such a line that is wrong. A block that does not build is left for the store to refuse.
 */
bool figures_try(Session *session, Store *store, Blocks blocks);

#endif
