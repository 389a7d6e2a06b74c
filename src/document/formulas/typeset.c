/* Numbers, units and names. Expressions are in typeset_expr.c. */
#include "document/formulas/typeset.h"

#include "base/number.h"
#include "base/text.h"
#include "document/sentences/sentences.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { GIVEN_FIGURES = 10, SHORT_FIGURES = 6, MOST_FIGURES = 15, UNGROUPED_DIGITS = 4 };

static const char DIGITS[] = "0123456789";

/* From ASCII, with a true minus and thin spaces in a long whole part. */
static const Rich *number_leaf(Arena *arena, const char *ascii) {
    char text[3 * sizeof(NumberText)];
    char *out = text;
    if (*ascii == '-') {
        out = stpcpy(out, "−");
        ascii++;
    }
    const size_t whole = strspn(ascii, DIGITS);
    for (size_t i = 0; i < whole; i++) {
        if (whole > UNGROUPED_DIGITS && i > 0 && (whole - i) % 3 == 0)
            out = stpcpy(out, RICH_THIN_SPACE);
        *out++ = ascii[i];
    }
    out = stpcpy(out, ascii + whole);
    return rich_leaf(arena, RICH_NUMBER, arena_strndup(arena, text, (size_t)(out - text)));
}

static const Rich *not_finite(Arena *arena, double value) {
    if (isnan(value))
        return say_undefined(arena);
    return rich_leaf(arena, RICH_NUMBER, value < 0 ? "−∞" : "∞");
}

static double at_figures(double value, int figures) {
    return number_round(value, figures - 1 - number_exponent(value));
}

/* A few units in the last place of a double. */
static const double ROUNDING = 2e-14;

static bool needs_no_more(double value, int figures) {
    return fabs(at_figures(value, figures) - value) <= ROUNDING * fabs(value);
}

/* The value over 10^power at that many figures, and the power if it is not 0. */
static const Rich *scaled_number(Arena *arena, double value, int figures, int power, bool trimmed) {
    const double mantissa = power >= 0 ? value / pow(10, power) : value * pow(10, -power);
    const int exponent = number_exponent(at_figures(value, figures)) - power;
    NumberText number = number_fixed(mantissa, figures - 1 - exponent);
    if (trimmed && strchr(number.text, '.')) {
        char *last = number.text + strlen(number.text) - 1;
        while (*last == '0')
            last--;
        last[*last != '.'] = '\0';
    }
    const Rich *digits = number_leaf(arena, number.text);
    if (power == 0)
        return digits;
    const Rich *scale = rich_scripts(arena, rich_leaf(arena, RICH_NUMBER, "10"), NULL,
                                     number_leaf(arena, number_fixed(power, 0).text));
    return rich_group(arena, (const Rich *[]){digits, rich_leaf(arena, RICH_OPERATOR, "×"), scale},
                      3);
}

static int power_in_threes(int exponent) {
    enum { LEAST = -306 };
    return exponent < LEAST ? LEAST : 3 * (int)floor(exponent / 3.0);
}

const Rich *typeset_number(Arena *arena, double value, int figures) {
    if (!isfinite(value))
        return not_finite(arena, value);
    figures = figures < 1 ? 1 : figures > MOST_FIGURES ? MOST_FIGURES : figures;
    const int exponent = number_exponent(at_figures(value, figures));
    const bool is_exact = needs_no_more(value, figures);
    /* Zeros that only hold places would pass for digits. */
    const bool is_plain = exponent >= -3 && exponent < 6 && (exponent < figures || is_exact);
    return scaled_number(arena, value, figures, is_plain ? 0 : power_in_threes(exponent), is_exact);
}

const Rich *typeset_given(Arena *arena, double value) {
    if (!isfinite(value))
        return not_finite(arena, value);
    const double given = at_figures(value, GIVEN_FIGURES);
    const int exponent = number_exponent(given);
    /* A power of ten is worth its room once it saves three zeros. */
    const bool is_plain =
        exponent >= -4 &&
        (exponent < 6 || (exponent < GIVEN_FIGURES && !needs_no_more(given, exponent - 2)));
    return scaled_number(arena, given, GIVEN_FIGURES, is_plain ? 0 : power_in_threes(exponent),
                         true);
}

const Rich *typeset_literal(Arena *arena, const Expr *number) {
    const char *digits = number->text;
    const size_t length = digits ? strspn(digits, DIGITS) : 0;
    if (length <= GIVEN_FIGURES || digits[length])
        return typeset_given(arena, number->value);
    return length < sizeof(NumberText) ? number_leaf(arena, digits)
                                       : rich_leaf(arena, RICH_NUMBER, digits);
}

const Rich *typeset_short(Arena *arena, double value, int figures) {
    return isfinite(value) && needs_no_more(value, SHORT_FIGURES)
               ? typeset_given(arena, value)
               : typeset_number(arena, value, figures);
}

const Rich *typeset_fixed(Arena *arena, double value, int decimals) {
    if (!isfinite(value))
        return not_finite(arena, value);
    const NumberText number = number_fixed(value, decimals);
    return strchr(number.text, 'e') ? typeset_given(arena, value) : number_leaf(arena, number.text);
}

const Rich *typeset_unit(Arena *arena, const char *unit) {
    RichList items = {0};
    while (*unit) {
        const size_t letters = strcspn(unit + 1, "-0123456789^*/") + 1;
        const char *name = arena_strndup(arena, unit, letters);
        unit += letters + (unit[letters] == '^');
        const size_t digits = strspn(unit, "-.0123456789");
        const size_t kept = digits < sizeof(NumberText) ? digits : 0;
        const Rich *power = kept ? number_leaf(arena, arena_strndup(arena, unit, kept)) : NULL;
        const Rich *base = rich_leaf(arena, RICH_WORDS, strcmp(name, "deg") == 0 ? "°" : name);
        LIST_PUSH(arena, items, rich_scripts(arena, base, NULL, power));
        unit += kept;
        if (*unit == '*' || *unit == '/')
            LIST_PUSH(arena, items, rich_leaf(arena, RICH_WORDS, *unit++ == '*' ? "·" : "/"));
    }
    return rich_group(arena, items.items, items.count);
}

