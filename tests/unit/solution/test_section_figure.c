#include "base/file.h"
#include "base/text.h"
#include "document/figure.h"
#include "model/problem/shape.h"
#include "render/figure/layout.h"
#include "solution/drafting/section_figure.h"
#include "store/bank/store.h"
#include "support/check.h"
#include "support/pictures.h"

#include <stdlib.h>
#include <string.h>

static Library *catalog(void) {
    static Store *store;
    static Notices notices;
    Error error;
    if (!store)
        store = store_open(test_arena(), "build/no-such-database.db", &notices, &error);
    assert_succeeds(store, &error);
    return store_built_in_library(store);
}

static Blocks blocks_of(Arena *arena, const Source *source) {
    Blocks blocks = {0};
    Error error;
    assert_succeeds(syntax_parse(arena, source, &blocks, &error), &error);
    return blocks;
}

static Blocks blocks_in(const char *path) {
    Error error;
    const Source *source = file_read_text(test_arena(), path, NULL, NULL, &error);
    assert_succeeds(source, &error);
    return blocks_of(test_arena(), source);
}

static const Problem *solved(Arena *arena, const Block *block, Error *error) {
    return problem_solve(&(Builder){arena, catalog(), NULL}, block, (Draw){0}, error);
}

static const Problem *problem_from(Arena *arena, const char *text, Error *error) {
    return solved(arena, blocks_of(arena, text_source(arena, "test.sbk", text)).items[0], error);
}

static const Figure *question_of(Arena *arena, const Problem *problem, Error *error) {
    assert_succeeds(problem, error);
    const Figure *figure =
        section_figure_question(arena, problem_asked_section(arena, problem_posed(problem)), error);
    assert_succeeds(figure, error);
    return figure;
}

static const Figure *question_from(const char *text) {
    Error error;
    return question_of(test_arena(), problem_from(test_arena(), text, &error), &error);
}

static const Figure *question_in(const char *path, const char *name) {
    Blocks blocks = blocks_in(path);
    Error error;
    for (size_t i = 0; i < blocks.count; i++)
        if (strcmp(blocks.items[i]->name, name) == 0)
            return question_of(test_arena(), solved(test_arena(), blocks.items[i], &error), &error);
    fail_msg("%s has no %s", path, name);
}

static int compare_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static StringList labels_of(Arena *arena, const Figure *figure) {
    StringList labels = {0};
    for (size_t i = 0; i < figure->dimensions.count; i++)
        LIST_PUSH(arena, labels, rich_plain(arena, figure->dimensions.items[i].label));
    for (size_t i = 0; i < figure->leaders.count; i++)
        LIST_PUSH(arena, labels, rich_plain(arena, figure->leaders.items[i].label));
    for (size_t i = 0; i < figure->angles.count; i++)
        LIST_PUSH(arena, labels, rich_plain(arena, figure->angles.items[i].label));
    if (labels.count > 0)
        qsort(labels.items, labels.count, sizeof *labels.items, compare_text);
    return labels;
}

static const char *all_labels(const Figure *figure) {
    StringList labels = labels_of(test_arena(), figure);
    return text_join(test_arena(), labels.items, labels.count, "; ");
}

#define assert_course(name, labels) \
    assert_string_equal(all_labels(question_in("tests/course/areas.sbk", name)), labels)
#define assert_hard(name, labels) \
    assert_string_equal(all_labels(question_in("tests/course/figures.sbk", name)), labels)
#define assert_labels(text, labels) assert_string_equal(all_labels(question_from(text)), labels)

