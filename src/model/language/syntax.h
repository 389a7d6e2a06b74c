/* Divides a .sbk file into blocks and checks what each may hold. */
#ifndef SECTIONBOOK_MODEL_LANGUAGE_SYNTAX_H
#define SECTIONBOOK_MODEL_LANGUAGE_SYNTAX_H

#include "model/language/block.h"

/* Appends the file's blocks. Fails on a file with none, or with two of one name. */
bool syntax_parse(Arena *arena, const Source *source, Blocks *blocks, Error *error);

/* A name that a block uses: in add and cut (not polygon and region), vary, and use. */
typedef struct Reference {
    const char *name;
    Span span;
} Reference;

typedef LIST(Reference) References;

References block_references(Arena *arena, const Block *block);

#endif
