/* Polygons, arcs and their integrals against closed forms. */
#include "base/number.h"
#include "mechanics/geometry/moments.h"
#include "support/check.h"
#include "support/outlines.h"

static Moments moments_of(const Corner *corners, size_t count) {
    return region_moments(make_polygon(test_arena(), corners, count));
}

static Error refusal(const Corner *corners, size_t count) {
    Region region;
    size_t culprit = 0;
    Error error;
    assert_false(
        outline_polygon(test_arena(), corners, count, (Point){100, 0}, &region, &culprit, &error));
    assert_true(culprit < count);
    return error;
}

TEST(ipe_300_has_its_known_properties) {
    const double w = 3.55, f = 139.3, r = 15;
    const Region region = make_polygon(
        test_arena(),
        CORNERS({AT(-75, -150)}, {AT(75, -150)}, {AT(75, -f)}, {AT(w, -f), .fillet = r},
                {AT(w, f), .fillet = r}, {AT(75, f)}, {AT(75, 150)}, {AT(-75, 150)}, {AT(-75, f)},
                {AT(-w, f), .fillet = r}, {AT(-w, -f), .fillet = r}, {AT(-75, -f)}));
    const Moments moments = region_moments(region);
    assert_close(moments.area, 5381.20165, 1e-9);
    assert_close(moments.central.ix, 83561091.86, 1e-10);
    assert_true(moments.centroid.x == 0 && moments.centroid.y == 0 && moments.central.ixy == 0);
    const double fillets = (4 - PI) * r * r * (f - r * (10 - 3 * PI) / (12 - 3 * PI));
    assert_close(region_plastic(region, moments).modulus_x,
                 150 * 10.7 * 289.3 + 7.1 * f * f + fillets, 1e-13);
    assert_close(region_perimeter(region), 1200 - 4 * w - 8 * r + 2 * PI * r, 1e-14);
}

TEST(sectors_of_any_angle_meet_their_formulas) {
    for (int degrees = 2; degrees < 360; degrees += 7) {
        const Point tip = point_at_degrees(degrees / 2.0);
        const double a = degrees * PI / 360;
        const Moments moments = moments_of(
            CORNERS({AT(0, 0)}, {AT(tip.x, tip.y), .sweep = -degrees}, {AT(tip.x, -tip.y)}));
        const Inertia inertia = moments_about(moments, (Point){0, 0}, 0);
        assert_close(moments.area, a, 1e-13);
        assert_within(moments.centroid.x, 2 * sin(a) / (3 * a), 1e-13);
        assert_close(inertia.ix, (a - sin(a) * cos(a)) / 4, 1e-11);
        assert_close(inertia.iy, (a + sin(a) * cos(a)) / 4, 1e-13);
    }
}

TEST(a_very_flat_segment_is_a_parabola) {
    const double sweep = 1e-7, height = tan(sweep / 4);
    const Region region =
        make_polygon(test_arena(), CORNERS({AT(-1, 0)}, {AT(1, 0), .sweep = sweep * 180 / PI}));
    const Moments moments = region_moments(region);
    assert_close(moments.area, 4 * height / 3, 1e-13);
    assert_close(moments.centroid.y, 0.4 * height, 1e-13);
    assert_close(moments.central.ix, 16 * pow(height, 3) / 175, 1e-12);
    assert_close(region_bounds(region).top, height, 1e-12);
}

TEST(a_distant_section_keeps_its_digits) {
    const Moments moments = moments_of(CORNERS({AT(1e8, 1e8)}, {AT(1e8 + 2, 1e8), .sweep = 180}));
    assert_close(moments.area, PI / 2, 1e-15);
    assert_close(moments.central.ix, PI / 8 - 8 / (9 * PI), 1e-14);
}

TEST(principal_axes_follow_a_turned_plate) {
    for (int degrees = -75; degrees <= 90; degrees += 15) {
        const Region plate = make_rectangle(test_arena(), 0, 0, 1, 100);
        const Moments moments = region_moments(
            region_transform(test_arena(), plate, make_motion(degrees, 1, (Point){5, 5})));
        const Principal principal = inertia_principal(moments.central);
        assert_within(principal.degrees, degrees, 1e-11);
        assert_close(principal.major, 1e6 / 12, 1e-12);
        assert_close(principal.minor, 100.0 / 12, 1e-10);
        assert_close(moments_about(moments, moments.centroid, degrees).ix, 1e6 / 12, 1e-12);
    }
}

