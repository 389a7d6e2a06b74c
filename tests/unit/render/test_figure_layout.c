#include "base/number.h"
#include "render/figure/layout.h"
#include "support/check.h"
#include "support/pictures.h"

static const Rich *words(const char *text) {
    return rich_words(test_arena(), text);
}

static Figure *plate(double width, double height) {
    Figure *figure = figure_new(test_arena());
    Point corners[] = {{0, 0}, {width, 0}, {width, height}, {0, height}};
    figure_add_polygon(figure, corners, COUNT_OF(corners), FILL_SHADE, STROKE_OUTLINE);
    return figure;
}

static void add_below(Figure *figure, double from, double to, const char *label) {
    figure_add_dimension(figure, (Point){from, 0}, (Point){to, 0}, MEASURE_HORIZONTAL, SIDE_BELOW,
                         words(label));
}

static Picture clear_layout(const Figure *figure, double width, double height) {
    FigureLayout layout = figure_layout(test_arena(), figure, width, height);
    const char *touched = picture_touched_text(&layout.picture);
    if (touched)
        fail_msg("\"%s\" is touched", touched);
    assert_int_equal(layout.collisions, 0);
    Box ink = picture_ink(&layout.picture);
    assert_true(ink.left >= 0 && ink.bottom >= 0);
    assert_true(ink.right <= layout.picture.width && ink.top <= layout.picture.ascent);
    assert_true(layout.picture.width <= width + 1e-9 && layout.picture.ascent <= height + 1e-9);
    return layout.picture;
}

static Box first_shape(const Picture *picture) {
    Picture shape = {.drawing = {.marks = {picture->drawing.marks.items, 1, 1}}};
    return picture_ink(&shape);
}

TEST(shapes_are_to_scale) {
    Picture picture = clear_layout(plate(300, 70), 450, 300);
    Box box = first_shape(&picture);
    assert_close((box.right - box.left) / (box.top - box.bottom), 300.0 / 70, 1e-12);
}

TEST(a_figure_in_points_keeps_its_size_until_the_page_is_too_narrow) {
    Figure *figure = plate(300, 8);
    figure_use_points(figure);
    add_below(figure, 0, 300, "6");
    Picture wide = clear_layout(figure, 450, 300), narrow = clear_layout(figure, 200, 300);
    assert_close(first_shape(&wide).right - first_shape(&wide).left, 300, 1e-12);
    assert_true(first_shape(&narrow).right - first_shape(&narrow).left > 180);
}

TEST(a_chain_shares_a_line_and_the_overall_size_stands_outside) {
    Figure *figure = plate(120, 40);
    add_below(figure, 0, 120, "120");
    add_below(figure, 0, 30, "30");
    add_below(figure, 30, 80, "50");
    add_below(figure, 80, 120, "40");
    Picture picture = clear_layout(figure, 450, 300);
    double row = picture_text_box(&picture, "30").bottom;
    assert_within(picture_text_box(&picture, "50").bottom, row, 0.2);
    assert_within(picture_text_box(&picture, "40").bottom, row, 0.2);
    assert_true(picture_text_box(&picture, "120").top < row);
    assert_true(picture_text_box(&picture, "30").top < first_shape(&picture).bottom);
}

TEST(a_chain_in_points_keeps_its_row_past_short_links) {
    static const double STOPS[] = {0, 120, 132, 146, 155, 300};
    Figure *figure = plate(300, 6);
    figure_use_points(figure);
    for (size_t i = 1; i < COUNT_OF(STOPS); i++)
        add_below(figure, STOPS[i - 1], STOPS[i], "0.25 m");
    Picture picture = clear_layout(figure, 450, 300);
    double row = NAN;
    for (size_t i = 0; i < picture.drawing.marks.count; i++) {
        const Mark *mark = &picture.drawing.marks.items[i];
        if (mark->kind != MARK_PATH || !mark->path.paint.filled || mark->path.paint.width > 0)
            continue;
        row = isnan(row) ? mark->path.path.items[0].to.y : row;
        assert_within(mark->path.path.items[0].to.y, row, 1e-9);
    }
    assert_true(row > 0);
}

TEST(a_curved_arrow_has_a_head_that_follows_it) {
    Figure *figure = figure_new(test_arena());
    figure_use_points(figure);
    figure_add_arrow(figure, edge_arc((Point){0, 0}, 14, 0, PI), STROKE_OUTLINE, NULL);
    Picture picture = clear_layout(figure, 450, 300);
    assert_int_equal(picture.drawing.marks.count, 2);
    const PathStep *head = picture.drawing.marks.items[1].path.path.items;
    Point base = point_between(head[1].to, head[2].to, 0.5);
    assert_true(base.y > head[0].to.y + 7 && base.x > head[0].to.x);
    assert_true(point_distance(head[1].to, head[2].to) > 4);
}

