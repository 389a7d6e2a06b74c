/* A section as a draughtsman sees it: corners and centres on shared levels, joined by lines and
 * arcs. Its unknown lengths are the levels and the radii. Coordinates are the lamina's.
 *
 * trace.c builds it, relations.c and placing.c take away the freedom that a reader resolves by eye,
 * choice.c picks dimensions for the rest, and draw.c and label.c put them in the figure. */
#ifndef SECTIONBOOK_SOLUTION_SKETCH_SKETCH_H
#define SECTIONBOOK_SOLUTION_SKETCH_SKETCH_H

#include "document/figure.h"
#include "model/problem/problem.h"
#include "solution/sketch/freedom.h"

/* Places closer than this share of the section's size are one. */
#define SAME_PLACE 1e-8
/* Angles that differ by fewer degrees than this are one. */
#define SAME_DEGREES 1e-6

/* A length or coordinate. `nudged` is what it would be if every letter had a slightly different
 * value: two lengths are the same in letters only if they agree in that too. */
typedef struct ExactLength {
    double value;
    double nudged;    /* NaN when the form is not known or there are no letters */
    const Expr *form; /* or NULL */
} ExactLength;

typedef LIST(ExactLength) ExactLengths;

/* A line x = value or y = value on which something lies. Its index is that of its length. */
typedef struct Level {
    Coordinate coordinate;
    ExactLength position;
    double shown; /* where it is drawn: nearer than its value for a distant axis */
    LIST(Witness) witnesses;
    bool on_axis; /* an axis or a centre line is drawn along it */
    bool centre;  /* of an arc or a turned part */
    bool chance;  /* it lies where parts happen to cross, and no part has a point there */
    double aside; /* of such a place: its distance along the level from the centroid */
    bool idle;    /* nothing is drawn there, so nothing is measured to it */
} Level;

/* A point, as the indices of its two levels. */
typedef struct SketchPoint {
    int level[2];
} SketchPoint;

typedef LIST(SketchPoint) SketchPoints;

/* What is drawn of a member besides its share of the outline, so that it can be dimensioned as its
 * author gave it. */
typedef enum Aid {
    AID_NONE,
    AID_POINT,  /* the point that it was placed by */
    AID_OUTLINE /* that, and its edges that are covered or cut away */
} Aid;

/* A shape, polygon, region or profile of the section or of a section within it. */
typedef struct Member {
    const Piece *piece;
    const Part *part;   /* the outermost */
    const char *anchor; /* the word that says which of its points was placed, or NULL */
    Aid aid;
    Region region;
    Box bounds;
    Transform placing;    /* from the coordinates of the section that holds it */
    Point x_axis;         /* its own, of unit length */
    bool own_units;       /* its arguments are in other units than the section's */
    bool rigid;           /* a profile that is named, not dimensioned */
    SketchPoint centroid; /* where rigid or centred */
    bool centred;         /* placed by its centroid, which is marked */
    SketchPoints points;  /* where rigid: the points that move with it */
} Member;

typedef struct Line {
    SketchPoint from, to;
    Edge edge;    /* as drawn: short of the points where a corner is rounded */
    bool bearing; /* from the origin to a centre; drawn only if it is dimensioned */
} Line;

typedef enum RadiusKind {
    RADIUS_OF_ARC,
    RADIUS_OF_FILLET,
    RADIUS_OF_DISC,
    RADIUS_OF_HOLE
} RadiusKind;

/* A radius, shared by all the arcs that one label serves. */
typedef struct SketchRadius {
    RadiusKind kind;
    double value;
    const Expr *form;              /* or NULL */
    const ShapeArgument *argument; /* that gave it, or NULL */
    int length_index;              /* among the unknown lengths */
    size_t count;                  /* of different circles */
    double sweep;                  /* of all their arcs together, in radians */
    Edge edge;                     /* the one to point at */
    SketchPoint centre;            /* of that one, unless it is a fillet */
    bool equally_spaced;           /* its circles form a pattern */
    bool pitch;                    /* of a circle through equally spaced holes */
    bool to_corners;               /* of a regular polygon */
} SketchRadius;

/* Part of a circle or, when the two radii differ, of an ellipse. */
typedef struct Arc {
    Edge edge;
    SketchPoint centre, from, to; /* a closed one has no ends */
    bool closed;
    size_t radii[2];
    Point axis;     /* along which radii[0] is measured */
    bool repeat;    /* another arc of the same ellipse comes before it */
    bool completed; /* an end of an axis lies off the arc, so the rest of the ellipse is drawn */
    SketchPoints apexes; /* of an ellipse: ends of its axes */
} Arc;

/* A smooth joint between an arc and a line, or between two arcs. */
typedef struct SmoothJoint {
    SketchPoint at, centre;
    SketchPoint other; /* the line's far end, or the other centre */
} SmoothJoint;

/* Points equally spaced on a circle. */
typedef struct CircularPattern {
    SketchPoint centre;
    SketchPoints points;
    size_t radius; /* an index into the radii, as are those of an arc */
} CircularPattern;

/* A corner whose edges must be known to be square to each other. */
typedef struct RightAngle {
    Point vertex;
    double degrees; /* of the first leg; the second is a quarter turn counter-clockwise from it */
} RightAngle;

