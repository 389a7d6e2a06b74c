/* What the torsion solver's results must obey on any outline, and its limits. */
#include "mechanics/elasticity/torsion.h"

#include "base/number.h"
#include "mechanics/geometry/moments.h"
#include "mechanics/outlines/clip.h"
#include "support/check.h"
#include "support/outlines.h"
#include "support/torsion_shapes.h"

static const Point ORIGIN = {0, 0};

static double gyration(Region region) {
    Moments moments = region_moments(region);
    return sqrt(inertia_principal(moments.central).major / moments.area);
}

static void assert_agree(Torsion a, Torsion b, double radius, double fraction) {
    assert_int_equal(a.status, TORSION_ACCURATE);
    assert_close(a.j, b.j, 1e-3 * fraction);
    assert_close(a.cw, b.cw, 5e-3 * fraction);
    assert_within(point_distance(a.shear_centre, b.shear_centre), 0, 2e-3 * fraction * radius);
}

static Loop random_star(Dice *dice, double least, double most) {
    enum { MOST_CORNERS = 9 };
    Point corners[MOST_CORNERS];
    int count = dice_integer(dice, 5, MOST_CORNERS);
    for (int i = 0; i < count; i++) {
        double angle = 2 * PI * (i + dice_between(dice, 0, 0.4)) / count;
        corners[i] = point_scale((Point){cos(angle), sin(angle)}, dice_between(dice, least, most));
    }
    return loop_through(corners, (size_t)count);
}

/* Spiky, hollow or I-shaped, and sheared. */
static Region random_section(Dice *dice) {
    Region region;
    int kind = dice_integer(dice, 0, 3);
    if (kind == 0) {
        region = REGION_OF(random_star(dice, 0.1, 1));
    } else if (kind == 1) {
        Loop outer = random_star(dice, 0.8, 1);
        region = REGION_OF(outer,
                           loop_hole(loop_ellipse(ORIGIN, 0.5, dice_between(dice, 0.05, 0.5), 0)));
    } else if (kind == 2) {
        region = REGION_OF(loop_ellipse(ORIGIN, 1, 1, 0), loop_hole(random_star(dice, 0.5, 1)));
    } else {
        double web = dice_between(dice, 0.01, 0.2), flange = dice_between(dice, 0.01, 0.2);
        region = rolled_i(1, 0.8, web, flange, dice_between(dice, 0, 0.1));
    }
    Point y_axis = {dice_between(dice, -0.5, 0.5), 0};
    y_axis.y = dice_between(dice, 0.2, 1);
    return region_transform(test_arena(), region, (Transform){{1, 0}, y_axis, ORIGIN});
}

/* The two orders may agree by chance, so an estimate is held to a tenth of the goal at least. */
TEST(the_estimates_cover_the_distance_to_a_much_finer_solution) {
    Dice dice = {8};
    for (int round = 0; round < 16; round++) {
        Region region = random_section(&dice);
        Torsion usual = region_torsion(region), fine = region_torsion_within(region, 0.01);
        assert_int_equal(usual.status, TORSION_ACCURATE);
        assert_true(fine.error < 2e-5);
        assert_close(usual.j, fine.j, fmax(usual.error, 1e-4));
        assert_close(usual.cw, fine.cw, fmax(usual.cw_error, 5e-4));
        assert_within(point_distance(usual.shear_centre, fine.shear_centre), 0,
                      fmax(usual.centre_error, 2e-4) * gyration(region));
    }
}

static void assert_invariant(Region region, double scale, double degrees, bool mirror,
                             Point shift) {
    Point axis = point_scale(point_at_degrees(degrees), scale);
    Transform map = {axis, point_scale(point_left(axis), mirror ? -1 : 1), shift};
    Torsion expected = region_torsion(region);
    expected.j *= pow(scale, 4);
    expected.cw *= pow(scale, 6);
    expected.shear_centre = transform_point(map, expected.shear_centre);
    assert_agree(region_torsion(region_transform(test_arena(), region, map)), expected,
                 scale * gyration(region), 0.1);
}

