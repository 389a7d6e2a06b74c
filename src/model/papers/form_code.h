/* The short codes that name papers, such as K7FM-3QXD. They have no vowels, 0 or 1, so they spell
 * nothing and are hard to misread. */
#ifndef SECTIONBOOK_MODEL_PAPERS_FORM_CODE_H
#define SECTIONBOOK_MODEL_PAPERS_FORM_CODE_H

#include "base/arena.h"

#include <stdint.h>

const char *form_code_of(Arena *arena, uint64_t hash);
/* What was typed, in capitals and with its one dash. */
const char *form_code_tidy(Arena *arena, const char *typed);

#endif
