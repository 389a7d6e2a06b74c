/* The one place where bytes from outside become text. */
#include "base/text.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

static const char *const GUESSED = "Windows-1252";
static const char UTF8_MARK[] = "\xEF\xBB\xBF";

static bool starts_with(const char *bytes, size_t length, const char *mark, size_t size) {
    return length >= size && memcmp(bytes, mark, size) == 0;
}

/* The encoding that a byte-order mark or the pattern of zero bytes shows, or NULL. */
static const char *marked_encoding(const char *bytes, size_t length) {
    if (starts_with(bytes, length, UTF8_MARK, 3))
        return "UTF-8";
    if (starts_with(bytes, length, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (starts_with(bytes, length, "\0\0\xFE\xFF", 4))
        return "UTF-32BE";
    if (starts_with(bytes, length, "\xFF\xFE", 2))
        return "UTF-16LE";
    if (starts_with(bytes, length, "\xFE\xFF", 2))
        return "UTF-16BE";
    size_t zeros[4] = {0};
    const size_t groups = (length < 4096 ? length : 4096) / 4;
    for (size_t i = 0; i < 4 * groups; i++)
        zeros[i % 4] += bytes[i] == '\0';
    if (groups == 0)
        return NULL;
    if (zeros[2] == groups && zeros[3] == groups && zeros[0] < groups)
        return "UTF-32LE";
    if (zeros[0] == groups && zeros[1] == groups && zeros[3] < groups)
        return "UTF-32BE";
    const size_t even = zeros[0] + zeros[2];
    const size_t odd = zeros[1] + zeros[3];
    if (odd > groups / 4 && odd > 20 * even)
        return "UTF-16LE";
    return even > groups / 4 && even > 20 * odd ? "UTF-16BE" : NULL;
}

/* The length of the valid UTF-8 at the start; *wide counts its characters beyond ASCII. */
static size_t utf8_prefix(const char *bytes, size_t length, size_t *wide) {
    size_t at = 0;
    while (at < length) {
        int32_t code = 0;
        utf8proc_ssize_t size = 1;
        if ((unsigned char)bytes[at] >= 0x80)
            size = utf8proc_iterate((const utf8proc_uint8_t *)bytes + at,
                                    (utf8proc_ssize_t)(length - at), &code);
        if (size < 0)
            break;
        *wide += size > 1;
        at += (size_t)size;
    }
    return at;
}

static int count_lines(const char *bytes, size_t length) {
    int lines = 1;
    for (size_t i = 0; i < length; i++)
        lines += bytes[i] == '\n';
    return lines;
}

static bool fail_encoding(const char *name, const char *encoding, int line, Error *error) {
    fail(error, NO_SPAN, "line %d of %s is not valid %s", line, name, encoding);
    return error_hint(error, "save the file as UTF-8");
}

static bool convert(Buffer *out, const char *name, const char *bytes, size_t length,
                    const char *encoding, Error *error) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        fail(error, NO_SPAN, "unknown encoding \"%s\"", encoding);
        return error_hint(error, "try one like UTF-8, Windows-1252 or Windows-1251");
    }
    char *input = arena_copy(out->arena, bytes, length, 1);
    bool valid = true;
    while (valid && length > 0) {
        char block[4096];
        char *output = block;
        size_t room = sizeof block;
        valid = iconv(converter, &input, &length, &output, &room) != (size_t)-1 || errno == E2BIG;
        buffer_add_bytes(out, block, sizeof block - room);
    }
    iconv_close(converter);
    return valid || fail_encoding(name, encoding, count_lines(out->bytes, out->length), error);
}

/* Drops byte-order marks (joined files have several) and DOS's end-of-file byte. */
static size_t tidy_lines(char *text, size_t length) {
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        if (text[i] == UTF8_MARK[0] && starts_with(text + i, length - i, UTF8_MARK, 3))
            i += 2;
        else if (text[i] == '\r' && text[i + 1] != '\n' && strncmp(text + i, "\r\r\n", 3) != 0)
            text[kept++] = '\n';
        else if (text[i] != '\r' && (text[i] != '\x1A' || i + 1 < length))
            text[kept++] = text[i];
    }
    text[kept] = '\0';
    return kept;
}

/* A letter outside ASCII would read differently in another code page. */
static void warn_of_guess(Arena *arena, const Source *source, Notices *notices) {
    for (const char *at = source->text; *at;) {
        const char *start = at;
        const int32_t code = text_next(&at);
        const utf8proc_category_t category = utf8proc_category(code);
        if (code >= 0xC0 &&
            (category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL)) {
            const Span span = {source, (uint32_t)(start - source->text), (uint32_t)(at - start)};
            notice_add(arena, notices, NOTICE_WARNING, span,
                       "the file is not UTF-8 and was read as %s; if this letter is wrong, save "
                       "the file as UTF-8",
                       GUESSED);
            return;
        }
    }
}

static bool fail_binary(const char *name, const char *bytes, size_t length, Error *error) {
    fail(error, NO_SPAN, "%s is not a text file", name);
    if (starts_with(bytes, length, "PK\3\4", 4) || starts_with(bytes, length, "\xD0\xCF\x11", 3))
        error_hint(error, "it looks like an office document; save it as CSV or plain text");
    return false;
}

const Source *text_decode(Arena *arena, const char *name, const char *bytes, size_t length,
                          const char *encoding, Notices *notices, Error *error) {
    const char *marked = marked_encoding(bytes, length);
    if (marked)
        encoding = marked;
    if (!encoding && length > 0 && memchr(bytes, '\0', length)) {
        fail_binary(name, bytes, length, error);
        return NULL;
    }
    size_t wide = 0;
    const size_t valid = utf8_prefix(bytes, length, &wide);
    /* Good UTF-8 before the bad byte means a damaged or mixed file, not a code page. */
    if (!encoding && valid < length)
        encoding = wide > 0 ? "UTF-8" : GUESSED;

    Buffer text = {.arena = arena};
    buffer_add(&text, "");
    if (!encoding)
        buffer_add_bytes(&text, bytes, length);
    else if (!convert(&text, name, bytes, length, encoding, error))
        return NULL;
    if (strlen(text.bytes) < text.length) {
        fail_binary(name, bytes, length, error);
        return NULL;
    }

    Source *source = NEW(arena, Source);
    *source = (Source){arena_strdup(arena, name), text.bytes, tidy_lines(text.bytes, text.length)};
    if (encoding || wide > 0) {
        char *composed = (char *)utf8proc_NFC((const utf8proc_uint8_t *)source->text);
        if (!composed) {
            fail_encoding(name, "Unicode", 1, error);
            return NULL;
        }
        source->text = arena_strdup(arena, composed);
        source->length = strlen(composed);
        free(composed);
    }
    if (encoding == GUESSED && notices)
        warn_of_guess(arena, source, notices);
    return source;
}
