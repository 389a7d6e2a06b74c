/* Exact factors between units, and the unit in which a quantity is shown. */
#ifndef SECTIONBOOK_MATHS_EXPR_CONVERT_H
#define SECTIONBOOK_MATHS_EXPR_CONVERT_H

#include "maths/expr/scope.h"

/* The exact factor that turns a value in a written unit ("kN/m", "mm4") into those units, and the
 * unit's dimension. Fails, with no place, on an unknown unit. */
bool units_read(Arena *arena, const char *text, Units units, Quantity *factor, Error *error);
/* The exact factor that turns a value of that dimension from one set of units into another. */
const Expr *units_factor(Arena *arena, Units from, Units to, Dimension dimension);

/* The factor that gives a value in a unit of that size; NULL if the size is 1. */
const Expr *conversion_to(Arena *arena, const Expr *size);

typedef struct DisplayUnit {
    const char *name;       /* in the language's spelling; "" for a pure number, and if not known */
    const Expr *conversion; /* the factor from the block's units to it; NULL for none */
    Dimension dimension;
    bool known;
} DisplayUnit;

/* The usual unit beside those of the block: theirs, but MPa or ksi for a stress and kg or lbm for a
 * mass. Answers are in this. */
DisplayUnit unit_customary(Arena *arena, Units units, const Quantity *quantity);
/* The unit that it was typed in, if there is one; else the usual. */
DisplayUnit unit_as_typed(Arena *arena, Units units, const Quantity *quantity);
/* Tables write a mass per length as lb/ft, which the language reads as a load. This is the spelling
 * that it reads as the dimension given. */
const char *unit_unambiguous(Arena *arena, const char *name, Dimension dimension);

#endif
