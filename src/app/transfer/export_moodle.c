#include "app/transfer/export_moodle.h"

#include "app/print/paper_solver.h"
#include "app/print/sheets.h"
#include "base/text.h"
#include "exchange/courses/moodle.h"
#include "model/papers/deck.h"
#include "store/bank/block_text.h"

#include <string.h>

enum { USUAL_VARIANTS = 20 };

static const double USUAL_TOLERANCE = 0.01;

typedef struct Export {
    Session *session;
    const MoodleExportRequest *request;
    Buffer *out;
    PaperSolver solver;
    Arena arena; /* of one question */
} Export;

static bool gather_sheets(Session *session, const MoodleExportRequest *request, Sheets *sheets) {
    if (request->targets.count > 0)
        return sheets_of_targets(session, request->targets, request->seed, sheets);
    const BankFilter filter = {.origin = BANK_USERS_OWN, .kinds = 1U << BLOCK_PROBLEM};
    Targets problems = {0};
    if (!targets_of_bank(session, &filter, &problems))
        return false;
    if (problems.count > 0)
        LIST_PUSH(session->arena, *sheets,
                  sheet_of_problems(session->arena, problems, request->seed));
    return true;
}

static StringList levels_of_path(Arena *arena, const char *path) {
    StringList levels = {0};
    for (path += strspn(path, "/"); *path; path += strspn(path, "/")) {
        const size_t length = strcspn(path, "/");
        LIST_PUSH(arena, levels, arena_strndup(arena, path, length));
        path += length;
    }
    return levels;
}

static StringList levels_of_sheet(Arena *arena, const Sheet *sheet) {
    StringList levels = {0};
    if (sheet->course && *sheet->course)
        LIST_PUSH(arena, levels, sheet->course);
    LIST_PUSH(arena, levels, sheet->block && *sheet->title ? sheet->title : "sectionbook");
    return levels;
}

static void add_category(Export *export, const Sheet *sheet) {
    Arena *arena = &export->arena;
    const char *path = export->request->category;
    StringList levels = path ? levels_of_path(arena, path) : levels_of_sheet(arena, sheet);
    LIST_PUSH(arena, levels, sheet->problems.items[0].name);
    moodle_add_category(export->out, levels);
}

static bool add_variant(Export *export, const Sheet *sheet, size_t number, Draw draw) {
    Arena *arena = &export->arena;
    Error *error = &export->session->error;
    const SheetProblem *entry = &sheet->problems.items[0];
    const Problem *const *solved =
        paper_solve(&export->solver, arena, &(Paper){sheet, .variant = number, .draws = &draw});
    if (!solved)
        return false;
    Notices notices = {0};
    const double tolerance = export->request->tolerance;
    MoodleQuestion question = {solved[0], .variant = number,
                               .tolerance = tolerance > 0 ? tolerance : USUAL_TOLERANCE};
    if (entry->block)
        question.tags = block_tags(arena, entry->block);
    if (!sheet_style(sheet, entry, &question.style, error) ||
        !moodle_add_question(export->out, &(Builder){arena, entry->library, &notices}, &question,
                             error))
        return false;
    paper_solver_pass_on(&export->solver, arena, notices);
    arena_reset(arena);
    return true;
}

/* The sheet has that one problem. */
static bool add_problem(Export *export, const Sheet *sheet) {
    Session *session = export->session;
    const SheetProblem *problem = &sheet->problems.items[0];
    const size_t asked = export->request->variants;
    const size_t wanted = asked > 0 ? asked : USUAL_VARIANTS;
    size_t count = 1;
    Deck *deck = NULL;
    if (problem->block && block_find(problem->block, KEYWORD_VARY)) {
        deck = deck_new(&(Builder){session->arena, problem->library, NULL}, problem->block,
                        sheet->seed, 0, &session->error);
        if (!deck || !deck_count(deck, wanted, &count, &session->error))
            return false;
    }
    if (count < asked)
        session_note(session, NOTICE_WARNING, "%s has only %s, so its category has no more",
                     problem->name, text_counted(session->arena, count, "variant"));
    add_category(export, sheet);
    for (size_t number = 1; number <= count; number++) {
        Draw draw = {0};
        if (!progress_goes_on(session, export->request->progress) ||
            (deck && !deck_variant(deck, number, &draw, &session->error)) ||
            !add_variant(export, sheet, number, draw))
            return false;
    }
    return true;
}

static bool add_sheet(Export *export, const Sheet *sheet) {
    Arena *arena = export->session->arena;
    Progress *progress = export->request->progress;
    NameMap done = {.arena = arena};
    bool added = true;
    for (size_t i = 0; added && i < sheet->problems.count; i++) {
        Sheet *one = arena_copy(arena, sheet, 1, sizeof *sheet);
        one->problems.items += i;
        one->problems.count = 1;
        const bool is_new = name_map_add(&done, text_fold(arena, one->problems.items[0].name), 0);
        added =
            progress_step(export->session, progress, PROGRESS_PROBLEMS, i, sheet->problems.count);
        if (added && (is_new || !sheet->block))
            added = add_problem(export, one);
    }
    progress_end(progress, PROGRESS_PROBLEMS, sheet->problems.count);
    return added;
}

bool app_export_moodle(Session *session, const MoodleExportRequest *request, Reply *reply) {
    Sheets sheets = {0};
    if (!gather_sheets(session, request, &sheets))
        return false;
    *reply = reply_empty(session->arena);
    if (sheets.count == 0)
        return true;
    Export export = {session, request, &reply->bytes, .solver = {.session = session}};
    moodle_start(export.out);
    bool added = true;
    for (size_t i = 0; added && i < sheets.count; i++)
        added = add_sheet(&export, &sheets.items[i]);
    moodle_finish(export.out);
    arena_free(&export.arena);
    return added;
}
