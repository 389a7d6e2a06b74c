#include "document/rich.h"

#include <string.h>

const Rich *rich_leaf(Arena *arena, RichKind kind, const char *text) {
    Rich *leaf = NEW(arena, Rich);
    *leaf = (Rich){.kind = kind, .text = text};
    return leaf;
}

const Rich *rich_words(Arena *arena, const char *text) {
    return rich_leaf(arena, RICH_WORDS, text ? arena_strdup(arena, text) : "");
}

static const Rich *branch(Arena *arena, RichKind kind, const char *text, const Rich *const *items,
                          size_t count) {
    Rich *node = NEW(arena, Rich);
    *node = (Rich){kind, text, arena_copy(arena, items, count, sizeof *items), count};
    return node;
}

static const Rich *sequence(Arena *arena, RichKind kind, const Rich *const *items, size_t count) {
    if (count == 1 && items[0] && kind == RICH_ROW)
        return items[0];
    const Rich **kept = NEW_ARRAY(arena, const Rich *, count);
    Rich *node = NEW(arena, Rich);
    *node = (Rich){.kind = kind, .items = kept};
    for (size_t i = 0; i < count; i++) {
        if (items[i])
            kept[node->count++] = items[i];
    }
    return node->count == 1 && kind == RICH_ROW ? kept[0] : node;
}

const Rich *rich_row(Arena *arena, const Rich *const *items, size_t count) {
    return sequence(arena, RICH_ROW, items, count);
}

const Rich *rich_group(Arena *arena, const Rich *const *items, size_t count) {
    return sequence(arena, RICH_GROUP, items, count);
}

static const Rich *or_nothing(const Rich *rich) {
    static const Rich NOTHING = {.kind = RICH_ROW};
    return rich ? rich : &NOTHING;
}

const Rich *rich_wrap(Arena *arena, RichKind kind, const char *text, const Rich *item) {
    return branch(arena, kind, text, (const Rich *[]){or_nothing(item)}, 1);
}

const Rich *rich_fraction(Arena *arena, const Rich *above, const Rich *below) {
    return branch(arena, RICH_FRACTION, NULL,
                  (const Rich *[]){or_nothing(above), or_nothing(below)}, 2);
}

bool rich_is_sequence(const Rich *rich) {
    return rich->kind == RICH_ROW || rich->kind == RICH_GROUP || rich->kind == RICH_BOLD ||
           rich->kind == RICH_ITALIC;
}

static bool takes_power_bare(const Rich *base) {
    if (rich_is_sequence(base))
        return base->count == 0 || (base->count == 1 && takes_power_bare(base->items[0]));
    switch (base->kind) {
    case RICH_NUMBER:
        return strncmp(base->text, "−", strlen("−")) != 0;
    case RICH_SCRIPTS:
        return !base->items[2];
    case RICH_FRACTION:
    case RICH_RADICAL:
        return false;
    default:
        return true;
    }
}

const Rich *rich_scripts(Arena *arena, const Rich *base, const Rich *subscript,
                         const Rich *superscript) {
    base = or_nothing(base);
    if (!subscript && !superscript)
        return base;
    if (superscript && !takes_power_bare(base))
        base = rich_wrap(arena, RICH_FENCE, "()", base);
    if (base->kind == RICH_SCRIPTS && !subscript) {
        subscript = base->items[1];
        base = base->items[0];
    }
    return branch(arena, RICH_SCRIPTS, NULL, (const Rich *[]){base, subscript, superscript}, 3);
}

bool rich_is_algebraic(const Rich *rich) {
    if (!rich)
        return false;
    for (size_t i = 0; i < rich->count; i++) {
        if (rich_is_algebraic(rich->items[i]))
            return true;
    }
    return rich->kind == RICH_VARIABLE || rich->kind == RICH_FRACTION || rich->kind == RICH_RADICAL;
}

const char *rich_leading_number(const Rich *rich) {
    while (rich && rich_is_sequence(rich) && rich->count > 0)
        rich = rich->items[0];
    return rich && rich->kind == RICH_NUMBER ? rich->text : NULL;
}

OperatorRole rich_operator_role(const Rich *operator_node) {
    const char *text = operator_node->text;
    if (text[0] == '=')
        return OPERATOR_RELATION;
    if (text[0] == '/')
        return OPERATOR_SLASH;
    if (text[0] == ',' || text[0] == ';')
        return OPERATOR_COMMA;
    if (strstr("+−±∓", text))
        return OPERATOR_SIGN;
    return strstr("×·÷", text) ? OPERATOR_PRODUCT : OPERATOR_RELATION;
}

const char *rich_greek_letter(const char *name, size_t length) {
    static const char *const LETTERS[][2] = {
        {"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ε"},
        {"zeta", "ζ"},  {"eta", "η"},   {"theta", "θ"}, {"kappa", "κ"}, {"lambda", "λ"},
        {"mu", "μ"},    {"nu", "ν"},    {"xi", "ξ"},    {"pi", "π"},    {"rho", "ρ"},
        {"sigma", "σ"}, {"tau", "τ"},   {"phi", "φ"},   {"chi", "χ"},   {"psi", "ψ"},
        {"omega", "ω"}, {"Gamma", "Γ"}, {"Delta", "Δ"}, {"Theta", "Θ"}, {"Phi", "Φ"},
        {"Omega", "Ω"}};
    for (size_t i = 0; length > 1 && i < COUNT_OF(LETTERS); i++) {
        if (LETTERS[i][0][0] == name[0] && strncmp(LETTERS[i][0], name, length) == 0 &&
            !LETTERS[i][0][length])
            return LETTERS[i][1];
    }
    return NULL;
}

const Rich *rich_replace(Arena *arena, const Rich *rich, const Rich *hole, const Rich *filling) {
    if (rich == hole)
        return filling;
    if (!rich || rich->count == 0)
        return rich;
    const Rich **items = NEW_ARRAY(arena, const Rich *, rich->count);
    for (size_t i = 0; i < rich->count; i++)
        items[i] = rich_replace(arena, rich->items[i], hole, filling);
    Rich *copy = arena_copy(arena, rich, 1, sizeof *rich);
    copy->items = items;
    return copy;
}
