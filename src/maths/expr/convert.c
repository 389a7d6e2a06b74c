/* Exact factors between units. */
#include "maths/expr/bind.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A factor this near to 1 is 1. */
static const double FACTOR_ROUNDING = 1e-15;

enum { UNIT_POWER_LIMIT = 12 };

static const Expr *size_of(Arena *arena, const Unit *unit) {
    const char *slash = strstr(unit->size, " / ");
    if (!slash)
        return expr_decimal(arena, unit->size);
    return expr_divide(
        arena, expr_decimal(arena, arena_strndup(arena, unit->size, (size_t)(slash - unit->size))),
        expr_decimal(arena, slash + 3));
}

static const Expr *times_power(Arena *arena, const Expr *factor, const Expr *base, float power) {
    if (power == 0)
        return factor;
    const float size = fabsf(power);
    const Expr *raised = size == floorf(size) && size <= UNIT_POWER_LIMIT
                             ? expr_power(arena, base, (long)size)
                             : expr_inexact(arena, pow(base->value, size));
    return power > 0 ? expr_multiply(arena, factor, raised) : expr_divide(arena, factor, raised);
}

static const Expr *times_ratio(Arena *arena, const Expr *factor, const Unit *from, const Unit *to,
                               float power) {
    if (from == to || power == 0)
        return factor;
    return times_power(arena, factor, expr_divide(arena, size_of(arena, from), size_of(arena, to)),
                       power);
}

const Expr *units_factor(Arena *arena, Units from, Units to, Dimension dimension) {
    const Expr *factor =
        times_ratio(arena, expr_integer(arena, 1), from.length, to.length, dimension.length);
    return times_ratio(arena, factor, from.force, to.force, dimension.force);
}

bool units_read(Arena *arena, const char *text, Units units, Quantity *factor, Error *error) {
    const Expr *size = expr_integer(arena, 1);
    Dimension dimension = {0};
    for (long sign = 1; *text;) {
        const size_t letters = strcspn(text, "-0123456789^*/.");
        const char *name = arena_strndup(arena, text, letters);
        const Unit *unit = unit_find(name);
        text += letters;
        if (*text == '^')
            text++;
        char *end = NULL;
        long power = strtol(text, &end, 10);
        if (end == text)
            power = 1;
        if (!unit || !strchr("*/.-", *end)) {
            const char *nearest = unit_nearest(name);
            fail(error, NO_SPAN, "unknown unit \"%s\"", unit ? end : name);
            return nearest && !unit && error_hint(error, "did you mean %s?", nearest);
        }
        if (power < -UNIT_POWER_LIMIT || power > UNIT_POWER_LIMIT)
            return fail(error, NO_SPAN, "a unit's power is at most %d", UNIT_POWER_LIMIT);
        size = times_power(arena, size, size_of(arena, unit), (float)(sign * power));
        dimension = dimension_times(dimension, unit->dimension, (float)(sign * power));
        sign = *end == '/' ? -1 : 1;
        text = *end ? end + 1 : end;
    }
    const Units base = {unit_find("mm"), unit_find("N")};
    size = expr_multiply(arena, size, units_factor(arena, base, units, dimension));
    *factor = quantity_of(fabs(size->value - 1) < FACTOR_ROUNDING ? expr_integer(arena, 1) : size,
                          dimension);
    factor->written = true;
    return true;
}
