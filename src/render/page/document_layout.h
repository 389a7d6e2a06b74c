/* Sets a document's elements as strips, and says which of them belong on one page. */
#ifndef SECTIONBOOK_RENDER_PAGE_DOCUMENT_LAYOUT_H
#define SECTIONBOOK_RENDER_PAGE_DOCUMENT_LAYOUT_H

#include "render/page/galley.h"

void document_layout(Galley *galley, const Document *document);

#endif