TEST(the_authors_numbers_are_shown_once) {
    assert_course("i-beam-of-rectangles", "159; 17.6; 18.1; 460");
    assert_course("z-of-rectangles", "160; 20; 20; 80");
    assert_course("hollow-rectangle", "120; 120; 180; 80");
    assert_course("sector-window", "120°; 300; 400; 600; R150");
    assert_course("slotted-triangle", "2 × R20; 200; 200; 40; 80");
    assert_course("distant-stadium", "0.5; 2 × R0.6; 3");
    assert_hard("turned-slot", "110; 150; 2 × R15; 200; 30°; 70; 80");
    assert_hard("turned-ellipse", "25; 30°; 50; Ellipse");
    assert_hard("far-axis", "0.3; 0.4; 0.5; 12");
    assert_labels("units in\nadd circle r=2\ncut circle r=1 at=(1, 0)", "1; R1; R2");
    assert_labels("units in\nadd rectangle b=5 mm h=2*sqrt(2)", "2√2; 5 mm");
}

#define SLANTED_BAR \
    "add rectangle b=120 h=30 anchor=centroid at=(0, 0)\n" \
    "add rectangle b=20 h=120 rotate=25 anchor=centroid at=(15, 10) partial\nask A\n"
#define BOARD "add rectangle b=160 h=120\n"

TEST(a_part_is_located_by_the_point_that_it_was_placed_by) {
    assert_labels(SLANTED_BAR, "10; 120; 120; 15; 20; 25°; 30");
    assert_labels("add rectangle b=150 h=20\nadd rectangle b=120 h=15 rotate=40 at=(30, 5)",
                  "120; 15; 150; 20; 30; 40°; 5");
    assert_labels("add circle r=50\ncut rectangle b=500 h=500 rotate=20 at=(-60, 10)",
                  "10; 20°; 60; R50");
    assert_labels(BOARD "cut triangle b=60 h=40 rotate=20 anchor=centroid at=(70, 50)",
                  "120; 160; 20°; 40; 50; 60; 70");
    assert_labels(BOARD "cut semicircle r=30 anchor=centroid at=(70, 50)", "120; 160; 50; 70; R30");
    assert_labels(BOARD "cut rectangle b=60 h=25 rotate=30 anchor=bottom-left at=(40, 35)",
                  "120; 160; 25; 30°; 35; 40; 60");
    assert_labels(BOARD "cut rectangle b=60 h=25 anchor=centre at=(70, 45)",
                  "120; 160; 25; 45; 60; 70");
    assert_contains(rich_plain(test_arena(), question_from(SLANTED_BAR)->caption), "centroid");
}

static size_t dashed_shapes(const Figure *figure) {
    size_t count = 0;
    for (size_t i = 0; i < figure->shapes.count; i++)
        count += figure->shapes.items[i].stroke == STROKE_DASHED;
    return count;
}

TEST(hidden_edges_are_drawn_only_to_spare_long_decimals) {
    const Figure *gusset =
        question_from("add rectangle b=140 h=16\nadd rectangle b=16 h=110\nadd triangle b=90 h=75");
    assert_string_equal(all_labels(gusset), "110; 140; 16; 16; 75; 90");
    assert_int_equal(dashed_shapes(gusset), 1);
    const Figure *shaft = question_from("add circle d=80\ncut rectangle b=20 h=20 at=(-10, 32)");
    assert_string_equal(all_labels(shaft), "20; 32; Ø80");
    assert_int_equal(dashed_shapes(shaft), 0);
    assert_labels("symbol b = 100\nsymbol h = 70\nsymbol c = 90\nsymbol k = 80\nsymbol s = 130\n"
                  "add triangle b=b h=h\nadd triangle b=c h=k flip=horizontal at=(s, 0)",
                  "b; c; h; k; s");
}

/* At 30°, two of the four crossings lie exactly one above the other. */
TEST(crossings_that_happen_to_be_in_line_save_no_dimension) {
    assert_labels("add rectangle b=120 h=40 anchor=centroid\n"
                  "add rectangle b=20 h=130 rotate=30 anchor=centroid at=(25, 10)",
                  "10; 120; 130; 20; 25; 30°; 40");
}