TEST(an_axis_gives_way_to_a_dimension_and_ends_beyond_it) {
    Figure *figure = plate(100, 60);
    figure_add_axis(figure, (Point){50, 0}, 90, STROKE_THIN, words("y"), false);
    figure_add_dimension(figure, (Point){0, 60}, (Point){100, 60}, MEASURE_HORIZONTAL, SIDE_ABOVE,
                         words("100"));
    Picture picture = clear_layout(figure, 450, 300);
    assert_true(picture_text_box(&picture, "y").bottom > picture_text_box(&picture, "100").top);
}

TEST(the_independent_check_sees_a_line_through_text) {
    Picture picture = clear_layout(plate(10, 10), 450, 300);
    drawing_add_text(&picture.drawing, (TextMark){.text = "12", .at = {40, 40}, .size = 9});
    assert_null(picture_touched_text(&picture));
    drawing_add_line(&picture.drawing, (Point){30, 30}, (Point){60, 57}, (Paint){.width = 0.4});
    assert_string_equal(picture_touched_text(&picture), "12");
}

TEST(a_label_with_no_clear_place_is_reported) {
    Figure *figure = figure_new(test_arena());
    figure_use_points(figure);
    Point corners[] = {{0, 0}, {400, 0}, {400, 400}, {0, 400}};
    figure_add_polygon(figure, corners, COUNT_OF(corners), FILL_HATCH, STROKE_THIN);
    figure_add_point(figure, (Point){200, 200}, MARKER_DOT, words("lost"), SIDE_ANY);
    FigureLayout layout = figure_layout(test_arena(), figure, 450, 450);
    assert_int_equal(layout.collisions, 1);
    assert_string_equal(picture_touched_text(&layout.picture), "lost");
}

TEST(degenerate_figures_stay_finite) {
    Figure *figure = figure_new(test_arena());
    assert_true(isfinite(figure_layout(test_arena(), figure, 0, 0).picture.width));
    figure_add_point(figure, (Point){1e8, 1e8}, MARKER_DOT, words("P"), SIDE_LEFT);
    figure_add_arrow(figure, edge_line((Point){1e8, 1e8}, (Point){1e8, 1e8}), STROKE_THIN, NULL);
    clear_layout(figure, 450, 300);
    clear_layout(plate(1e-6, 1e3), 450, 300);
}

static Figure *random_figure(Dice *dice) {
    double width = dice_between(dice, 30, 200), height = dice_between(dice, 30, 200);
    Figure *figure = plate(width, height);
    figure_add_axis(figure, (Point){dice_between(dice, -40, width), 0}, 90, STROKE_THIN, words("y"),
                    false);
    figure_add_axis(figure, (Point){width / 2, height / 2}, dice_between(dice, 0, 180),
                    STROKE_CENTRE_LINE, words("s"), true);
    for (int i = dice_integer(dice, 1, 9); i > 0; i--) {
        Point from = {dice_between(dice, 0, width), dice_between(dice, 0, height)};
        Point to = {dice_between(dice, 0, width), dice_between(dice, 0, height)};
        const Rich *label = words(number_general(point_distance(from, to), 3).text);
        Edge arc = edge_arc(from, dice_between(dice, 3, 30), dice_between(dice, 0, 6), PI);
        int kind = dice_integer(dice, 0, 6);
        if (kind <= MEASURE_ALIGNED) {
            figure_add_dimension(figure, from, to, (Measure)kind, SIDE_ANY, label);
        } else if (kind == 3) {
            figure_add_edges(figure, &arc, 1, STROKE_DASHED);
            figure_add_radius(figure, arc, label, label);
        } else if (kind == 4) {
            figure_add_angle(figure, from, 0, dice_between(dice, 5, 200), label);
        } else if (kind == 5) {
            figure_add_arrow(figure, edge_line(from, to), STROKE_HEAVY, label);
        } else {
            figure_add_point(figure, from, MARKER_DOT, NULL, SIDE_ANY);
            figure_add_badge(figure, from, i);
        }
    }
    return figure;
}

TEST(random_annotations_touch_nothing_and_fit_any_room) {
    Dice dice = {7};
    for (int i = 0; i < 400; i++)
        clear_layout(random_figure(&dice), i % 2 ? 450 : 230, i % 2 ? 320 : 200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_are_to_scale),
        cmocka_unit_test(a_figure_in_points_keeps_its_size_until_the_page_is_too_narrow),
        cmocka_unit_test(a_chain_shares_a_line_and_the_overall_size_stands_outside),
        cmocka_unit_test(a_chain_in_points_keeps_its_row_past_short_links),
        cmocka_unit_test(a_curved_arrow_has_a_head_that_follows_it),
        cmocka_unit_test(an_axis_gives_way_to_a_dimension_and_ends_beyond_it),
        cmocka_unit_test(the_independent_check_sees_a_line_through_text),
        cmocka_unit_test(a_label_with_no_clear_place_is_reported),
        cmocka_unit_test(degenerate_figures_stay_finite),
        cmocka_unit_test(random_annotations_touch_nothing_and_fit_any_room),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
