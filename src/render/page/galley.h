/* A galley is a document set to the width of the page, as strips not yet divided into pages. */
#ifndef SECTIONBOOK_RENDER_PAGE_GALLEY_H
#define SECTIONBOOK_RENDER_PAGE_GALLEY_H

#include "document/document.h"
#include "render/type/rich_layout.h"

/* All of them stay distinct in black and white. */
#define COLOUR_ACCENT ((Colour){0.08, 0.22, 0.42})
#define COLOUR_MUTED ((Colour){0.3, 0.3, 0.3})
#define COLOUR_FAINT ((Colour){0.62, 0.62, 0.62})
#define COLOUR_TINT ((Colour){0.95, 0.965, 0.985})

/* Some marks of a drawing, scaled about its origin and then moved. */
typedef struct PlacedDrawing {
    const Drawing *drawing;
    size_t first, end;
    Point at;
    double scale;
} PlacedDrawing;

typedef LIST(PlacedDrawing) PlacedDrawings;

/* A band that no page break parts. Its origin is its upper left corner, so y is negative in it. */
typedef struct PageStrip {
    size_t first, end; /* its placements */
    double height;
    double reach; /* the right end of its ink */
    double gap;   /* above it, unless it starts a page */
    bool tied;    /* to the strip above, if both can be on one page */
    bool starts_page;
    bool is_space;                /* empty, and may be cut short by the foot of the page */
    const char *bookmark;         /* or NULL */
    const struct PageStrip *head; /* repeated above it if it starts a page, or NULL */
} PageStrip;

typedef struct TextLine {
    const LineChunk *pieces;
    size_t count;
    double width;
    double above, below; /* the room that it takes on each side of its baseline */
} TextLine;

typedef struct Galley {
    Arena *arena;
    double width, page_height;
    Drawing ink; /* all marks but those of figures */
    PlacedDrawings placements;
    LIST(PageStrip) strips;
    bool has_open_figure; /* a centred figure that later strips may yet stand beside */
    size_t open_figure;
    bool in_solution; /* after a major subheading, where figures and headings take less room */
    TextLine run_in; /* a heading that waits to open the next line; it has no pieces if none does */
    PageStrip next;  /* the one being made */
} Galley;

/* Asks for at least that much room above the next strip. */
void galley_gap(Galley *galley, double gap);
/* Closes the next strip over what was placed since the last one. The result is valid until then. */
PageStrip *galley_end_strip(Galley *galley, double height);
/* Takes back all that was added since that copy was made, when no figure was open. */
void galley_rewind(Galley *galley, const Galley *before);
/* Shrinks a strip about a place on its top edge. */
void galley_shrink(Galley *galley, PageStrip *strip, double scale, double fixed_x);

/* At a point that is the picture's origin. */
void galley_place_picture(Galley *galley, const Picture *picture, Point at);
void galley_place_box(Galley *galley, Box box, Paint paint);
void galley_place_line(Galley *galley, Point from, Point to, double width, Colour colour);

typedef struct TextBlock {
    LIST(TextLine) lines;
    double width, height;
} TextBlock;

/* Pieces as one line, with room for type of that size and for any ink that stands out of it. */
TextLine text_line(const LineChunk *pieces, size_t count, double size);
TextBlock text_block(Arena *arena, const Flow *flow, double size, double room);
/* The same, with less room for the first line. */
TextBlock text_block_indented(Arena *arena, const Flow *flow, double size, double room,
                              double indent);
/* Sets the text, which may be NULL, and breaks it into lines. */
TextBlock galley_set(Galley *galley, const Rich *text, Type type, double room);

/* With the left end of its baseline at the point. A line wider than the room shrinks to fit, and a
 * justified one fills it if its spaces need not gape. */
void galley_place_text_line(Galley *galley, TextLine line, Point at, double room, bool justified);
/* Where the next line starts, after a heading that runs into it; 0 if there is none. */
double galley_run_in_width(const Galley *galley);
/* Places that heading, if any, at the left margin and on that baseline. */
void galley_place_run_in(Galley *galley, double baseline);
/* Gives it a line of its own instead, with that gap below. */
void galley_break_run_in(Galley *galley, double gap);
/* With the upper left corner of its room at the point. */
void galley_place_block(Galley *galley, const TextBlock *block, Point at, double room,
                        Alignment alignment);

#endif
