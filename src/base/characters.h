/* UTF-8 text, character by character. */
#ifndef SECTIONBOOK_BASE_CHARACTERS_H
#define SECTIONBOOK_BASE_CHARACTERS_H

#include "base/buffer.h"

#include <stdint.h>

/* The code point at *text, moving past it; U+FFFD for a bad byte, and 0 (not moving) at the end. */
int32_t text_next(const char **text);
void text_add_code_point(Buffer *out, int32_t code_point);
/* Columns that the first length bytes take in a terminal. */
int text_width(const char *text, size_t length);
/* Appends text with control characters other than "\n" replaced, so it cannot drive a terminal. */
void text_add_printable(Buffer *out, const char *text);

#endif
