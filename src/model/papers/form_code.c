#include "model/papers/form_code.h"

#include "base/buffer.h"

#include <ctype.h>

enum { CODE_LENGTH = 8 };

static const char SYMBOLS[] = "23456789BCDFGHJKMNPQRSTVWXZ";

const char *form_code_of(Arena *arena, uint64_t hash) {
    char code[CODE_LENGTH + 1] = {0};
    for (size_t i = 0; i < CODE_LENGTH; i++, hash /= sizeof SYMBOLS - 1)
        code[i] = SYMBOLS[hash % (sizeof SYMBOLS - 1)];
    return form_code_tidy(arena, code);
}

const char *form_code_tidy(Arena *arena, const char *typed) {
    Buffer code = {.arena = arena};
    for (; *typed; typed++) {
        if (!isalnum((unsigned char)*typed))
            continue;
        if (code.length == CODE_LENGTH / 2)
            buffer_add_char(&code, '-');
        buffer_add_char(&code, (char)toupper((unsigned char)*typed));
    }
    return buffer_text(&code);
}
