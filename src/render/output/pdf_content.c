#include "render/output/pdf_content.h"

#include "base/text.h"
#include "render/type/font.h"

#include <string.h>

/* No single operator takes more than OPERATOR_BYTES. */
enum { CHUNK_BYTES = 4096, OPERATOR_BYTES = 256 };

/* Readers need not handle numbers beyond this. */
static const double NUMBER_LIMIT = 32767;

/* The graphics state is tracked so that only changes are written. Lengths are in hundredths. */
typedef struct Stream {
    Buffer *out;
    PdfUsage *usage;
    char *at;
    unsigned faces;
    bool in_text, is_turned;
    long text_x, text_y;
    Face face;
    long size, line_width, dashes[4];
    Colour stroke, fill;
    char chunk[CHUNK_BYTES + OPERATOR_BYTES];
} Stream;

static void flush(Stream *stream) {
    buffer_add_bytes(stream->out, stream->chunk, (size_t)(stream->at - stream->chunk));
    stream->at = stream->chunk;
}

static void make_room(Stream *stream) {
    if (stream->at >= stream->chunk + CHUNK_BYTES)
        flush(stream);
}

static inline void put(Stream *stream, const char *text) {
    const size_t length = strlen(text);
    memcpy(stream->at, text, length);
    stream->at += length;
}

/* NaN gives 0. */
static inline long hundredths(double value) {
    if (!(fabs(value) < NUMBER_LIMIT))
        return isnan(value) ? 0 : (long)copysign(100 * NUMBER_LIMIT, value);
    return (long)(100 * value + copysign(0.5, value));
}

/* A count of 1/unit, where unit is a power of ten, in the fewest digits and with a space after. */
static inline void put_fixed(Stream *stream, long count, unsigned long unit) {
    char *at = stream->at;
    if (count < 0)
        *at++ = '-';
    const unsigned long size = (unsigned long)(count < 0 ? -count : count);
    unsigned long whole = size / unit;
    unsigned long fraction = size % unit;
    if (whole > 0 || fraction == 0) {
        at += 1 + (whole >= 10) + (whole >= 100) + (whole >= 1000) + (whole >= 10000);
        char *digit = at;
        do
            *--digit = (char)('0' + whole % 10);
        while ((whole /= 10) > 0);
    }
    if (fraction > 0)
        *at++ = '.';
    for (; fraction > 0; fraction %= unit) {
        fraction *= 10;
        *at++ = (char)('0' + fraction / unit);
    }
    *at++ = ' ';
    stream->at = at;
}

static void put_length(Stream *stream, long length) {
    put_fixed(stream, length, 100);
}

static void put_point(Stream *stream, const PlacedDrawing *placement, Point point) {
    put_length(stream, hundredths(placement->at.x + placement->scale * point.x));
    put_length(stream, hundredths(placement->at.y + placement->scale * point.y));
}

static void set_colour(Stream *stream, Colour *current, Colour colour, const char *operator_name) {
    if (current->red == colour.red && current->green == colour.green &&
        current->blue == colour.blue)
        return;
    *current = colour;
    const double channels[] = {colour.red, colour.green, colour.blue};
    for (size_t i = 0; i < COUNT_OF(channels); i++)
        put_fixed(stream, hundredths(10 * fmin(fmax(channels[i], 0), 1)), 1000);
    put(stream, operator_name);
}

static void set_stroke(Stream *stream, const Paint *paint, double scale) {
    set_colour(stream, &stream->stroke, paint->stroke, "RG ");
    const long width = hundredths(scale * paint->width);
    if (width != stream->line_width) {
        stream->line_width = width;
        put_length(stream, width);
        put(stream, "w ");
    }
    long dashes[COUNT_OF(paint->dashes)] = {0};
    for (size_t i = 0; i < COUNT_OF(dashes) && paint->dashes[i] > 0; i++)
        dashes[i] = hundredths(scale * paint->dashes[i]);
    if (memcmp(dashes, stream->dashes, sizeof dashes) == 0)
        return;
    memcpy(stream->dashes, dashes, sizeof dashes);
    put(stream, "[");
    for (size_t i = 0; i < COUNT_OF(dashes) && dashes[i] > 0; i++)
        put_length(stream, dashes[i]);
    put(stream, "]0 d ");
}

static void end_text(Stream *stream) {
    if (stream->in_text)
        put(stream, "ET\n");
    stream->in_text = false;
}

