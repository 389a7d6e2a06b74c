/* Threads that solve and print at once, from a cold start, get what one thread gets alone. */
#include "base/text.h"
#include "render/output/pdf.h"
#include "solution/compose/compose.h"
#include "store/bank/store.h"
#include "support/check.h"

#include <pthread.h>

enum { THREADS = 4 };

/* It needs exact forms with long integers, torsion, a figure and several faces of type. */
static const char TEXT[] = "problem arch \"Арка\"\n"
                           "  symbol a = 20\n"
                           "  add rectangle b=4.123456789a h=2.123456789a\n"
                           "  cut semicircle r=a at=(2a, 0)\n"
                           "  ask Ix\n"
                           "  ask J\n";

typedef struct Job {
    Arena arena;
    Buffer pdf;
    bool done;
    Error error;
} Job;

static bool print(Job *job, const Builder *builder, Pdf *pdf) {
    Error *error = &job->error;
    Blocks blocks = {0};
    if (!syntax_parse(&job->arena, text_source(&job->arena, "test.sbk", TEXT), &blocks, error))
        return false;
    const Problem *problem = problem_solve(builder, blocks.items[0], (Draw){0}, error);
    Document document = {.arena = &job->arena};
    job->pdf.arena = &job->arena;
    return problem &&
           compose_problem(&document, builder, problem, STYLE_DEFAULT, FORM_WORKING, error) &&
           pdf_add_document(pdf, &document, NULL, NULL, error) && pdf_finish(pdf, &job->pdf, error);
}

static void *run(void *argument) {
    Job *job = argument;
    Notices notices = {0};
    Store *store = store_open(&job->arena, "build/no-such-database.db", &notices, &job->error);
    if (!store)
        return NULL;
    Pdf *pdf = pdf_new((PdfOptions){0}, &job->error);
    job->done =
        pdf && print(job, &(Builder){&job->arena, store_built_in_library(store), NULL}, pdf);
    pdf_free(pdf);
    store_close(store);
    return NULL;
}

TEST(threads_print_the_same_bytes) {
    Job jobs[THREADS] = {0}, alone = {0};
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, run, &jobs[i]), 0);
    for (size_t i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    run(&alone);
    assert_succeeds(alone.done, &alone.error);
    for (size_t i = 0; i < THREADS; i++) {
        assert_succeeds(jobs[i].done, &jobs[i].error);
        assert_int_equal(jobs[i].pdf.length, alone.pdf.length);
        assert_memory_equal(jobs[i].pdf.bytes, alone.pdf.bytes, alone.pdf.length);
        arena_free(&jobs[i].arena);
    }
    arena_free(&alone.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(threads_print_the_same_bytes)};
    return cmocka_run_group_tests_name("threads", tests, NULL, NULL);
}
