/* Reads a block's beam lines. Private to the model. */
#ifndef SECTIONBOOK_MODEL_BEAM_LINES_H
#define SECTIONBOOK_MODEL_BEAM_LINES_H

#include "model/assembly/assembly.h"

/* Reads them all, and solves the beam. */
bool beam_build(Assembly *assembly, Error *error);
/* A place along the beam: a distance, or the name of a support, hinge or point. */
const Expr *beam_bind_place(const Scope *scope, const Beam *beam, const Argument *argument,
                            Error *error);

#endif
