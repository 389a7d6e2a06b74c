/* Text at the left of a figure. The figure is first set centred, as a strip of its own; what
 * follows is set narrow while it can; and at the end the two are laid side by side. */
#ifndef SECTIONBOOK_RENDER_PAGE_RUN_AROUND_H
#define SECTIONBOOK_RENDER_PAGE_RUN_AROUND_H

#include "render/page/galley.h"

/* Whether the picture leaves enough of the width for text. */
bool run_around_suits(const Galley *galley, const Picture *picture);
/* Adds the picture, centred. It is then the open figure, if it suits. */
void run_around_open(Galley *galley, const Picture *picture);
/* The width for a strip added now: what the open figure leaves, if it would stand beside it. */
double run_around_room(const Galley *galley);
/* How much of the open figure's height has nothing beside it yet, and could have; else 0. */
double run_around_depth_left(const Galley *galley);
/* The room for a table, which joins text beside the figure only where it would leave a hole by
 * waiting for the figure's end. */
double run_around_table_room(const Galley *galley);
/* Moves the open figure, if there is one, to the right of the strips after it that are narrow
 * enough. No later strip will stand beside it. */
void run_around_close(Galley *galley);

#endif
