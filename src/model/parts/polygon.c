#include "model/parts/polygon.h"

#include "base/text.h"
#include "mechanics/outlines/outline.h"
#include "model/parts/place.h"
#include "model/section/polygon_forms.h"

#include <string.h>

enum { CORNER_LIMIT = 1000000, ELLIPSE_VALUES = 7 };

typedef struct Reading {
    const Assembly *user;
    Piece *piece;
    LIST(Corner) corners; /* beside piece->corners */
    LIST(Span) spans;
    bool has_ellipse;
} Reading;

static bool read_corner(Reading *reading, const Argument *argument, Error *error) {
    Arena *arena = reading->user->builder.arena;
    ExprCorner corner = {0};
    if (!place_bind(reading->user, argument, "a corner", &corner.at, error))
        return false;
    LIST_PUSH(arena, reading->piece->corners, corner);
    LIST_PUSH(arena, reading->corners, (Corner){0});
    LIST_PUSH(arena, reading->spans, argument->span);
    return true;
}

static bool read_fillet(const Scope *scope, const Argument *argument, ExprCorner *exact,
                        Corner *corner, Error *error) {
    const Expr *radius = expr_bind_as(scope, argument->value, LENGTH, argument->key, error);
    if (!radius)
        return false;
    if (radius->value < 0)
        return fail(error, argument->span, "a fillet's radius cannot be negative");
    if (exact->fillet)
        return fail(error, argument->key_span, "this corner is rounded already");
    exact->fillet = radius->value > 0 ? radius : NULL;
    corner->fillet = radius->value;
    corner->toe = strcmp(argument->key, "toe") == 0;
    return true;
}

static bool read_sweep(const Scope *scope, const Argument *argument, ExprCorner *exact,
                       Corner *corner, Error *error) {
    const bool is_bulge = strcmp(argument->key, "bulge") == 0;
    const Expr *sweep = is_bulge
                            ? expr_bind_as(scope, argument->value, (Dimension){0}, "a bulge", error)
                            : expr_bind_angle(scope, argument->value, "an arc", error);
    if (!sweep)
        return false;
    if (is_bulge)
        sweep = expr_multiply(scope->arena, expr_integer(scope->arena, 4),
                              expr_call(scope->arena, FUNCTION_ATAN, sweep, NULL));
    if (!(fabs(sweep->value) < 360))
        return fail(error, argument->span, "an arc turns through less than 360°");
    if (exact->sweep)
        return fail(error, argument->key_span, "this edge is an arc already");
    exact->sweep = sweep->value != 0 ? sweep : NULL;
    corner->sweep = sweep->value;
    return true;
}

/* ellipse_arc=(cx, cy, ux, uy, vx, vy, sweep), as seven arguments of which `left` remain. */
static bool read_ellipse(const Scope *scope, const Argument *arguments, size_t left, Corner *corner,
                         Error *error) {
    double values[ELLIPSE_VALUES];
    for (size_t i = 0; i < ELLIPSE_VALUES; i++) {
        if (i == left || !arguments[i].key || strcmp(arguments[i].key, "ellipse_arc") != 0)
            return fail(error, arguments->span,
                        "ellipse_arc takes (cx, cy, ux, uy, vx, vy, sweep)");
        const Expr *value =
            i + 1 < ELLIPSE_VALUES
                ? expr_bind_as(scope, arguments[i].value, LENGTH, "ellipse_arc", error)
                : expr_bind_angle(scope, arguments[i].value, "the sweep", error);
        if (!value)
            return false;
        values[i] = value->value;
    }
    corner->centre = (Point){values[0], values[1]};
    corner->u = (Point){values[2], values[3]};
    corner->v = (Point){values[4], values[5]};
    corner->sweep = values[6];
    return true;
}

/* Copies of all the corners, turned evenly about the origin. */
static bool repeat_corners(Reading *reading, const Argument *argument, Error *error) {
    Arena *arena = reading->user->builder.arena;
    const Expr *times =
        expr_bind_as(&reading->user->scope, argument->value, (Dimension){0}, "repeat", error);
    if (!times)
        return false;
    const size_t count = reading->corners.count;
    if (times->value < 1 || times->value != floor(times->value) ||
        times->value * (double)count > CORNER_LIMIT)
        return fail(error, argument->span, "repeat is a whole number that gives at most %d corners",
                    CORNER_LIMIT);
    if (reading->has_ellipse)
        return fail(error, argument->key_span, "elliptical edges cannot be repeated");
    for (long copy = 1; count > 0 && copy < (long)times->value; copy++) {
        const Placement turn =
            placement_of_turn(arena, expr_ratio(arena, 360 * copy, (long)times->value));
        for (size_t i = 0; i < count; i++) {
            ExprCorner corner = reading->piece->corners.items[i];
            corner.at = placement_apply(arena, &turn, corner.at);
            LIST_PUSH(arena, reading->piece->corners, corner);
            LIST_PUSH(arena, reading->corners, reading->corners.items[i]);
            LIST_PUSH(arena, reading->spans, reading->spans.items[i]);
        }
    }
    return true;
}

