/* A page's marks as the operators of a PDF content stream. Writing them here is several times
 * faster than libharu's drawing calls, which check and format one operator at a time. */
#ifndef SECTIONBOOK_RENDER_OUTPUT_PDF_CONTENT_H
#define SECTIONBOOK_RENDER_OUTPUT_PDF_CONTENT_H

#include "base/buffer.h"
#include "render/page/galley.h"

#include <stdint.h>

enum { PDF_CHARACTERS = 0x10000, PDF_MISSING_KEPT = 12 };

/* What the pages so far have used. */
typedef struct PdfUsage {
    size_t pages;
    bool characters[FACE_COUNT][PDF_CHARACTERS];
    int32_t missing[PDF_MISSING_KEPT]; /* the first few characters that were substituted */
    size_t missing_count;
} PdfUsage;

/* Appends the operators. A face's font is named F0 to F3, and its character codes are Unicode's, in
 * two bytes. Returns the faces used, one bit for each. */
unsigned pdf_content_write(Buffer *out, PlacedDrawings placements, PdfUsage *usage);

#endif
