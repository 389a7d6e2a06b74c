/* A growing string of bytes in an arena. Start one as (Buffer){.arena = arena}. */
#ifndef SECTIONBOOK_BASE_BUFFER_H
#define SECTIONBOOK_BASE_BUFFER_H

#include "base/arena.h"

typedef struct Buffer {
    Arena *arena;
    char *bytes; /* NUL-terminated once anything is added; may hold NULs itself */
    size_t length, capacity;
} Buffer;

void buffer_add(Buffer *buffer, const char *text);
void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length);
void buffer_add_char(Buffer *buffer, char byte);
void buffer_repeat(Buffer *buffer, const char *text, size_t times);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

/* The content so far, "" when empty; valid until the next addition. */
const char *buffer_text(const Buffer *buffer);

#endif
