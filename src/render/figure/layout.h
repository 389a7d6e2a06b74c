/* Scales a figure and places its dimensions and labels. */
#ifndef SECTIONBOOK_RENDER_FIGURE_LAYOUT_H
#define SECTIONBOOK_RENDER_FIGURE_LAYOUT_H

#include "document/figure.h"
#include "render/type/drawing.h"

typedef struct FigureLayout {
    Picture picture;
    int collisions; /* labels for which no clear place was found */
} FigureLayout;

/* Width and height are the most it may take, in points; a simple figure takes less. In little
 * room the type shrinks too. The picture owns all that it points to. */
FigureLayout figure_layout(Arena *arena, const Figure *figure, double width, double height);

#endif
