/* The torsion solver against closed forms and finite-element results. */
#include "mechanics/elasticity/torsion.h"

#include "base/number.h"
#include "support/check.h"
#include "support/outlines.h"
#include "support/torsion_shapes.h"

#include <jansson.h>

static const Point ORIGIN = {0, 0};

static Torsion solved(Region region) {
    Torsion torsion = region_torsion(region);
    assert_int_equal(torsion.status, TORSION_ACCURATE);
    return torsion;
}

/* Refined far past the goal; the usual solution must lie within its estimates of it. */
static Torsion converged(Region region) {
    Torsion usual = solved(region), fine = region_torsion_within(region, 0.01);
    assert_close(usual.j, fine.j, usual.error);
    assert_close(usual.cw, fine.cw, usual.cw_error);
    return fine;
}

static Loop circle(double x, double y, double radius, double start) {
    return loop_ellipse((Point){x, y}, radius, radius, start);
}

TEST(circles_and_rings_have_their_polar_moment_and_do_not_warp) {
    Torsion disc = solved(REGION_OF(circle(3, -4, 20, 0.3)));
    assert_close(disc.j, PI * pow(20, 4) / 2, 1e-9);
    assert_within(disc.cw, 0, 0);
    assert_within(point_distance(disc.shear_centre, (Point){3, -4}), 0, 1e-12);
    assert_int_equal(disc.pieces, 1);
    const double bores[] = {0.001, 0.5, 0.99, 0.9999};
    for (size_t k = 0; k < COUNT_OF(bores); k++) {
        Torsion ring = solved(REGION_OF(circle(0, 0, 1, 0), loop_hole(circle(0, 0, bores[k], 1))));
        assert_close(ring.j, PI * (1 - pow(bores[k], 4)) / 2, 1e-7);
        assert_within(ring.cw, 0, 0);
    }
}

/* ω = -xy (a² - b²)/(a² + b²), which a similar hole leaves unchanged. */
TEST(ellipses_solid_and_hollow) {
    const double lengths[] = {1.1, 2, 10, 300}, k = 0.8;
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        double a = lengths[i], ratio = (a * a - 1) / (a * a + 1);
        double j = PI * pow(a, 3) / (a * a + 1), cw = ratio * ratio * PI * pow(a, 3) / 24;
        Loop outer = loop_ellipse(ORIGIN, a, 1, 0);
        Torsion solid = solved(REGION_OF(outer));
        assert_close(solid.j, j, 1e-6);
        assert_close(solid.cw, cw, 1e-5);
        Torsion hollow = converged(REGION_OF(outer, loop_hole(loop_ellipse(ORIGIN, k * a, k, 2))));
        assert_close(hollow.j, j * (1 - pow(k, 4)), 1e-5);
        assert_close(hollow.cw, cw * (1 - pow(k, 6)), 1e-4);
    }
}

TEST(equilateral_triangle) {
    double side = 50;
    Torsion torsion = solved(REGION_OF(loop_regular((Point){7, 9}, side / sqrt(3), 3, 0.4)));
    assert_close(torsion.j, sqrt(3) * pow(side, 4) / 80, 1e-6);
    assert_close(torsion.cw, sqrt(3) * pow(side, 6) / 40320, 1e-6);
    assert_within(point_distance(torsion.shear_centre, (Point){7, 9}), 0, 1e-9);
}

static double rectangle_j(double b, double t) {
    double sum = 0;
    for (int n = 1; n < 2000; n += 2)
        sum += tanh(n * PI * b / (2 * t)) / pow(n, 5);
    return b * pow(t, 3) / 3 * (1 - 192 * t / (pow(PI, 5) * b) * sum);
}

/* With half-sides a along x and c along y, and k = nπ/2c for odd n,
 * ω = -xy + Σ ± 4 sin ky sinh kx / (c k³ cosh ka); the terms are orthogonal in y. */
static double rectangle_cw(double b, double t) {
    double a = b / 2, c = t / 2, sum = 4 * pow(a * c, 3) / 9;
    for (int n = 1; n < 2000; n += 2) {
        double k = n * PI / t, h = tanh(k * a);
        sum += 16 / (c * pow(k, 6)) * (h / k - a * (1 - h * h) - 2 * (a - h / k));
    }
    return sum;
}

