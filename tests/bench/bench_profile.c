/* IPE 300 from its dimensions: the outline, and all its elastic and plastic properties. */
#include "measure.h"

#include "model/profiles/record.h"

enum { BATCHES = 40, ROUNDS = 500 };

int main(void) {
    Arena arena = {0}, scratch = {0};
    Notices notices = {0};
    Error error = {0};
    Entry entry = {0};
    Store *store = open_store(&arena, &notices);
    const Builder builder = {&scratch, store_library(store), NULL};
    require(library_require(builder.library, "IPE 300", NO_SPAN, "profile", &entry, &error),
            &error);
    double values[PROPERTY_COUNT] = {0}, least = INFINITY;
    for (int batch = 0; batch < BATCHES; batch++) {
        const double start = cpu_seconds();
        for (int round = 0; round < ROUNDS; round++, arena_reset(&scratch)) {
            const Section *section = section_of_profile(&builder, entry.profile, &error);
            require(section, &error);
            profile_properties(entry.profile, &section->lamina, values);
        }
        least = fmin(least, (cpu_seconds() - start) / ROUNDS);
    }
    require(fabs(values[PROPERTY_IX] - 83561091.86) < 0.01 && values[PROPERTY_WPL_X] > 0,
            &(Error){.message = "the properties are wrong"});
    report_heading("A profile from its dimensions, uncached");
    report_time("IPE 300, elastic and plastic", least, 30e-6);
    store_close(store);
    arena_free(&scratch);
    arena_free(&arena);
    return report_status();
}
