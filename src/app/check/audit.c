#include "app/check/audit.h"

#include "app/check/solvable.h"
#include "base/number.h"
#include "base/text.h"
#include "exchange/courses/answer_key.h"
#include "model/papers/deck.h"
#include "model/papers/sample.h"
#include "model/problem/flaw.h"
#include "model/problem/shape.h"
#include "render/figure/layout.h"
#include "solution/compose/compose.h"
#include "store/bank/shelves.h"

#include <string.h>

/* The room that a figure has on A4, in points. */
static const double FIGURE_WIDTH = 475, FIGURE_HEIGHT = 300;

/* An answer and its expected value get more figures until they read differently. */
enum { SHOWN_FIGURES = 7, MOST_SHOWN_FIGURES = 15 };

/* Relative. An unmet expectation that is this close in value failed as a formula. */
static const double SAME_VALUE = 1e-9;

typedef struct Auditor {
    Arena *arena;
    Audit *audit;
    SheetProblem problem;
    Span header;
    Arena scratch; /* of one variant */
    Draw draw;
    size_t pieces; /* in the first variant */
} Auditor;

const char *gravity_name(Gravity gravity) {
    static const char *const NAMES[GRAVITY_COUNT] = {
        [GRAVITY_FAULT] = "fault", [GRAVITY_WARNING] = "warning", [GRAVITY_REMARK] = "remark"};
    return NAMES[gravity];
}

static bool is_graver(Gravity a, Gravity b) {
    static const int WEIGHTS[GRAVITY_COUNT] = {
        [GRAVITY_FAULT] = 3, [GRAVITY_WARNING] = 2, [GRAVITY_REMARK] = 1};
    return WEIGHTS[a] > WEIGHTS[b];
}

static bool is_same_place(const Error *a, const Error *b) {
    return a->line == b->line && a->column == b->column && strcmp(a->file, b->file) == 0;
}

/* What is graver at a place covers what is milder there, except at the header, which stands for the
 * whole problem. */
static Finding *find_twin(const Auditor *auditor, Gravity gravity, const Error *error) {
    const bool at_header = error->line == span_line(auditor->header);
    for (size_t i = 0; i < auditor->audit->findings.count; i++) {
        Finding *twin = &auditor->audit->findings.items[i];
        if (is_same_place(&twin->error, error) &&
            (twin->gravity == gravity || (is_graver(twin->gravity, gravity) && !at_header)))
            return twin;
    }
    return NULL;
}

static void report(Auditor *auditor, Gravity gravity, Error *error) {
    Audit *audit = auditor->audit;
    if (error->line == 0)
        error_move(error, auditor->header);
    Finding *twin = find_twin(auditor, gravity, error);
    if (twin) {
        if (twin->last != audit->tried)
            twin->variants++;
        twin->last = audit->tried;
        return;
    }
    const Builder builder = {auditor->arena, auditor->problem.library, NULL};
    const char *values = auditor->draw.count > 0
                             ? draw_describe(&builder, auditor->problem.block, auditor->draw)
                             : "";
    LIST_PUSH(auditor->arena, audit->findings, (Finding){gravity, *error, values, 1, audit->tried});
}

static void report_text(Auditor *auditor, Gravity gravity, Span span, const char *text,
                        const char *mend) {
    Error error = {0};
    fail(&error, span, "%s", text);
    if (mend)
        error_hint(&error, "%s", mend);
    report(auditor, gravity, &error);
}

/* Whether it names a drawn value or a property, and so speaks of every variant. */
static bool follows_draw(const Problem *problem, const Expr *parsed) {
    if (!parsed)
        return false;
    if (parsed->kind != EXPR_NAME)
        return follows_draw(problem, parsed->left) || follows_draw(problem, parsed->right);
    for (size_t i = 0; i < problem->givens.count; i++)
        if (strcmp(problem->givens.items[i].statement->name, parsed->text) == 0)
            return problem->givens.items[i].varies;
    return !text_same_word(parsed->text, "pi");
}

static void report_unmet(Auditor *auditor, const Problem *problem, const Expectation *expectation) {
    Arena *arena = &auditor->scratch;
    const Answer *answer = expectation->answer;
    const Expr *written = expectation->statement->value;
    int figures = SHOWN_FIGURES;
    while (figures < MOST_SHOWN_FIGURES && answer->value != expectation->expected &&
           strcmp(number_general(answer->value, figures).text,
                  number_general(expectation->expected, figures).text) == 0)
        figures++;
    const char *exact = answer_exact_text(arena, problem, answer);
    const char *text = arena_printf(
        arena, "%s is %s%s%s%s%s, not the expected %s", answer->name, exact ? exact : "",
        exact ? " = " : "", number_general(answer->value, figures).text, *answer->unit ? " " : "",
        answer->unit,
        fabs(answer->value - expectation->expected) <= SAME_VALUE * fabs(answer->value)
            ? "formula, which agrees only at these values of its letters"
            : number_general(expectation->expected, figures).text);
    report_text(auditor, GRAVITY_FAULT, written->span, text, NULL);
}

static void check_expectations(Auditor *auditor, const Problem *problem) {
    Expectations expectations = {0};
    Error error = {0};
    if (!problem_expectations(&auditor->scratch, problem, &expectations, &error))
        report(auditor, GRAVITY_FAULT, &error);
    for (size_t i = 0; i < expectations.count; i++) {
        const Expectation *expectation = &expectations.items[i];
        if (!expectation->met &&
            (auditor->audit->tried == 1 || follows_draw(problem, expectation->statement->value)))
            report_unmet(auditor, problem, expectation);
    }
}

