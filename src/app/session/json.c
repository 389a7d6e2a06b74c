#include "app/session/json.h"

#include "base/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Jansson writes 7.1 as 7.0999999999999996; this keeps the fewest digits that read back the same.
 */
static void add_with_short_numbers(Buffer *out, const char *json) {
    while (*json) {
        size_t length = strcspn(json, "\"0123456789");
        if (length == 0 && *json == '"') {
            for (length = 1; json[length] != '"';)
                length += json[length] == '\\' ? 2 : 1;
            length++;
        } else if (length == 0) {
            length = strspn(json, "0123456789.e+-");
            const NumberText shortest = number_shortest(strtod(json, NULL));
            if (strpbrk(shortest.text, ".e") && memchr(json, '.', length)) {
                buffer_add(out, shortest.text);
                json += length;
                continue;
            }
        }
        buffer_add_bytes(out, json, length);
        json += length;
    }
}

Reply reply_of_json(Arena *arena, json_t *value) {
    char *text = json_dumps(value, JSON_INDENT(2));
    json_decref(value);
    if (!text)
        arena_exhausted();
    Reply reply = reply_empty(arena);
    add_with_short_numbers(&reply.bytes, text);
    buffer_add_char(&reply.bytes, '\n');
    free(text);
    return reply;
}

json_t *json_warnings(const Notices *notices) {
    json_t *warnings = json_array();
    for (size_t i = 0; i < notices->count; i++) {
        const Notice *notice = &notices->items[i];
        json_array_append_new(
            warnings, notice->span.source
                          ? json_sprintf("line %d: %s", span_line(notice->span), notice->text)
                          : json_string(notice->text));
    }
    return warnings;
}

json_t *json_measure(double value) {
    return isfinite(value) ? json_real(number_without_noise(value)) : json_null();
}
