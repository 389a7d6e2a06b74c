/* One area of a section.
 *
 * A piece is made about its own origin: its region, landmarks and circles are then in its own
 * coordinates, until piece_move puts them in the section's. */
#ifndef SECTIONBOOK_MODEL_SECTION_PIECE_H
#define SECTIONBOOK_MODEL_SECTION_PIECE_H

#include "model/language/library.h"
#include "model/section/placement.h"

typedef struct Section Section; /* a piece may be a whole section, which is made of pieces */

/* A piece with more keeps none, and so has no exact coordinates. */
enum { LANDMARK_LIMIT = 400 };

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
    bool stated; /* they are a table's, or rest on such, and differ a little from the outline's */
    AreaValues placed; /* along the section's axes; positive for cuts too */

    Region region;
    Point base; /* what the region's coordinates are measured from: lamina.origin, once placed */
    ExprPoints landmarks;     /* corners, centres, extreme points and the origin, placed */
    LIST(ExprCircle) circles; /* of its circular arcs, placed; fillets only if symbolic */
    double density;           /* kg/m³; for a profile, what gives its nominal mass */
} Piece;

/* Makes the forms the piece's own values, if they agree with those that it has. */
void piece_adopt_forms(Arena *arena, Piece *piece, AreaValues forms);

/* Moves the region, landmarks and circles, and measures the region from a new base. */
void piece_shift(Arena *arena, Piece *piece, ExprPoint by, Point base);
void piece_stretch(Arena *arena, Piece *piece, ExprPoint factors);
/* Flips and turns the piece by its placement, about its own origin. */
void piece_turn(Arena *arena, Piece *piece);
/* After piece_turn: moves the origin to placement.origin, and the region's base to `base`. */
void piece_move(Arena *arena, Piece *piece, Point base);

/* The exact form of an x (or y) of the piece's region, as section_x gives it for a section. */
const Expr *piece_coordinate(Arena *arena, const Piece *piece, double value, Coordinate coordinate);
/* Adds as landmarks the points at which its circles reach furthest along x and y. */
void piece_mark_extremes(Arena *arena, Piece *piece);

/* The first landmark that lies at that point of the region, or NULL. */
const ExprPoint *piece_landmark(const Piece *piece, Point point, double tolerance);

#endif
