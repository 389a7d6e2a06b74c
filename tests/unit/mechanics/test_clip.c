/* The awkward cases of clipping against closed forms, each at several angles and scales. */
#include "base/number.h"
#include "mechanics/geometry/moments.h"
#include "mechanics/outlines/clip.h"
#include "support/check.h"
#include "support/outlines.h"

#define LAYERS(...) (const Layer[]){__VA_ARGS__}, COUNT_OF(((const Layer[]){__VA_ARGS__}))

typedef struct Expected {
    double area, perimeter;
    size_t pieces, edges;
    const char *effects; /* a letter for each layer: whole, partial or none */
} Expected;

static Region box(double left, double bottom, double right, double top) {
    return make_rectangle(test_arena(), left, bottom, right, top);
}

static Region disc(double x, double y, double radius) {
    return make_circle(test_arena(), x, y, radius);
}

static Layer add(Region region) {
    return (Layer){region, false};
}

static Layer cut(Region region) {
    return (Layer){region, true};
}

/* A perimeter or a count of edges of 0 is not checked. */
static void check(Expected expected, const Layer *layers, size_t count) {
    Arena arena = {0};
    for (int degrees = 0; degrees < 360; degrees += 5, arena_reset(&arena)) {
        const double scale = pow(10, (degrees / 5 + 6) % 13 - 6);
        Layer *moved = NEW_ARRAY(&arena, Layer, count);
        LayerOutcome *outcomes = NEW_ARRAY(&arena, LayerOutcome, count);
        for (size_t i = 0; i < count; i++)
            moved[i] = (Layer){
                region_transform(&arena, layers[i].region,
                                 make_motion(degrees, scale, (Point){scale * degrees / 7, 0})),
                layers[i].cut};
        Region region;
        Error error;
        assert_succeeds(clip_layers(&arena, moved, count, &region, outcomes, &error), &error);
        assert_close(region_moments(region).area, expected.area * scale * scale, 1e-11);
        if (expected.perimeter > 0)
            assert_close(region_perimeter(region), expected.perimeter * scale, 1e-11);
        assert_int_equal(region_piece_count(region), expected.pieces);
        size_t edges = 0;
        for (size_t i = 0; i < region.count; i++)
            edges += region.loops[i].count;
        assert_true(expected.edges == 0 || edges == expected.edges);
        for (size_t i = 0; i < count; i++)
            assert_int_equal("wpn"[outcomes[i].effect], expected.effects[i]);
    }
    arena_free(&arena);
}

TEST(shared_edges_vanish) {
    check((Expected){2, 6, 1, 4, "ww"}, LAYERS(add(box(0, 0, 1, 1)), add(box(1, 0, 2, 1))));
    check((Expected){8, 14, 1, 8, "ww"}, LAYERS(add(box(0, 0, 2, 2)), add(box(2, 1, 4, 3))));
    check((Expected){0.06, 1, 1, 4, "ww"},
          LAYERS(add(box(0, 0, 0.1 + 0.2, 0.1)), add(box(0, 0.1, 0.3, 0.2))));
}

TEST(the_same_part_counts_once) {
    check((Expected){PI, 2 * PI, 1, 1, "wn"}, LAYERS(add(disc(0, 0, 1)), add(disc(0, 0, 1))));
    const Region turned =
        region_transform(test_arena(), disc(0, 0, 1), make_motion(17, 1, (Point){0, 0}));
    check((Expected){0, 0, 0, 0, "ww"}, LAYERS(add(disc(0, 0, 1)), cut(turned)));
}

TEST(tangent_circles_only_touch) {
    check((Expected){13 * PI, 10 * PI, 2, 2, "ww"}, LAYERS(add(disc(0, 0, 2)), add(disc(3, 4, 3))));
    check((Expected){3 * PI, 6 * PI, 1, 2, "ww"},
          LAYERS(add(disc(0, 0, 2)), cut(disc(0.6, 0.8, 1))));
    check((Expected){2 * PI, 8 * PI, 2, 6, "www"},
          LAYERS(add(disc(0, 0, 2)), cut(disc(1, 0, 1)), cut(disc(-1, 0, 1))));
    check((Expected){4 - PI, 8 + 2 * PI, 4, 12, "ww"},
          LAYERS(add(box(-1, -1, 1, 1)), cut(disc(0, 0, 1))));
    check((Expected){6 * PI, 12 * PI, 2, 3, "www"},
          LAYERS(add(disc(0, 3, 3)), cut(disc(0, 2, 2)), add(disc(0, 1, 1))));
}

TEST(holes_may_cross_joints_and_edges) {
    check((Expected){16 - PI, 16 + 2 * PI, 1, 5, "www"},
          LAYERS(add(box(-2, -2, 0, 2)), add(box(0, -2, 2, 2)), cut(disc(0, 0, 1))));
    check((Expected){16 - PI / 2, 14 + PI, 1, 6, "wpn"},
          LAYERS(add(box(0, 0, 4, 4)), cut(disc(4, 2, 1)), cut(disc(5, 2, 1))));
    check((Expected){12, 22, 2, 8, "wp"}, LAYERS(add(box(0, 0, 4, 4)), cut(box(1, -1e4, 2, 1e4))));
}

