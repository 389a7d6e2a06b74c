/* Seeded composites against GEOS, and against themselves moved, turned, scaled and split.
 * GEOMETRY_ROUNDS=N runs N times as many seeds. */
#include "base/number.h"
#include "mechanics/geometry/moments.h"
#include "mechanics/outlines/clip.h"
#include "support/check.h"
#include "support/outlines.h"

#include <geos_c.h>
#include <stdlib.h>

enum { MOST_PARTS = 8, MOST_CHORDS = 8192 };

typedef enum Form {
    RECTANGLE,
    TRIANGLE,
    ROUNDED,
    CIRCLE,
    SEMICIRCLE,
    ELLIPSE,
    PARABOLA,
    ROOT,
    WAVE
} Form;

/* Each form fills or spans the square from (-1, -1) to (1, 1), which the map then places. */
typedef struct Composite {
    int seed;
    size_t count;
    Form forms[MOST_PARTS];
    Transform maps[MOST_PARTS];
    Layer layers[MOST_PARTS];
} Composite;

typedef struct Profile {
    Curve curve;
    Form form;
} Profile;

static double profile_height(const Curve *curve, double t, double *slope) {
    const Form form = ((const Profile *)curve)->form;
    if (slope)
        *slope = form == PARABOLA ? -4 * t
                 : form == ROOT   ? 1 / sqrt(2 * t + 2)
                 : form == WAVE   ? -PI * sin(2 * PI * t)
                                  : 0;
    return form == PARABOLA ? 1 - 2 * t * t
           : form == ROOT   ? sqrt(2 * t + 2) - 1
           : form == WAVE   ? (1 + cos(2 * PI * t)) / 2
                            : -1;
}

static const Profile PROFILES[] = {[RECTANGLE] = {{profile_height}, RECTANGLE},
                                   [PARABOLA] = {{profile_height}, PARABOLA},
                                   [ROOT] = {{profile_height}, ROOT},
                                   [WAVE] = {{profile_height}, WAVE}};

static Region make_form(Arena *arena, Form form) {
    if (form == RECTANGLE)
        return make_rectangle(arena, -1, -1, 1, 1);
    if (form == TRIANGLE)
        return make_polygon(arena, CORNERS({AT(-1, -1)}, {AT(1, -1)}, {AT(-1, 1)}));
    if (form == ROUNDED)
        return make_polygon(
            arena, CORNERS({AT(-1, -1)}, {AT(1, -1)}, {AT(1, 1), .fillet = 1}, {AT(-1, 1)}));
    if (form == SEMICIRCLE)
        return make_polygon(arena, CORNERS({AT(1, 0), .sweep = 180}, {AT(-1, 0)}));
    if (form == CIRCLE || form == ELLIPSE)
        return make_circle(arena, 0, 0, 1);
    Region region;
    Error error;
    const Band band = {-1, 1, &PROFILES[RECTANGLE].curve, &PROFILES[form].curve, false};
    assert_succeeds(outline_band(arena, band, &region, &error), &error);
    return region;
}

static Composite draw_composite(Arena *arena, int seed, Form last_form) {
    static Region forms[WAVE + 1];
    Dice dice = {(uint64_t)seed};
    Composite composite = {.seed = seed, .count = (size_t)dice_integer(&dice, 2, MOST_PARTS)};
    const bool on_grid = seed % 4 != 0;
    for (size_t i = 0; i < composite.count; i++) {
        const Form form = (Form)dice_integer(&dice, 0, (int)last_form);
        double draws[4];
        for (size_t k = 0; k < COUNT_OF(draws); k++)
            draws[k] = on_grid ? dice_integer(&dice, 1, 3 + seed % 3) : dice_between(&dice, 0.3, 5);
        const double degrees =
            on_grid ? 90 * dice_integer(&dice, 0, 3) : dice_between(&dice, 0, 360);
        Transform map = make_motion(degrees, 1, (Point){draws[0], draws[1]});
        map.x_axis = point_scale(map.x_axis, draws[2] / 2);
        map.y_axis =
            point_scale(map.y_axis, draws[form >= ROUNDED && form <= SEMICIRCLE ? 2 : 3] / 2);
        if (forms[form].count == 0)
            forms[form] = make_form(test_arena(), form);
        composite.forms[i] = form;
        composite.maps[i] = map;
        composite.layers[i] = (Layer){region_transform(arena, forms[form], map),
                                      i > 0 && dice_integer(&dice, 0, 4) < 2};
    }
    return composite;
}

