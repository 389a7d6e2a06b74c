/* The draws that a problem's `vary` and `require` lines allow. */
#ifndef SECTIONBOOK_MODEL_PROBLEM_VARIANT_H
#define SECTIONBOOK_MODEL_PROBLEM_VARIANT_H

#include "model/problem/problem.h"

/* How many values each `vary` line has. The lines' values do not depend on one another. */
typedef struct Ranges {
    const size_t *sizes;
    const Statement *const *statements;
    size_t count;
} Ranges;

bool variant_ranges(const Builder *builder, const Block *block, Ranges *ranges, Error *error);

/* *rejection is the first `require` line that the draw fails, or NULL. It builds the section only
 * if a condition names a property or a part. */
bool variant_test(const Builder *builder, const Block *block, Draw draw,
                  const Statement **rejection, Error *error);

/* The first draw that every `require` accepts; it leaves the draw zeroed where that one will do. */
bool variant_first(const Builder *builder, const Block *block, Draw *draw, Error *error);

#endif
