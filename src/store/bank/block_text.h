/* The text and descriptions that the bank keeps of a parsed block. */
#ifndef SECTIONBOOK_STORE_BANK_BLOCK_TEXT_H
#define SECTIONBOOK_STORE_BANK_BLOCK_TEXT_H

#include "store/bank/bank.h"

/* The block's text with its comments, made to stand anywhere in a file of blocks: it has a header,
 * and no blank lines around it. */
const char *block_text(Arena *arena, const Block *block);

/* All but id, revision, built_in and removed. */
BankItem block_describe(Arena *arena, const Block *block);
StringList block_tags(Arena *arena, const Block *block);

#endif
