/* Units of measure and physical dimensions. */
#ifndef SECTIONBOOK_MATHS_EXPR_UNITS_H
#define SECTIONBOOK_MATHS_EXPR_UNITS_H

#include "base/arena.h"

#include <stdbool.h>

/* Powers of length, force and time; mass is force time²/length. Zeroed is a pure number. */
typedef struct Dimension {
    float length, force, time;
} Dimension;

#define DIMENSION_OF_LENGTH(power) ((Dimension){.length = (float)(power)})

typedef struct Unit {
    const char *name;
    const char *size; /* in mm, N and s, as an exact decimal or a ratio of two */
    double scale;     /* the same as a double */
    Dimension dimension;
} Unit;

/* The units that bare numbers and answers are in. */
typedef struct Units {
    const Unit *length, *force;
} Units;

/* mm and kN. */
Units units_default(void);

/* A unit by its name or long name ("in", "inch", "kN", "kg", "MPa"), or NULL. */
const Unit *unit_find(const char *name);
/* The same, but only a unit of length, or only one of force. */
const Unit *unit_find_length(const char *name);
const Unit *unit_find_force(const char *name);
/* A unit's name in its proper case, if the word is all in one case ("MM", "kn"); else the word. */
const char *unit_spelling(const char *word);
/* The unit that a misspelt name most likely means, or NULL. */
const char *unit_nearest(const char *name);

bool unit_is_imperial(const Unit *length);

bool dimension_equal(Dimension a, Dimension b);
/* That of a times b to the power. */
Dimension dimension_times(Dimension a, Dimension b, float power);
/* For messages: "a length", "an area", "a force per length"... */
const char *dimension_describe(Arena *arena, Dimension dimension);

/* The size of the dimension's unit in mm, N and s: a value times this is in those. */
double units_scale(Units units, Dimension dimension);
/* In the language's own spelling: "mm4", "kN*m", "kN/m"; "" for a pure number. */
const char *units_name(Arena *arena, Units units, Dimension dimension);

#endif
