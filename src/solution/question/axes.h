/* What a solution calls the axes and points that properties are taken about. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_AXES_H
#define SECTIONBOOK_SOLUTION_QUESTION_AXES_H

#include "document/rich.h"
#include "model/language/style.h"
#include "model/problem/problem.h"

/* The symbol of a name that a subject gives its meaning, such as "A.Ry"; else NULL. */
typedef const Rich *ResultSymbol(Arena *arena, const Problem *problem, const char *name);

typedef struct Naming {
    Arena *arena;
    const Problem *problem;
    Style style;
    ResultSymbol *result_symbol;
} Naming;

/* Never ABOUT_DEFAULT, and with no angle unless it turns the axes. The point is set unless it is
 * the centroid, which is also what a side's point comes to for the axis across that side. */
About about_resolved(Arena *arena, Property property, const About *about);
/* Whether turned axes are parallel to x and y all the same. */
bool about_is_square(const About *about);
/* "the centroidal x axis", "the point A": the axis, axes or pole that the property refers to. */
const Rich *about_words(const Naming *naming, Property property, const About *about);

/* For symbols; `about` is resolved. x, y′ or u, or with `second` y, y′ or v. */
const Rich *axis_letter(const Naming *naming, RefersTo refers, const About *about, bool second);
/* What a subscript adds to say where the axes meet; NULL at the centroid and the origin. */
const Rich *place_mark(const Naming *naming, RefersTo refers, const About *about);
/* The whole subscript: x, xy, top or x,A. */
const Rich *axes_mark(const Naming *naming, RefersTo refers, const About *about);
/* Two subscripts as one. Either may be NULL. */
const Rich *join_marks(Arena *arena, const Rich *first, const Rich *second);

#endif
