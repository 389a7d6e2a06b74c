/* A section with every name resolved: its parts, its true region and its totals.
 *
 * Expressions are bound trees in the section's units and own coordinates. Regions are in the
 * lamina's coordinates: subtract lamina.origin from an expression's value to compare the two. */
#ifndef SECTIONBOOK_MODEL_SECTION_SECTION_H
#define SECTIONBOOK_MODEL_SECTION_SECTION_H

#include "maths/expr/bind.h"
#include "mechanics/outlines/clip.h"
#include "model/section/piece.h"
#include "model/section/property.h"

/* Each corner is sought among the landmarks of all parts; with more, that is not worth it. */
enum { PARTS_DESCRIBED = 200 };

typedef struct Part {
    const Statement *statement;
    const char *name; /* from `as`, or NULL */
    bool cut;
    Piece piece;        /* as written */
    bool partial_meant; /* marked `partial`: the author knows that it overlaps or sticks out */
    LayerEffect effect;
    /* What counts in the table: &piece if whole, NULL if it changes nothing, else the piece in
     * play, which is a PIECE_SHAPE where it is a standard shape. */
    const Piece *effective;
} Part;

/* From `point` and `axis` lines. */
typedef struct NamedPlace {
    const char *name;
    ExprPoint at;
    const Expr *degrees; /* of an axis; NULL for a point */
} NamedPlace;

struct Section {
    const Block *block;
    Units units;
    const Scope *scope; /* its values and named parts, for binding `dimension` lines and such */
    LIST(Part) parts;
    LIST(NamedPlace) places;
    Lamina lamina;
    AreaValues totals; /* the signed sums of the effective pieces, with the true region's values */
    bool symbolic;     /* some size or position holds a symbol */
    /* Some piece has stated values. The totals and lamina.moments then rest on those, and differ a
     * little from the region's. */
    bool stated;
};

/* What building needs. Notices grow in the arena. */
typedef struct Builder {
    Arena *arena;
    Library *library;
    Notices *notices; /* may be NULL */
} Builder;

typedef enum AboutKind {
    ABOUT_DEFAULT, /* the centroid; the origin for cx, cy, Qx and Qy */
    ABOUT_CENTROID,
    ABOUT_ORIGIN,
    ABOUT_POINT,
    ABOUT_PLACE, /* a named point or axis */
    /* The point of that side of the bounding box which is level with, or above, the centroid. */
    ABOUT_TOP,
    ABOUT_BOTTOM,
    ABOUT_LEFT,
    ABOUT_RIGHT
} AboutKind;

typedef struct About {
    AboutKind kind;
    ExprPoint at;        /* unset for ABOUT_DEFAULT */
    const Expr *degrees; /* NULL when the axes are not turned */
    const NamedPlace *place;
} About;

/* The unturned axes through the origin, the centroid or a side. */
About section_about(Arena *arena, const Section *section, AboutKind kind);

/* NULL if it has none of that name. */
const NamedPlace *section_find_place(const Section *section, const char *name);

/* The exact form of an x or y of the lamina's coordinates, in the section's own: that of the
 * landmarks which lie there. Inexact if none does, or if those that do differ in their symbols. */
const Expr *section_x(Arena *arena, const Section *section, double x);
const Expr *section_y(Arena *arena, const Section *section, double y);
/* Likewise, that of the radius of the parts' circle that lies there. */
const Expr *section_radius(Arena *arena, const Section *section, Point centre, double radius);
bool section_has_landmark(const Section *section, Point point);
/* The distance within which two of its places are one. */
double section_tolerance(const Section *section);

#endif
