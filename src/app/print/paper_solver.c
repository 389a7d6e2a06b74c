#include "app/print/paper_solver.h"

#include "base/number.h"
#include "model/papers/deck.h"
#include "model/problem/flaw.h"

#include <inttypes.h>
#include <string.h>

/* Enough to tell a changed answer, and few enough to pass over rounding between machines. */
enum { DIGEST_FIGURES = 6 };

static bool is_first_at(PaperSolver *solver, Arena *scratch, Span span) {
    const char *key = arena_printf(scratch, "%u %s", span.offset, span.source->name);
    solver->told.arena = solver->session->arena;
    return !name_map_get(&solver->told, key, NULL) &&
           name_map_add(&solver->told, arena_strdup(solver->session->arena, key), 0);
}

void paper_solver_pass_on(PaperSolver *solver, Arena *scratch, Notices notices) {
    Session *session = solver->session;
    for (size_t i = 0; i < notices.count; i++) {
        const Notice *notice = &notices.items[i];
        if (!notice->span.source || is_first_at(solver, scratch, notice->span))
            notice_add(session->arena, &session->notices, notice->level, notice->span, "%s",
                       notice->text);
    }
}

/* A first variant that does not build sets no standard. */
static void count_pieces(PaperSolver *solver, const Sheet *sheet) {
    Arena scratch = {0};
    solver->sheet = sheet;
    solver->pieces = NEW_ARRAY(solver->session->arena, size_t, sheet->problems.count);
    for (size_t i = 0; i < sheet->problems.count; i++) {
        Error ignored;
        const Problem *first =
            sheet_solve(&scratch, &sheet->problems.items[i], (Draw){0}, &ignored);
        solver->pieces[i] = first ? problem_piece_count(first) : SIZE_MAX;
        arena_reset(&scratch);
    }
    arena_free(&scratch);
}

/* "for Variant 3, with b = 80" */
static const char *circumstances(Arena *arena, const Paper *paper, size_t index) {
    const SheetProblem *problem = &paper->sheet->problems.items[index];
    return arena_printf(arena, "for %s, with %s", paper_label(arena, paper),
                        draw_describe(&(Builder){arena, problem->library, NULL}, problem->block,
                                      paper->draws[index]));
}

static void warn_of_flaws(PaperSolver *solver, Arena *arena, const Paper *paper, size_t index,
                          const Problem *problem) {
    if (solver->sheet != paper->sheet)
        count_pieces(solver, paper->sheet);
    const Flaws flaws = problem_flaws(arena, problem, solver->pieces[index]);
    for (size_t i = 0; i < flaws.count; i++)
        if (is_first_at(solver, arena, flaws.items[i].span))
            notice_add(solver->session->arena, &solver->session->notices, NOTICE_WARNING,
                       flaws.items[i].span, "%s: %s; %s tries the other variants",
                       circumstances(arena, paper, index), flaws.items[i].text,
                       session_control(solver->session, CONTROL_CHECK));
}

static void digest_answers(Session *session, Paper *paper, const Problem *const *problems) {
    uint64_t hash = 0;
    for (size_t i = 0; i < paper->sheet->problems.count; i++)
        for (size_t k = 0; k < problems[i]->answers.count; k++)
            hash = deck_hash(
                hash, number_general(problems[i]->answers.items[k].value, DIGEST_FIGURES).text);
    const char *digest = arena_printf(session->arena, "%016" PRIx64, hash);
    if (paper->answers && strcmp(paper->answers, digest) != 0)
        session_note(session, NOTICE_WARNING,
                     "an answer of form %s differs from the one it had when it was issued: the "
                     "program or its built-in shapes have changed since",
                     paper->code);
    paper->answers = digest;
}

const Problem *const *paper_solve(PaperSolver *solver, Arena *arena, Paper *paper) {
    Error *error = &solver->session->error;
    const Sheet *sheet = paper->sheet;
    const Problem **problems = NEW_ARRAY(arena, const Problem *, sheet->problems.count);
    for (size_t i = 0; i < sheet->problems.count; i++) {
        const Draw draw = paper->draws ? paper->draws[i] : (Draw){0};
        problems[i] = sheet_solve(arena, &sheet->problems.items[i], draw, error);
        if (!problems[i]) {
            if (draw.count > 0)
                error_context(error, "%s", circumstances(arena, paper, i));
            if (draw.count > 0 && !error->hint[0])
                error_hint(error, "keep such values out with a require line");
            return NULL;
        }
        if (draw.count > 0)
            warn_of_flaws(solver, arena, paper, i, problems[i]);
        paper_solver_pass_on(solver, arena, problems[i]->notices);
    }
    digest_answers(solver->session, paper, problems);
    return problems;
}
