/* The embedded fonts and their metrics. Nothing is read until a glyph is asked for. */
#ifndef SECTIONBOOK_RENDER_TYPE_FONT_H
#define SECTIONBOOK_RENDER_TYPE_FONT_H

#include "render/type/drawing.h"

#include <stdint.h>

/* What prints in place of a character that the fonts lack: a hollow square. */
enum { FONT_SUBSTITUTE = 0x25A1 };

/* In ems, from the left end of the baseline. */
typedef struct Glyph {
    float advance;
    float left, bottom, right, top; /* of the ink; all 0 for a space */
    bool missing;                   /* the metrics are then the substitute's */
} Glyph;

Glyph font_glyph(Face face, int32_t code_point);

typedef struct FontFile {
    const unsigned char *bytes;
    size_t length;
} FontFile;

FontFile font_file(Face face);

#endif
