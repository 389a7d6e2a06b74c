/* Tables of sections' dimensions and properties: `show`, the data sheet, and search results. */
#ifndef SECTIONBOOK_SOLUTION_REFERENCE_DATA_TABLE_H
#define SECTIONBOOK_SOLUTION_REFERENCE_DATA_TABLE_H

#include "document/document.h"
#include "solution/reference/data_subject.h"

typedef struct DataStyle {
    TableUnits units;
    Fields fields; /* none for all that say something about these sections */
    int figures;
    bool printed; /* typeset symbols and two columns, in place of the names that commands take */
} DataStyle;

/* The subjects side by side. The last element of a printed one is the note of its remarks. */
void data_table_compose(Document *document, Subjects subjects, const DataStyle *style);

/* An empty table with those heads, aligned left. */
Table *table_of_words(Arena *arena, const char *const *heads, size_t count);

const Rich *field_symbol(Arena *arena, Field field, bool printed);
/* For any kind of outline where the record is NULL. */
const char *field_meaning(Arena *arena, Field field, const ProfileRecord *record);

#endif
