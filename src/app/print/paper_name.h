/* Names for the files of papers. */
#ifndef SECTIONBOOK_APP_PRINT_PAPER_NAME_H
#define SECTIONBOOK_APP_PRINT_PAPER_NAME_H

#include "base/name_map.h"
#include "model/papers/sheet.h"

/* Such as "week-5-Ada-Example-0042", with no ending. It differs in more than case from the names
 * in `taken`, where it is added, and lives in that map's arena. */
const char *paper_file_stem(const Paper *paper, NameMap *taken);
/* After the sheet alone, for a file that holds all its papers. */
const char *sheet_file_stem(Arena *arena, const Sheet *sheet);

#endif