typedef struct Measures {
    double values[6]; /* area, then first and second moments about (3, 3) */
    double perimeter;
    size_t pieces;
} Measures;

static Measures measure(Region region) {
    const Moments moments = region_moments(region);
    const Inertia inertia = moments_about(moments, (Point){3, 3}, 0);
    const Point first = point_scale(point_subtract(moments.centroid, (Point){3, 3}), moments.area);
    return (Measures){{moments.area, first.x, first.y, inertia.ix, inertia.iy, inertia.ixy},
                      region_perimeter(region),
                      region_piece_count(region)};
}

static void compare(int seed, Measures actual, Measures expected, double tolerance,
                    double length_tolerance) {
    for (size_t i = 0; i < COUNT_OF(actual.values); i++)
        if (!(fabs(actual.values[i] - expected.values[i]) <= tolerance * (i == 0  ? 1
                                                                          : i < 3 ? 4
                                                                                  : 16)))
            fail_msg("seed %d: integral %zu is %.15g, not %.15g", seed, i, actual.values[i],
                     expected.values[i]);
    if (!(fabs(actual.perimeter - expected.perimeter) <= length_tolerance))
        fail_msg("seed %d: the perimeter is %.15g, not %.15g", seed, actual.perimeter,
                 expected.perimeter);
}

static Region clip(Arena *arena, int seed, const Layer *layers, size_t count,
                   LayerOutcome *outcomes) {
    Region region;
    Error error;
    if (!clip_layers(arena, layers, count, &region, outcomes, &error))
        fail_msg("seed %d: %s", seed, error.message);
    for (const Loop *loop = region.loops; loop && loop < region.loops + region.count; loop++)
        for (size_t i = 0; i < loop->count; i++)
            assert_true(
                point_distance(loop->edges[i].to, loop->edges[(i + 1) % loop->count].from) == 0);
    return region;
}

/* The form as a polygon, made without the product's edges. */
static size_t form_corners(Form form, int chords, Point *corners) {
    size_t count = 0;
    if (form <= ROUNDED || form >= PARABOLA) {
        corners[count++] = (Point){-1, -1};
        corners[count++] = (Point){1, -1};
    }
    if (form == RECTANGLE)
        corners[count++] = (Point){1, 1};
    const int steps = form == ROUNDED ? chords / 4 : form == SEMICIRCLE ? chords / 2 : chords;
    for (int i = 0; i <= steps && form >= ROUNDED; i++) {
        const double along = 1 - (double)i / chords,
                     t = 2 * (form == ROOT ? along * along : along) - 1;
        corners[count++] = form < PARABOLA
                               ? point_at_degrees(360.0 * i / chords)
                               : (Point){t, profile_height(&PROFILES[form].curve, t, NULL)};
    }
    if (form <= ROUNDED)
        corners[count++] = (Point){-1, 1};
    return count;
}

static GEOSGeometry *geos_part(Form form, int chords, Transform map) {
    Point corners[MOST_CHORDS + 4];
    const unsigned count = (unsigned)form_corners(form, chords, corners);
    GEOSCoordSequence *sequence = GEOSCoordSeq_create(count + 1, 2);
    for (unsigned i = 0; i <= count; i++) {
        const Point at = transform_point(map, corners[i % count]);
        GEOSCoordSeq_setXY(sequence, i, at.x, at.y);
    }
    return GEOSGeom_createPolygon(GEOSGeom_createLinearRing(sequence), NULL, 0);
}

static void add_ring(Measures *sum, const GEOSGeometry *ring, bool hole) {
    const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq(ring);
    unsigned count = 0;
    char counter_clockwise = 0;
    GEOSCoordSeq_getSize(sequence, &count);
    GEOSCoordSeq_isCCW(sequence, &counter_clockwise);
    Point p = {0, 0}, q = {0, 0};
    for (unsigned i = 0; i < count; i++, p = q) {
        GEOSCoordSeq_getXY(sequence, i, &q.x, &q.y);
        q = point_subtract(q, (Point){3, 3});
        /* The middles of a triangle's sides integrate any quadratic over it. */
        const double weight = point_cross(p, q) / 6 * (hole == (counter_clockwise != 0) ? -1 : 1);
        const Point middles[] = {point_scale(p, 0.5), point_scale(q, 0.5),
                                 point_between(p, q, 0.5)};
        for (const Point *m = middles; m < middles + 3; m++) {
            const double terms[] = {1, m->x, m->y, m->y * m->y, m->x * m->x, m->x * m->y};
            for (size_t k = 0; k < COUNT_OF(terms); k++)
                sum->values[k] += weight * terms[k];
        }
    }
}

