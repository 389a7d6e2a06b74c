/* Whole papers and answer keys, as documents. */
#ifndef SECTIONBOOK_SOLUTION_COMPOSE_PAPER_H
#define SECTIONBOOK_SOLUTION_COMPOSE_PAPER_H

#include "model/papers/sheet.h"
#include "solution/compose/compose.h"

/* `problems` are the sheet's, solved with the paper's draws. Notices grow in the document's arena.
 */
bool paper_compose(Document *document, const Paper *paper, const Problem *const *problems,
                   Form form, Notices *notices, Error *error);

/* What a page or a bookmark calls the paper; paper_label is for messages. */
const char *paper_title(Arena *arena, const Paper *paper);

/* The head of a key to a whole class set. */
Masthead paper_key_masthead(Arena *arena, const Sheet *sheet);
/* Adds the paper to such a key, with a line for each problem. The document keeps nothing of the
 * problems or the scratch arena. */
bool paper_add_to_key(Document *document, Arena *scratch, const Paper *paper,
                      const Problem *const *problems, Error *error);

#endif
