/* Writes simple fractions on one level. */
#include "document/rich.h"

static bool is_sum_or_relation(const Rich *rich) {
    return rich->kind == RICH_OPERATOR && (rich_operator_role(rich) == OPERATOR_RELATION ||
                                           rich_operator_role(rich) == OPERATOR_SIGN);
}

static bool is_row(const Rich *rich) {
    return rich->kind == RICH_ROW || rich->kind == RICH_GROUP;
}

static bool holds_fraction(const Rich *rich) {
    for (size_t i = 0; rich && i < rich->count; i++)
        if (holds_fraction(rich->items[i]))
            return true;
    return rich && rich->kind == RICH_FRACTION;
}

/* A function's argument would run on past a slash, and a sum would need brackets. */
static bool is_plain_product(const Rich *rich) {
    for (size_t i = 0; is_row(rich) && i < rich->count; i++)
        if (!is_plain_product(rich->items[i]))
            return false;
    if (rich->kind == RICH_SCRIPTS)
        rich = rich->items[0];
    return rich->kind != RICH_FUNCTION && !is_sum_or_relation(rich);
}

static const Rich *unwrapped(const Rich *rich) {
    return is_row(rich) && rich->count == 1 ? unwrapped(rich->items[0]) : rich;
}

static const Rich *slashed_fraction(Arena *arena, const Rich *fraction) {
    const Rich *above = fraction->items[0], *below = unwrapped(fraction->items[1]);
    if (holds_fraction(above) || holds_fraction(below) || !is_plain_product(above) ||
        !is_plain_product(below))
        return NULL;
    const Rich *row[] = {above, rich_leaf(arena, RICH_OPERATOR, "/"),
                         is_row(below) ? rich_wrap(arena, RICH_FENCE, "()", below) : below};
    return rich_group(arena, row, COUNT_OF(row));
}

/* Whether what follows a fraction could be taken for more of its denominator. A unit cannot. */
static bool runs_on(const Rich *next) {
    while (is_row(next) && next->count > 0)
        next = next->items[0];
    return !is_sum_or_relation(next) && next->kind != RICH_WORDS;
}

/* NULL if a fraction must stay stacked. */
static const Rich *slashed(Arena *arena, const Rich *rich, bool is_followed) {
    if (!holds_fraction(rich))
        return rich;
    if (rich->kind == RICH_FRACTION)
        return is_followed ? NULL : slashed_fraction(arena, rich);
    if (rich->kind == RICH_RADICAL || rich->kind == RICH_OVERBAR)
        return NULL;
    const Rich **items = NEW_ARRAY(arena, const Rich *, rich->count);
    for (size_t i = 0; i < rich->count; i++) {
        if (!rich->items[i])
            continue;
        bool followed = rich->kind == RICH_SCRIPTS;
        if (rich_is_sequence(rich))
            followed = i + 1 < rich->count ? runs_on(rich->items[i + 1]) : is_followed;
        items[i] = slashed(arena, rich->items[i], followed);
        if (!items[i])
            return NULL;
    }
    Rich *copy = NEW(arena, Rich);
    *copy = (Rich){rich->kind, rich->text, items, rich->count};
    return copy;
}

const Rich *rich_with_slashes(Arena *arena, const Rich *rich) {
    const Rich *flat = slashed(arena, rich, false);
    return flat ? flat : rich;
}