typedef struct Sketch {
    Arena *arena;
    const Section *section;
    bool in_letters;
    bool letter_is_asked; /* a letter's value is what is asked, so no number may depend on it */
    bool reference;       /* profiles are dimensioned, and labels name their parameters */
    double size, tolerance;
    bool too_intricate; /* building stopped, or no legible set of dimensions exists */
    bool has_numbers;   /* some label is a length in numbers */

    LIST(Member) members;
    Region outline; /* the true region, with arcs and lines joined where they run on */
    LIST(Level) levels;
    SketchPoints corners;
    LIST(Line) lines;
    LIST(Line) curves;
    LIST(SketchRadius) radii;
    LIST(Arc) arcs;
    LIST(SmoothJoint) joints;
    LIST(CircularPattern) patterns;
    LIST(Edge) construction; /* thin lines that carry edges on to sharp corners and centres */
    LIST(Edge) hidden;       /* edges of members that the outline does not show in full */
    LIST(Edge) midlines;     /* of turned bars, through the centres that locate them */
    LIST(RightAngle) right_angles;

    int mirror[2]; /* the level of a line of symmetry that saves a dimension, or -1 */
    Freedom freedom;
} Sketch;

typedef enum SketchDimensionKind {
    DIMENSION_LEVELS,  /* between the levels first and second, in `repeats` equal steps */
    DIMENSION_ALIGNED, /* from one point to another, along a direction */
    DIMENSION_RADIUS,  /* the radius `first` */
    DIMENSION_WALL,    /* between the concentric radii first (inside) and second */
    DIMENSION_SLOPE,   /* from the level to the line from one point to another, at the vertex */
    DIMENSION_LEAN,    /* the same from the upright */
    DIMENSION_SWEEP,   /* the angle at the vertex, counter-clockwise from one point to the other */
    DIMENSION_IMPLIED  /* follows from a curve's equation, and is not drawn */
} SketchDimensionKind;

typedef struct SketchDimension {
    SketchDimensionKind kind;
    double rank;  /* the lower, the sooner it is considered */
    size_t order; /* as offered, to settle equal ranks */
    int first, second, repeats;
    SketchPoint from, to, vertex;
    Point along;
    const Line *line;              /* that it measures, or NULL */
    ExactLength measured;          /* what its label says; degrees for an angle */
    const ShapeArgument *argument; /* that it shows, or NULL */
    bool throughout;               /* the thickness of every wall */
} SketchDimension;

typedef LIST(SketchDimension) SketchDimensions;

/* Equal in value and, where both are known in letters, in those too. */
bool sketch_same(const Sketch *sketch, ExactLength a, ExactLength b);
/* From the lower level to the higher, without its form. */
ExactLength sketch_distance(const Sketch *sketch, int first, int second);

/* The significant digits of a length that is a short decimal; otherwise MANY_DIGITS. */
enum { MANY_DIGITS = 99 };
int sketch_decimal_digits(const Sketch *sketch, double value);
/* The same, but in letters any simple fraction counts as one digit. */
int sketch_digits(const Sketch *sketch, double value);

/* The index of the level, or -1 if there is none. */
int sketch_find_level(const Sketch *sketch, Coordinate coordinate, ExactLength position);
/* The same, adding it if need be. */
int sketch_level(Sketch *sketch, Coordinate coordinate, ExactLength position);
/* Adds one even if another lies there. */
int sketch_add_level(Sketch *sketch, Coordinate coordinate, ExactLength position);
/* Adds a witness: a stretch of the level from which an extension line may start. */
void sketch_witness(Sketch *sketch, int index, Point from, Point to);
/* Makes the point a witness of both its levels. */
void sketch_mark(Sketch *sketch, SketchPoint point, bool centre);
Point sketch_place(const Sketch *sketch, SketchPoint point);
/* On a side of the section's bounding box, or beyond it. */
bool level_is_outermost(const Sketch *sketch, const Level *level);
static inline bool sketch_points_same(SketchPoint a, SketchPoint b) {
    return a.level[0] == b.level[0] && a.level[1] == b.level[1];
}
/* Whether its label says that, to five figures. A diameter also shows its radius. */
bool dimension_shows(const Sketch *sketch, const SketchDimension *dimension, ExactLength length);
static inline bool dimension_is_angle(const SketchDimension *dimension) {
    return dimension->kind == DIMENSION_SLOPE || dimension->kind == DIMENSION_LEAN ||
           dimension->kind == DIMENSION_SWEEP;
}
static inline bool line_is_slanted(const Line *line) {
    return line->from.level[0] != line->to.level[0] && line->from.level[1] != line->to.level[1];
}

/* A length that is known only as a number. */
static inline ExactLength plain_length(double value) {
    return (ExactLength){value, NAN, NULL};
}
static inline const Expr *form_coordinate(ExprPoint point, Coordinate coordinate) {
    return coordinate == COORDINATE_X ? point.x : point.y;
}

double bounds_low(Box box, Coordinate coordinate);
double bounds_high(Box box, Coordinate coordinate);
double bounds_middle(Box box, Coordinate coordinate);
/* From +x, between -180 and 180. */
double direction_degrees(Point direction);
/* The direction of a line on which that coordinate is constant. */
double level_degrees(Coordinate coordinate);
/* Whether a unit vector is neither level nor upright. */
bool direction_is_oblique(Point direction);

#endif
