/* The forms in which a look-up hands over what it has measured. */
#ifndef SECTIONBOOK_APP_LOOKUP_SHOW_REPLY_H
#define SECTIONBOOK_APP_LOOKUP_SHOW_REPLY_H

#include "app/session/reply.h"
#include "solution/reference/data_table.h"

Reply show_table(Session *session, Subjects subjects, const DataStyle *style);
Reply show_json(Session *session, Subjects subjects, const DataStyle *style);
/* The subjects' warnings become notices. */
Reply show_csv(Session *session, Subjects subjects, const DataStyle *style);
/* A page for each subject. With `own_units`, one that is not measured about a point has its own
 * units in place of the style's. */
bool show_data_sheets(Session *session, Subjects subjects, const DataStyle *style, bool own_units,
                      PaperSize paper, Reply *reply);

#endif
