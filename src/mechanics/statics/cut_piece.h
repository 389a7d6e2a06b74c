/* The piece of a solved beam on one side of a cut, with all that acts on it. */
#ifndef SECTIONBOOK_MECHANICS_STATICS_CUT_PIECE_H
#define SECTIONBOOK_MECHANICS_STATICS_CUT_PIECE_H

#include "mechanics/statics/diagram.h"

typedef struct CutPiece {
    const Expr *at; /* of the cut */
    bool is_left;   /* it runs from the left end to the cut; else from the cut to the right end */
    /* The whole beam's length, joints and points, with only the piece's own forces, couples, loads
     * and patches. It has no actions. */
    Beam body;
    /* Those of the whole beam that act on it, but no patches, hinge forces or reactions of 0. */
    LIST(const Action *) actions;
    const Joint *support; /* one that it stands on, or NULL */
} CutPiece;

/* The side whose equations are shorter, for a cut just after x or just before it. */
CutPiece beam_simpler_piece(Arena *arena, const Beam *beam, const Expr *x, bool after);
/* For a force that is the same on both sides of x: what acts at x is left off the piece. */
CutPiece beam_simplest_piece(Arena *arena, const Beam *beam, const Expr *x);

#endif