static bool read_corners(Reading *reading, const Statement *statement, Error *error) {
    const Scope *scope = &reading->user->scope;
    const Arguments *arguments = &statement->arguments;
    for (size_t i = 0; i < arguments->count; i++) {
        const Argument *argument = &arguments->items[i];
        if (!argument->key) {
            if (!read_corner(reading, argument, error))
                return false;
            continue;
        }
        const bool rounds =
            strcmp(argument->key, "fillet") == 0 || strcmp(argument->key, "toe") == 0;
        if (!rounds && !text_lists("arc bulge ellipse_arc", argument->key))
            continue;
        if (reading->corners.count == 0)
            return fail(error, argument->key_span, "%s= comes after the corner that it belongs to",
                        argument->key);
        Corner *corner = &reading->corners.items[reading->corners.count - 1];
        ExprCorner *exact = &reading->piece->corners.items[reading->corners.count - 1];
        if (strcmp(argument->key, "ellipse_arc") == 0) {
            if (!read_ellipse(scope, argument, arguments->count - i, corner, error))
                return false;
            reading->has_ellipse = true;
            i += ELLIPSE_VALUES - 1;
        } else if (!(rounds ? read_fillet : read_sweep)(scope, argument, exact, corner, error)) {
            return false;
        }
    }
    const Argument *repeat = statement_find(statement, "repeat");
    return !repeat || repeat_corners(reading, repeat, error);
}

/* In "(0, 0) (4, 0) (4, 3) in" the unit is that of the last corner alone. */
static void warn_of_last_unit(const Reading *reading) {
    const Builder *builder = &reading->user->builder;
    const ExprCorner *corners = reading->piece->corners.items;
    const size_t last = reading->corners.count - 1;
    const Expr *x = corners[last].at.x;
    const ExprPoint before = corners[last - 1].at;
    if (builder->notices && x->kind == EXPR_UNIT && !expr_is(x->right, 1) &&
        before.x->kind == EXPR_NUMBER && before.y->kind == EXPR_NUMBER &&
        (before.x->value != 0 || before.y->value != 0))
        notice_add(builder->arena, builder->notices, NOTICE_WARNING, reading->spans.items[last],
                   "this corner is in %s, but the one before it is in %s", x->text,
                   reading->user->scope.units.length->name);
}

bool piece_of_polygon(const Assembly *user, const Statement *statement, Piece *piece,
                      Error *error) {
    Arena *arena = user->builder.arena;
    *piece = (Piece){.kind = PIECE_POLYGON, .title = "Polygon"};
    Reading reading = {.user = user, .piece = piece};
    const size_t room = statement->arguments.count;
    piece->corners.items = NEW_ARRAY(arena, ExprCorner, room);
    reading.corners.items = NEW_ARRAY(arena, Corner, room);
    reading.spans.items = NEW_ARRAY(arena, Span, room);
    piece->corners.capacity = reading.corners.capacity = reading.spans.capacity = room;
    if (!read_corners(&reading, statement, error))
        return false;
    const size_t count = reading.corners.count;
    if (count < 2) {
        fail(error, statement->span, "a polygon needs at least three corners");
        return error_hint(error, "for example: add polygon (0, 0) (40, 0) (0, 30)");
    }
    warn_of_last_unit(&reading);
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < count; i++)
        box =
            box_with_point(box, expr_point_from(arena, piece->corners.items[i].at, (Point){0, 0}));
    piece->base = origin_near((Point){box.left, box.bottom}, box_size(box));
    for (size_t i = 0; i < count; i++) {
        Corner *corner = &reading.corners.items[i];
        corner->at = expr_point_from(arena, piece->corners.items[i].at, piece->base);
        corner->centre = point_subtract(corner->centre, piece->base);
    }
    size_t culprit = 0;
    if (!outline_polygon(arena, reading.corners.items, count, piece->base, &piece->region, &culprit,
                         error))
        return error_move(error, culprit < count ? reading.spans.items[culprit] : statement->span);
    polygon_describe(arena, piece, user->exact);
    if (reading.has_ellipse) {
        piece->kind = PIECE_CLIPPED;
        piece->title = "Outline";
    }
    return true;
}
