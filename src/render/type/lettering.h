/* Sets characters, and draws the signs that must grow or that the fonts lack.
 *
 * Each function adds marks that start at x on the baseline y = 0. */
#ifndef SECTIONBOOK_RENDER_TYPE_LETTERING_H
#define SECTIONBOOK_RENDER_TYPE_LETTERING_H

#include "render/type/drawing.h"

/* In ems: the height of a minus sign, on which fractions and brackets centre, and a rule's weight.
 */
#define MATH_AXIS 0.332
#define MATH_RULE 0.046

typedef struct Type {
    double size;
    Face face;
    Colour colour;
    bool display; /* fractions keep the full size and integrals grow */
    bool script;  /* operators go unspaced */
} Type;

typedef struct Extent {
    double width;
    double ascent, descent; /* of the ink, and never negative */
    double overhang;        /* the part of the width that only leaning ink takes up */
} Extent;

/* Users' text. Superscripts, overbars and look-alikes that the fonts lack are made from what they
 * have; control characters become spaces. The overhang is 0. */
Extent lettering_text(Drawing *drawing, const char *text, size_t length, Type type, double x);
/* Italic letters in a formula, with room for the ink that leans out of them. */
Extent lettering_variable(Drawing *drawing, const char *text, Type type, double x);

/* A rule of the usual weight, centred on the height y. */
void lettering_rule(Drawing *drawing, double from, double to, double y, Type type);
/* A bar over what was set at x; returns their joint extent. */
Extent lettering_overbar(Drawing *drawing, Extent under, bool leans, Type type, double x);
/* One of ( ) [ ] |, tall enough for the content. */
Extent lettering_bracket(Drawing *drawing, char bracket, Extent content, Type type, double x);
/* The sign and its bar, for content that will start at x plus the returned width. */
Extent lettering_radical(Drawing *drawing, Extent content, Type type, double x);
Extent lettering_integral(Drawing *drawing, Type type, double x);

/* Grows the first to hold the second raised by so much, leaving its width alone. */
static inline void extent_include(Extent *whole, Extent part, double rise) {
    if (part.ascent + rise > whole->ascent)
        whole->ascent = part.ascent + rise;
    if (part.descent - rise > whole->descent)
        whole->descent = part.descent - rise;
}

#endif
