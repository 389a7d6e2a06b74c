/* Drives app/ as a front other than the command line would: from memory, into memory. */
#include "app/check/check.h"
#include "app/lookup/find.h"
#include "app/lookup/show.h"
#include "app/print/worksheet.h"
#include "app/solve/draw.h"
#include "app/solve/solve.h"
#include "support/check.h"

#include <pthread.h>
#include <string.h>

static const char PLATE[] = "problem plate\n"
                            "add rectangle b=30 h=20\n"
                            "ask Ix\n";
static const char VARIED[] = "problem strip\n"
                             "vary b = 20 to 90 step 1\n"
                             "add rectangle b=b h=20\n"
                             "ask Ix\n";
static const char SYMBOLIC[] = "problem notched\n"
                               "symbol a = 10\n"
                               "add rectangle b=4*a h=3*a\n"
                               "cut circle r=a at=(2*a, 1.5*a)\n"
                               "ask Ix\n";
static const char ROSTER[] = "name,id\nAda Example,0042\nZoë Sample,0043\nBo Third,0044\n";

static StringList one_word(Arena *arena, const char *word) {
    StringList words = {0};
    LIST_PUSH(arena, words, word);
    return words;
}

static bool read_text(Session *session, const char *text, Targets *targets) {
    session_give(session, "given.sbk", text, strlen(text));
    return targets_read(session, one_word(session->arena, "given.sbk"), NULL, targets);
}

static Targets targets_of_text(Session *session, const char *text) {
    Targets targets = {0};
    assert_succeeds(read_text(session, text, &targets), &session->error);
    return targets;
}

static Targets targets_named(Session *session, const char *word) {
    Targets targets = {0};
    assert_succeeds(targets_read(session, one_word(session->arena, word), NULL, &targets),
                    &session->error);
    return targets;
}

TEST(a_profile_is_looked_up) {
    Session session = {.arena = test_arena()};
    ShowRequest request = {.targets = targets_named(&session, "IPE 300"), .medium = MEDIUM_JSON};
    ShowResult result;
    assert_succeeds(app_show(&session, &request, &result), &session.error);
    assert_close(result.subjects.items[0].properties[PROPERTY_IX], 8356e4, 1e-3);
    assert_contains(buffer_text(&result.reply.bytes), "\"family\": \"IPE\"");
    request.medium = MEDIUM_SCREEN;
    assert_succeeds(app_show(&session, &request, &result), &session.error);
    assert_non_null(result.reply.document);
    session_close(&session);
}

TEST(the_lightest_profile_is_found_first) {
    Session session = {.arena = test_arena()};
    StringList words = one_word(session.arena, "IPE");
    LIST_PUSH(session.arena, words, "Ix >= 8000 cm4");
    FindRequest request = {.limit = {.given = true, .most = 1}, .medium = MEDIUM_CSV};
    FindResult result;
    assert_succeeds(find_read_query(&session, words, (StringList){0}, NULL, &request.query),
                    &session.error);
    assert_succeeds(app_find(&session, &request, &result), &session.error);
    assert_int_equal(result.rows.matches.list.count, 1);
    assert_contains(buffer_text(&result.reply.bytes), "\nIPE 300,IPE,");
    session_close(&session);
}

TEST(a_text_in_memory_is_solved_and_drawn) {
    Session session = {.arena = test_arena()};
    const Targets targets = targets_of_text(&session, PLATE);
    SolveResult solved;
    assert_succeeds(app_solve(&session, &(SolveRequest){targets, .medium = MEDIUM_PDF}, &solved),
                    &session.error);
    assert_close(solved.problems.items[0]->answers.items[0].value, 30.0 * 20 * 20 * 20 / 12, 1e-12);
    assert_memory_equal(solved.reply.bytes.bytes, "%PDF-", 5);
    Reply figure;
    assert_succeeds(app_draw(&session, &(DrawRequest){targets, .format = DRAW_SVG}, &figure),
                    &session.error);
    assert_contains(buffer_text(&figure.bytes), "<svg");
    session_close(&session);
}

TEST(only_given_files_are_read) {
    Session session = {.arena = test_arena()};
    assert_false(session_has_file(&session, __FILE__));
    assert_null(session_read(&session, __FILE__));
    assert_contains(session.error.message, "no file of that name was given");
}

TEST(an_error_keeps_its_place) {
    Session session = {.arena = test_arena()};
    const Targets targets = targets_of_text(&session, "problem plate\nadd rectangel b=30 h=20\n");
    SolveResult result;
    assert_false(app_solve(&session, &(SolveRequest){.targets = targets}, &result));
    assert_int_equal(session.failure, FAILURE_OF_WORK);
    assert_string_equal(session.error.file, "given.sbk");
    assert_int_equal(session.error.line, 2);
    assert_int_equal(session.error.column, 5);
    assert_int_equal(session.error.length, strlen("rectangel"));
    assert_contains(session.error.hint, "rectangle");
    session_close(&session);
}

