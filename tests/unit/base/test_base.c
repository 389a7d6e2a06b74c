#include "base/number.h"
#include "base/text.h"
#include "support/check.h"

#include <string.h>

TEST(numbers_round_as_on_paper) {
    assert_string_equal(number_fixed(2.675, 2).text, "2.68");
    assert_string_equal(number_fixed(-0.125, 2).text, "-0.13");
    assert_string_equal(number_fixed(-0.004, 2).text, "0.00");
    assert_string_equal(number_fixed(1250, -2).text, "1300");
    assert_string_equal(number_general(83561091.86, 4).text, "83560000");
    assert_string_equal(number_general(9.99996, 4).text, "10");
    assert_string_equal(number_general(0.000123456, 3).text, "0.000123");
    assert_string_equal(number_shortest(0.1 + 0.2).text, "0.30000000000000004");
    assert_int_equal(number_exponent(0.001), -3);
}

TEST(only_plain_decimals_parse) {
    double value = 0;
    assert_true(number_parse("-1.5e3", &value));
    assert_within(value, -1500, 0);
    const char *const bad[] = {"", "1,5", "0x10", "nan", "1e999", "1 "};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(number_parse(bad[i], &value));
}

static const char *decode(const char *bytes, size_t length) {
    Error error = {0};
    const Source *source = text_decode(test_arena(), "f", bytes, length, NULL, NULL, &error);
    return source ? source->text : arena_strdup(test_arena(), error.message);
}

#define DECODE(literal) decode(literal, sizeof(literal) - 1)

TEST(encodings_read_alike) {
    assert_string_equal(DECODE("\xEF\xBB\xBFré\r\n"), "ré\n");
    assert_string_equal(DECODE("\xFF\xFEr\0\xE9\0\r\0\n\0"), "ré\n");
    assert_string_equal(DECODE("\0r\0\xE9\0\r\0\n"), "ré\n");
    assert_string_equal(DECODE("r\xE9\r"), "ré\n");
    assert_string_equal(DECODE("re\xCC\x81\n"), "ré\n");
    assert_contains(DECODE("PK\3\4\0\0\x12\x34\x56"), "not a text file");
    assert_contains(DECODE("é\nr\xE9 "), "line 2");
}

TEST(the_caret_counts_columns_not_bytes) {
    const Source *source = text_source(test_arena(), "a.sbk", "one\nπ×\x1B oops\n");
    Error error;
    fail(&error, (Span){source, 10, 4}, "bad word");
    error_hint(&error, "did you mean loops?");
    Buffer out = {.arena = test_arena()};
    error_format(&out, &error, "error");
    assert_string_equal(out.bytes, "a.sbk:2:5: error: bad word\n"
                                   "    2 | π×� oops\n"
                                   "      |     ^~~~\n"
                                   "  hint: did you mean loops?\n");
}

TEST(a_place_counts_characters) {
    const Source *source = text_source(test_arena(), "a.sbk", "one\nπ ré×\n");
    const TextPlace place = span_place((Span){source, 7, 5});
    assert_int_equal(place.line, 2);
    assert_int_equal(place.column, 3);
    assert_int_equal(place.length, 3);
    assert_int_equal(span_place(NO_SPAN).line, 0);
}

TEST(near_misses_are_found) {
    const char *const words[] = {"rectangle", "triangle", "circle"};
    assert_string_equal(text_nearest("rectnagle", words, 3), "rectangle");
    assert_string_equal(text_nearest("rect", words, 3), "rectangle");
    assert_null(text_nearest("hexagon", words, 3));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(numbers_round_as_on_paper),
                                       cmocka_unit_test(only_plain_decimals_parse),
                                       cmocka_unit_test(encodings_read_alike),
                                       cmocka_unit_test(the_caret_counts_columns_not_bytes),
                                       cmocka_unit_test(a_place_counts_characters),
                                       cmocka_unit_test(near_misses_are_found)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
