/* The head of a paper's first page, and the running lines of all its pages. */
#ifndef SECTIONBOOK_RENDER_PAGE_MASTHEAD_H
#define SECTIONBOOK_RENDER_PAGE_MASTHEAD_H

#include "render/page/galley.h"

/* Adds its strips, if the masthead has anything to show. */
void masthead_layout(Galley *galley, const Masthead *masthead);

/* Each places one line, for the caller to close as a strip, with its baseline at y = 0. */
void masthead_place_running_head(Galley *galley, const Masthead *masthead);
/* The label is "Page 1 of 2" or the like. */
void masthead_place_running_foot(Galley *galley, const Masthead *masthead, const Rich *label);

#endif
