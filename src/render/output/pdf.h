/* Documents and pictures as PDF. */
#ifndef SECTIONBOOK_RENDER_OUTPUT_PDF_H
#define SECTIONBOOK_RENDER_OUTPUT_PDF_H

#include "base/error.h"
#include "document/document.h"
#include "render/type/drawing.h"

typedef enum PaperSize { PAPER_A4, PAPER_LETTER } PaperSize;

typedef struct PdfOptions {
    PaperSize paper;
    bool landscape;
    bool duplex; /* pads each document to an even number of pages, so the next starts a new sheet */
    const char *title;
} PdfOptions;

typedef struct Pdf Pdf;

/* Free the result with pdf_free. */
Pdf *pdf_new(PdfOptions options, Error *error);
void pdf_free(Pdf *pdf);

/* Starts a new page and lays the document out. It keeps nothing of the document, whose arena may
 * then be reset. The bookmark may be NULL. A character that the fonts lack prints as a visible
 * substitute, with a warning in notices, which grow in the document's arena. */
bool pdf_add_document(Pdf *pdf, const Document *document, const char *bookmark, Notices *notices,
                      Error *error);
/* How many pages pdf_add_document would add. */
size_t pdf_pages_needed(const Pdf *pdf, const Document *document);
/* One page cut to the picture's size. */
bool pdf_add_picture(Pdf *pdf, const Picture *picture, Error *error);

/* Warns of the characters that were substituted since it was last called, for pictures. */
void pdf_warn_of_missing(Pdf *pdf, Arena *arena, const char *student, Notices *notices);

/* Appends the finished file. Call it once. */
bool pdf_finish(Pdf *pdf, Buffer *out, Error *error);

#endif