TEST(a_notice_keeps_its_place) {
    Session session = {.arena = test_arena()};
    targets_of_text(&session, "add rectangle b=30 h=20\n# caf\xE9\n");
    const Notices *notices = session_notices(&session);
    assert_int_equal(notices->count, 1);
    assert_int_equal(notices->items[0].level, NOTICE_WARNING);
    const TextPlace place = span_place(notices->items[0].span);
    assert_string_equal(place.file, "given.sbk");
    assert_int_equal(place.line, 2);
    assert_int_equal(place.column, 6);
    assert_int_equal(place.length, 1);
    session_close(&session);
}

TEST(messages_use_the_names_of_the_front) {
    static const char *const NAMES[CONTROL_COUNT] = {[CONTROL_ABOUT] = "Reference point"};
    Host host = {.control_names = NAMES};
    Session session = {.arena = test_arena(), .host = &host};
    const ShowRequest request = {.targets = targets_named(&session, "circle r=5"),
                                 .about = "nowhere"};
    ShowResult result;
    assert_false(app_show(&session, &request, &result));
    assert_string_equal(session.error.message, "Reference point: circle has no place \"nowhere\"");
    session_close(&session);
}

TEST(an_empty_request_is_refused) {
    Session session = {.arena = test_arena()};
    PrintResult result;
    assert_false(app_worksheet(&session, &(WorksheetRequest){0}, &result));
    assert_int_equal(session.failure, FAILURE_OF_REQUEST);
}

typedef struct Watch {
    Progress progress;
    size_t done, total; /* as last reported */
    size_t asked, patience;
} Watch;

static void watch_report(Progress *progress, ProgressUnit unit, size_t done, size_t total) {
    Watch *watch = (Watch *)progress;
    (void)unit;
    watch->done = done;
    watch->total = total;
}

static bool watch_is_cancelled(Progress *progress) {
    Watch *watch = (Watch *)progress;
    return ++watch->asked > watch->patience;
}

static Watch watch_for(size_t patience) {
    return (Watch){{watch_report, watch_is_cancelled}, .patience = patience};
}

TEST(a_class_set_comes_as_a_file_for_each_student) {
    Session session = {.arena = test_arena()};
    Watch watch = watch_for(SIZE_MAX);
    WorksheetRequest request = {.targets = targets_of_text(&session, VARIED),
                                .draft = true,
                                .job = {.format = PRINT_PDF_EACH, .progress = &watch.progress}};
    session_give(&session, "class.csv", ROSTER, strlen(ROSTER));
    assert_succeeds(
        takers_of_roster(&session, "class.csv", (RosterColumns){0}, true, &request.takers),
        &session.error);
    PrintResult papers;
    assert_succeeds(app_worksheet(&session, &request, &papers), &session.error);
    assert_int_equal(papers.files.count, 3);
    assert_string_equal(papers.files.items[1].name, "given-Zoë-Sample-0043.pdf");
    assert_memory_equal(papers.files.items[1].bytes, "%PDF-", 5);
    assert_string_not_equal(papers.papers.items[0].answers, papers.papers.items[1].answers);
    assert_int_equal(watch.done, 3);
    assert_int_equal(watch.total, 3);

    PrintResult key;
    request.job.format = PRINT_KEY_CSV;
    assert_succeeds(app_worksheet(&session, &request, &key), &session.error);
    assert_string_equal(key.files.items[0].name, "given-key.csv");
    for (size_t i = 0; i < papers.papers.count; i++)
        assert_contains(key.files.items[0].bytes, papers.papers.items[i].code);
    session_close(&session);
}

typedef struct CountingSink {
    FileSink sink;
    size_t files;
    bool discarded;
} CountingSink;

static bool count_file(FileSink *sink, NamedBytes file, Error *error) {
    ((CountingSink *)sink)->files++;
    return file.length > 0 || fail(error, NO_SPAN, "%s is empty", file.name);
}

static bool close_count(FileSink *sink, bool keep, Error *error) {
    (void)error;
    ((CountingSink *)sink)->discarded = !keep;
    return keep;
}

TEST(a_cancelled_class_set_stops_and_is_discarded) {
    Session session = {.arena = test_arena()};
    Watch watch = watch_for(2);
    CountingSink counter = {.sink = {.put = count_file, .close = close_count}};
    const WorksheetRequest request = {
        .targets = targets_of_text(&session, VARIED),
        .takers = takers_of_variants(session.arena, 10),
        .job = {.format = PRINT_PDF_EACH, .sink = &counter.sink, .progress = &watch.progress}};
    PrintResult result;
    assert_false(app_worksheet(&session, &request, &result));
    assert_int_equal(session.failure, FAILURE_CANCELLED);
    assert_int_equal(counter.files, 2);
    assert_true(counter.discarded);
    session_close(&session);
}