TEST(plastic_moduli_meet_closed_forms) {
    const Region triangle = make_polygon(test_arena(), CORNERS({AT(0, 0)}, {AT(6, 0)}, {AT(1, 9)}));
    Plastic plastic = region_plastic(triangle, region_moments(triangle));
    assert_close(plastic.modulus_x, 6 * 81 * (2 - sqrt(2)) / 6, 1e-14);
    assert_close(plastic.neutral.y, 9 * (1 - sqrt(0.5)), 1e-13);
    const Region ellipse = make_ellipse(test_arena(), 7, 8, 5, 2);
    plastic = region_plastic(ellipse, region_moments(ellipse));
    assert_close(plastic.modulus_x, 4.0 * 5 * 4 / 3, 1e-14);
    assert_close(plastic.modulus_y, 4.0 * 25 * 2 / 3, 1e-14);
}

TEST(the_neutral_line_of_two_equal_areas_halves_their_gap) {
    const Loop loops[] = {make_rectangle(test_arena(), 0, 0, 8, 1).loops[0],
                          make_rectangle(test_arena(), 0, 5, 2, 9).loops[0]};
    const Region region = {loops, 2};
    const Plastic plastic = region_plastic(region, region_moments(region));
    assert_close(plastic.modulus_x, 8 * 6.5, 1e-14);
    assert_close(plastic.neutral.y, 3, 1e-14);
}

TEST(fillets_may_use_up_their_edges) {
    const Region circle = make_polygon(
        test_arena(), CORNERS({AT(0, 0), .fillet = 1}, {AT(0, 2), .fillet = 1}, {AT(0, 2)},
                              {AT(2, 2), .fillet = 1}, {AT(2, 0), .fillet = 1}, {AT(0, 0)}));
    assert_true(loop_is_ellipse(circle.loops[0]));
    assert_close(region_moments(circle).central.ix, PI / 4, 1e-14);
    assert_contains(
        refusal(CORNERS({AT(0, 0), .fillet = 1.5}, {AT(2, 0), .fillet = 1}, {AT(2, 2)}, {AT(0, 2)}))
            .message,
        "fillet at (100, 0) does not fit");
}

TEST(a_fillet_meets_an_arc) {
    /* In a semicircle of radius 3, a fillet of radius 1 has its centre at (√3, 1). */
    const Moments moments = moments_of(CORNERS({AT(-3, 0)}, {AT(3, 0), .fillet = 1, .sweep = 180}));
    assert_close(moments.area, 4.5 * PI - (0.75 * PI - sqrt(3) / 2 - PI / 3), 1e-14);
}

TEST(a_toe_is_cut_off_by_the_edge_beyond) {
    const double lost = 2 * sqrt(3) - sqrt(3) / 2 - 2 * PI / 3 + (2 - sqrt(3));
    assert_close(moments_of(CORNERS({AT(0, 0)}, {AT(9, 0)}, {AT(9, 1), .fillet = 2, .toe = true},
                                    {AT(0, 1)}))
                     .area,
                 9 - lost, 1e-14);
    assert_close(moments_of(CORNERS({AT(0, 1)}, {AT(9, 1), .fillet = 2, .toe = true}, {AT(9, 0)},
                                    {AT(0, 0)}))
                     .area,
                 9 - lost, 1e-14);
}

TEST(an_edge_may_be_elliptical) {
    const Corner arc = {AT(3, 0), .sweep = 90, .u = {3, 0}, .v = {0, 2}};
    assert_close(moments_of(CORNERS({AT(0, 0)}, arc, {AT(0, 2)})).central.ixy,
                 36 * (1.0 / 8 - 4 / (9 * PI)), 1e-13);
    assert_contains(refusal(CORNERS({AT(0, 0)}, arc, {AT(0, 3)})).message, "does not join");
    assert_close(region_perimeter(make_ellipse(test_arena(), 0, 0, 2, 1)), 9.688448220547676,
                 1e-13);
}

