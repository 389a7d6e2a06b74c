/* A section's data sheet: its dimensioned figure above its tables. */
#ifndef SECTIONBOOK_SOLUTION_REFERENCE_DATA_SHEET_H
#define SECTIONBOOK_SOLUTION_REFERENCE_DATA_SHEET_H

#include "solution/reference/data_table.h"

/* The figure is the first element, so that the caller can size it to the page. */
bool data_sheet_compose(Document *document, const Subject *subject, const DataStyle *style,
                        Error *error);

#endif
