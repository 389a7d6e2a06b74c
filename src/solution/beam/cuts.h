/* The internal forces at one place, by the method of sections. */
#ifndef SECTIONBOOK_SOLUTION_BEAM_CUTS_H
#define SECTIONBOOK_SOLUTION_BEAM_CUTS_H

#include "solution/beam/plan.h"

/* The result at the station. Each cut has a chapter, with its free body and three equations. */
WorkedValue *beam_plan_cut(BeamPlan *plan, const ResultInfo *info, const Expr *station);
/* One internal force alone, as a sum over the piece in one line after the sentence. */
WorkedValue *beam_plan_sum(BeamPlan *plan, Chapter *chapter, const CutPiece *piece,
                           Component component, const Rich *sentence);
/* The sign of the internal force in the piece's equation of that component. */
int beam_internal_sign(const CutPiece *piece, Component component);
/* N, V or M. */
const Rich *beam_internal_symbol(Arena *arena, Component component);

#endif