TEST(moving_turning_mirroring_and_scaling_change_nothing) {
    Dice dice = {21};
    for (int round = 0; round < 8; round++) {
        Region region = random_section(&dice);
        double scale = pow(10, dice_between(&dice, -9, 9));
        assert_invariant(region, scale, dice_between(&dice, 0, 360), round % 2,
                         (Point){30 * scale, -7 * scale});
    }
    assert_invariant(lipped_z(450, 100, 90, 25, 1, 5), 1, 33, true, (Point){1e8, -1e8});
}

/* A turned section has no mirror in x or y, so it is solved without that short cut. */
TEST(symmetry_is_only_a_short_cut) {
    Loop plate = loop_rectangle(-4, -2, 8, 4);
    Loop left = loop_hole(loop_rectangle(-3, -1, 2, 2.5)),
         right = loop_hole(loop_rectangle(1, -1, 2, 2.5));
    assert_invariant(REGION_OF(plate, left, right), 1, 20, false, ORIGIN);
    assert_invariant(REGION_OF(plate, left, right), 1, 90, false, ORIGIN);
    assert_invariant(rolled_i(300, 150, 7.1, 10.7, 15), 1, 20, false, ORIGIN);
    assert_invariant(lipped_z(100, 50, 50, 15, 3, 2), 1, 20, true, ORIGIN);
}

TEST(repeated_and_straight_corners_change_nothing) {
    Point corners[] = {{0, 0}, {1, 0}, {1, 0}, {3, 0}, {3, 1}, {3, 1 + 1e-12}, {3, 2}, {0, 2}};
    assert_agree(region_torsion(REGION_OF(loop_through(corners, COUNT_OF(corners)))),
                 region_torsion(REGION_OF(loop_rectangle(0, 0, 3, 2))), 1, 0.1);
}

static void assert_sum_of_pieces(Region region, size_t pieces, double j) {
    Torsion torsion = region_torsion(region);
    assert_int_equal(torsion.status, TORSION_ACCURATE);
    assert_int_equal(torsion.pieces, pieces);
    assert_close(torsion.j, j, torsion.error + 1e-7);
    assert_close(region_torsion_within(region, 0.01).j, j, 1e-5);
    assert_true(isnan(torsion.cw) && isnan(torsion.shear_centre.x) &&
                isnan(torsion.shear_centre.y));
}

static Loop circle(double radius) {
    return loop_ellipse(ORIGIN, radius, radius, 0);
}

TEST(separate_pieces_add_their_constants) {
    const double square = 0.140577015;
    assert_sum_of_pieces(REGION_OF(loop_rectangle(0, 0, 1, 1), loop_rectangle(1, 1, 2, 2)), 2,
                         17 * square);
    assert_sum_of_pieces(REGION_OF(loop_rectangle(1e7, 0, 1, 1), circle(1)), 2, square + PI / 2);
    assert_sum_of_pieces(
        REGION_OF(loop_hole(circle(2)), circle(1), circle(5), circle(3), loop_hole(circle(4))), 3,
        PI / 2 * (625 - 256 + 81 - 16 + 1));
}

TEST(a_hole_that_touches_the_edge_opens_the_section) {
    Point diamond[] = {{1.5, 0}, {0.5, 1}, {1.5, 2}, {2.5, 1}};
    Region touching = REGION_OF(loop_rectangle(0, 0, 4, 3), loop_through(diamond, 4));
    Point slit[] = {{0, 0},          {1.5 - 1e-6, 0}, {0.5, 1}, {1.5, 2}, {2.5, 1},
                    {1.5 + 1e-6, 0}, {4, 0},          {4, 3},   {0, 3}};
    assert_agree(region_torsion(touching),
                 region_torsion(REGION_OF(loop_through(slit, COUNT_OF(slit)))), 1, 0.2);
}

TEST(holes_that_touch_each_other_make_one_cell) {
    Loop plate = loop_rectangle(-3, -2, 6, 4.5);
    Point left[] = {{0, 0}, {-1, -1}, {-2, 0}, {-1, 1}}, right[] = {{0, 0}, {1, 1}, {1, -1}};
    Point both[] = {{0, -1e-6}, {-1, -1}, {-2, 0}, {-1, 1}, {0, 1e-6}, {1, 1}, {1, -1}};
    assert_agree(region_torsion(REGION_OF(plate, loop_through(left, 4), loop_through(right, 3))),
                 region_torsion(REGION_OF(plate, loop_through(both, COUNT_OF(both)))), 1, 0.2);
}

