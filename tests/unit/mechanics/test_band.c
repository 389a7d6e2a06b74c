/* Regions between curves, against their integrals. */
#include "base/number.h"
#include "mechanics/geometry/moments.h"
#include "mechanics/outlines/clip.h"
#include "support/check.h"
#include "support/outlines.h"

#define CURVE(name, value, derivative) \
    static double name##_height(const Curve *curve, double x, double *slope) { \
        (void)curve, (void)x; \
        if (slope) \
            *slope = (derivative); \
        return (value); \
    } \
    static const Curve name = {name##_height}

CURVE(ZERO, 0, 0);
CURVE(SLANT, x, 1);
CURVE(SQUARE, pow(x, 2), 2 * x);
CURVE(TENTH_POWER, pow(x, 10), 10 * pow(x, 9));
CURVE(ROOT, sqrt(x), 0.5 / sqrt(x));
CURVE(TWO_THIRDS, pow(x, 2.0 / 3), 2 / (3 * cbrt(x)));
CURVE(TENTH_ROOT, pow(1 - x, 0.1), -0.1 * pow(1 - x, -0.9));
CURVE(LEDGE, pow(x, 0.01), 0.01 * pow(x, -0.99));
CURVE(DOME, sqrt(0.09 - x * x), -x / sqrt(0.09 - x * x));
CURVE(BOWL, -sqrt(0.09 - x * x), x / sqrt(0.09 - x * x));
CURVE(VEE, fabs(x - 0.3), copysign(1, x - 0.3));
CURVE(ARCHES, fabs(sin(x)), copysign(1, sin(x)) * cos(x));
CURVE(CUSP, sqrt(fabs(x)), copysign(0.5, x) / sqrt(fabs(x)));
CURVE(STAIRS, floor(x) + 1, 0);
CURVE(RAMP, pow(fmax(x - 0.3, 0), 2), 2 * fmax(x - 0.3, 0));
CURVE(RIPPLE, 2 + sin(200 * x), 200 * cos(200 * x));
CURVE(SPIKE, 1 + exp(-1e6 * pow(x - 0.37, 2)), -2e6 * (x - 0.37) * exp(-1e6 * pow(x - 0.37, 2)));
CURVE(ENTROPY, -x *log(x), -log(x) - 1);
CURVE(POLE, 1 + 1e-6 / fabs(x * x - 0.5), -2e-6 * x / ((x * x - 0.5) * fabs(x * x - 0.5)));
CURVE(LOG_POLE, -log(fabs(x *x - 0.5)), -2 * x / (x * x - 0.5));
CURVE(TANGENT, tan(x), 1 + tan(x) * tan(x));
CURVE(SLOT, sqrt(fabs(x - 0.37) - 1e-8), copysign(0.5, x - 0.37) / sqrt(fabs(x - 0.37) - 1e-8));
CURVE(FRANTIC, 2 + sin(1 / x), -cos(1 / x) / (x * x));
CURVE(DIP, pow(x - 0.37, 2) - 1e-8, 2 * (x - 0.37));

static Region between(const Curve *lower, const Curve *upper, double from, double to) {
    Region region;
    Error error;
    assert_succeeds(
        outline_band(test_arena(), (Band){from, to, lower, upper, false}, &region, &error), &error);
    return region;
}

static double area_under(const Curve *curve, double from, double to) {
    return region_moments(between(&ZERO, curve, from, to)).area;
}

static Error refusal(const Curve *lower, const Curve *upper, double from, double to) {
    Region region;
    Error error;
    if (outline_band(test_arena(), (Band){from, to, lower, upper, false}, &region, &error))
        fail_msg("accepted, with an area of %g", region_moments(region).area);
    return error;
}

TEST(powers_meet_their_integrals) {
    const Curve *const curves[] = {&SLANT, &SQUARE, &TENTH_POWER, &ROOT, &TWO_THIRDS};
    const double powers[] = {1, 2, 10, 0.5, 2.0 / 3};
    for (size_t i = 0; i < COUNT_OF(curves); i++) {
        const Region region = between(&ZERO, curves[i], 0, 1);
        const Moments moments = region_moments(region);
        const Inertia inertia = moments_about(moments, (Point){0, 0}, 0);
        assert_int_equal(region.loops->count, 3);
        assert_close(moments.area, 1 / (powers[i] + 1), 1e-12);
        assert_close(inertia.ix, 1 / (9 * powers[i] + 3), 1e-12);
        assert_close(inertia.iy, 1 / (powers[i] + 3), 1e-12);
        assert_close(inertia.ixy, 1 / (4 * powers[i] + 4), 1e-12);
    }
    assert_close(region_perimeter(between(&SQUARE, &ROOT, 0, 1)), sqrt(5) + asinh(2) / 2, 1e-12);
    assert_close(area_under(&TENTH_ROOT, 0, 1), 1 / 1.1, 1e-12);
    assert_close(area_under(&LEDGE, 0, 1), 1 / 1.01, 1e-12);
    assert_close(area_under(&ENTROPY, 0, 1), 0.25, 1e-12);
}

TEST(a_band_may_run_along_y) {
    Region region;
    Error error;
    assert_succeeds(outline_band(test_arena(), (Band){0, 2, &ZERO, &SQUARE, true}, &region, &error),
                    &error);
    assert_close(region_moments(region).centroid.y, 1.5, 1e-12);
    assert_close(region_moments(region).area, 8.0 / 3, 1e-12);
}

TEST(rounding_may_put_an_end_outside_the_domain) {
    const double radius = 0.1 * 3;
    assert_true(isnan(DOME_height(&DOME, radius, NULL)));
    const Region disc = between(&BOWL, &DOME, -radius, radius);
    const Moments moments = region_moments(disc);
    assert_int_equal(disc.loops->count, 2);
    assert_close(moments.central.ix, PI * pow(0.3, 4) / 4, 1e-12);
    assert_close(region_perimeter(disc), 0.6 * PI, 1e-11);
    assert_close(region_plastic(disc, moments).modulus_x, 4 * pow(0.3, 3) / 3, 1e-12);
    assert_close(region_bounds(disc).top, 0.3, 1e-14);
}

TEST(a_curve_may_lie_on_an_arc) {
    const Region dome = between(&ZERO, &DOME, -0.3, 0.3);
    Region rest;
    Error error;
    assert_succeeds(clip_regions(test_arena(), make_circle(test_arena(), 0, 0, 0.3), dome,
                                 CLIP_DIFFERENCE, &rest, &error),
                    &error);
    assert_close(region_moments(rest).area, 0.045 * PI, 1e-11);
    assert_close(region_perimeter(rest), 0.6 + 0.3 * PI, 1e-10);
}

TEST(a_line_may_cut_the_very_tip_of_a_vertical_tangent) {
    const Region dome = between(&ZERO, &DOME, -0.3, 0.3);
    for (int power = -11; power < -6; power++) {
        const double height = pow(10, power);
        Region rest;
        Error error;
        assert_succeeds(clip_regions(test_arena(), dome,
                                     make_rectangle(test_arena(), -1, height, 1, 1),
                                     CLIP_DIFFERENCE, &rest, &error),
                        &error);
        assert_within(region_moments(rest).area, 0.6 * height, 1e-13);
    }
}

TEST(kinks_and_jumps_become_corners) {
    const Region vee = between(&ZERO, &VEE, 0, 1);
    assert_int_equal(region_piece_count(vee), 2);
    assert_close(region_perimeter(vee), 2 + sqrt(2), 1e-12);
    assert_close(area_under(&ARCHES, 0, 10), 7 + cos(10), 1e-12);
    assert_close(area_under(&CUSP, -1, 4), 6, 1e-12);
    const Region stairs = between(&ZERO, &STAIRS, 0, 3);
    assert_int_equal(stairs.loops->count, 8);
    assert_close(region_moments(stairs).area, 6, 1e-12);
    const Region ramp = between(&ZERO, &RAMP, 0, 1);
    assert_close(region_bounds(ramp).left, 0.3, 1e-12);
    assert_close(region_moments(ramp).area, 0.343 / 3, 1e-12);
}

TEST(fine_detail_is_followed) {
    assert_close(area_under(&RIPPLE, 0, PI), 2 * PI, 1e-12);
    assert_close(area_under(&SPIKE, 0, 1), 1 + sqrt(PI) / 1000, 1e-12);
    Region crests;
    Error error;
    assert_succeeds(clip_regions(test_arena(), between(&ZERO, &RIPPLE, 0, PI),
                                 make_rectangle(test_arena(), 0, 2, 4, 3), CLIP_INTERSECTION,
                                 &crests, &error),
                    &error);
    assert_int_equal(region_piece_count(crests), 100);
    assert_close(region_moments(crests).area, 1, 1e-11);
}

TEST(faults_between_samples_are_named) {
    assert_contains(refusal(&ZERO, &POLE, 0, 1).message, "top curve is unbounded at x = 0.707107");
    assert_contains(refusal(&ZERO, &LOG_POLE, 0, 1).message, "unbounded at x = 0.707107");
    assert_contains(refusal(&ZERO, &TANGENT, 0, PI / 2).message, "unbounded at x = 1.570796");
    assert_contains(refusal(&ZERO, &SLOT, 0, 1).message, "undefined at x = 0.37");
    assert_contains(refusal(&ZERO, &ROOT, -1, 1).message, "undefined from x = -1 to x = 0");
    assert_contains(refusal(&ZERO, &FRANTIC, 1e-7, 1).message, "too fast");
}

TEST(curves_must_keep_their_order) {
    assert_contains(refusal(&SQUARE, &SLANT, 0, 2).message, "cross at x = 1");
    assert_contains(refusal(&ZERO, &DIP, 0, 1).message, "cross at x = 0.3");
    assert_contains(refusal(&SLANT, &SQUARE, 0, 1).message, "lies below");
    assert_contains(refusal(&SQUARE, &SQUARE, 0, 1).message, "no area");
    assert_contains(refusal(&ZERO, &SQUARE, 1, 1).message, "range of x");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(powers_meet_their_integrals),
        cmocka_unit_test(a_band_may_run_along_y),
        cmocka_unit_test(rounding_may_put_an_end_outside_the_domain),
        cmocka_unit_test(a_curve_may_lie_on_an_arc),
        cmocka_unit_test(a_line_may_cut_the_very_tip_of_a_vertical_tangent),
        cmocka_unit_test(kinks_and_jumps_become_corners),
        cmocka_unit_test(fine_detail_is_followed),
        cmocka_unit_test(faults_between_samples_are_named),
        cmocka_unit_test(curves_must_keep_their_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
