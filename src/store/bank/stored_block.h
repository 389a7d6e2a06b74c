/* Parses the text that the store keeps of a block. */
#ifndef SECTIONBOOK_STORE_BANK_STORED_BLOCK_H
#define SECTIONBOOK_STORE_BANK_STORED_BLOCK_H

#include "model/language/syntax.h"

/* The one block of a stored text, which is copied. */
const Block *block_of_text(Arena *arena, const char *name, const char *text, bool built_in,
                           Error *error);

#endif
