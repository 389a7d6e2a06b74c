/* What a solution calls properties and axes, in symbols and in words. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_SYMBOLS_H
#define SECTIONBOOK_SOLUTION_QUESTION_SYMBOLS_H

#include "document/rich.h"
#include "model/language/style.h"
#include "model/problem/problem.h"

typedef struct Naming {
    Arena *arena;
    const Problem *problem;
    Style style;
} Naming;

/* Never ABOUT_DEFAULT, and with no angle unless it turns the axes. The point is set unless it is
 * the centroid, which is also what a side's point comes to for the axis across that side. */
About about_resolved(Arena *arena, Property property, const About *about);
/* Whether turned axes are parallel to x and y all the same. */
bool about_is_square(const About *about);

/* Ī_x about the centroid, I_x about the x axis, and I_x′, I_s or I_top about other axes. */
const Rich *property_symbol(const Naming *naming, Property property, const About *about,
                            bool gross);
/* "the centroidal x axis", "the point A": the axis, axes or pole that the property refers to. */
const Rich *about_words(const Naming *naming, Property property, const About *about);
/* "the second moment of area Ī_x about the centroidal x axis", with that symbol. */
const Rich *property_phrase(const Naming *naming, const PropertyUse *use, const Rich *symbol);

/* A user's name; flange.cy is ȳ with the part's name below it. */
const Rich *name_symbol(Arena *arena, const char *name);
/* Its label, its property's symbol, or else its formula. */
const Rich *answer_symbol(const Naming *naming, const Answer *answer);
/* A tree in letters, with the symbols of the properties that it uses. */
const Rich *formula_in_letters(const Naming *naming, const Expr *formula, PropertyUses uses);

#endif
