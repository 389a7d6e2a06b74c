/* A section with every name resolved: its parts, its true region and its totals.
 *
 * Expressions are bound trees in the section's units and own coordinates. Regions are in the
 * lamina's coordinates: subtract lamina.origin from an expression's value to compare the two. */
#ifndef SECTIONBOOK_MODEL_SECTION_SECTION_H
#define SECTIONBOOK_MODEL_SECTION_SECTION_H

#include "maths/expr/bind.h"
#include "mechanics/outlines/clip.h"
#include "model/language/library.h"
#include "model/section/property.h"

typedef struct Section Section;

/* Second moments are about the centroid. */
typedef struct AreaValues {
    const Expr *area, *cx, *cy, *ix, *iy, *ixy;
} AreaValues;

typedef enum PieceKind {
    PIECE_SHAPE,   /* a shape block with its arguments */
    PIECE_PROFILE, /* a steel profile, which has a shape and arguments too */
    PIECE_POLYGON,
    PIECE_REGION,  /* between two curves */
    PIECE_SECTION, /* another section, as one piece */
    PIECE_CLIPPED  /* what clipping left of a part, where that is none of the above */
} PieceKind;

typedef enum ParameterKind { PARAMETER_LENGTH, PARAMETER_ANGLE, PARAMETER_NUMBER } ParameterKind;

typedef struct ShapeArgument {
    const char *name;
    const Expr *value;
    ParameterKind kind;
    const char *given_as;    /* the name it was given by ("d" for r); NULL if it took its default */
    const Expr *given_value; /* the value given by that name */
} ShapeArgument;

typedef struct ExprCorner {
    ExprPoint at;
    const Expr *fillet, *sweep; /* NULL for none; see Corner */
} ExprCorner;

/* lower and upper hold the variable x, or y when along_y. */
typedef struct ExprBand {
    const Expr *from, *to, *lower, *upper;
    bool along_y;
} ExprBand;

typedef enum Flip { FLIP_NONE, FLIP_HORIZONTAL, FLIP_VERTICAL } Flip;

/* Flip, then turn, then move the piece's own origin to `origin`. */
typedef struct Placement {
    Flip flip;
    const Expr *degrees;
    ExprPoint origin;
} Placement;

typedef LIST(ExprPoint) ExprPoints;

typedef struct ExprCircle {
    ExprPoint centre;
    const Expr *radius;
} ExprCircle;

/* One area, placed in a section. */
typedef struct Piece {
    PieceKind kind;
    const char *title; /* "Rectangle", "IPE 300", "Polygon" */
    const Block *shape;
    LIST(ShapeArgument) arguments;
    const Profile *profile;
    LIST(ExprCorner) corners; /* of a polygon, before placement */
    ExprBand band;            /* of a region, before placement */
    const Section *inner;     /* of a shape, profile or section: its body, before placement */
    ExprPoint inner_origin;   /* the piece's own origin in the inner section's coordinates */
    Placement placement;

    /* Before placement. With has_formulas these are the shape's textbook formulas, in which the
     * parameters and the shape's lets are EXPR_NAME nodes. Otherwise they are integrals of the
     * outline, exact where that is possible. */
    AreaValues own;
    bool has_formulas;
    AreaValues placed; /* along the section's axes; positive for cuts too */

    Region region;
    Point base; /* what the region's coordinates are measured from: lamina.origin, once placed */
    ExprPoints landmarks;     /* corners, centres, extreme points and the origin, placed */
    LIST(ExprCircle) circles; /* of its circular arcs, placed; fillets only if symbolic */
    double density;           /* kg/m³; for a profile, what gives its nominal mass */
} Piece;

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
};

/* What building needs. Notices grow in the arena. */
typedef struct Builder {
    Arena *arena;
    Library *library;
    Notices *notices; /* may be NULL */
} Builder;

/* A section of just that profile, in its own unit, with its centroid at the origin. */
const Section *section_of_profile(const Builder *builder, const Profile *profile, Error *error);
/* A section of one drawn region, given about the origin. */
const Section *section_of_region(const Builder *builder, const char *name, Region region,
                                 Point origin, Units units, Error *error);
/* The same section without its cuts. */
const Section *section_gross(const Builder *builder, const Section *section, Error *error);

/* A point of a piece's own coordinates, in the section's. */
ExprPoint placement_apply(Arena *arena, const Placement *placement, ExprPoint point);

/* The exact form of an x or y of the lamina's coordinates, in the section's own: that of the
 * landmarks which lie there. Inexact if none does, or if those that do differ in their symbols. */
const Expr *section_x(Arena *arena, const Section *section, double x);
const Expr *section_y(Arena *arena, const Section *section, double y);

#endif
