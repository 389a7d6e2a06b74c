/* The axes that a look-up is asked for. */
#ifndef SECTIONBOOK_APP_LOOKUP_SHOW_AXES_H
#define SECTIONBOOK_APP_LOOKUP_SHOW_AXES_H

#include "app/session/session.h"
#include "solution/reference/data_subject.h"

/* Sets the subject's axes from the texts of a ShowRequest. Bare coordinates are in `length`. */
bool show_read_axes(Session *session, const char *about, const char *angle, const Unit *length,
                    Subject *subject);

#endif