TEST(a_turned_corner_is_marked_as_square_unless_it_ends_a_bar) {
    assert_int_equal(
        question_from(BOARD "cut triangle b=60 h=40 rotate=20 at=(40, 30)")->right_angles.count, 1);
    assert_int_equal(
        question_from(BOARD "cut rectangle b=60 h=40 rotate=20 at=(40, 30)")->right_angles.count,
        0);
}

TEST(patterns_take_one_label) {
    assert_hard("flange", "6 × Ø18, equally spaced; Ø150; Ø200; Ø70");
    assert_hard("perforated", "100; 260; 3 × 50 = 150; 30; 40; 48; 8 × Ø20; Ø36");
    assert_hard("thin-purlin", "1.5 throughout; 15.5; 15.5; 203; 4 × R5; 4 × R6.5; 74; 79");
    assert_hard("nut", "R40 to the corners; Regular, 6 sides; Ø36");
}

TEST(profiles_are_named_and_placed) {
    assert_hard("plated-beam", "12; 200; IPE 300");
    assert_labels("add \"IPE 300\"\nadd rectangle b=100 + 50 h=9 anchor=bottom at=(0, 150)",
                  "150; 9; IPE 300");
    assert_hard("back-to-back", "2 × UPN 200; 20");
    assert_hard("plate-girder", "10; 16; 200; 260; 4 × L 100x100x10; 400");
}

TEST(letters_come_from_exact_forms) {
    assert_course("notched-rectangle", "3b/4; b; h; h/2");
    assert_course("trapezoid-in-parts", "b₁; b₂; h");
    assert_hard("unknown-width", "20; 20; 80; w");
    assert_labels("unknown e from=1 to=300\nadd \"UPN 200\" anchor=left at=(e/2, 0)\n"
                  "add \"UPN 200\" flip=horizontal anchor=right at=(-e/2, 0)\ngiven Ix = Iy\nask e",
                  "2 × UPN 200; e");
    assert_labels("unknown e from=1 to=300\nadd rectangle b=35 h=140 anchor=left at=(e/2, 0)\n"
                  "add rectangle b=35 h=140 anchor=right at=(-e/2, 0)\ngiven Ix = Iy\nask e",
                  "140; 35; e");
    assert_labels("symbol a = 20\nadd rectangle b=4a h=3a\ncut triangle b=3a h=2a at=(-a, 2a)",
                  "2a; 3a; 4a; a; a/2");
    assert_labels("symbol R = 9\nadd circle r=R at=(-3R, 0)\nadd circle r=R at=(3R, 0)",
                  "3R; radius R (2 places)");
    const char *labels =
        all_labels(question_in("tests/course/figures.sbk", "letters-that-coincide"));
    assert_string_equal(labels, "a; b; b; t; t; t");
}

TEST(curves_are_given_in_the_sections_coordinates) {
    assert_contains(all_labels(question_from("add spandrel a=6 b=4 flip=vertical at=(2, 9)")),
                    "y = 9 − 4[(x − 2)/6]²");
    assert_contains(all_labels(question_from("add region x=(0, 2) top=x^3 rotate=90")), "x = −y³");
}

TEST(a_question_marks_no_centroid_and_no_parts) {
    const Figure *figure = question_in("tests/course/areas.sbk", "right-trapezoid");
    assert_int_equal(figure->shapes.count, 1);
    assert_int_equal(figure->badges.count, 0);
    for (size_t i = 0; i < figure->points.count; i++)
        assert_int_equal(figure->points.items[i].marker, MARKER_NONE);
}

