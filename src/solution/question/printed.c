#include "solution/question/printed.h"

#include "maths/expr/bind.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";
static const char *const RAISED_DIGITS[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

Reading reading_of(Arena *arena, double number, const char *unit) {
    Reading reading = {.number = fabs(number), .unit = unit};
    Quantity size = {0};
    Error unknown;
    if (strcmp(unit, "deg") == 0)
        return reading;
    if (*unit && units_read(arena, unit, units_default(), &size, &unknown)) {
        reading.scale = size.expr->value;
        reading.dimension = size.dimension;
    } else {
        reading.unit = "";
    }
    return reading;
}

static bool take(const char **at, const char *mark) {
    const bool found = strncmp(*at, mark, strlen(mark)) == 0;
    *at += found ? strlen(mark) : 0;
    return found;
}

static void skip_spaces(const char **at) {
    while (take(at, " ") || take(at, RICH_TIE) || take(at, RICH_THIN_SPACE))
        continue;
}

/* Adds the power that stands there, raised or after a "^", in plain characters. */
static void take_power(const char **at, Buffer *out) {
    if (take(at, "⁻") || take(at, "^-"))
        buffer_add_char(out, '-');
    take(at, "^");
    for (size_t digit = 0; digit < COUNT_OF(RAISED_DIGITS);) {
        const char plain[] = {DIGITS[digit], '\0'};
        const bool found = take(at, RAISED_DIGITS[digit]) || take(at, plain);
        if (found)
            buffer_add(out, plain);
        digit = found ? 0 : digit + 1;
    }
}

/* "12 000", "12,000", "4.046 × 10⁶", "5e6". */
static double take_number(Arena *arena, const char **at) {
    Buffer plain = {.arena = arena};
    for (;;) {
        while (isdigit((unsigned char)**at) || (**at == '.' && isdigit((unsigned char)(*at)[1])))
            buffer_add_char(&plain, *(*at)++);
        const char *group = *at;
        const bool thin = take(&group, RICH_THIN_SPACE);
        if (!thin && !take(&group, ",") && !take(&group, " "))
            break;
        const size_t digits = strspn(group, DIGITS);
        if (thin ? digits == 0 : digits != 3)
            break;
        *at = group;
    }
    const char *power = *at;
    skip_spaces(&power);
    const bool times = take(&power, "×");
    skip_spaces(&power);
    if (times ? take(&power, "10") && (*power == '^' || (*power & 0x80))
              : take(&power, "e") && isdigit((unsigned char)*power)) {
        buffer_add_char(&plain, 'e');
        const size_t before = plain.length;
        take_power(&power, &plain);
        *at = plain.length > before ? power : *at;
    }
    return strtod(buffer_text(&plain), NULL);
}

/* What stands there if it is a unit, such as "kN·m" or "in⁴", in the language's spelling. */
static const char *unit_at(Arena *arena, const char *at) {
    Buffer unit = {.arena = arena};
    skip_spaces(&at);
    if (!take(&at, "-") && (take(&at, "°") || take(&at, "deg")))
        return "deg";
    while (isalpha((unsigned char)*at)) {
        while (isalpha((unsigned char)*at))
            buffer_add_char(&unit, *at++);
        take_power(&at, &unit);
        const bool over = take(&at, "/");
        if (!(over || take(&at, "·") || take(&at, "*")) || !isalpha((unsigned char)*at))
            break;
        buffer_add_char(&unit, over ? '/' : '*');
    }
    return buffer_text(&unit);
}

/* The digits of W12X53 are no values, but those of R20 are. */
static bool is_in_word(const char *text, const char *at) {
    if (at == text || !isalpha((unsigned char)at[-1]))
        return false;
    return at[-1] != 'R' || (at - 1 > text && isalnum((unsigned char)at[-2]));
}

static void read_in_unit(Arena *arena, const Rich *rich, const char *usual, Readings *readings) {
    const char *text = rich ? rich_plain(arena, rich) : "";
    for (const char *at = strpbrk(text, DIGITS); at; at = strpbrk(at, DIGITS)) {
        const bool in_word = is_in_word(text, at);
        const double number = take_number(arena, &at);
        if (in_word)
            continue;
        const Reading reading = reading_of(arena, number, unit_at(arena, at));
        LIST_PUSH(arena, *readings, *reading.unit ? reading : reading_of(arena, number, usual));
    }
}

void read_text(Arena *arena, const Rich *text, Readings *readings) {
    read_in_unit(arena, text, "", readings);
}

/* The last unit of length in its first clause, as in "Dimensions in mm; all holes alike". */
static const char *caption_unit(Arena *arena, const Rich *caption) {
    const char *unit = "";
    for (const char *at = caption ? rich_plain(arena, caption) : ""; *at && *at != ';';) {
        const size_t length = strcspn(at, " ;");
        const Unit *named = unit_find_length(arena_strndup(arena, at, length));
        unit = named ? named->name : unit;
        at += length + (at[length] == ' ');
    }
    return unit;
}

void read_figure(Arena *arena, const Figure *figure, Readings *readings) {
    const char *unit = caption_unit(arena, figure->caption);
    for (size_t i = 0; i < figure->arrows.count; i++)
        read_in_unit(arena, figure->arrows.items[i].label, unit, readings);
    for (size_t i = 0; i < figure->points.count; i++)
        read_in_unit(arena, figure->points.items[i].label, unit, readings);
    for (size_t i = 0; i < figure->dimensions.count; i++)
        read_in_unit(arena, figure->dimensions.items[i].label, unit, readings);
    for (size_t i = 0; i < figure->leaders.count; i++)
        read_in_unit(arena, figure->leaders.items[i].label, unit, readings);
    for (size_t i = 0; i < figure->angles.count; i++)
        read_in_unit(arena, figure->angles.items[i].label, "deg", readings);
    read_in_unit(arena, figure->caption, unit, readings);
}

static bool is_near(double a, double b, double within) {
    return fabs(a - b) <= within * b;
}

bool readings_hold(Readings readings, Reading value, double within) {
    for (size_t i = 0; i < readings.count; i++) {
        const Reading *read = &readings.items[i];
        const bool same_number = is_near(read->number, value.number, within);
        if (!*read->unit || !*value.unit || strcmp(read->unit, value.unit) == 0
                ? same_number
                : value.scale > 0 && dimension_equal(read->dimension, value.dimension) &&
                      is_near(read->number * read->scale, value.number * value.scale, within))
            return true;
    }
    return false;
}
