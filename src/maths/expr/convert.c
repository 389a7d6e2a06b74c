#include "maths/expr/convert.h"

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

const Expr *conversion_to(Arena *arena, const Expr *size) {
    return expr_is(size, 1) ? NULL : expr_divide(arena, expr_integer(arena, 1), size);
}

static bool holds_mass(Dimension dimension) {
    return dimension.force != 0 && dimension.time == 2 * dimension.force;
}

const char *unit_unambiguous(Arena *arena, const char *name, Dimension dimension) {
    return holds_mass(dimension) && strncmp(name, "lb/", strlen("lb/")) == 0
               ? arena_printf(arena, "lbm%s", name + strlen("lb"))
               : name;
}

static const char *customary_name(Arena *arena, Units units, Dimension dimension) {
    const bool imperial = unit_is_imperial(units.length);
    const Unit *stress = unit_find(imperial ? "ksi" : "MPa");
    if (dimension_equal(dimension, stress->dimension))
        return stress->name;
    if (dimension_equal(dimension, (Dimension){.length = 1, .time = -2}))
        return imperial ? "ft/s2" : "m/s2";
    if (!holds_mass(dimension))
        return units_name(arena, units, dimension);
    /* The unit of mass takes the place of that of force. */
    const Units by_mass = {unit_find(imperial ? "ft" : "m"), unit_find(imperial ? "lbm" : "kg")};
    const char *name = units_name(
        arena, by_mass, (Dimension){dimension.length + dimension.force, dimension.force, 0});
    return strcmp(name, "lbm/ft") == 0 ? "lb/ft" : name;
}

/* A name that the language cannot read, such as kg^0.5, gives way to the block's own units. */
static DisplayUnit unit_named(Arena *arena, Units units, const char *name, Dimension dimension) {
    const char *own = units_name(arena, units, dimension);
    Quantity size = {0};
    Error ignored;
    if (strcmp(name, own) == 0 ||
        !units_read(arena, unit_unambiguous(arena, name, dimension), units, &size, &ignored) ||
        !dimension_equal(size.dimension, dimension))
        return (DisplayUnit){own, NULL, dimension, true};
    return (DisplayUnit){name, conversion_to(arena, size.expr), dimension, true};
}

DisplayUnit unit_customary(Arena *arena, Units units, const Quantity *quantity) {
    const Dimension dimension = quantity->dimension;
    if (!quantity_is_known(quantity))
        return (DisplayUnit){.name = ""};
    if (quantity->angle != ANGLE_UNMARKED && dimension_equal(dimension, (Dimension){0}))
        return (DisplayUnit){.name = quantity->angle == ANGLE_DEGREES ? "deg" : "rad",
                             .known = true};
    return unit_named(arena, units, customary_name(arena, units, dimension), dimension);
}

DisplayUnit unit_as_typed(Arena *arena, Units units, const Quantity *quantity) {
    return quantity->unit && quantity_is_known(quantity)
               ? unit_named(arena, units, quantity->unit, quantity->dimension)
               : unit_customary(arena, units, quantity);
}
