#include "maths/expr/units.h"

#include "base/buffer.h"
#include "base/number.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

/* Powers are floats, so three cube roots only nearly make a whole. */
static const float SAME_POWERS = 1e-4F;

#define LENGTH \
    { 1, 0, 0 }
#define FORCE \
    { 0, 1, 0 }
#define MASS \
    { -1, 1, 2 }
#define STRESS \
    { -2, 1, 0 }
#define SIZE(ratio) #ratio, ratio

static const Unit UNITS[] = {
    {"mm", SIZE(1), LENGTH},
    {"kN", SIZE(1000), FORCE},
    {"um", SIZE(0.001), LENGTH},
    {"cm", SIZE(10), LENGTH},
    {"dm", SIZE(100), LENGTH},
    {"m", SIZE(1000), LENGTH},
    {"km", SIZE(1000000), LENGTH},
    {"in", SIZE(25.4), LENGTH},
    {"ft", SIZE(304.8), LENGTH},
    {"yd", SIZE(914.4), LENGTH},
    {"N", SIZE(1), FORCE},
    {"MN", SIZE(1000000), FORCE},
    {"lb", SIZE(4.4482216152605), FORCE},
    {"kip", SIZE(4448.2216152605), FORCE},
    {"kgf", SIZE(9.80665), FORCE},
    {"kg", SIZE(0.001), MASS},
    {"tonne", SIZE(1), MASS},
    {"lbm", SIZE(0.00045359237), MASS},
    {"s", SIZE(1), {0, 0, 1}},
    {"Pa", SIZE(0.000001), STRESS},
    {"kPa", SIZE(0.001), STRESS},
    {"MPa", SIZE(1), STRESS},
    {"GPa", SIZE(1000), STRESS},
    {"psi", SIZE(4.4482216152605 / 645.16), STRESS},
    {"ksi", SIZE(4448.2216152605 / 645.16), STRESS},
    {"Nm", SIZE(1000), {1, 1, 0}},
    {"kNm", SIZE(1000000), {1, 1, 0}},
    {"Nmm", SIZE(1), {1, 1, 0}},
    {"plf", SIZE(4.4482216152605 / 304.8), {-1, 1, 0}},
    {"klf", SIZE(4448.2216152605 / 304.8), {-1, 1, 0}},
};

static const struct {
    const char *alias, *name;
} ALIASES[] = {
    {"millimetre", "mm"}, {"millimetres", "mm"}, {"millimeter", "mm"}, {"millimeters", "mm"},
    {"centimetre", "cm"}, {"centimetres", "cm"}, {"centimeter", "cm"}, {"centimeters", "cm"},
    {"metre", "m"},       {"metres", "m"},       {"meter", "m"},       {"meters", "m"},
    {"inch", "in"},       {"inches", "in"},      {"foot", "ft"},       {"feet", "ft"},
    {"µm", "um"},         {"μm", "um"},          {"lbf", "lb"},        {"lbs", "lb"},
    {"kips", "kip"},      {"KN", "kN"},
};

Units units_default(void) {
    return (Units){&UNITS[0], &UNITS[1]};
}

const Unit *unit_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(UNITS); i++)
        if (strcmp(name, UNITS[i].name) == 0)
            return &UNITS[i];
    for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
        if (strcmp(name, ALIASES[i].alias) == 0)
            return unit_find(ALIASES[i].name);
    return NULL;
}

static const Unit *find_of(const char *name, Dimension dimension) {
    const Unit *unit = unit_find(name);
    return unit && dimension_equal(unit->dimension, dimension) ? unit : NULL;
}

const Unit *unit_find_length(const char *name) {
    return find_of(name, (Dimension)LENGTH);
}

const Unit *unit_find_force(const char *name) {
    return find_of(name, (Dimension)FORCE);
}

const char *unit_spelling(const char *word) {
    /* Mm and mN would be other units. */
    const bool one_case = !strpbrk(word, "abcdefghijklmnopqrstuvwxyz") ||
                          !strpbrk(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    for (size_t i = 0; one_case && i < COUNT_OF(UNITS); i++)
        if (text_same_word(word, UNITS[i].name))
            return UNITS[i].name;
    return word;
}

const char *unit_nearest(const char *name) {
    const char *names[COUNT_OF(UNITS) + COUNT_OF(ALIASES)];
    for (size_t i = 0; i < COUNT_OF(UNITS); i++)
        names[i] = UNITS[i].name;
    for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
        names[COUNT_OF(UNITS) + i] = ALIASES[i].alias;
    return text_nearest(name, names, COUNT_OF(names));
}

bool unit_is_imperial(const Unit *length) {
    return strcmp(length->name, "in") == 0 || strcmp(length->name, "ft") == 0 ||
           strcmp(length->name, "yd") == 0;
}

bool dimension_equal(Dimension a, Dimension b) {
    return fabsf(a.length - b.length) + fabsf(a.force - b.force) + fabsf(a.time - b.time) <
           SAME_POWERS;
}

Dimension dimension_times(Dimension a, Dimension b, float power) {
    return (Dimension){a.length + power * b.length, a.force + power * b.force,
                       a.time + power * b.time};
}

const char *dimension_describe(Arena *arena, Dimension dimension) {
    static const struct {
        Dimension dimension;
        const char *words;
    } KNOWN[] = {
        {{0, 0, 0}, "a pure number"},
        {LENGTH, "a length"},
        {{2, 0, 0}, "an area"},
        {{3, 0, 0}, "a length cubed"},
        {{4, 0, 0}, "a second moment of area"},
        {FORCE, "a force"},
        {{-1, 1, 0}, "a force per length"},
        {{1, 1, 0}, "a moment"},
        {STRESS, "a stress"},
        {MASS, "a mass"},
        {{-2, 1, 2}, "a mass per length"},
        {{-4, 1, 2}, "a density"},
        {{0, 0, 1}, "a time"},
        {{1, 0, -2}, "an acceleration"},
    };
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++)
        if (dimension_equal(KNOWN[i].dimension, dimension))
            return KNOWN[i].words;
    return arena_printf(arena, "a quantity in %s", units_name(arena, units_default(), dimension));
}

double units_scale(Units units, Dimension dimension) {
    return pow(units.length->scale, dimension.length) * pow(units.force->scale, dimension.force);
}

const char *units_name(Arena *arena, Units units, Dimension dimension) {
    const char *const names[] = {units.force->name, units.length->name, "s"};
    const double powers[] = {dimension.force, dimension.length, dimension.time};
    Buffer name = {.arena = arena};
    for (int sign = 1; sign >= -1; sign -= 2) {
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            const double power = number_round(sign * powers[i], 3);
            if (power <= 0)
                continue;
            if (sign < 0)
                buffer_add(&name, name.length > 0 ? "/" : "1/");
            else if (name.length > 0)
                buffer_add(&name, "*");
            buffer_add(&name, names[i]);
            if (power != 1)
                buffer_printf(&name, "%s%s", power == floor(power) ? "" : "^",
                              number_general(power, 4).text);
        }
    }
    return buffer_text(&name);
}
