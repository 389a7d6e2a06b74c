/* cmocka, with what most tests add to it. */
#ifndef SECTIONBOOK_TESTS_CHECK_H
#define SECTIONBOOK_TESTS_CHECK_H

#include "base/error.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* cmocka's macro of this name would hide the product's function. */
#undef fail
#undef fail_msg
#define fail_msg(...) check_failed(__FILE__, __LINE__, __VA_ARGS__)
_Noreturn void check_failed(const char *file, int line, const char *format, ...) PRINTF_LIKE(3, 4);

#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_within(actual, expected, tolerance) \
    check_within((actual), (expected), (tolerance), #actual, __FILE__, __LINE__)
#define assert_close(actual, expected, relative) \
    check_close((actual), (expected), (relative), #actual, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains((text), (part), __FILE__, __LINE__)
/* For a call that returns false or NULL after filling the error. */
#define assert_succeeds(call, error) \
    ((call) ? (void)0 : fail_msg("%s: %s", #call, (error)->message))
/* cmocka's own does not tell the static analyser that a failure ends the test. */
#undef assert_non_null
#define assert_non_null(pointer) ((pointer) ? (void)0 : fail_msg("%s is NULL", #pointer))

void check_within(double actual, double expected, double tolerance, const char *what,
                  const char *file, int line);
void check_close(double actual, double expected, double relative, const char *what,
                 const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);

/* An arena that lives as long as the test program. */
Arena *test_arena(void);

/* Seeded draws, the same on every machine. Start one as (Dice){seed}. */
typedef struct Dice {
    uint64_t state;
} Dice;

double dice_between(Dice *dice, double low, double high);
/* From low to high, both included. */
int dice_integer(Dice *dice, int low, int high);

#endif
