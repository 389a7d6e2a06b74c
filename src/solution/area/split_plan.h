/* Chooses how a problem's section is split, and says so in its solution. */
#ifndef SECTIONBOOK_SOLUTION_AREA_SPLIT_PLAN_H
#define SECTIONBOOK_SOLUTION_AREA_SPLIT_PLAN_H

#include "model/split/split.h"
#include "solution/area/area.h"

typedef struct SplitPlan {
    SectionSplit split;
    AskedSection asked; /* the split section, and the uses in its coordinates */
    bool moved;         /* its origin is at its sides, where the problem's is at its centroid */
    bool from_side[COORDINATE_COUNT]; /* in which coordinates */
    const Rich *datum_words; /* name the sides, where the problem's origin is far off; or NULL */
} SplitPlan;

/* By the problem's method, and by what is asked. */
SplitPlan split_plan(const Builder *builder, const Problem *problem, AskedSection asked,
                     bool symbolic);
PropertyUse split_plan_use(Arena *arena, const SplitPlan *plan, const PropertyUse *use);
/* The figure of the numbered parts, and of the corners that a table lists. */
Figure *split_plan_figure(Arena *arena, const SplitPlan *plan, bool symbolic, bool principal);

/* Opens the chapter of the parts with where they came from, and works those of their sizes that
 * the question's figure does not show. */
void split_explain(Area *area, const SplitPlan *plan);

#endif
