/* Documents as HTML fragments that need no script or style sheet. */
#ifndef SECTIONBOOK_RENDER_OUTPUT_HTML_H
#define SECTIONBOOK_RENDER_OUTPUT_HTML_H

#include "base/buffer.h"
#include "document/document.h"

typedef struct HtmlImage {
    const char *name; /* "figure-1.svg" */
    const char *svg;
} HtmlImage;

typedef LIST(HtmlImage) HtmlImages;

/* The elements, without the masthead. Each figure is added to images, in the buffer's arena, and
 * shown by an img whose src is image_prefix and then its name. */
void html_render(Buffer *out, const Document *document, const char *image_prefix,
                 HtmlImages *images);
void html_render_rich(Buffer *out, const Rich *rich);

#endif
