/* Divides a document into pages. */
#ifndef SECTIONBOOK_RENDER_PAGE_PAGE_LAYOUT_H
#define SECTIONBOOK_RENDER_PAGE_PAGE_LAYOUT_H

#include "render/page/galley.h"

typedef struct Bookmark {
    const char *title;
    double top;
} Bookmark;

/* In points from the paper's lower left corner. */
typedef struct Page {
    PlacedDrawings placements;
    LIST(Bookmark) bookmarks;
} Page;

typedef LIST(Page) Pages;

/* At least one page, and with duplex an even number. */
Pages page_layout(Arena *arena, const Document *document, double width, double height, bool duplex);

#endif
