/* Pictures as SVG. */
#ifndef SECTIONBOOK_RENDER_OUTPUT_SVG_H
#define SECTIONBOOK_RENDER_OUTPUT_SVG_H

#include "base/buffer.h"
#include "render/type/drawing.h"

/* A whole SVG file. The title may be NULL. */
void svg_render(Buffer *out, const Picture *picture, const char *title);

#endif
