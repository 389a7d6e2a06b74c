/* `method integration`: the area integrals of a section, derived strip by strip. */
#ifndef SECTIONBOOK_SOLUTION_INTEGRATION_INTEGRATION_H
#define SECTIONBOOK_SOLUTION_INTEGRATION_INTEGRATION_H

#include "document/document.h"
#include "model/problem/problem.h"
#include "solution/integration/integral.h"

/* Whether the section is worked by integration: the problem asks for that or it is a single
 * `region`, and it can be worked so. Where it asks in vain, *reason is a sentence for the page that
 * says why; otherwise NULL. */
bool integration_applies(Arena *arena, const Problem *problem, const Section *section,
                         const Rich **reason);

/* Whether the integral is shown directly, as a textbook would. Those about the origin always are,
 * but for the polar moment. The section is one to which integration applies. */
bool integration_covers(Arena *arena, const Section *section, const Integral *integral);

/* Writes the figures with their strips, dA, and each covered integral down to its result. Fails
 * if one does not come to its value. */
bool compose_integration(Document *document, const Problem *problem, const Section *section,
                         const Integral *integrals, size_t count, Error *error);

#endif