static void write_path(Stream *stream, const PathMark *mark, const PlacedDrawing *placement) {
    static const char VERBS[] = {
        [PATH_MOVE] = 'm', [PATH_LINE] = 'l', [PATH_CUBIC] = 'c', [PATH_CLOSE] = 'h'};
    const Paint *paint = &mark->paint;
    end_text(stream);
    if (paint->width > 0)
        set_stroke(stream, paint, placement->scale);
    if (paint->filled)
        set_colour(stream, &stream->fill, paint->fill, "rg ");
    for (size_t i = 0; i < mark->path.count; i++) {
        const PathStep *step = &mark->path.items[i];
        make_room(stream);
        if (step->verb == PATH_CUBIC) {
            put_point(stream, placement, step->control[0]);
            put_point(stream, placement, step->control[1]);
        }
        if (step->verb != PATH_CLOSE)
            put_point(stream, placement, step->to);
        *stream->at++ = VERBS[step->verb];
        *stream->at++ = ' ';
    }
    put(stream, !paint->filled ? "S\n" : paint->width > 0 ? "B*\n" : "f*\n");
}

static void move_text(Stream *stream, const TextMark *mark, const PlacedDrawing *placement) {
    const long x = hundredths(placement->at.x + placement->scale * mark->at.x);
    const long y = hundredths(placement->at.y + placement->scale * mark->at.y);
    if (mark->degrees != 0 || stream->is_turned) {
        const Point along = point_at_degrees(mark->degrees);
        const double matrix[] = {along.x, along.y, -along.y, along.x};
        for (size_t i = 0; i < COUNT_OF(matrix); i++)
            put_fixed(stream, hundredths(100 * matrix[i]), 10000);
        put_length(stream, x);
        put_length(stream, y);
        put(stream, "Tm(");
    } else {
        put_length(stream, x - stream->text_x);
        put_length(stream, y - stream->text_y);
        put(stream, "Td(");
    }
    stream->is_turned = mark->degrees != 0;
    stream->text_x = x;
    stream->text_y = y;
}

static inline void put_string_byte(Stream *stream, int32_t byte) {
    if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r')
        *stream->at++ = '\\';
    *stream->at++ = (char)(byte == '\r' ? 'r' : byte);
}

static void note_missing(PdfUsage *usage, int32_t code) {
    for (size_t i = 0; i < usage->missing_count; i++) {
        if (usage->missing[i] == code)
            return;
    }
    if (usage->missing_count < PDF_MISSING_KEPT)
        usage->missing[usage->missing_count++] = code;
}

static void write_text(Stream *stream, const TextMark *mark, const PlacedDrawing *placement) {
    if (!stream->in_text) {
        put(stream, "BT ");
        stream->in_text = true;
        stream->is_turned = false;
        stream->text_x = stream->text_y = 0;
    }
    set_colour(stream, &stream->fill, mark->colour, "rg ");
    const long size = hundredths(placement->scale * mark->size);
    if (size != stream->size || mark->face != stream->face) {
        stream->size = size;
        stream->face = mark->face;
        put(stream, "/F");
        put_fixed(stream, mark->face, 1);
        put_length(stream, size > 0 ? size : 1);
        put(stream, "Tf ");
        stream->faces |= 1U << mark->face;
    }
    if (mark->hidden)
        put(stream, "3 Tr ");
    move_text(stream, mark, placement);
    bool *used = stream->usage->characters[mark->face];
    for (const char *text = mark->text; *text;) {
        int32_t code = (unsigned char)*text < 0x80 ? *text++ : text_next(&text);
        if (code >= PDF_CHARACTERS || (!used[code] && font_glyph(mark->face, code).missing)) {
            note_missing(stream->usage, code);
            code = FONT_SUBSTITUTE;
        }
        used[code] = true;
        make_room(stream);
        put_string_byte(stream, code >> 8);
        put_string_byte(stream, code & 0xFF);
    }
    put(stream, ")Tj\n");
    if (mark->hidden)
        put(stream, "0 Tr ");
}

unsigned pdf_content_write(Buffer *out, PlacedDrawings placements, PdfUsage *usage) {
    Stream stream = {out, usage, .size = -1, .line_width = -1};
    stream.at = stream.chunk;
    put(&stream, "1 j\n");
    for (size_t i = 0; i < placements.count; i++) {
        const PlacedDrawing *placement = &placements.items[i];
        for (size_t k = placement->first; k < placement->end; k++) {
            const Mark *mark = &placement->drawing->marks.items[k];
            make_room(&stream);
            if (mark->kind == MARK_TEXT)
                write_text(&stream, &mark->text, placement);
            else
                write_path(&stream, &mark->path, placement);
        }
    }
    end_text(&stream);
    flush(&stream);
    usage->pages++;
    return stream.faces;
}
