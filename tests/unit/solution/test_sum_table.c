#include "support/check.h"

#include "base/buffer.h"
#include "solution/working/sum_table.h"

#include <stdlib.h>
#include <string.h>

/* A number as it is read off the page, with the size of its last digit. */
typedef struct Printed {
    double value, last;
} Printed;

static Printed read_number(const Rich *rich) {
    Buffer digits = {.arena = test_arena()};
    const char *text = rich_plain(test_arena(), rich);
    if (strncmp(text, "−", strlen("−")) == 0)
        buffer_add_char(&digits, '-');
    for (; *text; text++)
        if (strchr("0123456789.", *text))
            buffer_add_char(&digits, *text);
    const char *point = strchr(buffer_text(&digits), '.');
    return (Printed){strtod(buffer_text(&digits), NULL),
                     point ? pow(10, -(double)strlen(point + 1)) : 1};
}

static Printed read_cell(const Table *table, size_t row, size_t column) {
    return read_number(table->rows.items[row].cells[column + 1].content);
}

static SumColumn *add_values(SumTable *table, const double *values, size_t count, bool summed) {
    Arena *arena = test_arena();
    const Expr **cells = NEW_ARRAY(arena, const Expr *, count);
    for (size_t i = 0; i < count; i++)
        cells[i] = expr_inexact(arena, values[i]);
    return sum_table_add_column(table, rich_math(arena, "A"), "mm2", cells, summed);
}

static SumTable *table_of(Ledger *ledger, size_t rows) {
    *ledger = (Ledger){.arena = test_arena(), .figures = 4};
    SumTable *table = sum_table_new(ledger, NULL);
    for (size_t i = 0; i < rows; i++)
        sum_table_add_row(table, NULL);
    return table;
}

static void assert_adds_up(const double *values, size_t count) {
    Ledger ledger;
    SumTable *table = table_of(&ledger, count);
    const SumColumn *column = add_values(table, values, count, true);
    worked_step(&ledger, NULL, &column->sum->name, "mm2");
    ledger_settle(&ledger);
    const Table *printed = sum_table_print(table, false);
    const double scale = pow(10, column->power);
    const Printed sum = read_cell(printed, count, 0);
    double rows = 0, truth = 0;
    for (size_t i = 0; i < count; i++) {
        const Printed cell = read_cell(printed, i, 0);
        assert_within(cell.value, values[i] / scale, 0.5001 * cell.last);
        rows += cell.value;
        truth += values[i];
    }
    assert_within(rows, sum.value, 1.001 * sum.last);
    assert_close(sum.value * scale, truth, 1e-3);
}

TEST(random_rows_add_up_at_any_scale) {
    Dice dice = {7};
    double values[300];
    for (int round = 0; round < 400; round++) {
        const size_t count = (size_t)dice_integer(&dice, 2, round % 10 ? 12 : 300);
        const double scale = pow(10, dice_integer(&dice, -12, 14));
        for (size_t i = 0; i < count; i++)
            values[i] = scale * dice_between(&dice, -0.7, 1) * pow(10, -dice_integer(&dice, 0, 2));
        assert_adds_up(values, count);
    }
}

TEST(equal_rows_whose_errors_all_lean_one_way_add_up) {
    static double values[2000];
    for (size_t count = 3; count <= COUNT_OF(values); count = 3 * count + 1) {
        values[0] = 1e5;
        for (size_t i = 1; i < count; i++)
            values[i] = -40.0 / 9;
        assert_adds_up(values, count);
    }
}

TEST(a_sum_that_cancels_keeps_its_figures) {
    assert_adds_up((double[]){1234567.891, -1234561.234}, 2);
}

TEST(whole_numbers_get_no_decimals_and_large_ones_a_power) {
    Ledger ledger;
    SumTable *table = table_of(&ledger, 2);
    add_values(table, (double[]){120, -30}, 2, true);
    add_values(table, (double[]){1440000, -44451.569}, 2, true);
    ledger_settle(&ledger);
    const Table *printed = sum_table_print(table, false);
    Arena *arena = test_arena();
    assert_string_equal(rich_plain(arena, printed->rows.items[2].cells[1].content), "90");
    assert_string_equal(rich_plain(arena, printed->rows.items[0].cells[2].content), "1.440");
    assert_string_equal(rich_plain(arena, printed->rows.items[1].cells[2].content), "−0.044");
    assert_contains(rich_plain(arena, printed->columns.items[2].unit), "10⁶");
}

TEST(products_follow_from_the_printed_cells) {
    Dice dice = {11};
    Arena *arena = test_arena();
    for (int round = 0; round < 300; round++) {
        enum { ROWS = 4 };
        double areas[ROWS], arms[ROWS];
        for (size_t i = 0; i < ROWS; i++) {
            areas[i] = dice_between(&dice, -900, 9000) / dice_integer(&dice, 1, 50);
            arms[i] = dice_between(&dice, -80, 80);
        }
        Ledger ledger;
        SumTable *table = table_of(&ledger, ROWS);
        const SumColumn *area = add_values(table, areas, ROWS, true),
                        *arm = add_values(table, arms, ROWS, false);
        const Expr *cells[ROWS];
        for (size_t i = 0; i < ROWS; i++)
            cells[i] = FORMULA(arena, "A*d^2", area->cells[i], arm->cells[i]);
        const SumColumn *product =
            sum_table_add_column(table, rich_math(arena, "Ad^2"), "mm4", cells, true);
        ledger_settle(&ledger);
        const Table *printed = sum_table_print(table, false);
        for (size_t i = 0; i < ROWS; i++) {
            const double redone = read_cell(printed, i, 0).value * pow(10, area->power) *
                                  pow(read_cell(printed, i, 1).value * pow(10, arm->power), 2);
            const Printed cell = read_cell(printed, i, 2);
            assert_within(redone / pow(10, product->power), cell.value, 1.45 * cell.last);
        }
    }
}

TEST(operands_get_more_figures_only_where_they_cancel) {
    Arena *arena = test_arena();
    Ledger ledger = {.arena = arena, .figures = 4};
    WorkedValue *big =
        worked_result(&ledger, rich_math(arena, "I"), expr_inexact(arena, 5000.123456), "");
    WorkedValue *near =
        worked_result(&ledger, rich_math(arena, "T"), expr_inexact(arena, 4998.765432), "");
    WorkedValue *lone =
        worked_result(&ledger, rich_math(arena, "A"), expr_inexact(arena, 3493.141653), "");
    const WorkedValue *rest =
        worked_step(&ledger, rich_math(arena, "R"), FORMULA(arena, "I - T", big, near), "");
    const WorkedValue *root =
        worked_step(&ledger, rich_math(arena, "s"), FORMULA(arena, "sqrt(A)", lone), "");
    ledger_settle(&ledger);
    assert_string_equal(rich_plain(arena, worked_line(arena, rest)),
                        "R = I − T = 5000.123 − 4998.765 = 1.358");
    assert_string_equal(rich_plain(arena, worked_line(arena, root)), "s = √A = √3493 = 59.10");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_rows_add_up_at_any_scale),
        cmocka_unit_test(equal_rows_whose_errors_all_lean_one_way_add_up),
        cmocka_unit_test(a_sum_that_cancels_keeps_its_figures),
        cmocka_unit_test(whole_numbers_get_no_decimals_and_large_ones_a_power),
        cmocka_unit_test(products_follow_from_the_printed_cells),
        cmocka_unit_test(operands_get_more_figures_only_where_they_cancel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
