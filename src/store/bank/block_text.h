/* Between a parsed block and the text and descriptions that the bank keeps of it. */
#ifndef SECTIONBOOK_STORE_BANK_BLOCK_TEXT_H
#define SECTIONBOOK_STORE_BANK_BLOCK_TEXT_H

#include "store/bank/bank.h"

/* The block's text with its comments, made to stand anywhere in a file of blocks: it has a header,
 * and no blank lines around it. */
const char *block_text(Arena *arena, const Block *block);

/* The one block of a stored text, which is copied. */
const Block *block_of_text(Arena *arena, const char *name, const char *text, bool built_in,
                           Error *error);

/* All but id, revision, built_in and removed. */
BankItem block_describe(Arena *arena, const Block *block);
StringList block_tags(Arena *arena, const Block *block);

#endif
