#include "model/assembly/quantity_unit.h"

#include <string.h>

const Expr *conversion_to(Arena *arena, const Expr *size) {
    return expr_is(size, 1) ? NULL : expr_divide(arena, expr_integer(arena, 1), size);
}

const char *quantity_unit(const Scope *scope, const Quantity *quantity, const Expr **factor) {
    static const struct {
        Dimension dimension;
        const char *metric, *imperial;
    } CUSTOMARY[] = {{{-1, 1, 2}, "kg", "lbm"},
                     {{-2, 1, 2}, "kg/m", "lbm/ft"},
                     {{-4, 1, 2}, "kg/m3", "lbm/ft3"},
                     {{1, 0, -2}, "m/s2", "ft/s2"},
                     {{-2, 1, 0}, "MPa", "ksi"}};
    Arena *arena = scope->arena;
    *factor = NULL;
    if (quantity->loose && !quantity->inferred)
        return "";
    if (quantity->angle != ANGLE_UNMARKED && dimension_equal(quantity->dimension, (Dimension){0}))
        return quantity->angle == ANGLE_DEGREES ? "deg" : "rad";
    for (size_t i = 0; i < COUNT_OF(CUSTOMARY); i++) {
        const char *unit =
            unit_is_imperial(scope->units.length) ? CUSTOMARY[i].imperial : CUSTOMARY[i].metric;
        Quantity size = {0};
        Error ignored;
        if (!dimension_equal(quantity->dimension, CUSTOMARY[i].dimension) ||
            !units_read(arena, unit, scope->units, &size, &ignored))
            continue;
        *factor = conversion_to(arena, size.expr);
        return strcmp(unit, "lbm/ft") == 0 ? "lb/ft" : unit;
    }
    return units_name(arena, scope->units, quantity->dimension);
}
