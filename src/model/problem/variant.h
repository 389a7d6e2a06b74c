/* Holds a problem's draws against all its `require` lines. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_VARIANT_H
#define SECTIONBOOK_MODEL_PROBLEM_VARIANT_H

#include "model/assembly/draws.h"

/* *rejection is the first `require` line that the draw fails, or NULL. It builds the subjects only
 * if a condition needs them. */
bool variant_test(const Builder *builder, const Block *block, Draw draw,
                  const Statement **rejection, Error *error);

/* The first draw that every `require` accepts; it leaves the draw zeroed where that one will do. */
bool variant_first(const Builder *builder, const Block *block, Draw *draw, Error *error);

#endif
