#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Whole doubles below this print exactly. */
static const double WHOLE_LIMIT = 1e15;
/* From here on, a value has too many digits to write out. */
static const double FIXED_LIMIT = 1e21;
/* Relative: what a few roundings of a double come to. */
static const double LAST_BITS = 1e-15;
/* A value counts as a half if it is short by this share of itself, but never by more than that
 * share of its last kept place. */
static const double HALF_SHORTFALL = 1e-14, MOST_HALF_SHORTFALL = 1e-3;

/* Of a value that someone wrote down, as in a table. */
enum { SHORT_DECIMAL_FIGURES = 8 };

/* Exact up to 1e22. */
static double power_of_ten(int exponent) {
    static const double SMALL[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    return exponent >= 0 && exponent < 16 ? SMALL[exponent] : pow(10, exponent);
}

NumberText number_shortest(double value) {
    NumberText number = {"0"};
    for (int figures = 15; value != 0 && figures <= 17; figures++) {
        snprintf(number.text, sizeof number.text, "%.*g", figures, value);
        if (strtod(number.text, NULL) == value)
            break;
    }
    return number;
}

int number_exponent(double value) {
    if (value == 0 || !isfinite(value))
        return 0;
    /* The nudge counts 999.9999999999999, which is 1000 but for rounding, as 1000. */
    return (int)floor(log10(fabs(value) * (1 + LAST_BITS)));
}

/* The value in units of its last kept place, rounded. A half that binary misses by a few bits is
 * still a half. */
static double count_of_places(double value, int decimals) {
    const double scaled =
        decimals >= 0 ? value * power_of_ten(decimals) : value / power_of_ten(-decimals);
    return round(scaled +
                 copysign(fmin(fabs(scaled) * HALF_SHORTFALL, MOST_HALF_SHORTFALL), scaled));
}

double number_round(double value, int decimals) {
    const double count = count_of_places(value, decimals);
    if (!(fabs(count) < WHOLE_LIMIT))
        return value;
    if (count == 0)
        return 0;
    return decimals >= 0 ? count / power_of_ten(decimals) : count * power_of_ten(-decimals);
}

double number_without_noise(double value) {
    if (!isfinite(value))
        return value;
    const double tidy = number_round(value, SHORT_DECIMAL_FIGURES - 1 - number_exponent(value));
    return fabs(tidy - value) <= LAST_BITS * fabs(value) ? tidy : value;
}

NumberText number_fixed(double value, int decimals) {
    NumberText number;
    if (decimals < 0)
        return number_fixed(number_round(value, decimals), 0);
    if (!(fabs(value) < FIXED_LIMIT) || decimals > 20) {
        snprintf(number.text, sizeof number.text, "%.15g", value == 0 ? 0 : value);
        return number;
    }
    const double count = count_of_places(value, decimals);
    if (fabs(count) >= WHOLE_LIMIT) {
        snprintf(number.text, sizeof number.text, "%.*f", decimals, value);
        return number;
    }
    char reversed[sizeof number.text];
    int length = 0;
    for (long long rest = (long long)fabs(count); rest > 0 || length <= decimals; rest /= 10)
        reversed[length++] = (char)('0' + rest % 10);
    char *out = number.text;
    if (count < 0)
        *out++ = '-';
    while (length > 0) {
        if (length == decimals)
            *out++ = '.';
        *out++ = reversed[--length];
    }
    *out = '\0';
    return number;
}

NumberText number_general(double value, int figures) {
    const int exponent = number_exponent(value);
    NumberText number;
    if (!isfinite(value) || exponent < -6 || exponent > 14 || figures > 14) {
        snprintf(number.text, sizeof number.text, "%.*g", figures, value == 0 ? 0 : value);
        return number;
    }
    number = number_fixed(value, figures - 1 - exponent);
    if (strchr(number.text, '.')) {
        size_t length = strlen(number.text);
        while (number.text[length - 1] == '0')
            length--;
        if (number.text[length - 1] == '.')
            length--;
        number.text[length] = '\0';
    }
    return number;
}

bool number_parse(const char *text, double *value) {
    if (!*text || text[strspn(text, "0123456789+-.eE")])
        return false;
    char *end = NULL;
    *value = strtod(text, &end);
    return !*end && isfinite(*value);
}
