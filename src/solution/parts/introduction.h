/* The words with which a solution introduces each part. */
#ifndef SECTIONBOOK_SOLUTION_PARTS_INTRODUCTION_H
#define SECTIONBOOK_SOLUTION_PARTS_INTRODUCTION_H

#include "solution/parts/group.h"

/* Names the group's parts and states their sizes, or says where their values come from. */
void introduce_group(Group *group);
/* Says why a part that has no effect is left out. */
void introduce_idle_part(Chapter *chapter, const Part *part, int number);

#endif
