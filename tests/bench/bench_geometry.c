/* Processor time for outlines, their properties and clipping, at the usual size and far beyond. */
#include "base/number.h"
#include "geometry/clip.h"
#include "geometry/moments.h"
#include "geometry/outline.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static void require(bool done, const Error *error) {
    if (done)
        return;
    fprintf(stderr, "%s\n", error->message);
    exit(1);
}

static Region polygon(Arena *arena, const Corner *corners, size_t count) {
    Region region;
    size_t culprit = 0;
    Error error;
    require(outline_polygon(arena, corners, count, (Point){0, 0}, &region, &culprit, &error),
            &error);
    return region;
}

static Region circle(Arena *arena, double x, double y, double radius) {
    const Corner corners[] = {{.at = {x + radius, y}, .sweep = 180},
                              {.at = {x - radius, y}, .sweep = 180}};
    return polygon(arena, corners, COUNT_OF(corners));
}

static Region combine(Arena *arena, const Layer *layers, size_t count) {
    Region region;
    Error error;
    require(
        clip_layers(arena, layers, count, &region, NEW_ARRAY(arena, LayerOutcome, count), &error),
        &error);
    return region;
}

static double all_properties(Region region) {
    const Moments moments = region_moments(region);
    return region_plastic(region, moments).modulus_x + box_size(region_bounds(region)) +
           region_perimeter(region) + inertia_principal(moments.central).minor;
}

static void time_profile(Arena *arena) {
    enum { RUNS = 20000 };
    const Point half[] = {{-75, -150},    {75, -150},    {75, -139.3},
                          {3.55, -139.3}, {3.55, 139.3}, {75, 139.3}};
    Corner corners[12];
    for (size_t i = 0; i < COUNT_OF(corners); i++)
        corners[i] = (Corner){.at = point_scale(half[i % 6], i < 6 ? 1 : -1),
                              .fillet = half[i % 6].x == 3.55 ? 15 : 0};
    const double start = seconds();
    for (int i = 0; i < RUNS; i++, arena_reset(arena))
        all_properties(polygon(arena, corners, COUNT_OF(corners)));
    printf("%-58s %9.1f us\n", "IPE 300 from its corners, elastic and plastic",
           (seconds() - start) / RUNS * 1e6);
}

static void report(Arena *arena, size_t count, const char *what, double start) {
    printf("%7zu %-50s %9.1f ms\n", count, what, (seconds() - start) * 1e3);
    arena_reset(arena);
}

/* Every other corner lies up to `spike` inside the unit circle. A hole of radius 0 is left out. */
static void time_polygon(Arena *arena, size_t count, double spike, double hole, const char *what) {
    Corner *corners = NEW_ARRAY(arena, Corner, count);
    for (size_t i = 0; i < count; i++) {
        const double radius = i % 2 ? 1 - spike * (0.75 + 0.25 * sin((double)i)) : 1;
        corners[i].at = point_scale(point_at_degrees(360.0 * (double)i / (double)count), radius);
    }
    const double start = seconds();
    Region region = polygon(arena, corners, count);
    if (hole > 0)
        region = combine(arena, (Layer[]){{region, false}, {circle(arena, 0, 0, hole), true}}, 2);
    all_properties(region);
    report(arena, count, what, start);
}

static void time_plate(Arena *arena, size_t holes, double radius, const char *what) {
    const double start = seconds();
    const size_t rows = holes / 100;
    const double top = (double)rows + 1;
    const Corner corners[] = {
        {.at = {0, 0}}, {.at = {101, 0}}, {.at = {101, top}}, {.at = {0, top}}};
    Layer *layers = NEW_ARRAY(arena, Layer, holes + 1);
    layers[0].region = polygon(arena, corners, COUNT_OF(corners));
    for (size_t i = 0; i < holes; i++)
        layers[i + 1] =
            (Layer){circle(arena, (double)(i % 100 + 1), floor((double)i / 100) + 1, radius), true};
    all_properties(combine(arena, layers, holes + 1));
    report(arena, holes, what, start);
}

int main(void) {
    Arena arena = {0};
    time_profile(&arena);
    for (size_t count = 10000; count <= 100000; count *= 10) {
        time_polygon(&arena, count, 0, 0, "corners, round");
        time_polygon(&arena, count, 0, 0.5, "corners, round with a hole");
        time_polygon(&arena, count, 0.9, 0, "corners, a star");
        time_polygon(&arena, count, 0.9, 0.05, "corners, a star with a hole");
        time_polygon(&arena, count, 0.9, 0.7, "corners, a star with every spike cut off");
        time_plate(&arena, count / 10, 0.3, "holes in a plate");
        time_plate(&arena, count / 10, 0.6, "overlapping holes in a plate");
    }
    arena_free(&arena);
    return 0;
}
