/* Rich text: words and formulas in one immutable tree, owned by an arena. */
#ifndef SECTIONBOOK_SOLUTION_RICH_H
#define SECTIONBOOK_SOLUTION_RICH_H

#include "base/arena.h"

#include <stdbool.h>

typedef enum RichKind {
    RICH_ROW,      /* items, side by side */
    RICH_WORDS,    /* text: upright, may break at spaces, never read as markup */
    RICH_VARIABLE, /* text: italic */
    RICH_NUMBER,   /* text: upright digits with "." and a true minus, never broken */
    RICH_OPERATOR, /* text: = + − × · ≈ ≤ and the like, spaced by their role */
    RICH_FRACTION, /* items[0] over items[1] */
    RICH_SCRIPTS,  /* items[0] with subscript items[1] and superscript items[2]; either may be NULL
                    */
    RICH_RADICAL,  /* of items[0] */
    RICH_OVERBAR,  /* over items[0] */
    RICH_FENCE, /* items[0] between the two brackets in text, "()" or "[]" or "||", grown to fit */
    RICH_LARGE, /* text: Σ or ∫ */
    RICH_BOLD,  /* items[0] */
    RICH_ITALIC /* items[0] */
} RichKind;

typedef struct Rich Rich;
struct Rich {
    RichKind kind;
    const char *text;
    const Rich *const *items;
    size_t count;
};

typedef LIST(const Rich *) RichList;

const Rich *rich_words(Arena *arena, const char *text);
const Rich *rich_row(Arena *arena, const Rich *const *items, size_t count);

/* Builds from a template, which is always a literal of the program's: users' text goes in by %s.
 *
 *   anywhere     %s words (const char *), %r a tree (const Rich *, NULL for nothing), %d an int,
 *                %% a percent sign, \b{bold}, \i{italic}
 *   in $...$     letters are variables and digits numbers; x_1, x^2, I_{xy}, \frac{a}{b},
 *                \sqrt{a}, \bar{x}, \text{upright}, \sum, \int, \, (thin space), \quad;
 *                ( ) and [ ] grow to fit; "-" is a minus; π θ × · ≈ ± ° are typed as themselves
 *
 * rich_math starts inside a formula, so it needs no dollar signs. */
const Rich *rich_text(Arena *arena, const char *template, ...);
const Rich *rich_math(Arena *arena, const char *template, ...);

/* On one line in plain Unicode: "x̄ = ΣAx̄/ΣA", "bh³/12". */
const char *rich_plain(Arena *arena, const Rich *rich);

#endif