TEST(a_check_is_cancelled_between_the_variants_of_one_item) {
    Session session = {.arena = test_arena()};
    Watch watch = watch_for(5);
    const CheckRequest request = {.targets = targets_of_text(&session, VARIED),
                                  .progress = &watch.progress};
    CheckResult result;
    assert_false(app_check(&session, &request, &result));
    assert_int_equal(session.failure, FAILURE_CANCELLED);
    assert_int_equal(watch.asked, 6);
    session_close(&session);
}

TEST(a_check_gives_its_findings_with_their_places) {
    Session session = {.arena = test_arena()};
    const char *text = arena_printf(session.arena, "%sexpect Ix = 123\n", PLATE);
    CheckResult result;
    assert_succeeds(
        app_check(&session, &(CheckRequest){.targets = targets_of_text(&session, text)}, &result),
        &session.error);
    assert_int_equal(result.counts[GRAVITY_FAULT], 1);
    assert_int_equal(result.audits.items[0].findings.items[0].error.line, 4);
    assert_false(check_passes(&session, &result, false));
    session_close(&session);
}

/* Exact answers, a look-up with torsion and a class set, with all their bytes end to end. */
typedef struct Errand {
    Arena arena;
    Buffer bytes;
    bool done;
} Errand;

static bool do_errand(Session *session, Buffer *out) {
    SolveRequest solve = {.medium = MEDIUM_PDF};
    ShowRequest show = {.torsion = true, .medium = MEDIUM_JSON};
    WorksheetRequest class_set = {.takers = takers_of_variants(session->arena, 4),
                                  .draft = true,
                                  .job = {.form = FORM_SOLVED}};
    SolveResult solved;
    ShowResult shown;
    PrintResult printed;
    if (!read_text(session, SYMBOLIC, &solve.targets) || !app_solve(session, &solve, &solved) ||
        !targets_read(session, one_word(session->arena, "UPN 200"), NULL, &show.targets) ||
        !app_show(session, &show, &shown) || !read_text(session, VARIED, &class_set.targets) ||
        !app_worksheet(session, &class_set, &printed))
        return false;
    buffer_add_bytes(out, solved.reply.bytes.bytes, solved.reply.bytes.length);
    buffer_add_bytes(out, shown.reply.bytes.bytes, shown.reply.bytes.length);
    buffer_add_bytes(out, printed.files.items[0].bytes, printed.files.items[0].length);
    return true;
}

static void *run_errand(void *argument) {
    Errand *errand = argument;
    Session session = {.arena = &errand->arena};
    errand->bytes = (Buffer){.arena = &errand->arena};
    errand->done = do_errand(&session, &errand->bytes);
    session_close(&session);
    return NULL;
}

/* The threads go first, so that they also race for whatever is set up on first use. */
TEST(sessions_on_two_threads_give_the_bytes_of_one) {
    Errand errands[2] = {0};
    pthread_t threads[COUNT_OF(errands)];
    for (size_t i = 0; i < COUNT_OF(errands); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, run_errand, &errands[i]), 0);
    for (size_t i = 0; i < COUNT_OF(errands); i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    Errand alone = {0};
    run_errand(&alone);
    assert_true(alone.done);
    for (size_t i = 0; i < COUNT_OF(errands); i++) {
        assert_true(errands[i].done);
        assert_int_equal(errands[i].bytes.length, alone.bytes.length);
        assert_memory_equal(errands[i].bytes.bytes, alone.bytes.bytes, alone.bytes.length);
        arena_free(&errands[i].arena);
    }
    arena_free(&alone.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sessions_on_two_threads_give_the_bytes_of_one),
        cmocka_unit_test(a_profile_is_looked_up),
        cmocka_unit_test(the_lightest_profile_is_found_first),
        cmocka_unit_test(a_text_in_memory_is_solved_and_drawn),
        cmocka_unit_test(only_given_files_are_read),
        cmocka_unit_test(an_error_keeps_its_place),
        cmocka_unit_test(a_notice_keeps_its_place),
        cmocka_unit_test(messages_use_the_names_of_the_front),
        cmocka_unit_test(an_empty_request_is_refused),
        cmocka_unit_test(a_class_set_comes_as_a_file_for_each_student),
        cmocka_unit_test(a_cancelled_class_set_stops_and_is_discarded),
        cmocka_unit_test(a_check_is_cancelled_between_the_variants_of_one_item),
        cmocka_unit_test(a_check_gives_its_findings_with_their_places),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
