#include "app/check/solvable.h"
#include "base/file.h"
#include "base/text.h"
#include "render/output/terminal.h"
#include "solution/compose/compose.h"
#include "store/bank/store.h"
#include "support/check.h"
#include "support/reading.h"

#include <string.h>

static Builder builder(void) {
    static Store *store;
    static Notices notices;
    Error error;
    if (!store)
        store = store_open(test_arena(), "build/no-such-database.db", &notices, &error);
    assert_succeeds(store, &error);
    return (Builder){test_arena(), store_built_in_library(store), NULL};
}

static Blocks blocks_of(const Source *source) {
    Blocks blocks = {0};
    Error error;
    assert_succeeds(syntax_parse(test_arena(), source, &blocks, &error), &error);
    return blocks;
}

static const Problem *solved(const Block *block) {
    const Builder with = builder();
    Error error;
    const Problem *problem = problem_solve(&with, block, (Draw){0}, &error);
    assert_succeeds(problem, &error);
    return problem;
}

static const Problem *problem_from(const char *text) {
    return solved(blocks_of(text_source(test_arena(), "test.sbk", text)).items[0]);
}

static Document composed(const Problem *problem, Form form) {
    const Builder with = builder();
    Document document = {.arena = test_arena()};
    Error error;
    assert_succeeds(compose_problem(&document, &with, problem, STYLE_DEFAULT, form, &error),
                    &error);
    return document;
}

static const char *text_of(const Document *document) {
    Buffer out = {.arena = test_arena()};
    terminal_render(&out, document, (TerminalOptions){.width = 1000});
    return buffer_text(&out);
}

static size_t count_of(const Document *document, ElementKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < document->elements.count; i++)
        count += document->elements.items[i].kind == kind;
    return count;
}

static const char TEE[] = "add rectangle b=90 h=20 anchor=bottom\n"
                          "add rectangle b=30 h=70 anchor=bottom at=(0, 20)\n"
                          "ask cy\nask Ix\n";

TEST(each_form_holds_what_it_should) {
    static const struct {
        Form form;
        size_t items, figures, tables, boxes;
    } CASES[] = {{FORM_QUESTION, 2, 1, 0, 0},
                 {FORM_TABLES, 2, 1, 2, 0},
                 {FORM_KEY, 0, 0, 0, 1},
                 {FORM_SOLVED, 2, 2, 2, 1},
                 {FORM_WORKING, 0, 1, 2, 1}};
    const Problem *problem = problem_from(TEE);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Document document = composed(problem, CASES[i].form);
        assert_int_equal(count_of(&document, ELEMENT_ITEM), CASES[i].items);
        assert_int_equal(count_of(&document, ELEMENT_FIGURE), CASES[i].figures);
        assert_int_equal(count_of(&document, ELEMENT_TABLE), CASES[i].tables);
        assert_int_equal(count_of(&document, ELEMENT_ANSWERS), CASES[i].boxes);
        assert_int_equal(strstr(text_of(&document), "34.23 mm") != NULL, CASES[i].boxes);
    }
}

TEST(tables_to_fill_in_give_nothing_away) {
    const Document document = composed(problem_from(TEE), FORM_TABLES);
    for (size_t i = 0; i < document.elements.count; i++) {
        const Table *table = document.elements.items[i].table;
        for (size_t row = 0; table && row < table->rows.count; row++) {
            assert_int_equal(table->rows.items[row].kind, ROW_BLANK);
            for (size_t column = 1; column < table->columns.count; column++)
                assert_null(table->rows.items[row].cells[column].content);
        }
    }
    assert_null(strstr(text_of(&document), "Rectangle"));
    assert_null(strstr(text_of(&document), "10⁶"));
}

TEST(a_question_gives_tabulated_values_but_not_those_that_it_asks) {
    const Document built_up =
        composed(problem_from("add \"IPE 300\"\nadd rectangle b=200 h=12 at=(-100, 150)\nask Ix\n"),
                 FORM_QUESTION);
    assert_contains(text_of(&built_up), "A = 5381");
    assert_contains(text_of(&built_up), "83.56");
    const Document alone =
        composed(problem_from("add \"IPE 300\"\nask Ix\nask kx\n"), FORM_QUESTION);
    assert_contains(text_of(&alone), "A = 5381");
    assert_null(strstr(text_of(&alone), "83.56"));
}

/* How many values a check misses once the paragraph with those words is gone. */
static size_t omissions_without(const char *text, const char *words) {
    const Builder with = builder();
    const Problem *problem = problem_from(text);
    const Style style = {.figures = 4};
    Document document = composed(problem, FORM_SOLVED);
    assert_int_equal(question_omissions(&with, problem, style, &document).count, 0);
    for (size_t i = 0; i < document.elements.count; i++) {
        Element *element = &document.elements.items[i];
        if (element->text && strstr(rich_plain(test_arena(), element->text), words))
            element->text = NULL;
    }
    return question_omissions(&with, problem, style, &document).count;
}

