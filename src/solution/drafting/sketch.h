/* A section as a draughtsman sees it: corners and centres on shared levels, joined by lines and
 * arcs. Its unknown lengths are the levels and the radii. Coordinates are the lamina's.
 *
 * sketch.c builds it, relations.c takes away the freedom that a reader
 * resolves by eye, choice.c picks dimensions for the rest, and draw.c and
 * label.c put them in the figure. */
#ifndef SECTIONBOOK_SOLUTION_DRAFTING_SKETCH_H
#define SECTIONBOOK_SOLUTION_DRAFTING_SKETCH_H

#include "document/figure.h"
#include "model/problem/problem.h"
#include "solution/drafting/freedom.h"

/* A length or coordinate. Its shadow is what it would be if every letter had a slightly different
 * value: two lengths are the same in letters only if their shadows agree too. */
typedef struct ExactLength {
    double value;
    double shadow;    /* NaN when the form is not known or there are no letters */
    const Expr *form; /* or NULL */
} ExactLength;

/* A line x = value or y = value on which something lies. Its index is that of its length. */
typedef struct Level {
    Coordinate coordinate;
    ExactLength amount;
    double shown; /* where it is drawn: nearer than its value for a distant axis */
    LIST(Witness) witnesses;
    bool on_axis; /* an axis or a centre line is drawn along it */
    bool centre;  /* of an arc or a turned part */
    bool idle;    /* nothing is drawn there, so nothing is measured to it */
} Level;

/* A point, as the indices of its two levels. */
typedef struct SketchPoint {
    int level[2];
} SketchPoint;

typedef LIST(SketchPoint) SketchPoints;

/* A shape, polygon, region or profile of the section or of a section within it. */
typedef struct Member {
    const Piece *piece;
    const Part *part; /* the outermost */
    Region region;
    Box bounds;
    Transform placing;    /* from the coordinates of the section that holds it */
    Point x_axis;         /* its own, of unit length */
    bool own_units;       /* its arguments are in other units than the section's */
    bool rigid;           /* a profile that is named, not dimensioned */
    SketchPoint centroid; /* where rigid or centred */
    bool centred;         /* turned and placed by its centroid, which is marked */
    SketchPoints nodes;   /* where rigid: the points that move with it */
} Member;

typedef struct Line {
    SketchPoint from, to;
    Edge edge;  /* as drawn: short of the nodes where a corner is rounded */
    bool ghost; /* from the origin to a centre; drawn only if it is dimensioned */
} Line;

typedef enum RadiusKind { ROUND_ARC, ROUND_FILLET, ROUND_DISC, ROUND_HOLE } RadiusKind;

/* A radius, shared by all the arcs that one label serves. */
typedef struct SketchRadius {
    RadiusKind kind;
    double radius;
    const Expr *form;              /* of the radius, or NULL */
    const ShapeArgument *argument; /* that gave it, or NULL */
    int length;                    /* its index among the lengths */
    size_t count;                  /* of different circles */
    Edge edge;                     /* the one to point at */
    SketchPoint centre;            /* of that one, unless it is a fillet */
    const Rich *remark;            /* follows the label; or NULL */
    bool pitch;                    /* of a circle through equally spaced holes */
    bool to_corners;               /* of a regular polygon */
} SketchRadius;

/* Part of a circle or, when the two rounds differ, of an ellipse. */
typedef struct Arc {
    Edge edge;
    SketchPoint centre, from, to; /* a closed one has no ends */
    bool closed;
    size_t rounds[2];
    Point axis;     /* along which rounds[0] is measured */
    bool repeat;    /* another arc of the same ellipse comes before it */
    bool completed; /* an end of an axis lies off the arc, so the rest of the ellipse is drawn */
    SketchPoints apexes; /* of an ellipse: ends of its axes */
} Arc;

/* A smooth joint between an arc and a line, or between two arcs. */
typedef struct SmoothJoint {
    SketchPoint at, centre;
    SketchPoint other; /* the line's far end, or the other centre */
    bool of_arcs;
} SmoothJoint;

/* Points equally spaced on a circle. */
typedef struct Circlet {
    SketchPoint centre;
    SketchPoints nodes;
    size_t round;
} Circlet;

typedef struct Sketch {
    Arena *arena;
    const Section *section;
    bool in_letters;
    bool secret;    /* a letter's value is what is asked, so no number may depend on it */
    bool reference; /* profiles are dimensioned, and labels name their parameters */
    double size, tolerance;
    bool too_intricate; /* building stopped, or no legible set of dimensions exists */
    bool has_numbers;   /* some label is a length in numbers */

    LIST(Member) members;
    Region outline; /* the true region, with arcs and lines joined where they run on */
    LIST(Level) levels;
    SketchPoints corners;
    LIST(Line) lines;
    LIST(Line) curves;
    LIST(SketchRadius) rounds;
    LIST(Arc) arcs;
    LIST(SmoothJoint) joints;
    LIST(Circlet) circlets;
    LIST(Edge) construction; /* thin lines to the sharp corners of rounded ones */

    int mirror[2]; /* the level of a line of symmetry that saves a dimension, or -1 */
    Freedom freedom;
} Sketch;

