#include "base/text.h"
#include "exchange/tables/csv.h"
#include "support/check.h"

#include <string.h>

static bool is_head(const char *cell) {
    return text_same_word(cell, "name") || text_same_word(cell, "value");
}

static CsvTable table_of(const char *text) {
    CsvTable table;
    Error error;
    assert_succeeds(
        csv_read(test_arena(), text_source(test_arena(), "t.csv", text), is_head, &table, &error),
        &error);
    return table;
}

/* The number in the first row's second cell; NaN if it is refused. */
static double number_in(const char *text) {
    const CsvTable table = table_of(text);
    double value;
    Error error;
    return csv_number(&table, &table.rows.items[0].items[1], &value, &error) ? value : NAN;
}

TEST(finds_the_separator_and_the_head) {
    static const char *const FILES[] = {
        "name,value\n\"a,b\",1\n",
        "sep=;\nA title, with, many, commas\n;;\nName;Value\n\na,b;1\nname;value\n",
        "name\tvalue\n# a remark\n a,b\u00A0\t=\"1\"",
    };
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        const CsvTable table = table_of(FILES[i]);
        assert_int_equal(table.head.count, 2);
        assert_int_equal(table.rows.count, 1);
        assert_string_equal(table.rows.items[0].items[0].text, "a,b");
        assert_string_equal(table.rows.items[0].items[1].text, "1");
    }
}

TEST(cells_know_their_place) {
    const CsvTable table = table_of("name,value\n\"two\nlines\",7\nshort\n");
    assert_string_equal(span_text(test_arena(), table.rows.items[0].items[1].span), "7");
    assert_int_equal(span_line(table.rows.items[0].items[1].span), 3);
    assert_string_equal(table.rows.items[1].items[1].text, "");
}

TEST(numbers_follow_the_file) {
    assert_close(number_in("name;value\na;1,5\n"), 1.5, 0);
    assert_close(number_in("name;value\na;1,234\nb;0,5\n"), 1.234, 0);
    assert_close(number_in("name;value\na;1.234\nb;0,5\n"), 1234, 0);
    assert_close(number_in("name,value\na,\"1,234\"\n"), 1234, 0);
    assert_close(number_in("name,value\na,1.234\n"), 1.234, 0);
    assert_close(number_in("name;value\na;−1\u202F234,5\n"), -1234.5, 0);
    assert_close(number_in("name;value\na;1.234.567,5\n"), 1234567.5, 0);
    assert_close(number_in("name;value\na;1,25E+3\n"), 1250, 0);
    assert_close(number_in("name,value\na,1  1/8\n"), 1.125, 0);
}

TEST(doubtful_numbers_are_refused) {
    assert_true(isnan(number_in("name;value\na;1.234\n")));
    assert_true(isnan(number_in("name;value\na;1,234\nb;0.5\nc;0,5\n")));
    assert_true(isnan(number_in("name,value\na,1 2\n")));
    assert_true(isnan(number_in("name,value\na,1.2.3\n")));
    assert_true(isnan(number_in("name,value\na,inf\n")));
}

TEST(written_cells_are_safe_and_read_back) {
    static const char *const TEXTS[] = {"=1+1", "-a", "@b", "say \"x\", y", "a;b", "# 5", "x\ny"};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        Buffer out = {.arena = test_arena()};
        CsvWriter writer = {.out = &out};
        buffer_add(&out, "name,value\n");
        const size_t start = out.length;
        csv_add_text(&writer, TEXTS[i]);
        csv_add_number(&writer, -0.1);
        csv_end_row(&writer);
        assert_null(strchr("=+-@", out.bytes[start + (out.bytes[start] == '"')]));
        assert_string_equal(table_of(out.bytes).rows.items[0].items[0].text, TEXTS[i]);
        assert_close(number_in(out.bytes), -0.1, 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_separator_and_the_head),
        cmocka_unit_test(cells_know_their_place),
        cmocka_unit_test(numbers_follow_the_file),
        cmocka_unit_test(doubtful_numbers_are_refused),
        cmocka_unit_test(written_cells_are_safe_and_read_back),
    };
    return cmocka_run_group_tests_name("csv", tests, NULL, NULL);
}
