/* Numbers, units, names and expression trees as rich text. */
#ifndef SECTIONBOOK_DOCUMENT_FORMULAS_TYPESET_H
#define SECTIONBOOK_DOCUMENT_FORMULAS_TYPESET_H

#include "document/rich.h"
#include "maths/expr/expr.h"

/* A result at that many significant figures: 34.03, 3493, 4.046 × 10⁶ (powers in threes). A value
 * that needs fewer digits shows no trailing zeros. Long runs of digits are grouped by thin spaces.
 */
const Rich *typeset_number(Arena *arena, double value, int figures);
/* A given value, with all the digits it was given with (at most 10 figures). */
const Rich *typeset_given(Arena *arena, double value);
/* An EXPR_NUMBER as typeset_given shows it, but a whole number keeps every digit. */
const Rich *typeset_literal(Arena *arena, const Expr *number);
/* As typeset_given if it is a short decimal, else as typeset_number. */
const Rich *typeset_short(Arena *arena, double value, int figures);
/* With that many decimals, for a table column. */
const Rich *typeset_fixed(Arena *arena, double value, int decimals);
/* A unit in the language's spelling ("mm4", "kN*m", "deg", "%") as mm⁴, kN·m, °, %. */
const Rich *typeset_unit(Arena *arena, const char *unit);
/* The value and then the unit, spaced as that unit is and never parted. The unit may be "". */
const Rich *typeset_quantity(Arena *arena, const Rich *value, const char *unit);
/* A user's or a shape's name as a variable: b1 as b₁, tw and Ibase with subscripts, alpha as α,
 * and a word such as area_loss as upright words. */
const Rich *typeset_name(Arena *arena, const char *name);

typedef enum NameStyle {
    NAMES_AS_LETTERS, /* bh³/12 */
    NAMES_AS_VALUES /* (80)(60)³/12; a name that holds symbols shows their tidy form: (4a)(a)³/12 */
} NameStyle;

typedef struct Typesetting Typesetting;
struct Typesetting {
    NameStyle names;
    int figures;  /* for values that are not short decimals; 0 means 4 */
    bool slashes; /* a/b in place of stacked fractions, for dimension labels and tight cells */
    bool units;   /* every written unit shows, also where it converts nothing */
    /* Optional: how to show an EXPR_NAME node; a NULL result leaves it to the style. */
    const Rich *(*name)(const Typesetting *self, Arena *arena, const Expr *name);
    /* Optional, and asked next: a result above 0 shows the name as a value whatever the style,
     * as typeset_number does at that many figures. */
    int (*name_figures)(const Typesetting *self, const Expr *name);
};

/* With the brackets that it needs and no more. Unless `units` is set, a written unit shows only
 * where it converts, and then only among letters: among values the converted number stands for it.
 */
const Rich *typeset_expr(Arena *arena, const Expr *expr, const Typesetting *how);
/* A value: its tidy exact form if it holds symbols and has one, else its number. */
const Rich *typeset_value(Arena *arena, const Expr *expr, const Typesetting *how);
/* That value with its unit, unless it holds symbols, which carry their own. */
const Rich *typeset_measure(Arena *arena, const Expr *expr, const char *unit,
                            const Typesetting *how);

#endif
