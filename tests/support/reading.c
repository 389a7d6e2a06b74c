#include "support/reading.h"

#include "base/number.h"

#include <stdlib.h>
#include <string.h>

/* Any letter that has no value is the variable of the integral or bracket around it. */
typedef struct Reader {
    Arena *arena;
    NamedValues letters;
    double variable;
    const Rich *const *at, *const *end;
} Reader;

static double read_sum(Reader *reader);

/* Leaves out spaces, primes and units. */
static void flatten(Arena *arena, const Rich *rich, RichList *tokens) {
    const Rich *base = rich->kind == RICH_SCRIPTS ? rich->items[0] : rich;
    if (rich->kind == RICH_ROW || rich->kind == RICH_GROUP)
        for (size_t i = 0; i < rich->count; i++)
            flatten(arena, rich->items[i], tokens);
    else if (base->kind != RICH_WORDS)
        LIST_PUSH(arena, *tokens, rich);
}

static Reader reader_of(Reader outer, const Rich *rich) {
    RichList tokens = {0};
    flatten(outer.arena, rich, &tokens);
    outer.at = tokens.items;
    outer.end = tokens.count > 0 ? tokens.items + tokens.count : tokens.items;
    return outer;
}

static double value_of(const Reader *outer, const Rich *rich, double variable) {
    Reader reader = reader_of(*outer, rich);
    reader.variable = variable;
    const double value = read_sum(&reader);
    return reader.at == reader.end ? value : NAN;
}

static bool is_next(const Reader *reader, RichKind kind, const char *text) {
    return reader->at < reader->end && (*reader->at)->kind == kind &&
           (!text || strcmp((*reader->at)->text, text) == 0);
}

static bool accept(Reader *reader, const char *sign) {
    const bool found = is_next(reader, RICH_OPERATOR, sign);
    reader->at += found;
    return found;
}

static double number_value(const char *text) {
    char digits[64] = {0};
    size_t length = 0;
    for (const char *at = text; *at && length + 1 < sizeof digits; at++)
        if (strchr("0123456789.", *at))
            digits[length++] = *at;
    return strtod(digits, NULL) * (strncmp(text, "−", strlen("−")) == 0 ? -1 : 1);
}

static double letter_value(const Reader *reader, const char *letter) {
    for (size_t i = 0; i < reader->letters.count; i++)
        if (strcmp(reader->letters.items[i].name, letter) == 0)
            return reader->letters.items[i].value;
    return strcmp(letter, "π") == 0 ? PI : reader->variable;
}

/* Up to the differential, by the tanh-sinh rule. */
static double read_integral(Reader *reader, double from, double to) {
    enum { STEPS = 24 };
    Reader integrand = *reader;
    while (reader->at < reader->end && !is_next(reader, RICH_VARIABLE, "d"))
        reader->at++;
    if (reader->end - reader->at < 2)
        return NAN;
    integrand.end = reader->at;
    reader->at += 2;
    const double half = (to - from) / 2, step = 2.75 / STEPS;
    double sum = 0;
    for (int k = -STEPS; k <= STEPS; k++) {
        const double s = PI / 2 * sinh(k * step);
        Reader sample = integrand;
        sample.variable = from + half * (1 + tanh(s));
        sum += (sample.at == sample.end ? 1 : read_sum(&sample)) * cosh(k * step) / pow(cosh(s), 2);
    }
    return sum * half * step * PI / 2;
}

static double read_factor(Reader *reader);

static double read_function(Reader *reader, const char *name) {
    const double argument = read_factor(reader);
    if (strcmp(name, "sin") == 0)
        return sin(argument);
    if (strcmp(name, "cos") == 0)
        return cos(argument);
    return strcmp(name, "exp") == 0 ? exp(argument) : NAN;
}

static double read_scripts(Reader *reader, const Rich *scripts) {
    const Rich *base = scripts->items[0];
    const double here = reader->variable;
    const double low = scripts->items[1] ? value_of(reader, scripts->items[1], here) : NAN;
    const double high = scripts->items[2] ? value_of(reader, scripts->items[2], here) : NAN;
    if (base->kind == RICH_LARGE)
        return read_integral(reader, low, high);
    if (base->kind == RICH_FUNCTION)
        return pow(read_function(reader, base->text), high);
    if (!scripts->items[1])
        return pow(value_of(reader, base, here), high);
    return base->kind == RICH_FENCE ? value_of(reader, base, high) - value_of(reader, base, low)
                                    : NAN;
}

static double read_factor(Reader *reader) {
    if (reader->at == reader->end)
        return NAN;
    const Rich *token = *reader->at++;
    const double here = reader->variable;
    switch (token->kind) {
    case RICH_NUMBER:
        return number_value(token->text);
    case RICH_VARIABLE:
        return letter_value(reader, token->text);
    case RICH_FUNCTION:
        return read_function(reader, token->text);
    case RICH_FRACTION:
        return value_of(reader, token->items[0], here) / value_of(reader, token->items[1], here);
    case RICH_SCRIPTS:
        return read_scripts(reader, token);
    case RICH_RADICAL:
        return (token->text ? cbrt : sqrt)(value_of(reader, token->items[0], here));
    case RICH_FENCE:
        return value_of(reader, token->items[0], here);
    default:
        return NAN;
    }
}

static double read_product(Reader *reader) {
    double product = read_factor(reader);
    for (;;) {
        if (accept(reader, "/"))
            product /= read_factor(reader);
        else if (accept(reader, "×") ||
                 (reader->at < reader->end && !is_next(reader, RICH_OPERATOR, NULL)))
            product *= read_factor(reader);
        else
            return product;
    }
}

static double read_sum(Reader *reader) {
    double sum = is_next(reader, RICH_OPERATOR, "−") ? 0 : read_product(reader);
    for (;;) {
        if (accept(reader, "+"))
            sum += read_product(reader);
        else if (accept(reader, "−"))
            sum -= read_product(reader);
        else
            return sum;
    }
}

Readings read_stages(Arena *arena, const Rich *chain, NamedValues letters) {
    Reader reader = reader_of((Reader){arena, letters, NAN, NULL, NULL}, chain);
    Readings readings = {0};
    do {
        const double value = read_sum(&reader);
        if (!isnan(value))
            LIST_PUSH(arena, readings, value);
    } while (accept(&reader, "="));
    return readings;
}
