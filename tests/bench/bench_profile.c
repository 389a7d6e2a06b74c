/* IPE 300 from its dimensions: the outline, and all its elastic and plastic properties. */
#include "store/profile_record.h"
#include "store/store.h"

#include <stdio.h>
#include <time.h>

enum { BATCHES = 15, ROUNDS = 1000 };

static double cpu_microseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

/* The least time of a round, or NaN on failure. */
static double time_profile(Library *library, const Profile *profile, double values[PROPERTY_COUNT],
                           Error *error) {
    Arena arena = {0};
    double best = INFINITY;
    for (int batch = 0; batch < BATCHES && !isnan(best); batch++) {
        const double start = cpu_microseconds();
        const Section *section = NULL;
        for (int round = 0; round < ROUNDS && (round == 0 || section); round++) {
            arena_reset(&arena);
            Notices notices = {0};
            section = section_of_profile(&(Builder){&arena, library, &notices}, profile, error);
            if (section)
                profile_properties(profile, &section->body, values);
        }
        best = section ? fmin(best, (cpu_microseconds() - start) / ROUNDS) : NAN;
    }
    arena_free(&arena);
    return best;
}

int main(void) {
    Arena arena = {0};
    Notices notices = {0};
    Error error = {0};
    Entry entry = {0};
    double values[PROPERTY_COUNT] = {0}, time = NAN;
    Store *store = store_open(&arena, "/nonexistent/none.db", &notices, &error);
    Library *library = store ? store_library(store) : NULL;
    if (library && library_require(library, "IPE 300", NO_SPAN, "profile", &entry, &error))
        time = time_profile(library, entry.profile, values, &error);
    if (isnan(time))
        fprintf(stderr, "%s\n", error.message);
    else
        printf("IPE 300 from its dimensions: %.1f µs (target 30); Ix = %.2f, Wpl_x = %.2f\n", time,
               values[PROPERTY_IX], values[PROPERTY_WPL_X]);
    if (store)
        store_close(store);
    arena_free(&arena);
    return isnan(time);
}
