#include "model/split/carry.h"

#include "model/parts/nested.h"
#include "model/section/polygon_forms.h"

/* With lists of its own, which moving changes. */
static Piece copy_of(Arena *arena, const Piece *piece) {
    Piece copy = *piece;
    copy.landmarks = (ExprPoints){0};
    copy.circles.items = NULL;
    copy.circles.count = copy.circles.capacity = 0;
    for (size_t i = 0; i < piece->landmarks.count; i++)
        LIST_PUSH(arena, copy.landmarks, piece->landmarks.items[i]);
    for (size_t i = 0; i < piece->circles.count; i++)
        LIST_PUSH(arena, copy.circles, piece->circles.items[i]);
    return copy;
}

Piece piece_moved(Arena *arena, const Piece *piece, ExprPoint by, Point base) {
    Piece moved = copy_of(arena, piece);
    moved.placement.origin = by;
    piece_move(arena, &moved, base);
    moved.placement.origin = expr_point_add(arena, piece->placement.origin, by);
    return moved;
}

/* A flip reverses the turn that came before it, and two different flips make half a turn. */
static Placement placement_then(Arena *arena, const Placement *first, const Placement *second) {
    Placement both = {.flip = first->flip == FLIP_NONE ? second->flip : first->flip,
                      .origin = placement_apply(arena, second, first->origin)};
    both.degrees = (second->flip == FLIP_NONE ? expr_add : expr_subtract)(arena, second->degrees,
                                                                          first->degrees);
    if (first->flip != FLIP_NONE && second->flip != FLIP_NONE) {
        both.flip = FLIP_NONE;
        if (first->flip != second->flip)
            both.degrees = expr_add(arena, both.degrees, expr_integer(arena, 180));
    }
    return both;
}

Piece piece_carried(Arena *arena, const Piece *inner, const Piece *outer) {
    Piece piece = *inner;
    if (outer->inner_origin.x)
        piece = piece_moved(arena, inner,
                            expr_point_subtract(arena, expr_point_zero(arena), outer->inner_origin),
                            inner->base);
    const Placement own = piece.placement;
    piece = copy_of(arena, &piece);
    piece.own = piece.placed;
    piece.placement = outer->placement;
    piece_turn(arena, &piece);
    piece_move(arena, &piece, outer->base);
    piece.own = inner->own;
    piece.placement = placement_then(arena, &own, &outer->placement);
    return piece;
}

Piece polygon_unplaced(Arena *arena, const Piece *polygon, bool in_letters) {
    const Placement *placement = &polygon->placement;
    const Point along = point_at_degrees(-placement->degrees->value);
    const Point flip = {placement->flip == FLIP_HORIZONTAL ? -1 : 1,
                        placement->flip == FLIP_VERTICAL ? -1 : 1};
    Transform back = {
        {flip.x * along.x, flip.y * along.y}, {-flip.x * along.y, flip.y * along.x}, {0, 0}};
    back.shift = transform_direction(
        back, point_scale(expr_point_from(arena, placement->origin, polygon->base), -1));
    Piece piece = {.kind = PIECE_POLYGON,
                   .title = polygon->title,
                   .corners = polygon->corners,
                   .placement = placement_of_turn(arena, expr_integer(arena, 0)),
                   .region = region_transform(arena, polygon->region, back),
                   .density = polygon->density};
    polygon_describe(arena, &piece, in_letters);
    piece.placed = piece.own;
    return piece;
}

bool shape_rescaled(const Assembly *user, const Piece *piece, const Expr *factor, Piece *scaled) {
    Arena *arena = user->builder.arena;
    ShapeInputs inputs = {0};
    for (size_t i = 0; i < piece->arguments.count; i++) {
        const ShapeArgument *argument = &piece->arguments.items[i];
        if (argument->given_as)
            LIST_PUSH(
                arena, inputs,
                (ShapeInput){.key = argument->given_as,
                             .bound = argument->kind == PARAMETER_LENGTH
                                          ? expr_multiply(arena, argument->given_value, factor)
                                          : argument->given_value});
    }
    Error ignored;
    const bool made =
        piece->kind == PIECE_PROFILE
            ? piece_of_profile(user, piece->profile, NO_SPAN, scaled, &ignored)
            : piece->kind == PIECE_SHAPE && piece_of_shape(user, (Entry){.block = piece->shape},
                                                           inputs, NO_SPAN, scaled, &ignored);
    if (!made)
        return false;
    scaled->placement = piece->placement;
    scaled->placement.origin = (ExprPoint){expr_multiply(arena, piece->placement.origin.x, factor),
                                           expr_multiply(arena, piece->placement.origin.y, factor)};
    piece_turn(arena, scaled);
    piece_move(arena, scaled, point_scale(piece->base, factor->value));
    return true;
}
