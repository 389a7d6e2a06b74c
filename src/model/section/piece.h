/* Makes pieces and places them. Private to the model.
 *
 * A piece is made about its own origin: its region, landmarks and circles are then in its own
 * coordinates, until piece_place moves them into the section's. */
#ifndef SECTIONBOOK_MODEL_SECTION_PIECE_H
#define SECTIONBOOK_MODEL_SECTION_PIECE_H

#include "model/problem/assembly.h"

/* A piece with more keeps none, and so has no exact coordinates. */
enum { LANDMARK_LIMIT = 400 };
/* Each corner is sought among the landmarks of all parts; with more, that is not worth it. */
enum { PARTS_DESCRIBED = 200 };

/* A value for a shape's parameter: written, or already bound in the user's units. */
typedef struct ShapeInput {
    const char *key;
    const Expr *parsed, *bound;
    Span key_span;
} ShapeInput;

typedef LIST(ShapeInput) ShapeInputs;

/* The span takes the blame for a missing or unacceptable value. */
bool piece_of_shape(const Assembly *user, Entry shape, ShapeInputs inputs, Span span, Piece *piece,
                    Error *error);
bool piece_of_profile(const Assembly *user, const Profile *profile, Span span, Piece *piece,
                      Error *error);
bool piece_of_block(const Assembly *user, Entry section, Span span, Piece *piece, Error *error);
bool piece_of_polygon(const Assembly *user, const Statement *statement, Piece *piece, Error *error);
bool piece_of_band(const Assembly *user, const Statement *statement, Piece *piece, Error *error);
/* A piece of the section's own coordinates, with the simplest description that fits the region,
 * which is in the lamina's. */
const Piece *piece_recognise(const Assembly *user, Region region);

/* Fills a polygon piece's values, landmarks and circles from its corners and region. */
void polygon_describe(const Assembly *user, Piece *piece);

/* The values of a region whose coordinates are measured from `base`, with no exact forms. */
AreaValues values_of_moments(Arena *arena, Moments moments, Point base);
/* Integrals about the origin. */
typedef struct AreaIntegrals {
    const Expr *area, *x, *y, *xx, *yy, *xy;
} AreaIntegrals;
AreaValues values_of_integrals(Arena *arena, AreaIntegrals of);

/* The name of the first of the forms that differs from its number, or NULL. Forms that differ only
 * by rounding take the numbers' values. Size is that of the region. */
const char *values_reconcile(Arena *arena, AreaValues *forms, AreaValues numbers, double size);

/* Makes the forms the piece's own values, if they agree with those that it has. */
void piece_adopt_forms(Arena *arena, Piece *piece, AreaValues forms);

/* A point near the given one to measure a region of that size from: the origin, unless digits
 * would be lost. */
Point origin_near(Point point, double size);

ExprPoint expr_point_add(Arena *arena, ExprPoint a, ExprPoint b);
ExprPoint expr_point_subtract(Arena *arena, ExprPoint a, ExprPoint b);
const Expr *expr_point_cross(Arena *arena, ExprPoint p, ExprPoint q);
const Expr *expr_point_dot(Arena *arena, ExprPoint p, ExprPoint q);
/* The point measured from the base, to all its digits. */
Point expr_point_from(Arena *arena, ExprPoint point, Point base);
/* Of two values that are equal as numbers: whether they are so for all values of their symbols. */
bool exact_equal_if_symbolic(const Expr *a, const Expr *b);

/* The values of the area after the placement's flip and turn. */
AreaValues values_turn(Arena *arena, AreaValues values, const Placement *placement);
/* Moves the region, landmarks and circles, and measures the region from a new base. */
void piece_shift(Arena *arena, Piece *piece, ExprPoint by, Point base);
void piece_stretch(Arena *arena, Piece *piece, ExprPoint factors);
/* Flips and turns the piece by its placement, about its own origin. */
void piece_turn(Arena *arena, Piece *piece);
/* After piece_turn: moves the origin to placement.origin, and the region's base to `base`. */
void piece_move(Arena *arena, Piece *piece, Point base);

/* The exact form of an x (or y) of the piece's region, as section_x gives it for a section. */
const Expr *piece_coordinate(Arena *arena, const Piece *piece, double value, bool is_y);
/* Adds as landmarks the points at which its circles reach furthest along x and y. */
void piece_mark_extremes(Arena *arena, Piece *piece);

/* The first landmark that lies at that point of the region, or NULL. */
const ExprPoint *piece_landmark(const Piece *piece, Point point, double tolerance);
bool section_has_landmark(const Section *section, Point point);
/* The exact form of the radius of the parts' circle that lies there, as section_x gives an x. */
const Expr *section_radius(Arena *arena, const Section *section, Point centre, double radius);

/* Fills the totals. Gives the name of one that differs from the outline's integral, or NULL. */
const char *section_sum(Arena *arena, Section *section);
/* Fills the lamina's mean density from those of the pieces. */
bool section_weigh(Arena *arena, Section *section, Error *error);

/* Wpl_x, or Wpl_y; NULL where it has no simple form. */
const Expr *section_plastic_form(Arena *arena, const Section *section, bool about_x);

#endif