TEST(crossings_are_named) {
    assert_contains(refusal(CORNERS({AT(0, 0)}, {AT(4, 2)}, {AT(4, 0)}, {AT(0, 2)})).message,
                    "crosses itself at (102, 1)");
    assert_contains(
        refusal(CORNERS({AT(0, 0)}, {AT(1, 1)}, {AT(3, 3)}, {AT(3, -1)}, {AT(1, 1)}, {AT(0, 2)}))
            .message,
        "crosses itself at (101, 1)");
    assert_contains(
        refusal(CORNERS({AT(0, 0)}, {AT(4, 0)}, {AT(4, 1), .sweep = -180}, {AT(0, 1)})).message,
        "crosses itself");
    assert_contains(
        refusal(CORNERS({AT(0, 0)}, {AT(1, 0)}, {AT(0, 1)}, {AT(0, 0)}, {AT(1, 0)}, {AT(0, 1)}))
            .message,
        "crosses itself");
}

TEST(a_polygon_needs_an_area) {
    assert_contains(refusal(CORNERS({AT(1, 1)})).message, "no area");
    assert_contains(refusal(CORNERS({AT(0, 0)}, {AT(1, 1)})).message, "no area");
    assert_contains(refusal(CORNERS({AT(0, 0)}, {AT(0.1, 0.3)}, {AT(0.3, 0.9)})).message,
                    "no area");
}

TEST(a_keyhole_leaves_a_hole) {
    const Region region = make_polygon(
        test_arena(), CORNERS({AT(0, 0)}, {AT(3, 0)}, {AT(3, 3)}, {AT(0, 3)}, {AT(0, 0)},
                              {AT(1, 1)}, {AT(1, 2)}, {AT(2, 2)}, {AT(2, 1)}, {AT(1, 1)}));
    assert_int_equal(region.count, 2);
    assert_close(region_moments(region).area, 8, 1e-15);
    assert_close(region_perimeter(region), 16, 1e-15);
    assert_true(region_contains(region, (Point){0.5, 2}) &&
                !region_contains(region, (Point){1.5, 1.5}));
}

TEST(one_crossing_is_found_among_many_spikes) {
    enum { COUNT = 4000 };
    Corner *corners = NEW_ARRAY(test_arena(), Corner, COUNT);
    for (int i = 0; i < COUNT; i++)
        corners[i].at = point_scale(point_at_degrees(360.0 * i / COUNT), i % 2 ? 1 : 10);
    assert_close(moments_of(corners, COUNT).area, 5 * COUNT * sin(2 * PI / COUNT), 1e-12);
    for (int i = 100; i < COUNT; i += 500) {
        const Corner tip = corners[i];
        corners[i].at = point_scale(point_at_degrees(360.0 * (i + 2.2) / COUNT), 10);
        assert_contains(refusal(corners, COUNT).message, "crosses itself");
        corners[i] = tip;
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ipe_300_has_its_known_properties),
        cmocka_unit_test(sectors_of_any_angle_meet_their_formulas),
        cmocka_unit_test(a_very_flat_segment_is_a_parabola),
        cmocka_unit_test(a_distant_section_keeps_its_digits),
        cmocka_unit_test(principal_axes_follow_a_turned_plate),
        cmocka_unit_test(plastic_moduli_meet_closed_forms),
        cmocka_unit_test(the_neutral_line_of_two_equal_areas_halves_their_gap),
        cmocka_unit_test(fillets_may_use_up_their_edges),
        cmocka_unit_test(a_fillet_meets_an_arc),
        cmocka_unit_test(a_toe_is_cut_off_by_the_edge_beyond),
        cmocka_unit_test(an_edge_may_be_elliptical),
        cmocka_unit_test(crossings_are_named),
        cmocka_unit_test(a_polygon_needs_an_area),
        cmocka_unit_test(a_keyhole_leaves_a_hole),
        cmocka_unit_test(one_crossing_is_found_among_many_spikes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
