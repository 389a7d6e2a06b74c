/* The figures of a beam problem. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_FIGURE_H
#define SECTIONBOOK_SOLUTION_BEAM_FIGURE_H

#include "document/figure.h"
#include "model/beam/result.h"

/* The beam on its supports, with its loads and dimensions. */
Figure *beam_figure_question(Arena *arena, const Beam *beam, Units units);
/* The members apart, with reactions for supports and resultants for distributed loads. */
Figure *beam_figure_free_body(Arena *arena, const Beam *beam, Units units);
/* The shear diagram above the moment diagram, with their key values. */
Figure *beam_figure_diagrams(Arena *arena, const Beam *beam, const Diagram *diagram, Units units,
                             int figures);

/* A_x, A_y or M_A. */
const Rich *beam_reaction_symbol(Arena *arena, const Joint *joint, Component component);

#endif
