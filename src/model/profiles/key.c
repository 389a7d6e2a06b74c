#include "model/profiles/key.h"

#include "base/number.h"
#include "base/text.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Three decimals tell all sizes apart, and make 5/16 the .313 that American tables write. */
enum { KEY_DECIMALS = 3, MOST_DIGITS = 15, MOST_NUMBERS = 8 };

static const struct {
    int32_t code_point;
    const char *plain;
} LOOK_ALIKES[] = {
    {0xD7, "x"},      {'*', "x"},       {0x2715, "x"},    {0x445, "x"},     {0xA0, " "},
    {0x2009, " "},    {0x202F, " "},    {0x2010, "-"},    {0x2011, "-"},    {0x2013, "-"},
    {0x2212, "-"},    {0x2044, "/"},    {0xBC, " 1/4"},   {0xBD, " 1/2"},   {0xBE, " 3/4"},
    {0x215B, " 1/8"}, {0x215C, " 3/8"}, {0x215D, " 5/8"}, {0x215E, " 7/8"},
};

static const char *plain_text(Arena *arena, const char *name) {
    Buffer out = {.arena = arena};
    name = text_fold(arena, name);
    for (int32_t code_point; (code_point = text_next(&name)) != 0;) {
        size_t i = 0;
        while (i < COUNT_OF(LOOK_ALIKES) && LOOK_ALIKES[i].code_point != code_point)
            i++;
        if (i < COUNT_OF(LOOK_ALIKES))
            buffer_add(&out, LOOK_ALIKES[i].plain);
        else
            text_add_code_point(&out, code_point);
    }
    return buffer_text(&out);
}

static bool is_digit(char byte) {
    return isdigit((unsigned char)byte);
}

/* Returns ten to the number of digits read. */
static double read_digits(const char **at, double *value) {
    double scale = 1;
    *value = 0;
    for (int count = 0; is_digit(**at) && count < MOST_DIGITS; count++, ++*at) {
        *value = *value * 10 + (**at - '0');
        scale *= 10;
    }
    return scale;
}

/* Only a proper fraction of an inch counts as one: "Z200/15" and "L 10/100" are two numbers. */
static bool read_fraction(const char **at, double *value) {
    const char *next = *at;
    double numerator, denominator;
    read_digits(&next, &numerator);
    if (*next != '/')
        return false;
    next++;
    read_digits(&next, &denominator);
    int exponent;
    if (numerator == 0 || numerator >= denominator || denominator > 64 ||
        frexp(denominator, &exponent) != 0.5)
        return false;
    *value = numerator / denominator;
    *at = next;
    return true;
}

/* number = FRACTION | DIGITS (" " | "-") FRACTION | [DIGITS] [("." | ",") DIGITS] */
static double read_number(const char **at) {
    double whole, part;
    if (read_fraction(at, &part))
        return part;
    read_digits(at, &whole);
    const char *next = *at + strspn(*at, " -_");
    if (next != *at && read_fraction(&next, &part)) {
        *at = next;
        return whole + part;
    }
    if ((**at != '.' && **at != ',') || !is_digit((*at)[1]))
        return whole;
    ++*at;
    const double scale = read_digits(at, &part);
    return whole + part / scale;
}

static bool starts_number(const char *at) {
    return is_digit(at[0]) || (at[0] == '.' && is_digit(at[1]));
}

const char *profile_key(Arena *arena, const char *name) {
    Buffer letters = {.arena = arena}, numbers = {.arena = arena};
    bool after_number = false;
    for (const char *at = plain_text(arena, name); *at;) {
        if (starts_number(at)) {
            const double value = number_round(read_number(&at), KEY_DECIMALS);
            buffer_add(&numbers, numbers.length > 0 ? "x" : "");
            buffer_add(&numbers, number_general(value, MOST_DIGITS).text);
            after_number = true;
            continue;
        }
        const bool times =
            *at == 'x' && after_number && starts_number(at + 1 + strspn(at + 1, " "));
        if (!times && !strchr(" \t-_@()./:\"", *at)) {
            buffer_add_char(&letters, *at);
            after_number = false;
        }
        at++;
    }
    return arena_printf(arena, "%s:%s", buffer_text(&letters), buffer_text(&numbers));
}

