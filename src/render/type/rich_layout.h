/* Sets rich text in the embedded fonts. */
#ifndef SECTIONBOOK_RENDER_TYPE_RICH_LAYOUT_H
#define SECTIONBOOK_RENDER_TYPE_RICH_LAYOUT_H

#include "document/rich.h"
#include "render/type/lettering.h"

/* On one line, at a size in points. Ascent and descent are those of the ink. */
Picture rich_layout_line(Arena *arena, const Rich *rich, double size);

/* Why a line may break before a piece. */
typedef enum LineBreak {
    BREAK_SPACE,
    BREAK_QUAD, /* a wide space between formulas */
    BREAK_RELATION,
    BREAK_SIGN,
    BREAK_WORD_PART, /* within a word too long for any line */
    BREAK_NEW_LINE   /* it must */
} LineBreak;

/* A stretch of a drawing's marks that stays on one line. */
typedef struct LineChunk {
    LineBreak joint;
    size_t first, end;
    double left, right;
    double ascent, descent;
} LineChunk;

/* Text set on one endless baseline, from x = 0, ready to be broken into lines. */
typedef struct Flow {
    LIST(LineChunk) pieces;
    double width;
} Flow;

/* Adds the marks to the drawing. Display type breaks before operators, and other type after them.
 * Words, brackets and fractions wider than the limit are opened up, so that they can break. */
Flow rich_layout_flow(Drawing *drawing, const Rich *rich, Type type, double limit);

#endif