TEST(a_line_shows_that_unrelated_parts_are_level_with_each_other) {
    const char *plate = "add rectangle b=100 h=60\ncut rectangle b=20 h=12 at=(10, 15)\n";
    const Figure *level =
        question_from(arena_printf(test_arena(), "%scut triangle b=25 h=30 at=(60, 15)", plate));
    const Figure *apart =
        question_from(arena_printf(test_arena(), "%scut triangle b=25 h=30 at=(60, 16)", plate));
    assert_int_equal(level->dimensions.count + 1, apart->dimensions.count);
    assert_int_equal(apart->shapes.count, 1);
    assert_int_equal(level->shapes.count, 2);
    assert_close(edge_length(level->shapes.items[1].region.loops[0].edges), 30, 1e-12);
}

#define PLATE "add rectangle b=100 h=60\ncut circle d=20 at=(70, 25) as bore\n"

TEST(authors_add_and_hide_dimensions) {
    assert_labels(PLATE, "100; 25; 60; 70; Ø20");
    assert_labels(PLATE "dimension (70, 25) (100, 25)", "100; 25; 30; 60; Ø20");
    assert_labels(PLATE "dimension radius=(70, 25) label=r", "100; 25; 60; 70; r");
    assert_labels(PLATE "dimension (100, 0) (70, 25) angle=origin", "100; 19.654°; 25; 60; Ø20");
    assert_labels(PLATE "hide 30", "100; 25; 60; Ø20");
    assert_labels(PLATE "hide 60, bore", "100; 25; 70");
    assert_labels(PLATE "hide dimensions\ndimension origin (100, 0) label=\"50%s\"", "50%s");
    assert_int_equal(question_from(PLATE "hide axes")->axes.count, 0);
    assert_null(question_from(PLATE "hide caption")->caption);
}

static void assert_refused(const char *line, int column, const char *cause, const char *hint) {
    Error error;
    const Problem *problem =
        problem_from(test_arena(), arena_printf(test_arena(), "%s%s", PLATE, line), &error);
    assert_succeeds(problem, &error);
    assert_null(section_figure_question(
        test_arena(), problem_asked_section(test_arena(), problem_posed(problem)), &error));
    assert_contains(error.message, cause);
    assert_contains(error.hint, hint);
    assert_int_equal(error.line, 3);
    assert_int_equal(error.column, column);
}

TEST(wrong_adjustments_are_explained) {
    assert_refused("dimension (0, 0)", 1, "needs two points", "dimension (0, 0) (80, 0)");
    assert_refused("dimension (0, 0) (9, 0) (5, 5)", 25, "just two ends", "for example");
    assert_refused("dimension (0, 0) (9, 0) horizontl", 25, "horizontl", "horizontal");
    assert_refused("dimension (0, 0) (9, 0) vertical", 1, "no length", "must differ");
    assert_refused("dimension (0, 0) (9, 0) side=left", 30, "cannot lie", "side=above");
    assert_refused("dimension (0, 0) (9, 0) lable=a", 25, "lable", "label");
    assert_refused("dimension (0, 0) (9e9, 0)", 1, "far outside", "units");
    assert_refused("dimension (0, 0) Q", 18, "not a point", "(x, y)");
    assert_refused("dimension note=(0, 0)", 1, "needs a label", "label=");
    assert_refused("hide dimensons", 6, "nothing called", "dimensions");
    assert_refused("hide 61", 6, "no automatic dimension", "draw it");
    assert_refused("hide", 1, "needs something", "hide dimensions");
}

static void assert_clear(Arena *arena, const Figure *figure, const char *what) {
    FigureLayout layout = figure_layout(arena, figure, 450, 300);
    const char *touched = picture_touched_text(&layout.picture);
    if (touched || layout.collisions > 0)
        fail_msg("%d collisions, \"%s\" touched, in:\n%s", layout.collisions,
                 touched ? touched : "nothing", what);
}

static void assert_both_clear(Arena *arena, const Problem *problem, const char *what) {
    Error error;
    assert_clear(arena, question_of(arena, problem, &error), what);
    assert_clear(arena, section_figure_solution(arena, problem_asked_section(arena, problem), true),
                 what);
}

