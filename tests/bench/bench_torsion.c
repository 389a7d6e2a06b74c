/* Processor time of the torsion solver on the built-in catalog, and how far its usual answers lie
 * from much finer ones. Exits with 1 if any profile is not solved to the goal. */
#include "geometry/torsion.h"
#include "model/section.h"
#include "store/profile.h"
#include "store/store.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CHECK_EVERY = 10 };

typedef struct Tally {
    size_t rough, checked;
    double total, slowest; /* ms */
    const char *slowest_name;
    double j, cw, centre; /* the largest differences from the finer solutions */
} Tally;

static _Noreturn void give_up(const Error *error) {
    fprintf(stderr, "bench_torsion: %s\n", error->message);
    exit(1);
}

static const Body *body_named(Store *store, Arena *arena, const char *name) {
    Builder builder = {arena, store_built_in_library(store), NULL};
    Error error = {0};
    const Profile *profile = NULL;
    if (!profile_find(store_built_in(store), arena, name, &profile, &error) || !profile)
        give_up(&error);
    const Section *section = section_of_profile(&builder, profile, &error);
    if (!section)
        give_up(&error);
    return &section->body;
}

/* The least of that many runs, in ms. */
static double time_to_solve(Region region, int runs, Torsion *torsion) {
    double least = INFINITY;
    do {
        clock_t start = clock();
        *torsion = region_torsion(region);
        least = fmin(least, 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC);
    } while (--runs > 0);
    return least;
}

static void check_against_finer(Tally *tally, const Body *body, Torsion usual) {
    Torsion fine = region_torsion_within(body->region, 0.02);
    double gyration = sqrt(inertia_principal(body->moments.central).major / body->moments.area);
    tally->j = fmax(tally->j, fabs(usual.j / fine.j - 1));
    if (fine.cw > 0)
        tally->cw = fmax(tally->cw, fabs(usual.cw / fine.cw - 1));
    tally->centre =
        fmax(tally->centre, point_distance(usual.shear_centre, fine.shear_centre) / gyration);
    tally->checked++;
}

static void add_profile(Tally *tally, const char *name, const Body *body, bool check) {
    Torsion torsion;
    double time = time_to_solve(body->region, 1, &torsion);
    if (time > tally->slowest)
        time = time_to_solve(body->region, 3, &torsion);
    if (time > tally->slowest) {
        tally->slowest = time;
        tally->slowest_name = name;
    }
    tally->total += time;
    if (torsion.status != TORSION_ACCURATE) {
        printf("torsion: %s misses the goal\n", name);
        tally->rough++;
    }
    if (check)
        check_against_finer(tally, body, torsion);
}

int main(void) {
    Arena arena = {0}, scratch = {0};
    Error error = {0};
    Notices notices = {0};
    StringList names = {0};
    Store *store = store_open(&arena, NULL, &notices, &error);
    if (!store || !profile_names(store_built_in(store), &arena, &names, &error))
        give_up(&error);

    Torsion torsion;
    double time = time_to_solve(body_named(store, &arena, "IPE 300")->region, 50, &torsion);
    printf("torsion: IPE 300 %.1f ms (target 15), J = %.1f mm4\n", time, torsion.j);

    Tally tally = {.slowest_name = ""};
    for (size_t i = 0; i < names.count; i++) {
        add_profile(&tally, names.items[i], body_named(store, &scratch, names.items[i]),
                    i % CHECK_EVERY == 0);
        arena_reset(&scratch);
    }
    printf("torsion: slowest of %zu profiles %.1f ms (target 100), %s\n", names.count,
           tally.slowest, tally.slowest_name);
    printf("torsion: whole catalog %.1f s, %zu short of the goal\n", tally.total / 1e3,
           tally.rough);
    printf("torsion: %zu profiles against finer solutions, at worst J %.1e, Cw %.1e, centre %.1e\n",
           tally.checked, tally.j, tally.cw, tally.centre);
    store_close(store);
    arena_free(&scratch);
    arena_free(&arena);
    return tally.rough > 0;
}
