/* A display list in points, y up: what layout makes and the PDF and SVG writers read. */
#ifndef SECTIONBOOK_RENDER_TYPE_DRAWING_H
#define SECTIONBOOK_RENDER_TYPE_DRAWING_H

#include "base/arena.h"
#include "mechanics/geometry/point.h"

#include <stdbool.h>

/* Italic and bold are bits. */
typedef enum Face {
    FACE_REGULAR = 0,
    FACE_ITALIC = 1,
    FACE_BOLD = 2,
    FACE_BOLD_ITALIC = FACE_BOLD | FACE_ITALIC,
    FACE_COUNT
} Face;

typedef enum PathVerb { PATH_MOVE, PATH_LINE, PATH_CUBIC, PATH_CLOSE } PathVerb;

typedef struct PathStep {
    PathVerb verb;
    Point to;
    Point control[2]; /* of a cubic */
} PathStep;

typedef LIST(PathStep) Path;

/* Channels from 0 to 1; zeroed is black. */
typedef struct Colour {
    double red, green, blue;
} Colour;

typedef struct Paint {
    double width; /* of the stroke; 0 for none */
    Colour stroke;
    double dashes[4]; /* on, off, on, off; all 0 when solid, the last two 0 for plain dashes */
    bool filled;      /* by the even-odd rule */
    Colour fill;
} Paint;

typedef struct PathMark {
    Path path;
    Paint paint;
} PathMark;

typedef struct TextMark {
    const char *text;
    Point at; /* the left end of the baseline */
    double degrees;
    Face face;
    double size;
    Colour colour;
    bool hidden; /* the text of a sign that is drawn as a path, for searching and copying */
} TextMark;

typedef enum MarkKind { MARK_PATH, MARK_TEXT } MarkKind;

typedef struct Mark {
    MarkKind kind;
    union {
        PathMark path;
        TextMark text;
    };
} Mark;

/* Start one as (Drawing){.arena = arena}. Paths and text are borrowed. */
typedef struct Drawing {
    Arena *arena;
    LIST(Mark) marks;
} Drawing;

void path_move(Arena *arena, Path *path, Point to);
void path_line(Arena *arena, Path *path, Point to);
void path_cubic(Arena *arena, Path *path, Point first, Point second, Point to);
void path_close(Arena *arena, Path *path);
Path path_of_box(Arena *arena, Box box);

/* A path or text at a place that is not finite is left out, so none reaches a page. */
void drawing_add_path(Drawing *drawing, Path path, Paint paint);
void drawing_add_line(Drawing *drawing, Point from, Point to, Paint paint);
void drawing_add_text(Drawing *drawing, TextMark text);
/* Copies another drawing's marks, turned about its origin and then moved. */
void drawing_add_drawing(Drawing *drawing, const Drawing *other, Point shift, double degrees);
/* Moves the marks from that index on. Their paths change in place, so they must not be shared. */
void drawing_move_tail(Drawing *drawing, size_t first, Point shift);

/* A drawing with its extent. Text has its origin at the left end of its baseline; a figure has it
 * at its lower left corner, with no descent. */
typedef struct Picture {
    Drawing drawing;
    double width, ascent, descent;
} Picture;

#endif