/* An overlay may also leave stray lines and points. Takes over the shape. */
static GEOSGeometry *polygons_of(GEOSGeometry *shape) {
    assert_non_null(shape);
    if (GEOSGeomTypeId(shape) == GEOS_POLYGON || GEOSGeomTypeId(shape) == GEOS_MULTIPOLYGON)
        return shape;
    GEOSGeometry *polygons = GEOSBuffer(shape, 0, 1);
    GEOSGeom_destroy(shape);
    return polygons;
}

static Measures geos_measures(const Composite *composite, int chords) {
    GEOSGeometry *shape = geos_part(composite->forms[0], chords, composite->maps[0]);
    for (size_t i = 1; i < composite->count; i++) {
        GEOSGeometry *part = geos_part(composite->forms[i], chords, composite->maps[i]);
        GEOSGeometry *next =
            composite->layers[i].cut ? GEOSDifference(shape, part) : GEOSUnion(shape, part);

        GEOSGeom_destroy(shape);
        GEOSGeom_destroy(part);
        shape = polygons_of(next);
    }
    Measures measures = {0};
    for (int i = 0; i < GEOSGetNumGeometries(shape) && !GEOSisEmpty(shape); i++) {
        const GEOSGeometry *polygon = GEOSGetGeometryN(shape, i);
        add_ring(&measures, GEOSGetExteriorRing(polygon), false);
        for (int j = 0; j < GEOSGetNumInteriorRings(polygon); j++)
            add_ring(&measures, GEOSGetInteriorRingN(polygon, j), true);
    }
    /* Rounding leaves GEOS with hairline slivers along shared edges; snapping closes them. */
    GEOSGeometry *snapped = GEOSGeom_setPrecision(shape, 1e-10, 0);
    GEOSLength(snapped, &measures.perimeter);
    GEOSGeom_destroy(snapped);
    GEOSGeom_destroy(shape);
    return measures;
}

static int seeds(int usual) {
    const char *rounds = getenv("GEOMETRY_ROUNDS");
    return usual * (rounds ? (int)strtol(rounds, NULL, 10) : 1);
}

static void check_against_geos(Form last_form, int count, int chords, double tolerance,
                               double length_tolerance) {
    Arena arena = {0};
    for (int seed = 1; seed <= count; seed++, arena_reset(&arena)) {
        const Composite composite = draw_composite(&arena, seed, last_form);
        LayerOutcome outcomes[MOST_PARTS];
        const Measures actual =
            measure(clip(&arena, seed, composite.layers, composite.count, outcomes));
        compare(seed, actual, geos_measures(&composite, chords), tolerance, length_tolerance);
    }
    arena_free(&arena);
}

TEST(polygons_agree_with_geos) {
    check_against_geos(TRIANGLE, seeds(2000), 0, 1e-11, 1e-7);
}

/* The tolerances are those of GEOS's chords, which also cross for a few chords at a tangent. */
TEST(curved_parts_agree_with_geos) {
    check_against_geos(ELLIPSE, seeds(600), 256, 6e-3, 0.5);
    check_against_geos(WAVE, seeds(300), 256, 6e-3, 0.5);
    check_against_geos(WAVE, seeds(12), MOST_CHORDS, 6e-6, 0.016);
}

static void check_motion(Arena *arena, const Composite *composite, Measures expected,
                         const LayerOutcome *outcomes) {
    Dice dice = {(uint64_t)composite->seed + 99};
    const double degrees =
        composite->seed % 2 ? 15 * dice_integer(&dice, 0, 23) : dice_between(&dice, 0, 360);
    const double scale = pow(10, dice_between(&dice, -6, 6));
    const Point shift = {scale * dice_between(&dice, -50, 50), scale * 7};
    Layer moved[MOST_PARTS];
    LayerOutcome moved_outcomes[MOST_PARTS];
    for (size_t i = 0; i < composite->count; i++)
        moved[i] = (Layer){region_transform(arena, composite->layers[i].region,
                                            make_motion(degrees, scale, shift)),
                           composite->layers[i].cut};
    Region region = clip(arena, composite->seed, moved, composite->count, moved_outcomes);
    region = region_transform(arena, region, make_motion(0, 1, point_scale(shift, -1)));
    const Measures actual =
        measure(region_transform(arena, region, make_motion(-degrees, 1 / scale, (Point){0, 0})));
    compare(composite->seed, actual, expected, 1e-10, 1e-8);
    if (actual.pieces != expected.pieces)
        fail_msg("seed %d: %zu pieces, not %zu", composite->seed, actual.pieces, expected.pieces);
    for (size_t i = 0; i < composite->count; i++)
        assert_int_equal(moved_outcomes[i].effect, outcomes[i].effect);
}

