/* The figures of a beam problem. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_FIGURE_H
#define SECTIONBOOK_SOLUTION_BEAM_FIGURE_H

#include "mechanics/statics/cut_piece.h"
#include "solution/beam/sketch.h"

/* The beam on its supports, with its loads and dimensions. */
Figure *beam_figure_question(Arena *arena, const Beam *beam, Units units);
/* The same without its dimensions, as a part of another figure. */
void beam_draw_loaded(const BeamSketch *sketch);
/* The members apart, with reactions for supports and resultants for distributed loads. */
Figure *beam_figure_free_body(Arena *arena, const Beam *beam, Units units);

typedef struct PieceLabels {
    const Rich *normal, *shear, *moment; /* the normal force is left out if that is NULL */
    const Rich *name;                    /* of the place, or NULL */
    /* For a cut at any x, else NULL: the dimension that ends at it, and for each load of the piece
     * its intensity there. */
    const Rich *reach;
    const Rich *const *intensities;
} PieceLabels;

/* The free body of the piece, with the internal forces on its cut face. */
Figure *beam_figure_piece(Arena *arena, const CutPiece *piece, Units units, int figures,
                          const PieceLabels *labels);
/* The loaded beam above its shear and moment diagrams, with their key values. */
Figure *beam_figure_diagrams(Arena *arena, const Beam *beam, const Diagram *diagram, Units units,
                             int figures);

/* A_x, A_y or M_A. */
const Rich *beam_reaction_symbol(Arena *arena, const Joint *joint, Component component);

#endif
