/* The bank through app/, with a session for each request and texts that are only in memory. */
#include "app/keep/edit.h"
#include "app/keep/history.h"
#include "app/print/issued.h"
#include "app/print/worksheet.h"
#include "app/transfer/export_text.h"
#include "support/check.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char FIRST[] =
    "problem strip\nvary b = 20 to 90 step 1\nadd rectangle b=b h=20\nask Ix\n";
static const char SECOND[] =
    "problem strip\nvary b = 20 to 90 step 1\nadd rectangle b=b h=35\nask Ix\n";

typedef struct Front {
    Host host;
    char folder[32];
    const char *database;
    Session session;
} Front;

static Store *open_store(Host *host, Session *session) {
    return store_open(session->arena, ((Front *)host)->database, &session->notices,
                      &session->error);
}

/* Ends the last one. The text becomes the file "strip.sbk". */
static Session *next_session(Front *front, const char *text) {
    session_close(&front->session);
    front->session = (Session){.arena = test_arena(), .host = &front->host};
    session_give(&front->session, "strip.sbk", text, strlen(text));
    return &front->session;
}

static StringList one_word(const char *word) {
    StringList words = {0};
    LIST_PUSH(test_arena(), words, word);
    return words;
}

static int start_with_one_problem(void **state) {
    Front *front = NEW(test_arena(), Front);
    *front = (Front){.host = {.open_store = open_store}, .folder = "/tmp/sectionbook-test-XXXXXX"};
    assert_non_null(mkdtemp(front->folder));
    front->database = arena_printf(test_arena(), "%s/bank.db", front->folder);
    *state = front;
    Session *session = next_session(front, FIRST);
    ChangeResult added;
    assert_succeeds(app_add(session, &(AddRequest){.files = one_word("strip.sbk")}, &added),
                    &session->error);
    return 0;
}

static int remove_bank(void **state) {
    Front *front = *state;
    session_close(&front->session);
    unlink(front->database);
    return rmdir(front->folder);
}

TEST(an_edit_is_saved_by_a_later_session_unless_it_is_stale) {
    Session *session = next_session(*state, "");
    EditedItem edited;
    assert_succeeds(app_edit_begin(session, "strip", &edited), &session->error);
    assert_string_equal(edited.text, FIRST);

    session = next_session(*state, SECOND);
    ChangeResult saved;
    assert_succeeds(app_edit_save(session, &edited.item, "strip.sbk", &saved), &session->error);
    assert_int_equal(saved.changes.items[0].revision, 2);

    session = next_session(*state, FIRST);
    assert_false(app_edit_save(session, &edited.item, "strip.sbk", &saved));

    session = next_session(*state, "");
    HistoryResult history;
    assert_succeeds(app_history(session, &(HistoryRequest){.name = "strip"}, &history),
                    &session->error);
    assert_int_equal(history.revisions.count, 2);
    Reply exported;
    assert_succeeds(app_export_sbk(session, &(SbkExportRequest){0}, &exported), &session->error);
    assert_contains(buffer_text(&exported.bytes), SECOND);
}

TEST(a_paper_is_reprinted_after_its_problem_is_removed) {
    Session *session = next_session(*state, "");
    WorksheetRequest request = {.takers = takers_of_variants(session->arena, 2),
                                .job = {.format = PRINT_PDF_EACH}};
    PrintResult issued;
    ChangeResult removed;
    assert_succeeds(targets_read(session, one_word("strip"), NULL, &request.targets),
                    &session->error);
    assert_succeeds(app_worksheet(session, &request, &issued), &session->error);
    assert_succeeds(app_remove(session, &(RemoveRequest){.names = one_word("strip")}, &removed),
                    &session->error);

    session = next_session(*state, "");
    const ReprintRequest again = {.codes = one_word(issued.papers.items[1].code)};
    PrintResult reprinted;
    assert_succeeds(app_reprint(session, &again, &reprinted), &session->error);
    assert_int_equal(reprinted.files.items[0].length, issued.files.items[1].length);
    assert_memory_equal(reprinted.files.items[0].bytes, issued.files.items[1].bytes,
                        issued.files.items[1].length);
}

static bool always(Progress *progress) {
    (void)progress;
    return true;
}

TEST(cancelled_papers_are_not_recorded) {
    Session *session = next_session(*state, "");
    WorksheetRequest request = {.takers = takers_of_variants(session->arena, 2),
                                .job = {.progress = &(Progress){.is_cancelled = always}}};
    PrintResult printed;
    assert_succeeds(targets_read(session, one_word("strip"), NULL, &request.targets),
                    &session->error);
    assert_false(app_worksheet(session, &request, &printed));

    session = next_session(*state, "");
    PapersResult listed;
    assert_succeeds(app_papers(session, &(PapersRequest){0}, &listed), &session->error);
    assert_int_equal(listed.papers.count, 0);
}

#define WITH_BANK(test) cmocka_unit_test_setup_teardown(test, start_with_one_problem, remove_bank)

int main(void) {
    const struct CMUnitTest tests[] = {
        WITH_BANK(an_edit_is_saved_by_a_later_session_unless_it_is_stale),
        WITH_BANK(a_paper_is_reprinted_after_its_problem_is_removed),
        WITH_BANK(cancelled_papers_are_not_recorded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
