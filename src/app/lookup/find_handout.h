/* What a search has found as a PDF to hand out in an exam. */
#ifndef SECTIONBOOK_APP_LOOKUP_FIND_HANDOUT_H
#define SECTIONBOOK_APP_LOOKUP_FIND_HANDOUT_H

#include "app/lookup/find_rows.h"
#include "app/session/reply.h"

/* Unless `keep_empty`, it drops the dimensions that its rows do not need. The title may be NULL. */
bool find_handout(Session *session, const FindRows *rows, bool keep_empty, const char *title,
                  PaperSize paper, Reply *reply);

#endif