TEST(a_check_misses_each_value_that_is_taken_from_a_question) {
    assert_int_equal(omissions_without("let f = 250 MPa\nlet n = 1.6\nlet s = f/n\n"
                                       "add circle d=30\nask P = s*A + 3 kN \"the load\"\n",
                                       "Given"),
                     3);
    assert_int_equal(omissions_without("unknown h from=1 to=99\nadd rectangle b=12 h=h\n"
                                       "given Ix = 50653\nask h\n",
                                       "Choose"),
                     1);
    assert_int_equal(
        omissions_without("add IPE300\nadd rectangle b=200 h=12 at=(-100, 150)\nask Ix\n",
                          "Nominal sizes"),
        2);
}

TEST(a_question_keeps_its_unknown_in_letters) {
    const Document document = composed(
        problem_from("unknown h from=1 to=99\ntext \"It is {h} deep.\"\nadd rectangle b=12 h=h\n"
                     "given Ix = 50653\nask h\n"),
        FORM_QUESTION);
    assert_contains(text_of(&document), "It is h deep.");
    assert_null(strstr(text_of(&document), "37"));
}

TEST(a_wrong_working_is_refused) {
    Problem problem = *problem_from(TEE);
    PropertyUse *use = &problem.answers.items[1].uses.items[0];
    use->value = expr_inexact(test_arena(), use->value->value * 1.00001);
    const Builder with = builder();
    Document document = {.arena = test_arena()};
    Error error;
    assert_false(compose_problem(&document, &with, &problem, STYLE_DEFAULT, FORM_SOLVED, &error));
    assert_contains(error.message, "the worked solution gives Ix");
}

/* Values other than those of the drawing, so that a form which holds only there is caught. */
static NamedValues other_values(const Problem *problem) {
    NamedValues letters = {0};
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        LIST_PUSH(
            test_arena(), letters,
            (NamedValue){given->statement->name, given->value->value * (1.03 + 0.02 * (double)i)});
    }
    return letters;
}

/* Returns how many stages it could compare. */
static size_t check_line(const Rich *line, NamedValues letters) {
    /* The reader would take a shape's b′ for the symbol b. */
    if (strstr(rich_plain(test_arena(), line), "′"))
        return 0;
    const Readings readings = read_stages(test_arena(), line, letters);
    for (size_t i = 1; i < readings.count; i++)
        if (!(fabs(readings.items[i] - readings.items[0]) <= 1e-9 * (1 + fabs(readings.items[0]))))
            fail_msg("stages differ in %s", rich_plain(test_arena(), line));
    return readings.count > 0 ? readings.count - 1 : 0;
}

static double cell_value(const Table *table, size_t row, size_t column, NamedValues letters) {
    const Readings readings =
        read_stages(test_arena(), table->rows.items[row].cells[column].content, letters);
    return readings.count == 1 ? readings.items[0] : NAN;
}

static size_t check_sums(const Table *table, NamedValues letters) {
    const size_t last = table->rows.count - 1;
    size_t checked = 0;
    for (size_t column = 1; column < table->columns.count; column++) {
        if (!table->rows.items[last].cells[column].content)
            continue;
        double sum = 0;
        for (size_t row = 0; row < last; row++)
            sum += cell_value(table, row, column, letters);
        if (isnan(sum))
            continue;
        assert_within(cell_value(table, last, column, letters), sum, 1e-9 * (1 + fabs(sum)));
        checked++;
    }
    return checked;
}

TEST(lines_and_tables_in_symbols_hold_for_other_values) {
    Error error;
    const Source *source =
        file_read_text(test_arena(), "tests/course/areas.sbk", NULL, NULL, &error);
    assert_succeeds(source, &error);
    const Blocks blocks = blocks_of(source);
    size_t stages = 0, sums = 0;
    for (size_t b = 0; b < blocks.count; b++) {
        const Problem *problem = solved(blocks.items[b]);
        if (!problem->symbolic)
            continue;
        const NamedValues letters = other_values(problem);
        const Document document = composed(problem, FORM_WORKING);
        for (size_t i = 0; i < document.elements.count; i++) {
            const Element *element = &document.elements.items[i];
            if (element->kind == ELEMENT_EQUATION)
                stages += check_line(element->text, letters);
            if (element->kind == ELEMENT_TABLE)
                sums += check_sums(element->table, letters);
        }
    }
    assert_in_range(stages, 80, 1000);
    assert_in_range(sums, 10, 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_form_holds_what_it_should),
        cmocka_unit_test(tables_to_fill_in_give_nothing_away),
        cmocka_unit_test(a_question_gives_tabulated_values_but_not_those_that_it_asks),
        cmocka_unit_test(a_check_misses_each_value_that_is_taken_from_a_question),
        cmocka_unit_test(a_question_keeps_its_unknown_in_letters),
        cmocka_unit_test(a_wrong_working_is_refused),
        cmocka_unit_test(lines_and_tables_in_symbols_hold_for_other_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
