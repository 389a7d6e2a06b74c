/* Finds the values of `unknown` lines that meet the `given` lines. Private to the model. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_UNKNOWN_H
#define SECTIONBOOK_MODEL_PROBLEM_UNKNOWN_H

#include "model/assembly/assembly.h"

/* Leaves the trial alone for a block with neither. Fails when no values meet the conditions, or
 * more than one set does. */
bool unknowns_solve(const Builder *builder, const Block *block, Draw draw, UnknownValues *trial,
                    Error *error);

#endif
