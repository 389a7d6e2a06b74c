/* The whole solution of an area problem: planned from its answers, checked, then printed. */
#ifndef SECTIONBOOK_SOLUTION_AREA_SOLUTION_H
#define SECTIONBOOK_SOLUTION_AREA_SOLUTION_H

#include "solution/parts/plan.h"

typedef struct AreaSolution AreaSolution;

/* Fails where a worked value differs from the true region's. */
AreaSolution *area_solution_plan(Arena *arena, const Builder *builder, const Problem *problem,
                                 Style style, Error *error);

/* All but the boxed answers. */
bool area_solution_print(Document *document, AreaSolution *solution, Error *error);
/* Its tables, to be filled in. */
void area_solution_print_blank(Document *document, const AreaSolution *solution);
/* For the question: the profiles' tabulated values that it uses, but for those that are asked. */
void area_solution_print_tabulated(Document *document, const AreaSolution *solution);

#endif