TEST(rectangles_follow_their_series) {
    const double widths[] = {1, 1.5, 4, 20, 450, 3000};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        Torsion torsion = solved(REGION_OF(loop_rectangle(0, 0, widths[i], 1)));
        assert_close(torsion.j, rectangle_j(widths[i], 1), 1e-5);
        assert_close(torsion.cw, rectangle_cw(widths[i], 1), 1e-4);
    }
}

TEST(semicircle) {
    Edge edges[] = {edge_arc(ORIGIN, 1, 0, PI), edge_line((Point){-1, 0}, (Point){1, 0})};
    edges[0].to = edges[1].from;
    Torsion torsion = solved(REGION_OF({edges, 2}));
    assert_close(torsion.j, PI / 2 - 4 / PI, 1e-5);
    assert_within(torsion.shear_centre.x, 0, 1e-12);
    assert_within(torsion.shear_centre.y, 8 / (5 * PI), 1e-5);
}

/* Thin-wall theory, whose own error is of the order of t/r. */
TEST(a_slit_tube_is_an_open_section) {
    double t = 0.002, slit = 1e-5, sweep = 2 * PI - 2 * slit;
    Edge outer = edge_arc(ORIGIN, 1 + t / 2, slit, sweep);
    Edge inner = edge_arc(ORIGIN, 1 - t / 2, slit + sweep, -sweep);
    Edge edges[] = {outer, edge_line(outer.to, inner.from), inner, edge_line(inner.to, outer.from)};
    Torsion torsion = solved(REGION_OF({edges, 4}));
    assert_close(torsion.j, rectangle_j(sweep, t), 1e-4);
    assert_close(torsion.cw, (2 * pow(PI, 3) / 3 - 4 * PI) * t, 1e-3);
    assert_within(torsion.shear_centre.x, -2, 1e-3);
}

/* A bent strip of one thickness has nearly the J of the same strip laid flat. */
TEST(thin_purlins_keep_their_digits) {
    const double thicknesses[] = {1, 0.3, 0.1};
    for (size_t i = 0; i < COUNT_OF(thicknesses); i++) {
        double t = thicknesses[i], bend = 5 + t / 2;
        double length = 450 + 100 + 90 + 2 * 25 - 4 * t - 4 * bend * (2 - PI / 2);
        assert_close(solved(lipped_z(450, 100, 90, 25, t, 5)).j, rectangle_j(length, t), 1e-4);
    }
}

/* Bredt's shear flows: for each cell, Σ (q - q beyond the wall) s/t = 2 A. */
TEST(two_thin_cells_follow_bredt) {
    double t = 0.05, h = 100, b1 = 60, b2 = 150;
    Torsion torsion =
        solved(REGION_OF(loop_rectangle(-t / 2, -t / 2, b1 + b2 + t, h + t),
                         loop_hole(loop_rectangle(t / 2, t / 2, b1 - t, h - t)),
                         loop_hole(loop_rectangle(b1 + t / 2, t / 2, b2 - t, h - t))));
    double s1 = 2 * (b1 + h), s2 = 2 * (b2 + h), a1 = b1 * h, a2 = b2 * h;
    double j = 4 * t * (a1 * a1 * s2 + a2 * a2 * s1 + 2 * a1 * a2 * h) / (s1 * s2 - h * h);
    assert_close(torsion.j, j, 1e-3);
}

TEST(a_thin_box_warps_as_thin_wall_theory_says) {
    double t = 0.02, b = 200, h = 80;
    Torsion torsion = solved(REGION_OF(loop_rectangle(-t / 2, -t / 2, b + t, h + t),
                                       loop_hole(loop_rectangle(t / 2, t / 2, b - t, h - t))));
    assert_close(torsion.cw, pow(b * h * (b - h), 2) * t / (24 * (b + h)), 2e-3);
}

/* In bipolar coordinates, for radii 1 and r and centres e apart. */
static double eccentric_tube_j(double r, double e) {
    double outer = acosh((1 - r * r + e * e) / (2 * e)), sum = 0;
    double inner = acosh((1 - r * r - e * e) / (2 * e * r)), focus = sinh(outer);
    for (int n = 1; n * inner < 40; n++)
        sum += n * exp(-n * (outer + inner)) / sinh(n * (inner - outer));
    return PI / 2 * (1 - pow(r, 4)) - 4 * PI * e * e * focus * focus * sum;
}

