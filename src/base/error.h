/* Errors and notices, with their place in the user's text.
 *
 * A function that can fail takes an Error last, and returns false or NULL after filling it. */
#ifndef SECTIONBOOK_BASE_ERROR_H
#define SECTIONBOOK_BASE_ERROR_H

#include "base/buffer.h"
#include "base/name_map.h"

#include <stdbool.h>
#include <stdint.h>

/* Valid UTF-8 with "\n" line ends, NUL-terminated. */
typedef struct Source {
    const char *name;
    const char *text;
    size_t length;
} Source;

/* Bytes of a source. A zeroed span is no place. */
typedef struct Span {
    const Source *source;
    uint32_t offset, length;
} Span;

#define NO_SPAN ((Span){0})

const char *span_text(Arena *arena, Span span);
/* The line on which the span starts, from 1; 0 for no place. */
int span_line(Span span);

/* A span as an editor counts it, in characters. All is zero, and the file "", for no place. */
typedef struct TextPlace {
    const char *file;
    int line, column; /* from 1 */
    int length;       /* it may reach into later lines */
} TextPlace;

TextPlace span_place(Span span);

/* Holds copies of all it needs, so it outlives any source and arena. Zeroed is no error. */
typedef struct Error {
    char message[1024]; /* the cause: lower case, no full stop */
    char hint[512];     /* the likely mend, or empty */
    char file[512];
    int line, column;       /* from 1; 0 when unknown */
    int length;             /* in characters, as the column is */
    char excerpt[512];      /* the line, or the stretch of a long one around the place */
    int caret, caret_width; /* terminal columns into the excerpt */
} Error;

/* Replaces the error. All of these return false, for `return fail(...)`. */
bool fail(Error *error, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
/* Adds the mend. Mends that are questions end in "?". */
bool error_hint(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
/* Puts "context: " before the cause. */
bool error_context(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
/* Moves the error to another place, keeping its cause and mend. */
bool error_move(Error *error, Span span);

/* "file:line:column: label: cause", the line, a caret and the mend. Control characters in the
 * user's text are made visible. The label is "error", "warning" or "notice". */
void error_format(Buffer *out, const Error *error, const char *label);

typedef enum NoticeLevel { NOTICE_INFO, NOTICE_WARNING } NoticeLevel;

/* Something the user should know, which does not stop the work. */
typedef struct Notice {
    NoticeLevel level;
    Span span;
    const char *text;
} Notice;

/* Zeroed is empty. */
typedef struct Notices {
    Notice *items;
    size_t count, capacity;
    NameMap seen;
} Notices;

/* Adds a notice unless the same one is there already. */
void notice_add(Arena *arena, Notices *notices, NoticeLevel level, Span span, const char *format,
                ...) PRINTF_LIKE(5, 6);
void notice_format(Buffer *out, const Notice *notice);

#endif
