/* What a search has found, for the screen and for other programs. */
#ifndef SECTIONBOOK_APP_LOOKUP_FIND_REPLY_H
#define SECTIONBOOK_APP_LOOKUP_FIND_REPLY_H

#include "app/lookup/find_rows.h"
#include "app/session/reply.h"

Reply find_on_screen(Session *session, const FindRows *rows);
Reply find_json(Session *session, const FindRows *rows);
Reply find_csv(Session *session, const FindRows *rows);

#endif
