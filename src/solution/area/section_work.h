/* A section's properties, worked for all their uses and compared with the true region's. */
#ifndef SECTIONBOOK_SOLUTION_AREA_SECTION_WORK_H
#define SECTIONBOOK_SOLUTION_AREA_SECTION_WORK_H

#include "solution/area/split_plan.h"

typedef struct SectionWork {
    Passage opening; /* prints the integrals and the figure of the parts */
    Plan plan;
    AskedSection asked; /* as the problem has it */
    SplitPlan split;
    Area *net, *gross;
    const Rich *not_integrated; /* why, if integration was asked for in vain */
    bool follows_letters;       /* the section has been worked in its unknowns before this */
} SectionWork;

/* Adds the chapters of all the uses to the working, in numbers unless symbolic. Fails where a
 * worked value differs from the true region's. */
SectionWork *section_work(const Builder *builder, const Naming *naming, Working *working,
                          AskedSection asked, bool symbolic, Error *error);
/* The value of one of those uses. */
WorkedValue *section_work_value(SectionWork *work, const PropertyUse *use);

#endif
