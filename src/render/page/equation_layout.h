/* Displayed equations and boxed answers. */
#ifndef SECTIONBOOK_RENDER_PAGE_EQUATION_LAYOUT_H
#define SECTIONBOOK_RENDER_PAGE_EQUATION_LAYOUT_H

#include "render/page/galley.h"

/* Consecutive equations, indented and aligned at their first "=". */
void equation_layout(Galley *galley, const Element *equations, size_t count, double size);
void answers_layout(Galley *galley, RichList answers, double size);

#endif