const Rich *typeset_quantity(Arena *arena, const Rich *value, const char *unit) {
    if (!unit || !*unit)
        return value;
    const Rich *space = strcmp(unit, "deg") == 0 ? NULL
                        : strcmp(unit, "%") == 0 ? rich_leaf(arena, RICH_WORDS, RICH_THIN_SPACE)
                                                 : rich_leaf(arena, RICH_WORDS, RICH_TIE);
    return rich_row(arena, (const Rich *[]){value, space, typeset_unit(arena, unit)}, 3);
}

static bool is_subscript_word(const char *text, size_t length) {
    static const char *const WORDS[] = {
        "base",   "top",  "bottom", "left",   "right",  "net",  "gross", "max",    "min",
        "total",  "tot",  "web",    "flange", "hole",   "cut",  "plate", "outer",  "inner",
        "solid",  "edge", "corner", "pole",   "vertex", "apex", "axis",  "centre", "center",
        "origin", "tip",  "mid",    "own",    "new",    "avg"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        if (strncmp(WORDS[i], text, length) == 0 && !WORDS[i][length])
            return true;
    }
    return false;
}

/* Whether what follows a first letter is its subscript (tw, Ixy, Wel, Ibase, b12), rather than the
 * rest of a word (gap, depth). */
static bool is_subscript(const char *name, const char *rest, size_t length) {
    size_t letters = 0;
    while (letters < length && !isdigit((unsigned char)rest[letters]))
        letters++;
    /* I, J and Q start the names of moments far more often than words. */
    if (strchr("IJQ", *name) && strncmp(name, "In", 2) != 0 && strncmp(name, "Qu", 2) != 0)
        return true;
    if (letters == 2)
        return isupper((unsigned char)*name) || strcspn(rest, "aeiou") >= 2;
    return letters < 2 || is_subscript_word(rest, letters);
}

static const Rich *subscript_part(Arena *arena, const char *text, size_t length) {
    const char *greek = rich_greek_letter(text, length);
    if (greek)
        return rich_leaf(arena, RICH_VARIABLE, greek);
    const char *part = arena_strndup(arena, text, length);
    const size_t letters = strcspn(part, DIGITS);
    if (letters > 2 || part[letters + strspn(part + letters, DIGITS)])
        return rich_leaf(arena, RICH_WORDS, part);
    const Rich *items[] = {
        letters > 0 ? rich_leaf(arena, RICH_VARIABLE, arena_strndup(arena, part, letters)) : NULL,
        part[letters] ? rich_leaf(arena, RICH_NUMBER, part + letters) : NULL};
    return rich_row(arena, items, COUNT_OF(items));
}

/* Each stretch between underscores and dots, with commas between. */
static void add_subscripts(Arena *arena, RichList *parts, const char *text, size_t length) {
    for (const char *end = text + length; text < end;) {
        const size_t part = strcspn(text, "_.");
        if (part > 0 && parts->count > 0)
            LIST_PUSH(arena, *parts, rich_leaf(arena, RICH_OPERATOR, ","));
        if (part > 0)
            LIST_PUSH(arena, *parts, subscript_part(arena, text, part));
        text += part + (text[part] != '\0');
    }
}

static const Rich *name_in_words(Arena *arena, const char *name) {
    char *words = arena_strdup(arena, name);
    for (char *at = words; (at = strpbrk(at, "_.")) != NULL;)
        *at = ' ';
    return rich_leaf(arena, RICH_WORDS, words);
}

/* The part that is the symbol, after any that qualifies it: beam.cx, given_Iy. */
static const char *own_part(const char *name) {
    const char *dot = strrchr(name, '.');
    if (dot)
        return dot + 1;
    const char *bar = strrchr(name, '_');
    const bool starts_as_word = bar && strcspn(name, "_0123456789") > 3 &&
                                islower((unsigned char)*name) &&
                                !rich_greek_letter(name, strcspn(name, "_0123456789"));
    return starts_as_word && isupper((unsigned char)bar[1]) && strlen(bar + 1) <= 3 ? bar + 1
                                                                                    : name;
}

const Rich *typeset_name(Arena *arena, const char *name) {
    const char *own = own_part(name);
    const size_t letters = strcspn(own, "_0123456789");
    const char *letter = rich_greek_letter(own, letters);
    const char *rest = own + letters;
    if (letters == 0 || strpbrk(name, " ()"))
        return name_in_words(arena, name);
    if (!letter) {
        rest = own;
        text_next(&rest);
        letter = arena_strndup(arena, own, (size_t)(rest - own));
    }
    const Rich *base = rich_leaf(arena, RICH_VARIABLE, letter);
    if (strncmp(rest, "bar", 3) == 0 && !isalpha((unsigned char)rest[3])) {
        base = rich_wrap(arena, RICH_OVERBAR, NULL, base);
        rest += 3;
    } else if (!is_subscript(own, rest, strcspn(rest, "_"))) {
        return name_in_words(arena, name);
    }
    RichList parts = {0};
    add_subscripts(arena, &parts, rest, strlen(rest));
    add_subscripts(arena, &parts, name, (size_t)(own - name));
    return parts.count > 0
               ? rich_scripts(arena, base, rich_row(arena, parts.items, parts.count), NULL)
               : base;
}
