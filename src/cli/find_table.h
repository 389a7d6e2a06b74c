/* What `find` has found as a table for people, on the screen or on a page. */
#ifndef SECTIONBOOK_CLI_FIND_TABLE_H
#define SECTIONBOOK_CLI_FIND_TABLE_H

#include "cli/find_output.h"

/* Places in the fields of the search. */
typedef LIST(size_t) FindColumns;

/* All that the finding shows. */
FindColumns finding_columns(Arena *arena, const FindResult *finding);
const Table *finding_table(Arena *arena, const FindResult *finding, FindColumns columns);
/* What each column's symbol stands for. */
const Rich *finding_legend(Arena *arena, const FindResult *finding, FindColumns columns);
/* "M: The outline is approximate...", once for each such family among the matches. */
Notices matches_caveats(Arena *arena, const Matches *matches);

#endif
