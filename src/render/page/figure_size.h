/* How large a figure is drawn on a page. */
#ifndef SECTIONBOOK_RENDER_PAGE_FIGURE_SIZE_H
#define SECTIONBOOK_RENDER_PAGE_FIGURE_SIZE_H

#include "render/page/galley.h"

typedef enum FigureRole {
    FIGURE_ALONE,              /* of a question that has the page to itself, or of a data sheet */
    FIGURE_OF_SOLVED_QUESTION, /* which its solution follows */
    FIGURE_OF_WORKING
} FigureRole;

/* A solution's figures are drawn small enough for text to stand beside them, where their labels
 * still find room at full size. */
Picture figure_sized(const Galley *galley, const Element *element, FigureRole role);

#endif
