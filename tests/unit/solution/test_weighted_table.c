#include "support/check.h"

#include "solution/working/weighted_table.h"

enum { ROWS = 3 };

static WeightedTable *table_of(Ledger *ledger, const char *symbol, const double weights[ROWS]) {
    Arena *arena = test_arena();
    *ledger = (Ledger){.arena = arena, .figures = 4};
    SumTable *rows = sum_table_new(ledger, NULL);
    const Expr *cells[ROWS];
    for (size_t i = 0; i < ROWS; i++) {
        sum_table_add_row(rows, NULL);
        cells[i] = expr_tabulated(arena, weights[i]);
    }
    return weighted_table_new(rows, (Weighting){rich_math(arena, symbol), "kg", "m", "kg*m"},
                              cells);
}

static WorkedValue *value(Ledger *ledger, double number) {
    return worked_given(ledger, NULL, expr_tabulated(ledger->arena, number), "");
}

static void add_positions(WeightedTable *table, Coordinate coordinate, const double at[ROWS]) {
    Lever levers[ROWS];
    for (size_t i = 0; i < ROWS; i++)
        levers[i] = (Lever){value(table->sums->ledger, at[i]), NULL};
    weighted_table_add(table, coordinate, levers);
}

static const char *heads_of(const WeightedTable *table) {
    ledger_settle(table->sums->ledger);
    const Table *printed = sum_table_print(table->sums, false);
    Buffer heads = {.arena = test_arena()};
    for (size_t i = 1; i < printed->columns.count; i++)
        buffer_printf(&heads, "%s;", rich_plain(test_arena(), printed->columns.items[i].head));
    return buffer_text(&heads);
}

TEST(masses_with_a_hole_give_their_centre_in_the_columns_of_a_book) {
    Ledger ledger;
    WeightedTable *table = table_of(&ledger, "m", (double[]){6, 4, -2});
    add_positions(table, COORDINATE_Y, (double[]){1, 2, 3});
    add_positions(table, COORDINATE_X, (double[]){0, 5, 2});
    assert_close(weighted_table_mean(table, COORDINATE_X)->value, (20.0 - 4) / 8, 1e-15);
    assert_close(weighted_table_mean(table, COORDINATE_Y)->value, (6.0 + 8 - 6) / 8, 1e-15);
    assert_string_equal(heads_of(table), "m;x̄;ȳ;mx̄;mȳ;");
}

TEST(a_couple_counts_though_it_has_no_position) {
    Ledger ledger;
    WeightedTable *table = table_of(&ledger, "W", (double[]){3, 0, 1});
    const Lever levers[] = {
        {value(&ledger, 2), NULL}, {NULL, value(&ledger, 7)}, {value(&ledger, 5), NULL}};
    weighted_table_add(table, COORDINATE_X, levers);
    assert_close(weighted_table_mean(table, COORDINATE_X)->value, (6.0 + 7 + 5) / 4, 1e-15);
    assert_string_equal(heads_of(table), "W;Wx̄;");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(masses_with_a_hole_give_their_centre_in_the_columns_of_a_book),
        cmocka_unit_test(a_couple_counts_though_it_has_no_position),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
