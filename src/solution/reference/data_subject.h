/* A section as `show` presents it: measured, described and remarked on. */
#ifndef SECTIONBOOK_SOLUTION_REFERENCE_DATA_SUBJECT_H
#define SECTIONBOOK_SOLUTION_REFERENCE_DATA_SUBJECT_H

#include "model/profiles/field.h"

typedef struct Subject {
    const char *name, *title; /* the title may be NULL */
    const Section *section;
    const ProfileRecord *record; /* NULL unless it is a bare profile */
    Axes axes;
    const Torsion *torsion;            /* NULL if it was not asked for */
    double properties[PROPERTY_COUNT]; /* in the section's unit */
} Subject;

typedef LIST(Subject) Subjects;

/* Whether its axes are other than the level and upright ones through its centroid. */
bool subject_is_moved(const Subject *subject);
/* Sets its properties. The centroid and the shear centre stay in the section's own coordinates,
 * whatever the axes. A profile's mass is the nominal one, where it has that. */
void subject_measure(Subject *subject);
/* In the table's units; NaN if it has none. */
double subject_value(const Subject *subject, Field field, TableUnits units);
/* Those of its own table, or else that in which it is written. */
TableUnits subject_units(const Subject *subject);
/* Its family and standard, or its title; NULL if it has neither. */
const char *subject_description(Arena *arena, const Subject *subject);

/* Sentences on where its values come from and what limits them. Warnings come first. */
typedef struct Remarks {
    StringList warnings, notes;
} Remarks;

Remarks subject_remarks(Arena *arena, const Subject *subject);

#endif
