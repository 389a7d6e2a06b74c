#include "base/characters.h"

#include <stdbool.h>
#include <string.h>
#include <utf8proc.h>

enum { REPLACEMENT = 0xFFFD };

int32_t text_next(const char **text) {
    const unsigned char first = (unsigned char)**text;
    if (first < 0x80) {
        if (first != 0)
            ++*text;
        return first;
    }
    int32_t code_point = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(
        (const utf8proc_uint8_t *)*text, (utf8proc_ssize_t)strnlen(*text, 4), &code_point);
    *text += length > 0 ? length : 1;
    return length > 0 ? code_point : REPLACEMENT;
}

void text_add_code_point(Buffer *out, int32_t code_point) {
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t length = utf8proc_encode_char(code_point, bytes);
    buffer_add_bytes(out, (const char *)bytes, (size_t)length);
}

/* With the overrides of writing direction, which can disguise the rest of a line. */
static bool is_control(int32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x202A && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

int text_width(const char *text, size_t length) {
    int width = 0;
    for (const char *end = text + length; text < end && *text;) {
        const int32_t code = text_next(&text);
        width += code < 0x80 || is_control(code) ? 1 : utf8proc_charwidth(code);
    }
    return width;
}

void text_add_printable(Buffer *out, const char *text) {
    for (int32_t code; (code = text_next(&text)) != 0;) {
        if (code == '\t')
            code = ' ';
        text_add_code_point(out, code != '\n' && is_control(code) ? REPLACEMENT : code);
    }
}
