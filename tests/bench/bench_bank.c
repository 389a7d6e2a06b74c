/* Adds banks of 10,000 and 100,000 problems, and searches each from a freshly opened store. */
#include "base/text.h"
#include "store/bank.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { SEARCH_RUNS = 7, SEARCH_LIMIT = 200 };

typedef struct Search {
    const char *what;
    const char *words[3];
    const char *tag;
    int difficulty;
} Search;

static const Search SEARCHES[] = {
    {"a word in one problem", {"mark777x"}, NULL, 0},
    {"a word in a hundredth", {"family42x"}, NULL, 0},
    {"a word in all", {"plate"}, NULL, 0},
    {"three words in all", {"plate", "bore", "centroid"}, NULL, 0},
    {"a phrase in all", {"locate its centroid"}, NULL, 0},
    {"a word in all, a level in none", {"plate"}, NULL, 9},
    {"a word in all, a tag in none", {"plate"}, "absent", 0},
    {"a word and a tag in all, a level", {"plate"}, "centroid", 2},
    {"a tag in a thousandth", {NULL}, "week-7", 0},
};

static double cpu_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static const Source *problems(Arena *arena, int count) {
    Buffer text = {.arena = arena};
    for (int i = 0; i < count; i++)
        buffer_printf(&text,
                      "problem p%d \"Plate with a bore\"\n  tags centroid, week-%d\n"
                      "  difficulty %d\n  notes \"mark%dx family%dx\"\n"
                      "  text \"A plate has a bore. Locate its centroid.\"\n"
                      "  add rectangle b=%d h=60\n  cut circle r=10 at=(30, 30)\n  ask cx\n\n",
                      i, i % 1000, 1 + i % 5, i, i % 100, 80 + i % 90);
    return text_source(arena, "bank.sbk", buffer_text(&text));
}

static bool time_add(const char *path, int count, Error *error) {
    Arena arena = {0};
    Notices notices = {0};
    Blocks blocks = {0};
    BankChanges changes = {0};
    const Source *source = problems(&arena, count);
    const double start = cpu_seconds();
    Store *store = store_open(&arena, path, &notices, error);
    const bool done = store && syntax_parse(&arena, source, &blocks, error) &&
                      bank_add(store, blocks, &changes, error);
    const double seconds = cpu_seconds() - start;
    printf("add %d problems: %.2f s of CPU, %.0f us each\n", count, seconds, 1e6 * seconds / count);
    store_close(store);
    arena_free(&arena);
    return done;
}

static bool search_once(const char *path, const Search *search, size_t *found, Error *error) {
    Arena arena = {0};
    Notices notices = {0};
    BankFilter filter = {.origin = BANK_USERS_OWN,
                         .least_difficulty = search->difficulty,
                         .most_difficulty = search->difficulty,
                         .limit = search->words[0] ? SEARCH_LIMIT : 0};
    for (size_t i = 0; i < COUNT_OF(search->words) && search->words[i]; i++)
        LIST_PUSH(&arena, filter.phrases, search->words[i]);
    if (search->tag)
        LIST_PUSH(&arena, filter.tags, search->tag);
    BankItems items = {0};
    Store *store = store_open(&arena, path, &notices, error);
    const bool done = store && bank_list(store, &arena, &filter, &items, error);
    *found = items.count;
    store_close(store);
    arena_free(&arena);
    return done;
}

static bool time_search(const char *path, const Search *search, Error *error) {
    size_t found = 0;
    const double start = cpu_seconds();
    for (int run = 0; run < SEARCH_RUNS; run++)
        if (!search_once(path, search, &found, error))
            return false;
    printf("  search, %-32s %6.1f ms of CPU (target 50), %zu listed\n", search->what,
           1e3 * (cpu_seconds() - start) / SEARCH_RUNS, found);
    return true;
}

int main(void) {
    Error error = {0};
    bool done = true;
    for (int count = 10000; count <= 100000 && done; count *= 10) {
        char path[] = "/tmp/sectionbook-bench-XXXXXX";
        close(mkstemp(path));
        done = time_add(path, count, &error);
        for (size_t i = 0; i < COUNT_OF(SEARCHES) && done; i++)
            done = time_search(path, &SEARCHES[i], &error);
        unlink(path);
    }
    if (!done)
        fprintf(stderr, "bench_bank: %s\n", error.message);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