static const char *key_numbers(const char *key) {
    const char *colon = strchr(key, ':');
    return colon ? colon + 1 : key + strlen(key);
}

const char *profile_key_relettered(Arena *arena, const char *key, const char *letters) {
    return arena_printf(arena, "%s%s", profile_key(arena, letters), key_numbers(key));
}

const char *profile_key_shortened(Arena *arena, const char *key) {
    const char *first = key_numbers(key);
    const size_t length = strcspn(first, "x") + 1;
    if (first[length - 1] != 'x' || strncmp(first, first + length, length) != 0)
        return NULL;
    return arena_printf(arena, "%.*s%s", (int)(first - key), key, first + length);
}

typedef struct KeyParts {
    char letters[64];
    double numbers[MOST_NUMBERS];
    size_t count;
} KeyParts;

static KeyParts key_parts(const char *key) {
    KeyParts parts = {0};
    snprintf(parts.letters, sizeof parts.letters, "%.*s", (int)strcspn(key, ":"), key);
    for (const char *at = key_numbers(key); is_digit(*at) && parts.count < MOST_NUMBERS;) {
        parts.numbers[parts.count++] = read_number(&at);
        at += *at == 'x';
    }
    return parts;
}

/* Added to both numbers of a ratio, so that it stays finite where one is 0. */
static const double NEAR_ZERO = 1e-3;

/* The first number is the size, and counts most. One that was left out costs little. */
static double numbers_distance(const KeyParts *typed, const KeyParts *known) {
    double distance =
        typed->count < known->count ? 0.05 : 0.4 * (double)(typed->count - known->count);
    for (size_t i = 0; i < typed->count && i < known->count; i++) {
        const double ratio = (typed->numbers[i] + NEAR_ZERO) / (known->numbers[i] + NEAR_ZERO);
        distance += fmin(fabs(log(ratio)) * (i == 0 ? 2 : 1), 1.5);
    }
    return distance;
}

/* Whether the typed digits, run together, open the known number: "Z200" and "Z200 15" for Z20015.
 */
static bool opens_number(const char *typed, const char *known) {
    size_t digits = 0;
    for (; *typed; typed++)
        if (*typed != 'x' && *typed != known[digits++])
            return false;
    return digits >= 3 && strlen(known) >= 5 && !strpbrk(known, "x.");
}

double profile_key_distance(const char *typed_key, const char *known_key) {
    KeyParts typed = key_parts(typed_key);
    const KeyParts known = key_parts(known_key);
    double distance = numbers_distance(&typed, &known);
    if (typed.count == 3 &&
        typed.numbers[0] < typed.numbers[1]) { /* the sides the other way round */
        const double shorter = typed.numbers[0];
        typed.numbers[0] = typed.numbers[1];
        typed.numbers[1] = shorter;
        distance = fmin(distance, 0.01 + numbers_distance(&typed, &known));
    }
    const size_t length = strlen(typed.letters);
    const int edits = text_distance(typed.letters, known.letters);
    if (edits == 0)
        return opens_number(key_numbers(typed_key), key_numbers(known_key)) ? 0.05 : distance;
    if (typed.count == 0) /* any short word is one slip from some family's letters */
        return length < 3 ? INFINITY : distance + 1.2 * edits;
    /* Letters that were left out ("HE 200", "305x165x40") are likelier than wrong ones. */
    if (length == 0 || (length > 1 && strncmp(typed.letters, known.letters, length) == 0))
        return 2 * distance + 0.3 + (length > 0 ? 0.02 * edits : 0);
    return 2 * distance + 0.9 * edits;
}