static void check_geometry(Auditor *auditor, const Problem *problem) {
    if (auditor->audit->tried == 1)
        auditor->pieces = problem_piece_count(problem);
    const Flaws flaws = problem_flaws(&auditor->scratch, problem, auditor->pieces);
    for (size_t i = 0; i < flaws.count; i++) {
        const Flaw *flaw = &flaws.items[i];
        report_text(auditor,
                    flaw->may_be_meant && auditor->draw.count == 0 ? GRAVITY_REMARK : GRAVITY_FAULT,
                    flaw->span, flaw->text, flaw->mend);
    }
}

static void report_notices(Auditor *auditor, Notices notices) {
    for (size_t i = 0; i < notices.count; i++)
        report_text(auditor,
                    notices.items[i].level == NOTICE_WARNING ? GRAVITY_WARNING : GRAVITY_REMARK,
                    notices.items[i].span, notices.items[i].text, NULL);
}

static void check_figures(Auditor *auditor, const Document *document) {
    const char *whose = "question";
    for (size_t i = 0; i < document->elements.count; i++) {
        const Element *element = &document->elements.items[i];
        if (element->major)
            whose = "solution";
        if (element->kind == ELEMENT_FIGURE &&
            figure_layout(document->arena, element->figure, FIGURE_WIDTH,
                          element->height > 0 ? element->height : FIGURE_HEIGHT)
                    .collisions > 0)
            report_text(auditor, GRAVITY_WARNING, auditor->header,
                        arena_printf(document->arena, "labels collide in the %s's figure", whose),
                        "dimension and hide lines adjust a figure");
    }
}

static void check_pages(Auditor *auditor, const Problem *problem) {
    Notices notices = {0};
    const Builder builder = {&auditor->scratch, auditor->problem.library, &notices};
    Document solved = {.arena = builder.arena};
    Document tables = {.arena = builder.arena};
    Style style;
    Error error = {0};
    if (sheet_style(&(Sheet){0}, &auditor->problem, &style, &error) &&
        compose_problem(&solved, &builder, problem, style, FORM_SOLVED, &error) &&
        (auditor->audit->tried > 1 ||
         compose_problem(&tables, &builder, problem, style, FORM_TABLES, &error))) {
        check_figures(auditor, &solved);
        const Omissions omissions = question_omissions(&builder, problem, style, &solved);
        for (size_t i = 0; i < omissions.count; i++)
            report_text(auditor, GRAVITY_WARNING, omissions.items[i].span, omissions.items[i].text,
                        omissions.items[i].mend);
    } else {
        report(auditor, GRAVITY_FAULT, &error);
    }
    report_notices(auditor, notices);
}

static void check_variant(Auditor *auditor, Draw draw, bool composed) {
    Error error = {0};
    auditor->draw = draw;
    auditor->audit->tried++;
    const Problem *problem = sheet_solve(&auditor->scratch, &auditor->problem, draw, &error);
    if (problem) {
        check_expectations(auditor, problem);
        check_geometry(auditor, problem);
        report_notices(auditor, problem->notices);
        if (composed)
            check_pages(auditor, problem);
    } else {
        report(auditor, GRAVITY_FAULT, &error);
    }
    arena_reset(&auditor->scratch);
}

/* False if it is cancelled. */
static bool check_variants(Auditor *auditor, AuditDepth depth, Session *session,
                           Progress *progress) {
    Arena draws = {0};
    Sample sample = {0};
    Error error = {0};
    if (!sample_variants(&(Builder){&draws, auditor->problem.library, NULL}, auditor->problem.block,
                         depth.solved, &sample, &error))
        report(auditor, GRAVITY_FAULT, &error);
    auditor->audit->complete = sample.complete;
    size_t done = 0;
    for (; done < sample.draws.count && progress_goes_on(session, progress); done++)
        check_variant(auditor, sample.draws.items[done], done < sample.extremes + depth.composed);
    arena_free(&draws);
    return done == sample.draws.count;
}

static bool check_sheet(Session *session, const Target *target, Targets *more, Error *error) {
    Sheet sheet;
    if (!shelves_read_sheet(session->store, target->block, target->library, NULL, &sheet, error))
        return false;
    for (size_t i = 0; i < sheet.problems.count; i++) {
        const SheetProblem *problem = &sheet.problems.items[i];
        LIST_PUSH(
            session->arena, *more,
            (Target){problem->name, problem->block, problem->profile, .library = problem->library});
    }
    return true;
}

static const char *kind_name(const Target *target) {
    if (target->block)
        return block_kind_name(target->block->kind);
    return target->profile ? "profile" : "drawing";
}

bool audit_target(Session *session, const Target *target, AuditDepth depth, Progress *progress,
                  Audit *audit, Targets *more) {
    const Block *block = target->block;
    *audit = (Audit){target->name, kind_name(target), .complete = true};
    Auditor auditor = {
        session->arena,
        audit,
        {target->name, block, target->profile, target->drawing, .library = target->library},
        block ? block->name_span : NO_SPAN,
        .pieces = SIZE_MAX};
    Error error = {0};
    bool sound = true;
    bool finished = true;
    if (target_is(target, BLOCK_SHEET))
        sound = check_sheet(session, target, more, &error);
    else if (target_is(target, BLOCK_SHAPE))
        sound = shape_check(&(Builder){&auditor.scratch, target->library, NULL}, block, &error);
    else if (block && block_find(block, KEYWORD_VARY))
        finished = check_variants(&auditor, depth, session, progress);
    else
        check_variant(&auditor, (Draw){0}, true);
    if (!sound)
        report(&auditor, GRAVITY_FAULT, &error);
    arena_free(&auditor.scratch);
    return finished;
}
