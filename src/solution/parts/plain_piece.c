#include "solution/parts/plain_piece.h"

#include "base/text.h"
#include "solution/parts/base.h"

#include <math.h>
#include <string.h>

/* The restated piece has the values of the written one within this share of their scales. */
static const double AGREEMENT = 1e-10;

typedef struct PlainShape {
    Saying *title; /* or NULL to keep the written one */
    const char *area, *cx, *cy, *ix, *iy, *ixy;
} PlainShape;

static const PlainShape RIGHT_TRIANGLE = {NULL,       "b*h/2",    "b/3",          "h/3",
                                          "b*h^3/36", "h*b^3/36", "-(b^2*h^2/72)"};

static const struct {
    double angle, bisector; /* in degrees; the second from its own x axis */
    PlainShape shape;
} QUARTERS[] = {
    {90,
     45,
     {say_title_quarter_circle, "pi*r^2/4", "4*r/(3*pi)", "4*r/(3*pi)", "(pi/16 - 4/(9*pi))*r^4",
      "(pi/16 - 4/(9*pi))*r^4", "(1/8 - 4/(9*pi))*r^4"}},
    {180,
     90,
     {say_title_semicircle, "pi*r^2/2", "0", "4*r/(3*pi)", "(pi/8 - 8/(9*pi))*r^4", "pi*r^4/8",
      "0"}},
    {270,
     45,
     {say_title_three_quarters, "3*pi*r^2/4", "4*r/(9*pi)", "4*r/(9*pi)",
      "(3*pi/16 - 4/(27*pi))*r^4", "(3*pi/16 - 4/(27*pi))*r^4", "-((1/8 + 4/(27*pi))*r^4)"}},
};

static const Expr *size_named(const Piece *piece, const char *name) {
    for (size_t i = 0; i < piece->arguments.count; i++)
        if (strcmp(piece->arguments.items[i].name, name) == 0)
            return piece->arguments.items[i].value;
    return NULL;
}

static bool is_near(const Expr *a, const Expr *b, double scale) {
    return fabs(a->value - b->value) <= AGREEMENT * scale;
}

/* A user's shape of the same name may be another shape. */
static bool keeps_its_values(Arena *arena, const Piece *piece) {
    const AreaValues turned = values_turn(arena, piece->own, &piece->placement);
    const AreaValues *placed = &piece->placed;
    const ExprPoint origin = piece->placement.origin;
    const double polar = placed->ix->value + placed->iy->value;
    const double reach = sqrt(placed->area->value) + hypot(origin.x->value, origin.y->value);
    return is_near(turned.area, placed->area, placed->area->value) &&
           is_near(expr_add(arena, origin.x, turned.cx), placed->cx, reach) &&
           is_near(expr_add(arena, origin.y, turned.cy), placed->cy, reach) &&
           is_near(turned.ix, placed->ix, polar) && is_near(turned.iy, placed->iy, polar) &&
           is_near(turned.ixy, placed->ixy, polar);
}

/* With the plain shape's formulas, and without the size that they do not need. */
static Piece restated(Arena *arena, const Piece *piece, const PlainShape *shape,
                      const char *needless) {
    Piece plain = *piece;
    plain.own = (AreaValues){
        in_shape_names(arena, piece, shape->area), in_shape_names(arena, piece, shape->cx),
        in_shape_names(arena, piece, shape->cy),   in_shape_names(arena, piece, shape->ix),
        in_shape_names(arena, piece, shape->iy),   in_shape_names(arena, piece, shape->ixy)};
    if (shape->title)
        plain.title = rich_plain(arena, shape->title(arena));
    plain.arguments.items = NEW_ARRAY(arena, ShapeArgument, piece->arguments.count);
    plain.arguments.count = 0;
    for (size_t i = 0; i < piece->arguments.count; i++)
        if (strcmp(piece->arguments.items[i].name, needless) != 0)
            plain.arguments.items[plain.arguments.count++] = piece->arguments.items[i];
    plain.arguments.capacity = plain.arguments.count;
    return plain;
}

static const Expr *degrees_of(Arena *arena, const Placement *placement) {
    return placement->degrees ? placement->degrees : expr_integer(arena, 0);
}

/* With c = b it is the mirror image of the triangle whose apex is over its origin. */
static bool as_right_triangle(Arena *arena, const Piece *piece, Piece *plain) {
    const Expr *b = size_named(piece, "b"), *c = size_named(piece, "c");
    if (!b || !c)
        return false;
    const bool is_over_origin = values_are_same(c, expr_integer(arena, 0), b->value);
    if (!is_over_origin && !values_are_same(b, c, b->value))
        return false;
    const Placement *written = &piece->placement;
    *plain = restated(arena, piece, &RIGHT_TRIANGLE, "c");
    if (is_over_origin)
        return true;
    plain->placement.origin =
        placement_apply(arena, written, (ExprPoint){b, expr_integer(arena, 0)});
    plain->placement.flip = written->flip == FLIP_NONE ? FLIP_HORIZONTAL : FLIP_NONE;
    if (written->flip == FLIP_VERTICAL)
        plain->placement.degrees =
            expr_add(arena, degrees_of(arena, written), expr_integer(arena, 180));
    return true;
}

static bool as_quarters(Arena *arena, const Piece *piece, Piece *plain) {
    const Expr *angle = size_named(piece, "angle"), *turn = degrees_of(arena, &piece->placement);
    if (!angle || expr_has(angle, EXPR_HAS_SYMBOL) || expr_has(turn, EXPR_HAS_SYMBOL))
        return false;
    const double bisector = turn->value + (piece->placement.flip == FLIP_HORIZONTAL ? 180 : 0);
    for (size_t i = 0; i < COUNT_OF(QUARTERS); i++) {
        const double degrees = remainder(bisector - QUARTERS[i].bisector, 360);
        if (angle->value != QUARTERS[i].angle || remainder(degrees, 90) != 0)
            continue;
        *plain = restated(arena, piece, &QUARTERS[i].shape, "angle");
        plain->placement.flip = FLIP_NONE;
        plain->placement.degrees = expr_integer(arena, lround(degrees));
        return true;
    }
    return false;
}

const Part *part_made_plain(Arena *arena, const Part *part) {
    const Piece *piece = part->effective;
    if (piece->kind != PIECE_SHAPE || !piece->has_formulas)
        return part;
    Piece plain;
    const bool is_plain =
        (text_same_word(piece->shape->name, "triangle") &&
         as_right_triangle(arena, piece, &plain)) ||
        (text_same_word(piece->shape->name, "sector") && as_quarters(arena, piece, &plain));
    if (!is_plain || !keeps_its_values(arena, &plain))
        return part;
    Part *copy = arena_copy(arena, part, 1, sizeof *part);
    if (piece == &part->piece) {
        copy->piece = plain;
        copy->effective = &copy->piece;
    } else {
        copy->effective = arena_copy(arena, &plain, 1, sizeof plain);
    }
    return copy;
}

bool piece_is_three_quarters(Arena *arena, const Piece *piece) {
    return strcmp(piece->title, rich_plain(arena, say_title_three_quarters(arena))) == 0;
}
