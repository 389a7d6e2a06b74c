#include "support/check.h"

#include <stdlib.h>
#include <string.h>

void check_failed(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_error("%s\n", arena_vprintf(test_arena(), format, arguments));
    va_end(arguments);
    _fail(file, line);
    abort();
}

void check_within(double actual, double expected, double tolerance, const char *what,
                  const char *file, int line) {
    if (!(fabs(actual - expected) <= tolerance))
        check_failed(file, line, "%s is %.17g, not %.17g within %g", what, actual, expected,
                     tolerance);
}

void check_close(double actual, double expected, double relative, const char *what,
                 const char *file, int line) {
    check_within(actual, expected, relative * fabs(expected), what, file, line);
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    if (!text || !strstr(text, part))
        check_failed(file, line, "\"%s\" is not in:\n%s", part, text ? text : "(null)");
}

Arena *test_arena(void) {
    static Arena arena;
    return &arena;
}

/* The top 53 bits of a 64-bit linear congruential generator. */
double dice_between(Dice *dice, double low, double high) {
    dice->state = dice->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return low + (high - low) * ldexp((double)(dice->state >> 11), -53);
}

int dice_integer(Dice *dice, int low, int high) {
    return (int)floor(dice_between(dice, low, high + 1.0));
}
