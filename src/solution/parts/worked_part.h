/* A part that has an effect on its section, as a solution works it. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_WORKED_PART_H
#define SECTIONBOOK_SOLUTION_PARTS_WORKED_PART_H

#include "solution/parts/plan.h"

typedef struct Group Group;

typedef struct WorkedPart {
    const Part *part;
    int number; /* from 1, as in the figure */
    Group *group;
    double signs[2]; /* of the group's own x and y, once flipped and turned by quarters */
    WorkedValue *centroid[2], *product;
} WorkedPart;

typedef LIST(WorkedPart *) WorkedParts;

#endif
