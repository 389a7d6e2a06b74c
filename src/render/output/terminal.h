/* Documents as terminal text. Figures are left out. */
#ifndef SECTIONBOOK_RENDER_OUTPUT_TERMINAL_H
#define SECTIONBOOK_RENDER_OUTPUT_TERMINAL_H

#include "base/buffer.h"
#include "document/document.h"

typedef struct TerminalOptions {
    int width;   /* columns; tables may exceed it */
    bool styled; /* ANSI bold for headings and answers */
} TerminalOptions;

void terminal_render(Buffer *out, const Document *document, TerminalOptions options);

#endif
