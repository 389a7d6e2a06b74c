/* Processor time of the torsion solver on the built-in catalog, and how far its usual answers lie
 * from much finer ones. */
#include "measure.h"

#include "store/catalog/profile.h"

enum { CHECK_EVERY = 10 };

typedef struct Tally {
    size_t rough;
    double total, slowest;
    const char *slowest_name;
    double j, cw, centre; /* the largest differences from the finer solutions */
} Tally;

static const Lamina *body_named(Store *store, Arena *arena, const char *name) {
    Builder builder = {arena, store_built_in_library(store), NULL};
    Error error = {0};
    const Profile *profile = NULL;
    require(profile_find(store_built_in(store), arena, name, &profile, &error) && profile, &error);
    const Section *section = section_of_profile(&builder, profile, &error);
    require(section, &error);
    return &section->lamina;
}

/* The least of that many runs. */
static double time_to_solve(Region region, int runs, Torsion *torsion) {
    double least = INFINITY;
    do {
        const double start = cpu_seconds();
        *torsion = region_torsion(region);
        least = fmin(least, cpu_seconds() - start);
    } while (--runs > 0);
    return least;
}

static void check_against_finer(Tally *tally, const Lamina *lamina, Torsion usual) {
    Torsion fine = region_torsion_within(lamina->region, 0.02);
    double gyration = sqrt(inertia_principal(lamina->moments.central).major / lamina->moments.area);
    tally->j = fmax(tally->j, fabs(usual.j / fine.j - 1));
    if (fine.cw > 0)
        tally->cw = fmax(tally->cw, fabs(usual.cw / fine.cw - 1));
    tally->centre =
        fmax(tally->centre, point_distance(usual.shear_centre, fine.shear_centre) / gyration);
}

static void add_profile(Tally *tally, const char *name, const Lamina *lamina, bool check) {
    Torsion torsion;
    double time = time_to_solve(lamina->region, 1, &torsion);
    if (time > tally->slowest)
        time = time_to_solve(lamina->region, 3, &torsion);
    if (time > tally->slowest) {
        tally->slowest = time;
        tally->slowest_name = name;
    }
    tally->total += time;
    if (torsion.status != TORSION_ACCURATE) {
        printf("  %s misses the goal\n", name);
        tally->rough++;
    }
    if (check)
        check_against_finer(tally, lamina, torsion);
}

int main(void) {
    Arena arena = {0}, scratch = {0};
    Error error = {0};
    Notices notices = {0};
    StringList names = {0};
    Store *store = open_store(&arena, &notices);
    require(profile_names(store_built_in(store), &arena, &names, &error), &error);

    report_heading("Torsion, uncached");
    Torsion torsion;
    report_time("IPE 300",
                time_to_solve(body_named(store, &arena, "IPE 300")->region, 50, &torsion), 15e-3);

    Tally tally = {.slowest_name = ""};
    for (size_t i = 0; i < names.count; i++) {
        add_profile(&tally, names.items[i], body_named(store, &scratch, names.items[i]),
                    i % CHECK_EVERY == 0);
        arena_reset(&scratch);
    }
    report_time(arena_printf(&arena, "the slowest profile, %s", tally.slowest_name), tally.slowest,
                100e-3);
    report_time(arena_printf(&arena, "all %zu profiles", names.count), tally.total, 0);
    report_amount("J of every tenth, from a finer solution", 100 * tally.j, "%", 0.1);
    report_amount("  Cw", 100 * tally.cw, "%", 0.5);
    report_amount("  shear centre, of the radius of gyration", 100 * tally.centre, "%", 0.2);
    store_close(store);
    arena_free(&scratch);
    arena_free(&arena);
    return tally.rough > 0 || report_status();
}
