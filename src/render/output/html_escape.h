/* Text made safe for HTML and XML. */
#ifndef SECTIONBOOK_RENDER_OUTPUT_HTML_ESCAPE_H
#define SECTIONBOOK_RENDER_OUTPUT_HTML_ESCAPE_H

#include "base/buffer.h"

/* Escapes text for HTML or XML content and attributes, dropping characters that XML forbids. */
void html_escape(Buffer *out, const char *text);

#endif
