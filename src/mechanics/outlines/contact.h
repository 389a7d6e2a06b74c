/* Where two stretches meet away from their ends. */
#ifndef SECTIONBOOK_MECHANICS_OUTLINES_CONTACT_H
#define SECTIONBOOK_MECHANICS_OUTLINES_CONTACT_H

#include "mechanics/geometry/stretch.h"

typedef struct Contact {
    Point at;
    bool crossing; /* each passes clear through the other; otherwise they only touch */
} Contact;

typedef LIST(Contact) Contacts;

/* Appends the crossings and tangent points. A meeting within tolerance of an end of either is left
 * to that end, and so is any length that the two share. */
void stretch_contacts(Arena *arena, const Stretch *a, const Stretch *b, double tolerance,
                      Contacts *contacts);

/* The farthest that the stretch strays from its chord, or a little more. */
double stretch_bow(Arena *arena, const Stretch *stretch);

#endif
