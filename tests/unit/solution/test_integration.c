/* Every printed stage of every derivation is read back and must equal the stages beside it. */
#include "base/file.h"
#include "base/text.h"
#include "solution/integration/integration.h"
#include "support/check.h"
#include "support/reading.h"

#include <string.h>

/* The relative difference allowed between the printed stages of one chain of equals. */
static const double STAGES_AGREE = 1e-6;

static const char *const STRIPS[] = {"", "strips=both", "strips=rings"};

static Library *standard_shapes(void) {
    static Library *library;
    if (!library) {
        Error error;
        Blocks blocks = {0};
        const Source *source =
            file_read_text(test_arena(), "catalog/shapes/standard.sbk", NULL, NULL, &error);
        assert_succeeds(source && syntax_parse(test_arena(), source, &blocks, &error), &error);
        library = library_of_blocks(test_arena(), blocks, NULL);
    }
    return library;
}

typedef struct Solved {
    Builder builder;
    const Problem *problem;
} Solved;

static Solved solve(Arena *arena, const char *keyword, const char *strips, const char *parts) {
    const char *text =
        arena_printf(arena, "problem p\n%s a = 30\n%s b = 20\nmethod integration %s\n%s\n", keyword,
                     keyword, strips, parts);
    const Source *source = text_source(arena, "test", text);
    Solved solved = {{arena, standard_shapes(), NEW(arena, Notices)}, NULL};
    Error error;
    Blocks blocks = {0};
    assert_succeeds(syntax_parse(arena, source, &blocks, &error), &error);
    solved.problem = problem_solve(&solved.builder, blocks.items[0], (Draw){0}, &error);
    assert_succeeds(solved.problem, &error);
    return solved;
}

typedef LIST(Integral) IntegralsAsked;

static void ask_about(const Solved *solved, ExprPoint point, IntegralsAsked *integrals) {
    static const Property PROPERTIES[] = {PROPERTY_A,  PROPERTY_QX,  PROPERTY_QY, PROPERTY_IX,
                                          PROPERTY_IY, PROPERTY_IXY, PROPERTY_IP};
    Arena *arena = solved->builder.arena;
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++) {
        Error error;
        const About about = {.kind = ABOUT_POINT, .at = point};
        const Integral integral = {PROPERTIES[i], point, rich_math(arena, "I"),
                                   section_property(&solved->builder, solved->problem->section,
                                                    PROPERTIES[i], &about, &error),
                                   9};
        assert_succeeds(integral.value, &error);
        if (integration_covers(arena, solved->problem->section, &integral))
            LIST_PUSH(arena, *integrals, integral);
    }
}

/* Returns the page's text, after checking each equation in it. */
static const char *derive(Arena *arena, const char *keyword, const char *strips,
                          const char *parts) {
    const Solved solved = solve(arena, keyword, strips, parts);
    const Section *section = solved.problem->section;
    const Rich *reason;
    if (!integration_applies(arena, solved.problem, solved.problem->section, &reason))
        fail_msg("%s: %s", parts, reason ? rich_plain(arena, reason) : "no reason");
    IntegralsAsked integrals = {0};
    ask_about(&solved, (ExprPoint){expr_integer(arena, 0), expr_integer(arena, 0)}, &integrals);
    assert_true(integrals.count >= 6);
    ask_about(&solved, section->parts.items[0].piece.placement.origin, &integrals);
    ask_about(&solved, (ExprPoint){section->totals.cx, section->totals.cy}, &integrals);
    Document document = {.arena = arena};
    Error error;
    if (!compose_integration(&document, solved.problem, solved.problem->section, integrals.items,
                             integrals.count, &error))
        fail_msg("%s %s: %s", parts, strips, error.message);

    Buffer page = {.arena = arena};
    size_t checked = 0;
    for (size_t e = 0; e < document.elements.count; e++) {
        const Element *element = &document.elements.items[e];
        const char *line = element->text ? rich_plain(arena, element->text) : "";
        buffer_printf(&page, "%s\n", line);
        if (element->kind != ELEMENT_EQUATION)
            continue;
        const NamedValues letters = {(NamedValue[]){{"a", 30}, {"b", 20}}, 2, 2};
        const Readings stages = read_stages(arena, element->text, letters);
        for (size_t i = 1; i < stages.count; i++, checked++)
            if (!(fabs(stages.items[i] - stages.items[0]) <=
                  STAGES_AGREE * (fabs(stages.items[0]) + 100)))
                fail_msg("%s: %.9g is not %.9g in\n%s", parts, stages.items[i], stages.items[0],
                         line);
    }
    assert_true(checked >= integrals.count);
    return buffer_text(&page);
}

static void derive_every_way(const char *const *sections, size_t count, bool both_work) {
    Arena arena = {0};
    for (size_t i = 0; i < count; i++)
        for (size_t s = 0; s < COUNT_OF(STRIPS); s++) {
            static const char *const KEYWORDS[] = {"symbol", "let"};
            for (size_t k = 0; k < COUNT_OF(KEYWORDS); k++) {
                const char *page = derive(&arena, KEYWORDS[k], STRIPS[s], sections[i]);
                if (strstr(page, "numerically"))
                    fail_msg("%s is not integrated in closed form", sections[i]);
                if (both_work && strstr(STRIPS[s], "both") && !strstr(page, "Both kinds of strip"))
                    fail_msg("%s is not worked both ways", sections[i]);
            }
            arena_reset(&arena);
        }
    arena_free(&arena);
}

