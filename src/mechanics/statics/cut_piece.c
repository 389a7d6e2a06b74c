#include "mechanics/statics/cut_piece.h"

/* In terms of an equation: what it is worth to need no reaction. */
static const double PRICE_OF_REACTIONS = 1.5;

static bool holds(const CutPiece *piece, const Expr *at, bool after) {
    return action_is_left_of(&piece->body, &(Action){.at = at}, piece->at, after) == piece->is_left;
}

static void clip_load(Arena *arena, CutPiece *piece, const Load *whole) {
    const Expr *x = piece->at;
    const bool all_right = !action_is_left_of(&piece->body, &(Action){.at = whole->from}, x, false);
    const bool all_left = action_is_left_of(&piece->body, &(Action){.at = whole->to}, x, true);
    if (piece->is_left ? all_right : all_left)
        return;
    Load load = *whole;
    if (piece->is_left && !all_left) {
        load.to = x;
        load.end = load_intensity(arena, whole, x);
    } else if (!piece->is_left && !all_right) {
        load.from = x;
        load.start = load_intensity(arena, whole, x);
    }
    LIST_PUSH(arena, piece->body.loads, load);
}

static void take_action(Arena *arena, CutPiece *piece, const Action *action) {
    if (action->joint && action->joint->kind == JOINT_HINGE)
        return;
    if (action->joint)
        piece->support = action->joint;
    if (!action->joint || action->value->value != 0 || expr_has(action->value, EXPR_HAS_SYMBOL))
        LIST_PUSH(arena, piece->actions, action);
}

static CutPiece piece_of(Arena *arena, const Beam *beam, const Expr *x, bool after, bool is_left) {
    CutPiece piece = {.at = x,
                      .is_left = is_left,
                      .body = {.length = beam->length,
                               .symbolic = beam->symbolic,
                               .joints = beam->joints,
                               .points = beam->points,
                               .member_count = beam->member_count}};
    Beam *body = &piece.body;
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        if (!action->patch && holds(&piece, action->at, after))
            take_action(arena, &piece, action);
    }
    for (size_t i = 0; i < beam->forces.count; i++)
        if (holds(&piece, beam->forces.items[i].at, after))
            LIST_PUSH(arena, body->forces, beam->forces.items[i]);
    for (size_t i = 0; i < beam->couples.count; i++)
        if (holds(&piece, beam->couples.items[i].at, after))
            LIST_PUSH(arena, body->couples, beam->couples.items[i]);
    for (size_t i = 0; i < beam->loads.count; i++)
        clip_load(arena, &piece, &beam->loads.items[i]);
    for (size_t i = 0; i < body->loads.count; i++) {
        const Load *load = &body->loads.items[i];
        load_split(arena, body, load, load->from, load->to);
    }
    return piece;
}

static double price_of(const CutPiece *piece) {
    return (double)(piece->actions.count + piece->body.patches.count) +
           (piece->support ? PRICE_OF_REACTIONS : 0);
}

static CutPiece simpler(CutPiece left, CutPiece right) {
    return price_of(&left) <= price_of(&right) ? left : right;
}

CutPiece beam_simpler_piece(Arena *arena, const Beam *beam, const Expr *x, bool after) {
    return simpler(piece_of(arena, beam, x, after, true), piece_of(arena, beam, x, after, false));
}

CutPiece beam_simplest_piece(Arena *arena, const Beam *beam, const Expr *x) {
    return simpler(piece_of(arena, beam, x, false, true), piece_of(arena, beam, x, true, false));
}
