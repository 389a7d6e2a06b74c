/* What a search has found as a table for people, on the screen or on a page. */
#ifndef SECTIONBOOK_APP_LOOKUP_FIND_TABLE_H
#define SECTIONBOOK_APP_LOOKUP_FIND_TABLE_H

#include "app/lookup/find_rows.h"
#include "document/document.h"

/* Places in the fields of the search. */
typedef LIST(size_t) FindColumns;

/* All that are shown. */
FindColumns find_columns(Arena *arena, const FindRows *rows);
/* A printed one has typeset symbols, in place of the names that a search takes. */
const Table *find_table(Arena *arena, const FindRows *rows, FindColumns columns, bool printed);
/* What each column's symbol stands for. */
const Rich *find_legend(Arena *arena, const FindRows *rows, FindColumns columns, bool printed);
/* "M: The outline is approximate...", once for each such family among the matches. */
StringList matches_caveats(Arena *arena, const Matches *matches);

#endif