TEST(straight_edges) {
    static const char *const SECTIONS[] = {
        "add rectangle b=a h=b",
        "add rectangle b=17.6 h=b at=(-a/4, 2.35)",
        "add rectangle b=a h=b rotate=30",
        "add triangle b=a h=b",
        "add triangle b=a h=b c=a/3 flip=vertical at=(a, -b)",
        "add trapezoid b1=a b2=b h=b*sqrt(3)",
        "add polygon (0, 0) (a, 0) (a, b) (a/2, b/2) (0, b)",
        "add rectangle b=a h=b\ncut triangle b=a/3 h=b/4 at=(a/3, b/2)",
    };
    derive_every_way(SECTIONS, COUNT_OF(SECTIONS), true);
}

TEST(power_curves) {
    static const char *const SECTIONS[] = {
        "add region x=(0, 4) top=2*sqrt(x)",
        "add region x=(0, a) top=b*(x/a)^(2/3)",
        "add region x=(0, a) top=b*x/a bottom=b*(x/a)^2",
        "add region x=(0, a) top=4*b*x*(a - x)/a^2",
        "add region y=(-b, b) right=a left=a*(y/b)^2",
        "add region x=(-a, 0) top=b*sqrt(-x/a)",
        "add region x=(-a, a) top=2*b + b*(x/a)^3",
        "add spandrel a=a b=b n=3 rotate=90 at=(a, b)",
        "add spandrel a=a b=b n=1.5 flip=horizontal at=(2a, -b/2)",
        "add parabola b=a h=b",
        "add spandrel a=a b=b n=3 at=(1e6, -1e6)",
        "add region x=(0, 3) top=9 + (x - 1)^3",
        "add rectangle b=a h=b\ncut spandrel a=a/2 b=b/2 at=(a/2, 0)",
    };
    derive_every_way(SECTIONS, COUNT_OF(SECTIONS), true);
}

TEST(circles_and_their_quarters) {
    static const char *const SECTIONS[] = {
        "add circle r=a",
        "add circle d=b at=(a, -b)",
        "add semicircle r=a",
        "add semicircle r=b rotate=90 at=(0, a)",
        "add quarter-circle r=a",
        "add quarter-circle r=a rotate=180 at=(b, b)",
        "add quarter-circle r=a flip=horizontal",
    };
    derive_every_way(SECTIONS, COUNT_OF(SECTIONS), true);
}

TEST(rings_and_sectors) {
    static const char *const SECTIONS[] = {
        "add ring ro=a ri=b",
        "add semicircle r=a flip=vertical\ncut circle r=b",
        "add sector r=a angle=60",
        "add sector r=a angle=50 rotate=200 at=(-b, 5)",
    };
    derive_every_way(SECTIONS, COUNT_OF(SECTIONS), false);
}

TEST(other_curves_are_integrated_numerically) {
    const char *page =
        derive(test_arena(), "let", "strips=horizontal", "add region x=(0, a) top=b*exp(-x/a)");
    assert_contains(page, "evaluated numerically");
    assert_contains(page, "so vertical ones are used");
    assert_contains(derive(test_arena(), "let", "", "add region x=(a, 2a) top=a*b/x"),
                    "evaluated numerically");
}

TEST(a_section_that_takes_no_strips_gives_its_reason) {
    static const char *const SECTIONS[] = {"add rectangle b=a h=a\ncut circle r=5 at=(9, 9)",
                                           "add circle r=a\ncut circle r=5 at=(9, 9)",
                                           "add rectangle b=a h=b rotate=20"};
    for (size_t i = 0; i < COUNT_OF(SECTIONS); i++) {
        const Rich *reason;
        const Solved solved = solve(test_arena(), "let", "", SECTIONS[i]);
        assert_false(
            integration_applies(test_arena(), solved.problem, solved.problem->section, &reason));
        assert_contains(rich_plain(test_arena(), reason), "worked by parts");
    }
}

TEST(a_wrong_value_is_refused) {
    Arena *arena = test_arena();
    const Solved solved = solve(arena, "let", "", "add triangle b=a h=b");
    const Expr *zero = expr_integer(arena, 0);
    const Integral integral = {
        PROPERTY_A, {zero, zero}, rich_math(arena, "A"), expr_decimal(arena, "300.001"), 4};
    Error error;
    assert_false(compose_integration(&(Document){.arena = arena}, solved.problem,
                                     solved.problem->section, &integral, 1, &error));
    assert_contains(error.message, "integration gives A = 300,");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(straight_edges),
        cmocka_unit_test(power_curves),
        cmocka_unit_test(circles_and_their_quarters),
        cmocka_unit_test(rings_and_sectors),
        cmocka_unit_test(other_curves_are_integrated_numerically),
        cmocka_unit_test(a_section_that_takes_no_strips_gives_its_reason),
        cmocka_unit_test(a_wrong_value_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