/* Clips the clipper's own results: the two sides of a line must weld into the whole again. */
static void check_split(Arena *arena, int seed, Region whole, Measures expected) {
    const Region half = region_transform(arena, make_rectangle(arena, 0, -20, 20, 20),
                                         make_motion(45 * (seed % 7), 1, (Point){2, 3}));
    LayerOutcome outcomes[2];
    const Region rest = clip(arena, seed, (Layer[]){{whole, false}, {half, true}}, 2, outcomes);
    const Layer halves[] = {{rest, false}, {outcomes[1].piece, false}};
    compare(seed, measure(clip(arena, seed, halves, 2, outcomes)), expected, 1e-10, 1e-8);
}

/* Moves each part by a hair, so that what coincided now misses by about the clipper's tolerance. */
static void check_jitter(Arena *arena, Composite composite, double area) {
    Dice dice = {(uint64_t)composite.seed + 7};
    const double miss = pow(10, dice_between(&dice, -14, -7));
    for (size_t i = 0; i < composite.count; i++) {
        double draws[4];
        for (size_t k = 0; k < COUNT_OF(draws); k++)
            draws[k] = miss * dice_between(&dice, -1, 1);
        const double degrees = composite.seed % 2 ? 0 : 31 + 20 * draws[0];
        const Transform motion =
            make_motion(degrees, 1 + draws[1] / 3, (Point){draws[2], draws[3]});
        composite.layers[i].region = region_transform(arena, composite.layers[i].region, motion);
    }
    LayerOutcome outcomes[MOST_PARTS];
    const Region region = clip(arena, composite.seed, composite.layers, composite.count, outcomes);
    assert_within(region_moments(region).area, area, 1e-9 + 200 * miss);
}

/* The plastic modulus is twice the first moment of the half above the neutral line. */
static void check_plastic(Arena *arena, int seed, Region region) {
    const Moments whole = region_moments(region);
    const Plastic plastic = region_plastic(region, whole);
    const Layer layers[] = {{region, false},
                            {make_rectangle(arena, -20, -20, 20, plastic.neutral.y), true}};
    LayerOutcome outcomes[2];
    const Moments half = region_moments(clip(arena, seed, layers, 2, outcomes));
    assert_within(half.area, whole.area / 2, 1e-10);
    assert_within(plastic.modulus_x, 2 * half.area * (half.centroid.y - whole.centroid.y), 1e-10);
}

static void check_invariance(Form last_form, int count) {
    Arena arena = {0};
    for (int seed = 1; seed <= count; seed++, arena_reset(&arena)) {
        const Composite composite = draw_composite(&arena, seed, last_form);
        LayerOutcome outcomes[MOST_PARTS];
        const Region region = clip(&arena, seed, composite.layers, composite.count, outcomes);
        const Measures expected = measure(region);
        Measures table = {.perimeter = expected.perimeter};
        for (size_t i = 0; i < composite.count; i++) {
            const Measures row = measure(outcomes[i].piece);
            for (size_t k = 0; k < COUNT_OF(row.values); k++)
                table.values[k] += composite.layers[i].cut ? -row.values[k] : row.values[k];
        }
        compare(seed, table, expected, 1e-10, 0);
        check_motion(&arena, &composite, expected, outcomes);
        check_split(&arena, seed, region, expected);
        check_jitter(&arena, composite, expected.values[0]);
        check_plastic(&arena, seed, region);
    }
    arena_free(&arena);
}

TEST(lines_and_circles_survive_moving_and_splitting) {
    check_invariance(SEMICIRCLE, seeds(1500));
}

TEST(ellipses_and_curves_survive_moving_and_splitting) {
    check_invariance(ELLIPSE, seeds(400));
    check_invariance(WAVE, seeds(100));
}

int main(void) {
    initGEOS(NULL, NULL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(polygons_agree_with_geos),
        cmocka_unit_test(curved_parts_agree_with_geos),
        cmocka_unit_test(lines_and_circles_survive_moving_and_splitting),
        cmocka_unit_test(ellipses_and_curves_survive_moving_and_splitting),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    finishGEOS();
    return failures;
}
