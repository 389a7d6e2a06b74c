#include "base/error.h"

#include "base/characters.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Bytes of a long line that are shown on each side of the place. */
enum { EXCERPT_REACH = 120 };

const char *span_text(Arena *arena, Span span) {
    return span.source ? arena_strndup(arena, span.source->text + span.offset, span.length) : "";
}

int span_line(Span span) {
    if (!span.source)
        return 0;
    int line = 1;
    const char *end = span.source->text + span.offset;
    for (const char *at = span.source->text; (at = memchr(at, '\n', (size_t)(end - at))); at++)
        line++;
    return line;
}

static bool is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static int count_characters(const char *bytes, size_t length) {
    int count = 0;
    for (size_t i = 0; i < length && bytes[i]; i++)
        if (!is_continuation(bytes[i]))
            count++;
    return count;
}

static size_t line_start(Span span) {
    size_t start = span.offset;
    while (start > 0 && span.source->text[start - 1] != '\n')
        start--;
    return start;
}

TextPlace span_place(Span span) {
    if (!span.source)
        return (TextPlace){.file = ""};
    const char *text = span.source->text;
    const size_t start = line_start(span);
    return (TextPlace){.file = span.source->name,
                       .line = span_line(span),
                       .column = 1 + count_characters(text + start, span.offset - start),
                       .length = count_characters(text + span.offset, span.length)};
}

bool error_move(Error *error, Span span) {
    const TextPlace place = span_place(span);
    error->line = place.line;
    error->column = place.column;
    error->length = place.length;
    error->file[0] = error->excerpt[0] = '\0';
    error->caret = error->caret_width = 0;
    if (!span.source)
        return false;
    const char *text = span.source->text;
    size_t start = line_start(span);
    size_t end = span.offset + strcspn(text + span.offset, "\n");

    const bool cut_before = span.offset - start > EXCERPT_REACH;
    const bool cut_after = end - span.offset > EXCERPT_REACH;
    if (cut_before)
        for (start = span.offset - EXCERPT_REACH / 2; is_continuation(text[start]);)
            start++;
    if (cut_after)
        for (end = span.offset + EXCERPT_REACH; is_continuation(text[end]);)
            end--;
    snprintf(error->excerpt, sizeof error->excerpt, "%s%.*s%s", cut_before ? "…" : "",
             (int)(end - start), text + start, cut_after ? "…" : "");
    snprintf(error->file, sizeof error->file, "%s", place.file);
    error->caret = text_width(text + start, span.offset - start) + (cut_before ? 1 : 0);
    const size_t shown = end - span.offset;
    error->caret_width = text_width(text + span.offset, span.length < shown ? span.length : shown);
    return false;
}

/* Formats aside first, because an argument may be the field itself. */
PRINTF_LIKE(3, 0)
static void format_field(char *field, size_t size, const char *format, va_list arguments) {
    char text[sizeof(Error)];
    vsnprintf(text, sizeof text, format, arguments);
    size_t length = strlen(text);
    if (length >= size)
        for (length = size - 1; length > 0 && is_continuation(text[length]);)
            length--;
    memcpy(field, text, length);
    field[length] = '\0';
}

bool fail(Error *error, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    format_field(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->hint[0] = '\0';
    return error_move(error, span);
}

bool error_hint(Error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    format_field(error->hint, sizeof error->hint, format, arguments);
    va_end(arguments);
    return false;
}

bool error_context(Error *error, const char *format, ...) {
    char context[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    format_field(context, sizeof context, format, arguments);
    va_end(arguments);
    Error joined;
    fail(&joined, NO_SPAN, "%s: %s", context, error->message);
    memcpy(error->message, joined.message, sizeof error->message);
    return false;
}

void error_format(Buffer *out, const Error *error, const char *label) {
    text_add_printable(out, error->file[0] ? error->file : "sectionbook");
    if (error->line > 0)
        buffer_printf(out, ":%d:%d", error->line, error->column);
    buffer_printf(out, ": %s: ", label);
    text_add_printable(out, error->message);
    buffer_add_char(out, '\n');
    if (error->excerpt[0]) {
        buffer_printf(out, "%5d | ", error->line);
        text_add_printable(out, error->excerpt);
        buffer_printf(out, "\n%*s | %*s^", snprintf(NULL, 0, "%5d", error->line), "", error->caret,
                      "");
        buffer_repeat(out, "~", error->caret_width > 1 ? (size_t)error->caret_width - 1 : 0);
        buffer_add_char(out, '\n');
    }
    if (error->hint[0]) {
        buffer_add(out, "  hint: ");
        text_add_printable(out, error->hint);
        buffer_add_char(out, '\n');
    }
}

void notice_add(Arena *arena, Notices *notices, NoticeLevel level, Span span, const char *format,
                ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    notices->seen.arena = arena;
    const char *key =
        arena_printf(arena, "%p %" PRIu32 " %s", (const void *)span.source, span.offset, text);
    if (name_map_add(&notices->seen, key, 0))
        LIST_PUSH(arena, *notices, (Notice){level, span, text});
}

void notice_format(Buffer *out, const Notice *notice) {
    Error placed;
    fail(&placed, notice->span, "%s", notice->text);
    error_format(out, &placed, notice->level == NOTICE_WARNING ? "warning" : "notice");
}