TEST(no_label_touches_anything_in_the_course) {
    static const char *const PATHS[] = {"tests/course/areas.sbk", "tests/course/figures.sbk"};
    for (size_t i = 0; i < COUNT_OF(PATHS); i++) {
        Blocks blocks = blocks_in(PATHS[i]);
        for (size_t k = 0; k < blocks.count; k++) {
            Error error;
            const Problem *problem = solved(test_arena(), blocks.items[k], &error);
            assert_succeeds(problem, &error);
            if (problem->section)
                assert_both_clear(test_arena(), problem, problem->name);
        }
    }
}

TEST(reference_figures_show_every_length_that_a_shape_needs) {
    Blocks blocks = blocks_in("catalog/shapes/standard.sbk");
    for (size_t i = 0; i < blocks.count; i++) {
        Error error;
        const Section *section =
            shape_example(&(Builder){test_arena(), catalog(), NULL}, blocks.items[i], &error);
        assert_succeeds(section, &error);
        const Figure *figure = section_figure_reference(test_arena(), section, &error);
        assert_succeeds(figure, &error);
        assert_clear(test_arena(), figure, blocks.items[i]->name);
        const Piece *piece = &section->parts.items[0].piece;
        for (size_t k = 0; k < piece->arguments.count; k++)
            if (piece->arguments.items[k].kind == PARAMETER_LENGTH)
                assert_contains(all_labels(figure),
                                arena_strndup(test_arena(), piece->arguments.items[k].name, 1));
    }
}

static const char *random_composite(Arena *arena, Dice *dice) {
    Buffer text = {.arena = arena};
    buffer_printf(&text, "add rectangle b=%d h=%d\n", 10 * dice_integer(dice, 6, 14),
                  10 * dice_integer(dice, 4, 12));
    for (int i = dice_integer(dice, 1, 4); i > 0; i--) {
        int a = 5 * dice_integer(dice, 2, 8), b = 5 * dice_integer(dice, 2, 8);
        const char *shapes[] = {arena_printf(arena, "rectangle b=%d h=%d", a, b),
                                arena_printf(arena, "triangle b=%d h=%d", a, b),
                                arena_printf(arena, "circle d=%d", a),
                                arena_printf(arena, "semicircle r=%d", a),
                                arena_printf(arena, "quarter-circle r=%d", a),
                                arena_printf(arena, "sector r=%d angle=%d", a, 3 * b),
                                arena_printf(arena, "ellipse a=%d b=%d", a, b / 2)};
        const char *verb = dice_integer(dice, 0, 2) ? "cut" : "add";
        const char *shape = shapes[dice_integer(dice, 0, COUNT_OF(shapes) - 1)];
        int turn = dice_integer(dice, 0, 5) ? 90 * dice_integer(dice, 0, 3) : 30;
        int x = 10 * dice_integer(dice, 0, 10), y = 10 * dice_integer(dice, 0, 8);
        buffer_printf(&text, "%s %s rotate=%d at=(%d, %d)\n", verb, shape, turn, x, y);
    }
    return buffer_text(&text);
}

TEST(no_label_touches_anything_in_random_composites) {
    Dice dice = {11};
    Arena arena = {0};
    int drawn = 0;
    for (int i = 0; i < 400; i++, arena_reset(&arena)) {
        const char *text = random_composite(&arena, &dice);
        Error error;
        const Problem *problem = problem_from(&arena, text, &error);
        if (problem)
            assert_both_clear(&arena, problem, text);
        drawn += problem != NULL;
    }
    arena_free(&arena);
    assert_true(drawn > 380);
}

