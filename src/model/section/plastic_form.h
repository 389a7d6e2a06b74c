/* The exact plastic modulus of sections whose neutral line cuts only pieces with upright sides,
 * and circles through their centres. */
#ifndef SECTIONBOOK_MODEL_SECTION_PLASTIC_FORM_H
#define SECTIONBOOK_MODEL_SECTION_PLASTIC_FORM_H

#include "model/section/section.h"

/* With heights in that coordinate: Wpl_x for y, and Wpl_y for x. NULL where it has no simple form.
 */
const Expr *section_plastic_form(Arena *arena, const Section *section, Coordinate height);

#endif
