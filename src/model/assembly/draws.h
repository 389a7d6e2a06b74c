/* The draws that a block's `vary` lines allow, and the first that its `require` lines accept. */
#ifndef SECTIONBOOK_MODEL_ASSEMBLY_DRAWS_H
#define SECTIONBOOK_MODEL_ASSEMBLY_DRAWS_H

#include "model/assembly/given.h"
#include "model/section/section.h"

/* How many values each `vary` line has. The lines' values do not depend on one another. */
typedef struct Ranges {
    const size_t *sizes;
    const Statement *const *statements;
    size_t count;
} Ranges;

bool draw_ranges(const Builder *builder, const Block *block, Ranges *ranges, Error *error);

/* The values that it gives the `vary` lines: "b = 80, r = 10". "" if there are none. */
const char *draw_describe(const Builder *builder, const Block *block, Draw draw);

/* *rejection is the first `require` line that the draw fails, or NULL. False for any other fault.
 */
typedef bool DrawTest(const Builder *builder, const Block *block, Draw draw,
                      const Statement **rejection, Error *error);
/* A DrawTest of the conditions on values alone. It builds no subject, so it cannot come back to a
 * section that uses the block. */
bool draw_test_values(const Builder *builder, const Block *block, Draw draw,
                      const Statement **rejection, Error *error);
/* The first draw that passes; it leaves the draw zeroed where that one will do. */
bool draw_first(const Builder *builder, const Block *block, DrawTest *test, Draw *draw,
                Error *error);
/* Fails at the span because no draw was accepted: of all there are, or of those tried. */
bool draw_fail_none(Span span, bool all_tried, Error *error);

#endif