/* Features that keep clear of each other. Each "#n" is a free parameter a little above n. */
static const char *const FEATURES[] = {
    "cut circle d=#12 at=(#25, #30)\n",
    "cut rectangle b=#20 h=#14 at=(#52, #16)\n",
    "cut triangle b=#17 h=#23 flip=horizontal at=(w, 0)\n",
    "cut quarter-circle r=#19 rotate=-90 at=(0, h)\n",
    "add semicircle r=#15 at=(#60, h)\n",
    "cut rectangle b=#26 h=#9 rotate=#33 anchor=centroid at=(#65, #65)\n",
    "add polygon (#100, h) (#130, h) (#121, #135)\n",
    "cut semicircle r=#11 rotate=90 at=(w, #58)\n",
    "cut sector r=#18 angle=#80 at=(#95, #45)\n",
    "cut triangle b=#16 h=#13 rotate=#24 anchor=centroid at=(#112, #85)\n",
    "cut quarter-circle r=#10 anchor=centroid at=(#35, #56)\n",
    "add rectangle b=#47 h=#7 rotate=#37 anchor=centroid at=(#86, -#3)\n"};
enum { MOST_PARAMETERS = 50 };

static int compare_numbers(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The numbers on the figure, in order of size, with one parameter (or none) a little larger. */
static size_t read_numbers(Arena *arena, const char *pattern, int changed, double *numbers) {
    Buffer text = {.arena = arena};
    int index = 0;
    for (const char *next = pattern; *next;) {
        char *end = NULL;
        if (*next != '#') {
            buffer_add_char(&text, *next++);
            continue;
        }
        double base = strtod(next + 1, &end);
        bool angle = next[-2] == 'e';
        buffer_printf(&text, "%.4f",
                      base + (angle ? 0.3 : 0.0131 * (index + 1) * (index % 7 + 1)) +
                          (index == changed ? (angle ? 0.1 : 0.001) : 0));
        index++;
        next = end;
    }
    Error error;
    const Problem *problem = problem_from(arena, buffer_text(&text), &error);
    StringList labels = labels_of(arena, question_of(arena, problem, &error));
    assert_true(labels.count <= MOST_PARAMETERS);
    for (size_t i = 0; i < labels.count; i++)
        numbers[i] = strtod(strpbrk(labels.items[i], "0123456789"), NULL);
    qsort(numbers, labels.count, sizeof *numbers, compare_numbers);
    return labels.count;
}

static bool is_regular(double matrix[MOST_PARAMETERS][MOST_PARAMETERS], size_t count) {
    /* Below this, a pivot could be the rounding of the labels. */
    static const double LEAST_PIVOT = 1e-4;
    for (size_t row = 0; row < count; row++) {
        size_t pivot = 0;
        for (size_t i = 0; i < count; i++)
            pivot = fabs(matrix[row][i]) > fabs(matrix[row][pivot]) ? i : pivot;
        if (fabs(matrix[row][pivot]) < LEAST_PIVOT)
            return false;
        for (size_t below = row + 1; below < count; below++) {
            double factor = matrix[below][pivot] / matrix[row][pivot];
            for (size_t i = 0; i < count; i++)
                matrix[below][i] -= factor * matrix[row][i];
        }
    }
    return true;
}

/* A student can recover the parameters exactly when the printed numbers depend on them through a
 * regular square matrix: none is missing, and none is superfluous. */
TEST(the_printed_numbers_determine_the_section) {
    Dice dice = {5};
    Arena arena = {0};
    for (int round = 0; round < 25; round++, arena_reset(&arena)) {
        Buffer pattern = {.arena = &arena};
        buffer_add(&pattern, "let w = #150\nlet h = #105\nadd rectangle b=w h=h\n");
        for (size_t i = 0; i < COUNT_OF(FEATURES); i++)
            buffer_add(&pattern, dice_integer(&dice, 0, 1) ? FEATURES[i] : "");
        buffer_add(&pattern, "ask Ip about (-#22, -#41)\n");
        size_t parameters = 0;
        for (const char *next = buffer_text(&pattern); *next; next++)
            parameters += *next == '#';
        double base[MOST_PARAMETERS], matrix[MOST_PARAMETERS][MOST_PARAMETERS];
        if (read_numbers(&arena, buffer_text(&pattern), -1, base) != parameters)
            fail_msg("not one number for each parameter in:\n%s", buffer_text(&pattern));
        for (size_t i = 0; i < parameters; i++) {
            assert_int_equal(read_numbers(&arena, buffer_text(&pattern), (int)i, matrix[i]),
                             parameters);
            for (size_t k = 0; k < parameters; k++)
                matrix[i][k] -= base[k];
        }
        if (!is_regular(matrix, parameters))
            fail_msg("the numbers do not determine:\n%s", buffer_text(&pattern));
    }
    arena_free(&arena);
}

TEST(an_intricate_outline_says_that_it_has_overall_sizes_only) {
    const Figure *figure =
        question_from("add regular-polygon n=4000 r=50\ncut circle r=5 at=(9, 3)");
    assert_string_equal(all_labels(figure), "100.00; 100.00");
    assert_contains(rich_plain(test_arena(), figure->caption), "overall sizes only");
}

static const char *caption_of(const char *text) {
    return rich_plain(test_arena(), question_from(text)->caption);
}

TEST(symmetry_about_a_coordinate_axis_is_stated) {
    assert_string_equal(caption_of("add trapezoid b1=80 b2=40 h=30 anchor=bottom\nask cy"),
                        "Dimensions in mm; symmetric about y");
    assert_string_equal(caption_of("add trapezoid b1=80 b2=40 h=30\nask cy"), "Dimensions in mm");
}

TEST(a_flat_on_a_shaft_is_given_by_its_own_angle) {
    assert_labels("add circle r=40\ncut segment r=40 angle=100 rotate=90\nask cy", "100°; R40");
}

TEST(slanted_dimensions_get_a_larger_figure) {
    const Figure *figure = question_from(
        "add rectangle b=320 h=320 at=(-160, -160)\n"
        "cut rectangle b=160 h=60 rotate=45 anchor=centroid at=(-45*sqrt(2), 45*sqrt(2))\n"
        "ask cx\nask cy");
    FigureLayout layout = figure_layout(test_arena(), figure, 450, 450);
    assert_int_equal(layout.collisions, 0);
    assert_true(layout.picture.width > 255);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_authors_numbers_are_shown_once),
        cmocka_unit_test(a_part_is_located_by_the_point_that_it_was_placed_by),
        cmocka_unit_test(hidden_edges_are_drawn_only_to_spare_long_decimals),
        cmocka_unit_test(crossings_that_happen_to_be_in_line_save_no_dimension),
        cmocka_unit_test(a_turned_corner_is_marked_as_square_unless_it_ends_a_bar),
        cmocka_unit_test(patterns_take_one_label),
        cmocka_unit_test(profiles_are_named_and_placed),
        cmocka_unit_test(letters_come_from_exact_forms),
        cmocka_unit_test(curves_are_given_in_the_sections_coordinates),
        cmocka_unit_test(a_question_marks_no_centroid_and_no_parts),
        cmocka_unit_test(a_line_shows_that_unrelated_parts_are_level_with_each_other),
        cmocka_unit_test(symmetry_about_a_coordinate_axis_is_stated),
        cmocka_unit_test(a_flat_on_a_shaft_is_given_by_its_own_angle),
        cmocka_unit_test(slanted_dimensions_get_a_larger_figure),
        cmocka_unit_test(authors_add_and_hide_dimensions),
        cmocka_unit_test(wrong_adjustments_are_explained),
        cmocka_unit_test(no_label_touches_anything_in_the_course),
        cmocka_unit_test(reference_figures_show_every_length_that_a_shape_needs),
        cmocka_unit_test(no_label_touches_anything_in_random_composites),
        cmocka_unit_test(the_printed_numbers_determine_the_section),
        cmocka_unit_test(an_intricate_outline_says_that_it_has_overall_sizes_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
