#include "base/buffer.h"

#include <stdio.h>
#include <string.h>

/* Lengthens the buffer and returns where the new bytes go. */
static char *extend(Buffer *buffer, size_t length) {
    const size_t needed = buffer->length + length + 1;
    if (!buffer->bytes || needed > buffer->capacity) {
        const size_t doubled = buffer->capacity < 32 ? 64 : 2 * buffer->capacity;
        buffer->capacity = needed > doubled ? needed : doubled;
        char *bytes = NEW_ARRAY(buffer->arena, char, buffer->capacity);
        if (buffer->bytes)
            memcpy(bytes, buffer->bytes, buffer->length);
        buffer->bytes = bytes;
    }
    char *place = buffer->bytes + buffer->length;
    buffer->length += length;
    buffer->bytes[buffer->length] = '\0';
    return place;
}

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length) {
    char *place = extend(buffer, length);
    if (length > 0)
        memcpy(place, bytes, length);
}

void buffer_add(Buffer *buffer, const char *text) {
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char byte) {
    *extend(buffer, 1) = byte;
}

void buffer_repeat(Buffer *buffer, const char *text, size_t times) {
    for (size_t i = 0; i < times; i++)
        buffer_add(buffer, text);
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    char first_try[256];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(first_try, sizeof first_try, format, arguments);
    va_end(arguments);
    if (length < 0)
        arena_exhausted();
    if ((size_t)length < sizeof first_try) {
        buffer_add_bytes(buffer, first_try, (size_t)length);
        return;
    }
    va_start(arguments, format);
    vsnprintf(extend(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    va_end(arguments);
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->length > 0 ? buffer->bytes : "";
}
