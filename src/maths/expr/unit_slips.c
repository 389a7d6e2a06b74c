#include "maths/expr/unit_slips.h"

#include "base/number.h"

#include <math.h>

/* Two units whose ratio is this near to 1 are one. */
static const double SAME_UNIT = 1e-12;
/* Books write 57.3 and 0.0175. */
static const double ROUNDED_WITHIN = 0.005;

void warn_of_bare_stress(const Scope *scope, Span span, Dimension dimension, const Quantity *bare) {
    const Unit *usual = unit_find(unit_is_imperial(scope->units.length) ? "ksi" : "MPa");
    if (!scope->notices || !dimension_equal(dimension, usual->dimension) || bare->written ||
        bare->expr->traits || bare->expr->value == 0 ||
        fabs(units_scale(scope->units, dimension) / usual->scale - 1) < SAME_UNIT)
        return;
    const NumberText figure = number_general(bare->expr->value, 6);
    notice_add(scope->arena, scope->notices, NOTICE_WARNING, span,
               "this bare stress is %s %s; if %s is meant, write %s %s", figure.text,
               units_name(scope->arena, scope->units, dimension), usual->name, figure.text,
               usual->name);
}

bool is_turn_figure(const Quantity *quantity) {
    static const double FIGURES[] = {90, 180, 360, 720, 180 / PI, 360 / PI};
    if (quantity->degree_power != 0 || !dimension_equal(quantity->dimension, (Dimension){0}))
        return false;
    const double size = fabs(quantity->expr->value);
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++)
        if (fabs(size / FIGURES[i] - 1) < ROUNDED_WITHIN ||
            fabs(size * FIGURES[i] - 1) < ROUNDED_WITHIN)
            return true;
    return false;
}

void warn_of_degrees(const Scope *scope, Span span, Dimension dimension, const Quantity *quantity) {
    if (scope->notices && dimension.length > 0 && quantity->degree_power > 0 &&
        !quantity->has_turn_figure)
        notice_add(scope->arena, scope->notices, NOTICE_WARNING, span,
                   "an angle in degrees is a factor of this, as its number of degrees; for radians "
                   "write radians(...) around the angle");
}