static Region clipped(Region a, Region b, ClipOperation operation) {
    Region result = {0};
    Error error = {0};
    assert_succeeds(clip_regions(test_arena(), a, b, operation, &result, &error), &error);
    return result;
}

TEST(clipped_parts_that_touch_are_joined_along_edges_but_not_at_points) {
    Arena *arena = test_arena();
    Region plate =
        clipped(make_rectangle(arena, 0, 0, 4, 1), make_rectangle(arena, 0, 1, 4, 3), CLIP_UNION);
    Region holed = clipped(plate, make_circle(arena, 1.3, 1, 1), CLIP_DIFFERENCE);
    Region loops =
        REGION_OF(loop_rectangle(0, 0, 4, 3), loop_hole(loop_ellipse((Point){1.3, 1}, 1, 1, 1)));
    assert_agree(region_torsion(holed), region_torsion(loops), 1, 0.2);
    Region halves =
        clipped(make_circle(arena, 0, 0, 2), make_ellipse(arena, 0, 0, 2, 1), CLIP_DIFFERENCE);
    assert_int_equal(halves.count, 2);
    assert_sum_of_pieces(halves, 2, 2 * region_torsion_within((Region){halves.loops, 1}, 0.01).j);
}

/* A regular polygon's J is between those of its incircle and of the circle of its area. */
TEST(a_polygon_of_hundreds_of_corners) {
    const size_t sides = 400;
    Region polygon = REGION_OF(loop_regular(ORIGIN, 1, sides, 0));
    Torsion torsion = region_torsion(polygon);
    assert_int_equal(torsion.status, TORSION_ACCURATE);
    assert_true(torsion.j > PI / 2 * pow(cos(PI / (double)sides), 4));
    assert_close(torsion.j, pow(region_moments(polygon).area, 2) / (2 * PI), 1e-5);
}

TEST(a_wall_too_thin_for_the_arithmetic_is_called_rough) {
    Torsion torsion = region_torsion(REGION_OF(loop_rectangle(0, 0, 5e4, 1)));
    assert_int_equal(torsion.status, TORSION_ROUGH);
    assert_true(torsion.error > 1e-3);
    assert_close(torsion.j, 5e4 / 3, torsion.error);
}

TEST(outlines_beyond_the_solver_get_no_numbers) {
    Region regions[] = {
        REGION_OF(loop_regular(ORIGIN, 1, 2000, 0)), REGION_OF(loop_regular(ORIGIN, 1, 100000, 0)),
        REGION_OF(loop_rectangle(0, 0, 1e7, 1)), REGION_OF(loop_rectangle(0, 0, 1e12, 1))};
    for (size_t k = 0; k < COUNT_OF(regions); k++) {
        Torsion torsion = region_torsion(regions[k]);
        assert_int_equal(torsion.status, TORSION_TOO_LARGE);
        assert_int_equal(torsion.pieces, 1);
        assert_true(isnan(torsion.j) && isnan(torsion.cw) && isnan(torsion.shear_centre.x));
    }
}

TEST(an_empty_region_has_no_stiffness) {
    Torsion torsion = region_torsion((Region){0});
    assert_int_equal(torsion.pieces, 0);
    assert_within(torsion.j, 0, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_estimates_cover_the_distance_to_a_much_finer_solution),
        cmocka_unit_test(moving_turning_mirroring_and_scaling_change_nothing),
        cmocka_unit_test(symmetry_is_only_a_short_cut),
        cmocka_unit_test(repeated_and_straight_corners_change_nothing),
        cmocka_unit_test(separate_pieces_add_their_constants),
        cmocka_unit_test(a_hole_that_touches_the_edge_opens_the_section),
        cmocka_unit_test(holes_that_touch_each_other_make_one_cell),
        cmocka_unit_test(clipped_parts_that_touch_are_joined_along_edges_but_not_at_points),
        cmocka_unit_test(a_polygon_of_hundreds_of_corners),
        cmocka_unit_test(a_wall_too_thin_for_the_arithmetic_is_called_rough),
        cmocka_unit_test(outlines_beyond_the_solver_get_no_numbers),
        cmocka_unit_test(an_empty_region_has_no_stiffness),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
