#include "model/split/tile_piece.h"

#include "base/number.h"
#include "maths/expr/arithmetic.h"
#include "model/parts/nested.h"

#include <string.h>

static const char *const SHAPES[TILE_KIND_COUNT] = {
    [TILE_RECTANGLE] = "rectangle",   [TILE_RIGHT_TRIANGLE] = "triangle",
    [TILE_GABLE] = "triangle",        [TILE_CIRCLE] = "circle",
    [TILE_SEMICIRCLE] = "semicircle", [TILE_QUARTER_CIRCLE] = "quarter-circle",
    [TILE_SECTOR] = "sector",         [TILE_SEGMENT] = "segment"};

typedef struct Fitting {
    Arena *arena;
    const Contour *contour;
    ShapeInputs inputs;
    Placement placement;
} Fitting;

static ExprPoint form_of(const Contour *contour, GridPoint point) {
    return (ExprPoint){contour->levels[COORDINATE_X][point.x].form,
                       contour->levels[COORDINATE_Y][point.y].form};
}

static const Expr *tidy_length(const Fitting *fitting, const Expr *length) {
    return contour_tidy(fitting->contour, length, fitting->contour->size);
}

static const Expr *tidy_angle(const Fitting *fitting, double degrees) {
    Arena *arena = fitting->arena;
    return contour_tidy(fitting->contour, expr_inexact(arena, degrees), 360);
}

static void give(Fitting *fitting, const char *key, const Expr *value) {
    LIST_PUSH(fitting->arena, fitting->inputs, (ShapeInput){.key = key, .bound = value});
}

static const Expr *distance(const Fitting *fitting, const Expr *a, const Expr *b) {
    Arena *arena = fitting->arena;
    const Expr *difference = MINUS(b, a);
    return tidy_length(fitting, difference->value < 0 ? MINUS(a, b) : difference);
}

static void place_at(Fitting *fitting, GridPoint point) {
    const ExprPoint form = form_of(fitting->contour, point);
    fitting->placement.origin =
        (ExprPoint){tidy_length(fitting, form.x), tidy_length(fitting, form.y)};
}

/* Quarter turns are exact, whatever the sizes are. */
static void turn_to(Fitting *fitting, double degrees) {
    const Expr *angle = tidy_angle(fitting, remainder(degrees, 360));
    fitting->placement.degrees =
        fmod(angle->value, 90) == 0 ? expr_integer(fitting->arena, lround(angle->value)) : angle;
}

/* Mirrors a shape that lies in the first quadrant, so that its b stays level. */
static void face(Fitting *fitting, Point towards) {
    if (towards.x < 0 && towards.y < 0)
        turn_to(fitting, 180);
    else if (towards.x < 0 || towards.y < 0)
        fitting->placement.flip = towards.x < 0 ? FLIP_HORIZONTAL : FLIP_VERTICAL;
}

static void fit_between_corners(Fitting *fitting, const Tile *tile) {
    const Contour *contour = fitting->contour;
    const ExprPoint a = form_of(contour, tile->a), b = form_of(contour, tile->b);
    const Point span =
        point_subtract(contour_point(contour, tile->b), contour_point(contour, tile->a));
    give(fitting, "b", distance(fitting, a.x, b.x));
    give(fitting, "h", distance(fitting, a.y, b.y));
    if (tile->kind == TILE_RECTANGLE) {
        place_at(fitting, (GridPoint){span.x > 0 ? tile->a.x : tile->b.x,
                                      span.y > 0 ? tile->a.y : tile->b.y});
    } else {
        place_at(fitting, tile->a);
        face(fitting, span);
    }
}

static void fit_gable(Fitting *fitting, const Tile *tile) {
    const Contour *contour = fitting->contour;
    const ExprPoint a = form_of(contour, tile->a), b = form_of(contour, tile->b);
    const ExprPoint apex = form_of(contour, tile->c);
    const Point base =
        point_subtract(contour_point(contour, tile->b), contour_point(contour, tile->a));
    const bool level = tile->a.y == tile->b.y;
    const bool hangs = level && base.x < 0;
    const Expr *width = level ? distance(fitting, a.x, b.x) : distance(fitting, a.y, b.y);
    give(fitting, "b", width);
    give(fitting, "h", level ? distance(fitting, a.y, apex.y) : distance(fitting, a.x, apex.x));
    give(fitting, "c", expr_divide(fitting->arena, width, expr_integer(fitting->arena, 2)));
    place_at(fitting, hangs ? tile->b : tile->a);
    if (level)
        face(fitting, (Point){1, hangs ? -1 : 1});
    else
        turn_to(fitting, copysign(90, base.y));
}

static void fit_round(Fitting *fitting, const Tile *tile) {
    const ContourEdge *arc = tile->arc;
    const double middle = arc->start + arc->sweep / 2;
    give(fitting, "r", arc->radius);
    place_at(fitting, arc->centre);
    if (tile->kind == TILE_QUARTER_CIRCLE) {
        face(fitting, point_at_degrees(middle));
    } else if (tile->kind == TILE_SEMICIRCLE) {
        turn_to(fitting, middle - 90);
    } else if (tile->kind != TILE_CIRCLE) {
        give(fitting, "angle", tidy_angle(fitting, fabs(arc->sweep)));
        turn_to(fitting, middle);
    }
}

bool piece_of_tile(const Assembly *user, const Contour *contour, const Tile *tile, Point base,
                   Piece *piece) {
    Arena *arena = user->builder.arena;
    Library *library = user->builder.library;
    Fitting fitting = {arena, contour,
                       .placement = placement_of_turn(arena, expr_integer(arena, 0))};
    if (tile->arc)
        fit_round(&fitting, tile);
    else if (tile->kind == TILE_GABLE)
        fit_gable(&fitting, tile);
    else
        fit_between_corners(&fitting, tile);
    Entry entry = {0};
    Error ignored;
    if (!library->find(library, SHAPES[tile->kind], REACH_BUILT_IN, &entry, &ignored) ||
        !entry.block || !piece_of_shape(user, entry, fitting.inputs, NO_SPAN, piece, &ignored))
        return false;
    /* A gable's apex is in the middle, which needs no saying. */
    for (size_t i = 0; i < piece->arguments.count; i++)
        if (strcmp(piece->arguments.items[i].name, "c") == 0)
            piece->arguments.items[i].given_as = NULL;
    piece->placement = fitting.placement;
    piece_turn(arena, piece);
    piece_move(arena, piece, base);
    return piece->has_formulas;
}
