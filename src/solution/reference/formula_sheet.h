/* The table of shapes, with their figures and formulas. */
#ifndef SECTIONBOOK_SOLUTION_REFERENCE_FORMULA_SHEET_H
#define SECTIONBOOK_SOLUTION_REFERENCE_FORMULA_SHEET_H

#include "document/document.h"
#include "model/section/section.h"

/* One table of the shapes with their figures, for a page. */
bool formula_sheet_compose(Document *document, const Builder *builder, Blocks shapes, Error *error);
/* One shape's formulas, each on a line of its own. */
bool formula_list_compose(Document *document, const Builder *builder, const Block *shape,
                          Error *error);

#endif
