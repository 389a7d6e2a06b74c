/* Tables with three rules and no grid, as books set them. */
#ifndef SECTIONBOOK_RENDER_PAGE_TABLE_LAYOUT_H
#define SECTIONBOOK_RENDER_PAGE_TABLE_LAYOUT_H

#include "render/page/galley.h"

/* Adds a strip for each row. A wide table shrinks a little, then wraps its widest columns, then
 * shrinks as far as it must. */
void table_layout(Galley *galley, const Table *table);

#endif