/* exact_length.c */

ExactLength sketch_exact_length(const Sketch *sketch, const Expr *form);
/* The coordinates of a point, with their forms where the sketch is in letters. */
void sketch_locate(const Sketch *sketch, Point at, ExactLength coordinates[2]);
/* A form in the section's coordinates as an exact length in the lamina's. */
ExactLength sketch_coordinate(const Sketch *sketch, Coordinate coordinate, const Expr *form);
bool sketch_same(const Sketch *sketch, ExactLength a, ExactLength b);
/* From the lower level to the higher, without its form. */
ExactLength sketch_distance(const Sketch *sketch, int first, int second);
/* The significant digits of a length that is a short decimal (or in letters a simple fraction);
 * otherwise MANY_DIGITS. */
enum { MANY_DIGITS = 99 };
int sketch_digits(const Sketch *sketch, double value);
/* A length or angle argument of the member that has this size, as given or as used; or NULL. */
const ShapeArgument *member_argument(const Sketch *sketch, const Member *member, ParameterKind kind,
                                     ExactLength size);
/* The form of that argument which has the size. */
const Expr *argument_form(const ShapeArgument *argument, double size);

/* A coordinate of a point of a rigid member, with its form where the sketch is in letters. */
ExactLength profile_coordinate(const Sketch *sketch, const Member *member, Coordinate coordinate,
                               Point point);
/* Whether the amount is just one of the problem's letters. */
bool sketch_is_letter(const Sketch *sketch, ExactLength amount);
/* The form of a circular arc's radius, or NULL. */
const Expr *sketch_radius_form(const Sketch *sketch, const Edge *arc);

/* member.c */

/* The lamina's point for a point in the coordinates of the section. */
Point section_point(const Section *section, ExprPoint point);
/* From the coordinates of a piece's inner section, or its own, to those of its section. */
Transform piece_transform(const Piece *piece);
Transform transform_after(Transform outer, Transform inner);
void sketch_gather_members(Sketch *sketch);
bool member_is_turned(const Member *member);
/* Whether the point is on its outline, or is one of its landmarks. */
bool member_touches(const Sketch *sketch, const Member *member, Point point);
/* Whether the line is on its outline and along one of its own axes. */
bool member_has_square_edge(const Sketch *sketch, const Member *member, const Line *line);
Point member_point(const Member *member, ExprPoint point);
double edge_distance(const Edge *edge, Point point);
Point edge_middle(const Edge *edge);

/* sketch.c */

Sketch sketch_new(Arena *arena, const Section *section, bool reference);
/* Finds the features. A sketch that is only used for its labels does without. */
void sketch_trace(Sketch *sketch);
/* The index of the level, or -1 if there is none. */
int sketch_find_level(const Sketch *sketch, Coordinate coordinate, ExactLength amount);
/* The same, adding it if need be. */
int sketch_level(Sketch *sketch, Coordinate coordinate, ExactLength amount);
SketchPoint sketch_node(Sketch *sketch, Point at);
void sketch_witness(Sketch *sketch, int index, Point from, Point to);
/* Makes the node a witness of both its levels. */
void sketch_mark(Sketch *sketch, SketchPoint node, bool centre);
Point sketch_point(const Sketch *sketch, SketchPoint node);
/* On a side of the section's bounding box, or beyond it. */
bool level_is_outermost(const Sketch *sketch, const Level *level);
static inline bool node_same(SketchPoint a, SketchPoint b) {
    return a.level[0] == b.level[0] && a.level[1] == b.level[1];
}
static inline bool line_is_slanted(const Line *line) {
    return line->from.level[0] != line->to.level[0] && line->from.level[1] != line->to.level[1];
}

/* pattern.c */

/* Bolt circles and regular polygons. */
void sketch_find_circlets(Sketch *sketch);
/* Whether the true region is unchanged when x and y, from its centroid, take those signs. */
bool sketch_is_symmetric(const Sketch *sketch, Point signs);

/* relations.c */

/* Starts the sketch's freedom. No level may be added afterwards. */
void sketch_relate(Sketch *sketch, bool use_symmetry);
/* That profiles are rigid. This comes after the plates have their sizes, so that a student need
 * not take those from a table. */
void sketch_relate_profiles(Sketch *sketch);
/* Uses it, and returns true, if half a turn about the crossing of two axes maps the section onto
 * itself and that saves dimensions. */
bool sketch_relate_half_turn(Sketch *sketch);
/* Adds weight · (change of the node). */
void tie_add_node(Tie *tie, SketchPoint node, Point weight);
/* Adds sign times the turn of the direction from one node to the other, in radians. */
void tie_add_turn(Tie *tie, const Sketch *sketch, SketchPoint from, SketchPoint to, double sign);
/* That the distance between the nodes in that direction stays. */
Tie tie_along(SketchPoint from, SketchPoint to, Point direction);

#endif
