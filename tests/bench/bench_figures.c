/* Processor time to dimension and lay out figures: the course's, and two far beyond the usual. */
#include "base/file.h"
#include "base/number.h"
#include "base/text.h"
#include "render/figure_layout.h"
#include "solution/section_figure.h"
#include "store/store.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void require(bool done, const Error *error) {
    if (done)
        return;
    fprintf(stderr, "%s\n", error->message);
    exit(1);
}

static void measure(const Builder *builder, const Source *source, int rounds) {
    Error error;
    Blocks blocks = {0};
    require(syntax_parse(builder->arena, source, &blocks, &error), &error);
    clock_t spent[2] = {0};
    int count = 0;
    Arena arena = {0};
    for (size_t i = 0; i < blocks.count; i++) {
        const Problem *problem = problem_solve(builder, blocks.items[i], (Draw){0}, &error);
        require(problem, &error);
        for (int round = 0; round < rounds && problem->section; round++, count++) {
            clock_t start = clock();
            const Figure *question = section_figure_question(&arena, problem, &error);
            require(question, &error);
            figure_layout(&arena, question, 450, 300);
            clock_t middle = clock();
            figure_layout(&arena, section_figure_solution(&arena, problem, false), 450, 300);
            spent[0] += middle - start;
            spent[1] += clock() - middle;
            arena_reset(&arena);
        }
    }
    arena_free(&arena);
    double scale = 1e3 / CLOCKS_PER_SEC / (count > 0 ? count : 1);
    printf("%-28s question %8.3f ms   solution %8.3f ms\n", source->name, (double)spent[0] * scale,
           (double)spent[1] * scale);
}

static const Source *wavy_outline(Arena *arena) {
    Buffer text = {.arena = arena};
    buffer_add(&text, "add polygon");
    for (int i = 0; i < 100000; i++) {
        double angle = 2 * PI * i / 100000, radius = 100 + 8 * sin(40 * angle);
        buffer_printf(&text, "\n (%.6f, %.6f)", radius * cos(angle), radius * sin(angle));
    }
    return text_source(arena, "100,000 corners", buffer_text(&text));
}

static const Source *perforated_plate(Arena *arena) {
    Buffer text = {.arena = arena};
    buffer_add(&text, "add rectangle b=820 h=520\n");
    for (int i = 0; i < 1000; i++)
        buffer_printf(&text, "cut circle d=8 at=(%d, %d)\n", 20 + i % 40 * 20, 20 + i / 40 * 20);
    return text_source(arena, "1,000 holes", buffer_text(&text));
}

int main(void) {
    Arena arena = {0};
    Notices notices = {0};
    Error error;
    Store *store = store_open(&arena, "build/no-such-database.db", &notices, &error);
    require(store, &error);
    const Builder builder = {&arena, store_built_in_library(store), NULL};
    static const char *const PATHS[] = {"tests/course/areas.sbk", "tests/course/figures.sbk"};
    for (size_t i = 0; i < COUNT_OF(PATHS); i++) {
        const Source *source = file_read_text(&arena, PATHS[i], NULL, NULL, &error);
        require(source, &error);
        measure(&builder, source, 50);
    }
    measure(&builder, wavy_outline(&arena), 2);
    measure(&builder, perforated_plate(&arena), 2);
    store_close(store);
    arena_free(&arena);
    return 0;
}
