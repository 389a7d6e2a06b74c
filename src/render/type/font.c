/* Reads advances and ink boxes straight from the TrueType tables, so that measuring needs no
 * loading step. The files are the build's own, and so are trusted. */
#include "render/type/font.h"

#include "base/embed.h"

#include <assert.h>
#include <stdatomic.h>
#include <string.h>

EMBED_FILE(font_regular, FONT_FOLDER "/LiberationSerif-Regular.ttf");
EMBED_FILE(font_italic, FONT_FOLDER "/LiberationSerif-Italic.ttf");
EMBED_FILE(font_bold, FONT_FOLDER "/LiberationSerif-Bold.ttf");
EMBED_FILE(font_bold_italic, FONT_FOLDER "/LiberationSerif-BoldItalic.ttf");

enum { CACHE_SLOTS = 2048, SLOT_EMPTY = 0, SLOT_FILLING = -1 };

/* A slot is filled once, by the thread that claims it, so that reading needs no lock. */
typedef struct GlyphSlot {
    _Atomic int32_t code; /* of the glyph, once that is written */
    Glyph glyph;
} GlyphSlot;

typedef const unsigned char *Bytes;

static FontFile file_between(Bytes start, Bytes end) {
    return (FontFile){start, (size_t)((uintptr_t)end - (uintptr_t)start)};
}

FontFile font_file(Face face) {
    switch (face) {
    case FACE_ITALIC:
        return file_between(font_italic, font_italic_end);
    case FACE_BOLD:
        return file_between(font_bold, font_bold_end);
    case FACE_BOLD_ITALIC:
        return file_between(font_bold_italic, font_bold_italic_end);
    default:
        return file_between(font_regular, font_regular_end);
    }
}

static size_t word_at(Bytes bytes) {
    return (size_t)bytes[0] << 8 | bytes[1];
}

static size_t long_at(Bytes bytes) {
    return word_at(bytes) << 16 | word_at(bytes + 2);
}

static Bytes table_of(Bytes file, const char *tag) {
    Bytes entry = file + 12;
    for (; memcmp(entry, tag, 4) != 0; entry += 16)
        assert(entry < file + 12 + 16 * word_at(file + 4));
    return file + long_at(entry + 8);
}

/* From the cmap subtable of format 4: segments of codes, listed by their ends, then starts, then
 * deltas, then offsets into an array of glyph numbers. 0 for none. */
static size_t glyph_number(Bytes file, size_t code) {
    Bytes cmap = table_of(file, "cmap");
    Bytes record = cmap + 4;
    while (word_at(cmap + long_at(record + 4)) != 4)
        record += 8;
    Bytes subtable = cmap + long_at(record + 4);
    const size_t stride = word_at(subtable + 6);
    if (code >= 0xFFFF)
        return 0;
    Bytes end = subtable + 14;
    while (word_at(end) < code)
        end += 2;
    Bytes start = end + stride + 2;
    Bytes delta = start + stride;
    Bytes offset = delta + stride;
    if (code < word_at(start))
        return 0;
    if (word_at(offset) == 0)
        return (code + word_at(delta)) & 0xFFFF;
    const size_t number = word_at(offset + word_at(offset) + 2 * (code - word_at(start)));
    return number ? (number + word_at(delta)) & 0xFFFF : 0;
}

static size_t outline_offset(Bytes file, size_t number) {
    Bytes places = table_of(file, "loca");
    const bool is_long = word_at(table_of(file, "head") + 50) != 0;
    return is_long ? long_at(places + 4 * number) : 2 * word_at(places + 2 * number);
}

/* The fonts have Hebrew, but it would print backwards. */
static bool runs_leftward(int32_t code) {
    return (code >= 0x590 && code <= 0x5FF) || (code >= 0xFB1D && code <= 0xFB4F);
}

static Glyph read_glyph(Bytes file, int32_t code) {
    size_t number = runs_leftward(code) ? 0 : glyph_number(file, (size_t)code);
    Glyph glyph = {.missing = number == 0};
    if (glyph.missing)
        number = glyph_number(file, FONT_SUBSTITUTE);
    const float em = (float)word_at(table_of(file, "head") + 18);
    const size_t last = word_at(table_of(file, "hhea") + 34) - 1;
    glyph.advance =
        (float)word_at(table_of(file, "hmtx") + 4 * (number < last ? number : last)) / em;
    const size_t offset = outline_offset(file, number);
    if (offset < outline_offset(file, number + 1)) {
        Bytes outline = table_of(file, "glyf") + offset;
        glyph.left = (float)(int16_t)word_at(outline + 2) / em;
        glyph.bottom = (float)(int16_t)word_at(outline + 4) / em;
        glyph.right = (float)(int16_t)word_at(outline + 6) / em;
        glyph.top = (float)(int16_t)word_at(outline + 8) / em;
    }
    return glyph;
}

Glyph font_glyph(Face face, int32_t code_point) {
    static GlyphSlot cache[FACE_COUNT][CACHE_SLOTS];
    if (code_point == 0)
        return (Glyph){0};
    /* Punctuation and mathematical signs land clear of ASCII and Greek. */
    GlyphSlot *slot = &cache[face][(size_t)(code_point + 384 * (code_point >> 13)) % CACHE_SLOTS];
    if (slot->code == code_point)
        return slot->glyph;
    const Glyph glyph = read_glyph(font_file(face).bytes, code_point);
    if (atomic_compare_exchange_strong(&slot->code, &(int32_t){SLOT_EMPTY}, SLOT_FILLING)) {
        slot->glyph = glyph;
        slot->code = code_point;
    }
    return glyph;
}
