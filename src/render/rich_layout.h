/* Sets rich text in the embedded fonts. */
#ifndef SECTIONBOOK_RENDER_RICH_LAYOUT_H
#define SECTIONBOOK_RENDER_RICH_LAYOUT_H

#include "render/drawing.h"
#include "solution/rich.h"

/* On one line, at a size in points. Ascent and descent are those of the ink. */
Picture rich_layout_line(Arena *arena, const Rich *rich, double size);

#endif
