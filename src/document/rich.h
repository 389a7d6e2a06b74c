/* Rich text: words and formulas in one immutable tree, owned by an arena. */
#ifndef SECTIONBOOK_DOCUMENT_RICH_H
#define SECTIONBOOK_DOCUMENT_RICH_H

#include "base/arena.h"

#include <stdbool.h>

typedef enum RichKind {
    RICH_ROW,      /* items, side by side */
    RICH_GROUP,    /* a row that no line break parts */
    RICH_WORDS,    /* text: upright, never markup; may break at spaces, and must at "\n" */
    RICH_VARIABLE, /* text: italic */
    RICH_NUMBER,   /* text: upright digits with "." and a true minus, never broken */
    RICH_FUNCTION, /* text: an upright name such as sin, spaced from a bare argument */
    RICH_OPERATOR, /* text: = + − × · ≈ ≤ and the like, spaced by their role */
    RICH_FRACTION, /* items[0] over items[1] */
    RICH_SCRIPTS,  /* items[0] with subscript items[1] and superscript items[2], or NULL for one */
    RICH_RADICAL,  /* of items[0], with the index in text ("3") or NULL */
    RICH_OVERBAR,  /* over items[0] */
    RICH_FENCE,    /* items[0] between the brackets in text, "()" or "[]" or "||", grown to fit */
    RICH_LARGE,    /* text: Σ or ∫ */
    RICH_BOLD,     /* items[0] */
    RICH_ITALIC    /* items[0] */
} RichKind;

typedef struct Rich Rich;
struct Rich {
    RichKind kind;
    const char *text;
    const Rich *const *items;
    size_t count;
};

typedef LIST(const Rich *) RichList;

#define RICH_THIN_SPACE "\u2009"
#define RICH_QUAD "\u2003"
#define RICH_TIE "\u00A0"

/* Text is copied. */
const Rich *rich_words(Arena *arena, const char *text);
const Rich *rich_integer(Arena *arena, long value);
/* Text is borrowed. */
const Rich *rich_leaf(Arena *arena, RichKind kind, const char *text);
/* The array is copied, without its NULL items. */
const Rich *rich_row(Arena *arena, const Rich *const *items, size_t count);
const Rich *rich_group(Arena *arena, const Rich *const *items, size_t count);
/* A node of one item: a radical, overbar, fence, bold or italic. Text is borrowed. */
const Rich *rich_wrap(Arena *arena, RichKind kind, const char *text, const Rich *item);
const Rich *rich_fraction(Arena *arena, const Rich *above, const Rich *below);
/* A base that a power would misread (a sum, a product, −5, a fraction) gets brackets. */
const Rich *rich_scripts(Arena *arena, const Rich *base, const Rich *subscript,
                         const Rich *superscript);

/* A copy with the node `hole` replaced, for a sentence whose values are settled later. */
const Rich *rich_replace(Arena *arena, const Rich *rich, const Rich *hole, const Rich *filling);
/* With slashes for its fractions, so that it is one line high: bh³/12. It is returned as it is if
 * any of them would be harder to read so. */
const Rich *rich_with_slashes(Arena *arena, const Rich *rich);
/* Whether it is only its items side by side: a row, a group, bold or italic. */
bool rich_is_sequence(const Rich *rich);
/* Whether it holds letters, fractions or roots, rather than only numbers and words. */
bool rich_is_algebraic(const Rich *rich);
/* The text of the number that it starts with, or NULL. */
const char *rich_leading_number(const Rich *rich);

typedef enum OperatorRole {
    OPERATOR_RELATION,
    OPERATOR_SIGN, /* + − ± ∓, which may also stand before a single operand */
    OPERATOR_PRODUCT,
    OPERATOR_SLASH,
    OPERATOR_COMMA
} OperatorRole;

OperatorRole rich_operator_role(const Rich *operator_node);
/* The Greek letter of that name ("theta", "Delta"), or NULL. */
const char *rich_greek_letter(const char *name, size_t length);

/* Builds from a template, which is always a literal of the program's: users' text goes in by %s.
 *
 *   anywhere     %s words (const char *), %r a tree (const Rich *, NULL for nothing), %d an int,
 *                %% a percent sign, \b{bold}, \i{italic}
 *   in $...$     letters are variables and digits numbers; x_1, x^2, I_{xy}, \frac{a}{b},
 *                \sqrt{a}, \bar{x}, \text{upright}, \sum, \int, \, (thin space), \quad,
 *                \sin and other functions; spaces are ignored;
 *                ( ), [ ] and | | grow to fit; "-" is a minus and "'" a prime;
 *                π θ × · ≈ ± ° are typed as themselves
 *
 * rich_math starts inside a formula, so it needs no dollar signs. */
const Rich *rich_text(Arena *arena, const char *template, ...);
const Rich *rich_math(Arena *arena, const char *template, ...);
/* As rich_text, but the blanks are %(name)s, with a value for each of the names, which end in NULL.
 * Pages take their words from document/sentences/, which is built on this. */
const Rich *rich_fill(Arena *arena, const char *template, const char *const *names,
                      const Rich *const *values);

/* On one line in plain Unicode: "x̄ = ΣAx̄/ΣA", "bh³/12". */
const char *rich_plain(Arena *arena, const Rich *rich);

#endif
