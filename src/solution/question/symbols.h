/* What a solution calls properties and answers, in symbols and in words. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_SYMBOLS_H
#define SECTIONBOOK_SOLUTION_QUESTION_SYMBOLS_H

#include "solution/question/axes.h"

/* Ī_x about the centroid, I_x about the x axis, and I_x′, I_s or I_top about other axes. */
const Rich *property_symbol(const Naming *naming, Property property, const About *about,
                            bool gross);
/* "the second moment of area Ī_x about the centroidal x axis", with that symbol. */
const Rich *property_phrase(const Naming *naming, const PropertyUse *use, const Rich *symbol);

/* A user's name; flange.cy is ȳ with the part's name below it. */
const Rich *name_symbol(Arena *arena, const char *name);
/* Its label, its property's symbol, or else its formula. */
const Rich *answer_symbol(const Naming *naming, const Answer *answer);
/* A tree in letters, with the symbols of the properties that it uses. */
const Rich *formula_in_letters(const Naming *naming, const Expr *formula, PropertyUses uses);

#endif
