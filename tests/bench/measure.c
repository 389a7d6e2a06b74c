#include "measure.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Ten, and room for one logarithm: sorting 10,000 things takes 13.3 times as long as 1,000. */
#define GROWTH_LIMIT 13.3

static bool missed;

static _Noreturn void give_up(const char *what, const char *why) {
    fprintf(stderr, "bench: %s %s\n", what, why);
    exit(EXIT_FAILURE);
}

double cpu_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Cost cost_least(Cost a, Cost b) {
    return (Cost){fmin(a.seconds, b.seconds), fmin(a.mebibytes, b.mebibytes)};
}

static void show_messages(void) {
    FILE *file = fopen("messages", "r");
    if (!file)
        return;
    for (int byte; (byte = fgetc(file)) != EOF;)
        fputc(byte, stderr);
    fclose(file);
}

static Cost cost_of_child(pid_t child, const char *what) {
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0) {
        show_messages();
        give_up(what, "failed");
    }
    return (Cost){(double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                      (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6,
                  (double)usage.ru_maxrss / 1024};
}

static _Noreturn void become(const char *const *words) {
    Arena arena = {0};
    LIST(char *) arguments = {0};
    do
        LIST_PUSH(&arena, arguments, arena_strdup(&arena, *words));
    while (*++words);
    LIST_PUSH(&arena, arguments, NULL);
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    dup2(open("messages", O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
    execvp(arguments.items[0], arguments.items);
    _exit(EXIT_FAILURE);
}

Cost cost_of_process(int runs, const char *const *words) {
    Cost least = {INFINITY, INFINITY};
    for (int run = 0; run < runs; run++) {
        const pid_t child = fork();
        if (child == 0)
            become(words);
        least = cost_least(least, cost_of_child(child, words[words[0] == program()]));
    }
    return least;
}

Cost cost_of_call(int runs, void (*work)(size_t size), size_t size) {
    Cost least = {INFINITY, INFINITY};
    for (int run = 0; run < runs; run++) {
        const pid_t child = fork();
        if (child == 0) {
            work(size);
            _exit(EXIT_SUCCESS);
        }
        least = cost_least(least, cost_of_child(child, "a measured function"));
    }
    return least;
}

const char *program(void) {
    const char *path = getenv("SECTIONBOOK");
    if (!path)
        give_up("SECTIONBOOK", "is not set: use make bench");
    return path;
}

void require(bool done, const Error *error) {
    if (!done)
        give_up("error:", error->message);
}

FILE *create(const char *path) {
    FILE *file = fopen(path, "w");
    if (!file)
        give_up(path, "cannot be written");
    return file;
}

Store *open_store(Arena *arena, Notices *notices) {
    Error error;
    Store *store = store_open(arena, NULL, notices, &error);
    require(store, &error);
    return store;
}

void report_heading(const char *text) {
    printf("\n%s\n", text);
    fflush(stdout);
}

/* A value that is NaN misses. */
static void end_row(double value, double limit) {
    const bool met = limit == 0 || value <= limit;
    missed |= !met;
    puts(met ? "" : "  MISSED");
    fflush(stdout);
}

static void put_time(double seconds, int width) {
    static const struct {
        const char *name;
        double per_second;
    } UNITS[] = {{"s ", 1}, {"ms", 1e3}, {"µs", 1e6}};
    size_t unit = 0;
    while (unit + 1 < COUNT_OF(UNITS) && seconds * UNITS[unit].per_second < 1)
        unit++;
    const double value = seconds * UNITS[unit].per_second;
    int decimals = 0;
    if (value < 100)
        decimals = value < 10 ? 2 : 1;
    printf("%*.*f %s", width, decimals, value, UNITS[unit].name);
}

static void start_timed_row(const char *what, double seconds) {
    printf("  %-46s", what);
    put_time(seconds, 5);
}

void report_time(const char *what, double seconds, double limit) {
    start_timed_row(what, seconds);
    if (limit > 0) {
        printf("   limit ");
        put_time(limit, 0);
    }
    end_row(seconds, limit);
}

void report_amount(const char *what, double amount, const char *unit, double limit) {
    printf("  %-43s%8.*g %-3s", what, amount < 1000 ? 3 : 8, amount, unit);
    if (limit > 0)
        printf("  limit %g %s", limit, unit);
    end_row(amount, limit);
}

void report_ratio(const char *what, double seconds, double baseline, double limit) {
    start_timed_row(what, seconds);
    printf("   %.2f × ", seconds / baseline);
    put_time(baseline, 0);
    printf(", limit %g ×", limit);
    end_row(seconds / baseline, limit);
}

void report_growth(const char *what, Cost usual, Cost tenfold) {
    const double time = tenfold.seconds / usual.seconds;
    const double memory = tenfold.mebibytes / usual.mebibytes;
    start_timed_row(what, tenfold.seconds);
    printf("   %4.1f × %5.0f MiB %4.1f ×, limit %g ×", time, tenfold.mebibytes, memory,
           GROWTH_LIMIT);
    end_row(fmax(time, memory), GROWTH_LIMIT);
}

int report_status(void) {
    return missed ? EXIT_FAILURE : EXIT_SUCCESS;
}