TEST(an_eccentric_bore_up_to_the_edge) {
    const double gaps[] = {0.3, 1e-2, 1e-4, 1e-6, 1e-8, 0};
    for (size_t i = 0; i < COUNT_OF(gaps); i++) {
        double r = 0.5, e = 0.5 - gaps[i];
        Torsion torsion = solved(REGION_OF(circle(0, 0, 1, 0.2), loop_hole(circle(e, 0, r, 1))));
        assert_close(torsion.j, eccentric_tube_j(r, fmin(e, 0.5 - 1e-11)), 3e-4);
    }
}

typedef struct HalfEllipse {
    Curve curve;
    double height;
} HalfEllipse;

static double half_ellipse(const Curve *curve, double t, double *slope) {
    double height = ((const HalfEllipse *)curve)->height, root = sqrt(1 - t * t);
    if (slope)
        *slope = -height * t / root;
    return height * root;
}

TEST(function_edges_with_infinite_end_slopes) {
    HalfEllipse top = {{half_ellipse}, 0.5}, bottom = {{half_ellipse}, -0.5};
    Region region = {0};
    Error error = {0};
    assert_succeeds(outline_band(test_arena(), (Band){-1, 1, &bottom.curve, &top.curve, false},
                                 &region, &error),
                    &error);
    Torsion torsion = solved(region);
    assert_close(torsion.j, PI / 10, 1e-5);
    assert_close(torsion.cw, 0.36 * PI / 192, 1e-4);
}

TEST(ipe_300) {
    Torsion torsion = solved(rolled_i(300, 150, 7.1, 10.7, 15));
    assert_close(torsion.j, 197530, 1e-4);
    assert_within(point_length(torsion.shear_centre), 0, 1e-12);
}

static Loop course_loop(const json_t *outline) {
    const json_t *points = json_object_get(outline, "points");
    size_t count = json_array_size(points);
    Corner *corners = NEW_ARRAY(test_arena(), Corner, count);
    for (size_t i = 0; i < count; i++) {
        const json_t *point = json_array_get(points, i);
        corners[i].at = (Point){json_number_value(json_array_get(point, 0)),
                                json_number_value(json_array_get(point, 1))};
    }
    Loop loop = make_polygon(test_arena(), corners, count).loops[0];
    return json_is_true(json_object_get(outline, "hole")) ? loop_hole(loop) : loop;
}

static double course_value(const json_t *section, const char *group, const char *name) {
    const json_t *value = json_object_get(json_object_get(section, group), name);
    assert_non_null(value);
    return json_number_value(value);
}

/* To a fifth of the goal; the radius of gyration is at least 50 in all of them. */
TEST(the_course_sections) {
    json_t *sections = json_load_file("tests/course/torsion.json", 0, NULL);
    assert_true(json_array_size(sections) >= 6);
    for (size_t k = 0; k < json_array_size(sections); k++) {
        const json_t *section = json_array_get(sections, k);
        const json_t *outlines = json_object_get(section, "outlines");
        Loop *loops = NEW_ARRAY(test_arena(), Loop, json_array_size(outlines));
        for (size_t i = 0; i < json_array_size(outlines); i++)
            loops[i] = course_loop(json_array_get(outlines, i));
        Torsion torsion = solved((Region){loops, json_array_size(outlines)});
        assert_close(torsion.j, course_value(section, "expect", "J"), 2e-4);
        assert_close(torsion.cw, course_value(section, "expect", "Cw"), 1e-3);
        assert_within(torsion.shear_centre.x, course_value(section, "expect", "xs"), 0.02);
        assert_within(torsion.shear_centre.y, course_value(section, "expect", "ys"), 0.02);
    }
    json_decref(sections);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(circles_and_rings_have_their_polar_moment_and_do_not_warp),
        cmocka_unit_test(ellipses_solid_and_hollow),
        cmocka_unit_test(equilateral_triangle),
        cmocka_unit_test(rectangles_follow_their_series),
        cmocka_unit_test(semicircle),
        cmocka_unit_test(a_slit_tube_is_an_open_section),
        cmocka_unit_test(thin_purlins_keep_their_digits),
        cmocka_unit_test(two_thin_cells_follow_bredt),
        cmocka_unit_test(a_thin_box_warps_as_thin_wall_theory_says),
        cmocka_unit_test(an_eccentric_bore_up_to_the_edge),
        cmocka_unit_test(function_edges_with_infinite_end_slopes),
        cmocka_unit_test(ipe_300),
        cmocka_unit_test(the_course_sections),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
