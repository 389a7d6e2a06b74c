/* Lines over values in any units, printed so that they can be redone from what they show.
 *
 * Where all is in the problem's own units, the numbers stand bare. Otherwise each operand has its
 * unit: (20 kip·ft)/(24 ksi) = 10 in³. Where that cannot be, since a dimension is unknown or the
 * line is in letters, all is first converted into the problem's units, and the line says so. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_UNIT_LINE_H
#define SECTIONBOOK_SOLUTION_WORKING_UNIT_LINE_H

#include "solution/working/working.h"

typedef struct UnitLine {
    const Rich *symbol; /* or NULL */
    /* Its names are worked values, each in its own unit. Its figures are in the problem's units. */
    const Expr *formula;
    DisplayUnit unit;        /* of the result */
    const char *unconverted; /* the unit of an angle or ratio before its conversion, else NULL */
    bool in_letters;         /* its result holds symbols, which carry their own units */
    bool vanishes;           /* it is 0 but for rounded coefficients */
} UnitLine;

/* Adds the line, after those of any operands that it converts first. Returns its first result,
 * whose `restated` is in the unit asked for if that itself is not. */
WorkedValue *unit_line(Working *working, Chapter *chapter, const UnitLine *line);
/* Whether a bound formula holds a value that was typed in other units than the problem's. */
bool formula_converts(const Expr *formula);

#endif
