/* The standard shapes: formulas against outlines, and outlines against their definitions. */
#include "base/number.h"
#include "base/text.h"
#include "model/problem/problem.h"
#include "model/problem/shape.h"
#include "store/bank/store.h"
#include "support/check.h"

static Builder builder;

static const Block *parsed(const char *text) {
    Error error = {0};
    Blocks blocks = {0};
    assert_succeeds(
        syntax_parse(test_arena(), text_source(test_arena(), "t", text), &blocks, &error), &error);
    return blocks.items[0];
}

static const Section *section_of(const char *part) {
    Error error = {0};
    const Section *section =
        problem_section(&builder, parsed(arena_printf(test_arena(), "add %s", part)), &error);
    assert_succeeds(section, &error);
    return section;
}

TEST(every_shape_has_formulas_that_meet_its_outline) {
    const char *const names[] = {"rectangle",
                                 "triangle",
                                 "parallelogram",
                                 "trapezoid",
                                 "circle",
                                 "semicircle",
                                 "quarter-circle",
                                 "sector",
                                 "segment",
                                 "ring",
                                 "ellipse",
                                 "semi-ellipse",
                                 "quarter-ellipse",
                                 "spandrel",
                                 "parabola",
                                 "regular-polygon",
                                 "i-section",
                                 "channel",
                                 "tee",
                                 "angle",
                                 "z-section",
                                 "box",
                                 "tube"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Error error = {0};
        Entry entry = {0};
        assert_succeeds(
            library_require(builder.library, names[i], NO_SPAN, "shape", &entry, &error), &error);
        assert_succeeds(shape_check(&builder, entry.block, &error), &error);
        const Section *example = shape_example(&builder, entry.block, &error);
        assert_succeeds(example, &error);
        assert_true(example->parts.items[0].piece.has_formulas);
    }
}

TEST(a_formula_that_holds_only_for_the_example_is_caught) {
    Error error = {0};
    const Block *shape =
        parsed("shape s\nparam b example=2\nadd rectangle b=b h=b\nformula A = 2*b\n");
    assert_false(shape_check(&builder, shape, &error));
    assert_contains(error.message, "the formula for A gives");
    assert_int_equal(error.line, 4);
}

TEST(shapes_lie_as_documented) {
    const double root3 = sqrt(3);
    const struct {
        const char *part;
        double area;
        Box bounds;
    } cases[] = {
        {"triangle b=4 h=3 c=-2", 6, {-2, 0, 4, 3}},
        {"parallelogram b=4 h=3 c=1", 12, {0, 0, 5, 3}},
        {"trapezoid b1=2 b2=6 h=3", 12, {-2, 0, 4, 3}},
        {"semicircle d=4", 2 * PI, {-2, 0, 2, 2}},
        {"quarter-circle r=2", PI, {0, 0, 2, 2}},
        {"sector r=2 angle=240", 8 * PI / 3, {-1, -2, 2, 2}},
        {"segment r=2 angle=120", 4 * PI / 3 - root3, {1, -root3, 2, root3}},
        {"ring ro=2 di=2", 3 * PI, {-2, -2, 2, 2}},
        {"semi-ellipse a=3 b=2", 3 * PI, {-3, 0, 3, 2}},
        {"quarter-ellipse a=3 b=2", 1.5 * PI, {0, 0, 3, 2}},
        {"spandrel a=3 b=2 n=0.5", 4, {0, 0, 3, 2}},
        {"parabola b=6 h=2", 8, {-3, 0, 3, 2}},
        {"regular-polygon n=3 r=2", 3 * root3, {-root3, -1, root3, 2}},
        {"tee d=4 b=3 t=1", 6, {-1.5, -2.5, 1.5, 1.5}},
        {"angle d=4 b=3 t=1", 6, {-1, -1.5, 2, 2.5}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Lamina *lamina = &section_of(cases[i].part)->lamina;
        assert_close(lamina->moments.area, cases[i].area, 1e-12);
        assert_within(lamina->bounds.left, cases[i].bounds.left, 1e-12);
        assert_within(lamina->bounds.bottom, cases[i].bounds.bottom, 1e-12);
        assert_within(lamina->bounds.right, cases[i].bounds.right, 1e-12);
        assert_within(lamina->bounds.top, cases[i].bounds.top, 1e-12);
    }
}

TEST(extreme_proportions_keep_formula_and_outline_together) {
    const char *const parts[] = {
        "rectangle b=1e6 h=1e-3",  "ring ro=1000 ri=999.99",      "sector r=5 angle=0.01",
        "sector r=5 angle=359.99", "segment r=5 angle=0.1",       "segment r=5 angle=10",
        "spandrel a=1 b=1 n=60",   "spandrel a=1 b=1 n=0.05",     "ellipse a=1e4 b=1e-2",
        "triangle b=1 h=1 c=1e4",  "regular-polygon n=10000 r=1", "circle r=1e-9",
        "box d=500 b=500 t=0.01"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const Section *section = section_of(parts[i]);
        assert_close(section->totals.ix->value, section->lamina.moments.central.ix, 1e-11);
    }
}

int main(void) {
    Error error = {0};
    Notices notices = {0};
    Store *store = store_open(test_arena(), "/nonexistent/bank.db", &notices, &error);
    if (!store)
        return 1;
    builder = (Builder){test_arena(), store_built_in_library(store), NULL};
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_shape_has_formulas_that_meet_its_outline),
        cmocka_unit_test(a_formula_that_holds_only_for_the_example_is_caught),
        cmocka_unit_test(shapes_lie_as_documented),
        cmocka_unit_test(extreme_proportions_keep_formula_and_outline_together)};
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    store_close(store);
    return failed;
}
