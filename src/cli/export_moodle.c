#include "cli/export_moodle.h"

#include "base/number.h"
#include "base/text.h"
#include "cli/output.h"
#include "cli/paper_solver.h"
#include "cli/sheet_target.h"
#include "exchange/courses/moodle.h"
#include "model/papers/deck.h"
#include "store/bank/block_text.h"

#include <string.h>

enum { USUAL_VARIANTS = 20, MOST_VARIANTS = 1000 };

static const double USUAL_PERCENT = 1, LEAST_PERCENT = 1e-6, MOST_PERCENT = 50;

typedef struct Export {
    Invocation *call;
    Buffer *out;
    long variants;
    double tolerance;
    const char *category; /* NULL for the sheet's course and title */
    PaperSolver solver;
    Arena arena; /* of one question */
} Export;

static bool read_tolerance(Invocation *call, double *tolerance) {
    const char *text = option_value(call, "tolerance");
    double percent = USUAL_PERCENT;
    const size_t length = text ? strcspn(text, "%") : 0;
    if (text && (!number_parse(arena_strndup(call->arena, text, length), &percent) ||
                 strlen(text + length) > 1 || percent < LEAST_PERCENT || percent > MOST_PERCENT))
        return !usage_error(call,
                            "--tolerance takes a percentage above 0 and up to %.0f, not \"%s\"",
                            MOST_PERCENT, text);
    *tolerance = percent / 100;
    return true;
}

static bool read_bank(Invocation *call, const char *seed, Sheets *sheets) {
    const BankFilter filter = {.origin = BANK_USERS_OWN, .kinds = 1U << BLOCK_PROBLEM};
    BankItems items = {0};
    Sheet sheet = {.seed = seed ? seed : SHEET_DEFAULT_SEED};
    Library *library = store_library(call->store);
    if (!bank_list(call->store, call->arena, &filter, &items, &call->error))
        return false;
    for (size_t i = 0; i < items.count; i++) {
        Entry entry;
        if (!library_require(library, items.items[i].name, NO_SPAN, "item", &entry, &call->error))
            return false;
        sheet_add_problem(
            call->arena, &sheet,
            (SheetProblem){items.items[i].name, entry.block, entry.profile, .library = library}, 0);
    }
    if (items.count > 0)
        LIST_PUSH(call->arena, *sheets, sheet);
    return true;
}

static void add_category(Export *export, const Sheet *sheet) {
    Arena *arena = &export->arena;
    StringList levels = {0};
    for (const char *rest = export->category; rest && *rest; rest += *rest == '/') {
        const size_t length = strcspn(rest, "/");
        if (length > 0)
            LIST_PUSH(arena, levels, arena_strndup(arena, rest, length));
        rest += length;
    }
    if (!export->category && sheet->course && *sheet->course)
        LIST_PUSH(arena, levels, sheet->course);
    if (!export->category)
        LIST_PUSH(arena, levels, sheet->block && *sheet->title ? sheet->title : "sectionbook");
    LIST_PUSH(arena, levels, sheet->problems.items[0].name);
    moodle_add_category(export->out, levels);
}

static bool add_variant(Export *export, const Sheet *sheet, size_t number, Draw draw) {
    Arena *arena = &export->arena;
    Error *error = &export->call->error;
    const SheetProblem *entry = &sheet->problems.items[0];
    const Problem *const *solved =
        paper_solve(&export->solver, arena, &(Paper){sheet, .variant = number, .draws = &draw});
    if (!solved)
        return false;
    Notices notices = {0};
    MoodleQuestion question = {solved[0], .variant = number, .tolerance = export->tolerance};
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
    Invocation *call = export->call;
    const SheetProblem *problem = &sheet->problems.items[0];
    const size_t wanted = (size_t) export->variants;
    size_t count = 1;
    Deck *deck = NULL;
    if (problem->block && block_find(problem->block, KEYWORD_VARY)) {
        deck = deck_new(&(Builder){call->arena, problem->library, NULL}, problem->block,
                        sheet->seed, 0, &call->error);
        if (!deck || !deck_count(deck, wanted, &count, &call->error))
            return false;
    }
    if (count < wanted && option_set(call, "variants"))
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "%s has only %zu variant%s, so its category has no more", problem->name, count,
                   count == 1 ? "" : "s");
    add_category(export, sheet);
    for (size_t number = 1; number <= count; number++) {
        Draw draw = {0};
        if ((deck && !deck_variant(deck, number, &draw, &call->error)) ||
            !add_variant(export, sheet, number, draw))
            return false;
    }
    return true;
}

static bool add_sheet(Export *export, const Sheet *sheet) {
    Arena *arena = export->call->arena;
    NameMap done = {.arena = arena};
    bool added = true;
    for (size_t i = 0; added && i < sheet->problems.count; i++) {
        output_progress("problems", i, sheet->problems.count);
        Sheet *one = arena_copy(arena, sheet, 1, sizeof *sheet);
        one->problems.items += i;
        one->problems.count = 1;
        if (name_map_add(&done, text_fold(arena, one->problems.items[0].name), 0) || !sheet->block)
            added = add_problem(export, one);
    }
    output_progress("problems", sheet->problems.count, sheet->problems.count);
    return added;
}

bool export_moodle(Invocation *call, Buffer *out) {
    Export export = {call, out, USUAL_VARIANTS, .solver = {.call = call}};
    const char *seed = NULL;
    Sheets sheets = {0};
    if (!option_integer(call, "variants", 1, MOST_VARIANTS, &export.variants) ||
        !read_tolerance(call, &export.tolerance) || !option_text(call, "seed", &seed) ||
        !option_text(call, "category", &export.category) ||
        !(call->operands.count > 0 ? sheets_read(call, seed, &sheets)
                                   : read_bank(call, seed, &sheets)))
        return false;
    if (sheets.count == 0)
        return true;
    moodle_start(out);
    bool added = true;
    for (size_t i = 0; added && i < sheets.count; i++)
        added = add_sheet(&export, &sheets.items[i]);
    moodle_finish(out);
    arena_free(&export.arena);
    return added;
}