TEST(an_island_may_stand_in_a_hole) {
    check((Expected){6 * PI, 12 * PI, 2, 3, "www"},
          LAYERS(add(disc(0, 0, 3)), cut(disc(0, 0, 2)), add(disc(0, 0, 1))));
}

TEST(overlapping_curves_meet_closed_forms) {
    check((Expected){4 * PI / 3 + sqrt(0.75), 8 * PI / 3, 1, 2, "wp"},
          LAYERS(add(disc(0, 0, 1)), add(disc(1, 0, 1))));
    const Region wide = make_ellipse(test_arena(), 0, 0, 2, 1);
    check((Expected){4 * PI - 8 * atan(0.5), 0, 1, 4, "wp"},
          LAYERS(add(wide), add(make_ellipse(test_arena(), 0, 0, 1, 2))));
    /* The circle of curvature at the end of the long axis touches to the fourth order. */
    check((Expected){1.75 * PI, 0, 1, 2, "ww"}, LAYERS(add(wide), cut(disc(1.5, 0, 0.5))));
}

TEST(a_micron_counts_in_a_kilometre) {
    const Region plate = box(0, 0, 1e6, 1e6);
    Region piece;
    Error error;
    assert_succeeds(
        clip_regions(test_arena(), plate, disc(0, 0, 1e-3), CLIP_INTERSECTION, &piece, &error),
        &error);
    assert_close(region_moments(piece).area, PI / 4 * 1e-6, 1e-12);
    assert_false(clip_regions(test_arena(), box(0, 0, 1, 1), box(0.5, -1e15, 1e15, 1e15),
                              CLIP_DIFFERENCE, &piece, &error));
    assert_contains(error.message, "differ too much");
}

/* Misses of every size about the tolerance must give the same area, whichever way they are judged.
 */
TEST(near_misses_never_fail) {
    Arena arena = {0};
    Dice dice = {5};
    for (int i = 0; i < 3000; i++, arena_reset(&arena)) {
        Layer layers[] = {
            add(make_rectangle(&arena, -2, -1, 0, 1)), add(make_rectangle(&arena, 0, -1, 2, 1)),
            cut(make_circle(&arena, 1, 0, 1)),         cut(make_circle(&arena, -1, 0, 1)),
            add(make_circle(&arena, 0.5, 0, 0.5)),     cut(make_circle(&arena, -1, 0, 1))};
        const double miss = pow(10, dice_between(&dice, -14, -9)),
                     degrees = i % 2 ? dice_between(&dice, 0, 90) : 0;
        for (size_t j = 0; j < COUNT_OF(layers); j++) {
            const Point shift = {miss * dice_between(&dice, -1, 1),
                                 miss * dice_between(&dice, -1, 1)};
            layers[j].region = region_transform(
                &arena, layers[j].region,
                make_motion(degrees + 30 * miss * dice_between(&dice, -1, 1), 1, shift));
        }
        Region region;
        LayerOutcome outcomes[COUNT_OF(layers)];
        Error error;
        assert_succeeds(clip_layers(&arena, layers, COUNT_OF(layers), &region, outcomes, &error),
                        &error);
        assert_within(region_moments(region).area, 8 - 1.75 * PI, 1e-9 + 20 * miss);
    }
    arena_free(&arena);
}

TEST(nesting_makes_holes_and_refuses_crossings) {
    const Loop loops[] = {disc(0, 0, 1).loops[0],
                          loop_reverse(test_arena(), disc(0, 0, 3).loops[0]),
                          disc(0, 0, 2).loops[0], disc(0, 0, 2).loops[0], disc(3, 0, 0.5).loops[0]};
    Nest nest;
    Error error;
    assert_succeeds(outline_nest(test_arena(), loops, 4, (Point){0, 0}, &nest, &error), &error);
    assert_close(region_moments(nest.region).area, 6 * PI, 1e-14);
    assert_int_equal(nest.repeats, 1);
    assert_false(outline_nest(test_arena(), loops, 5, (Point){0, 0}, &nest, &error));
    assert_int_equal(nest.culprit, 4);
    const Loop sliding[] = {box(0, 0, 3, 1).loops[0], box(2, 0, 4, 1).loops[0]};
    assert_false(outline_nest(test_arena(), sliding, 2, (Point){0, 0}, &nest, &error));
    assert_contains(error.message, "cross");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shared_edges_vanish),
        cmocka_unit_test(the_same_part_counts_once),
        cmocka_unit_test(tangent_circles_only_touch),
        cmocka_unit_test(holes_may_cross_joints_and_edges),
        cmocka_unit_test(an_island_may_stand_in_a_hole),
        cmocka_unit_test(overlapping_curves_meet_closed_forms),
        cmocka_unit_test(a_micron_counts_in_a_kilometre),
        cmocka_unit_test(near_misses_never_fail),
        cmocka_unit_test(nesting_makes_holes_and_refuses_crossings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
