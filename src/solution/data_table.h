/* Tables of sections' dimensions and properties: `show`, the data sheet, and search results. */
#ifndef SECTIONBOOK_SOLUTION_DATA_TABLE_H
#define SECTIONBOOK_SOLUTION_DATA_TABLE_H

#include "solution/document.h"
#include "store/profile_field.h"

/* A section, measured. */
typedef struct Subject {
    const char *name, *title; /* the title may be NULL */
    const Section *section;
    const ProfileRecord *record; /* NULL unless it is a bare profile */
    Axes axes;
    const Torsion *torsion;            /* NULL if it was not asked for */
    double properties[PROPERTY_COUNT]; /* in the section's unit */
} Subject;

typedef LIST(Subject) Subjects;

/* Sets its properties. A profile's mass is the nominal one, where it has that. */
void subject_measure(Subject *subject);
/* In the table's units; NaN if it has none. */
double subject_value(const Subject *subject, Field field, TableUnits units);
/* Sentences on where its values come from and what limits them. Warnings come first. */
typedef struct Remarks {
    StringList warnings, notes;
} Remarks;

Remarks subject_remarks(Arena *arena, const Subject *subject);

typedef struct DataStyle {
    TableUnits units;
    Fields fields; /* none for all that say something about these sections */
    int figures;
    bool printed; /* typeset symbols and two columns, in place of the names that commands take */
} DataStyle;

/* The subjects side by side, with their remarks. */
void data_table_compose(Document *document, Subjects subjects, const DataStyle *style);
/* One page with a dimensioned figure, for paper with that many points between its margins. */
bool data_sheet_compose(Document *document, const Subject *subject, const DataStyle *style,
                        double page_height, Error *error);

/* An empty table with those heads, aligned left. */
Table *table_of_words(Arena *arena, const char *const *heads, size_t count);

const Rich *field_symbol(Arena *arena, Field field, bool printed);
/* For any kind of outline where the record is NULL. */
const char *field_words(Field field, const ProfileRecord *record);

#endif
