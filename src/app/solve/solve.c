#include "app/solve/solve.h"

#include "app/session/columns.h"
#include "app/session/json.h"
#include "exchange/courses/answer_key.h"
#include "solution/compose/compose.h"

static json_t *problem_json(Arena *arena, const Problem *problem) {
    return json_pack("{s:s, s:s*, s:o, s:o}", "name", problem->name, "title", problem->title,
                     "warnings", json_warnings(&problem->notices), "answers",
                     answers_json(arena, problem));
}

static Reply problems_json(Arena *arena, SolvedProblems problems) {
    json_t *list = json_array();
    for (size_t i = 0; i < problems.count; i++)
        json_array_append_new(list, problem_json(arena, problems.items[i]));
    return reply_of_json(arena, json_pack("{s:o}", "problems", list));
}

static Reply problems_csv(Arena *arena, SolvedProblems problems) {
    Reply reply = reply_empty(arena);
    CsvWriter writer = {.out = &reply.bytes};
    buffer_add(writer.out, "problem,answer,value,unit,exact\n");
    for (size_t i = 0; i < problems.count; i++) {
        const Problem *problem = problems.items[i];
        for (size_t j = 0; j < problem->answers.count; j++) {
            const Answer *answer = &problem->answers.items[j];
            const char *exact = answer_exact_text(arena, problem, answer);
            csv_add_text(&writer, problem->name);
            csv_add_text(&writer, answer->name);
            csv_add_number(&writer, answer->value);
            csv_add_text(&writer, answer->unit);
            csv_add_text(&writer, exact ? exact : "");
            csv_end_row(&writer);
        }
    }
    return reply;
}

static bool add_solution(Session *session, Document *document, const Target *target,
                         const Problem *problem, const SolveRequest *request) {
    const Builder builder = {session->arena, target->library, &session->notices};
    Style style = STYLE_DEFAULT;
    if (problem->block && !style_apply(&style, problem->block, &session->error))
        return false;
    if (request->figures > 0)
        style.figures = request->figures;
    style.detail = request->detail;
    document_add(document, ELEMENT_HEADING,
                 rich_words(session->arena, problem->title ? problem->title : problem->name));
    return compose_problem(document, &builder, problem, style, FORM_SOLVED, &session->error);
}

static bool write_solutions(Session *session, const SolveRequest *request, Targets targets,
                            SolveResult *result) {
    Arena *arena = session->arena;
    const SolvedProblems problems = result->problems;
    Document document = {.arena = arena};
    for (size_t i = 0; i < problems.count; i++)
        if (!add_solution(session, &document, &targets.items[i], problems.items[i], request))
            return false;
    if (request->medium == MEDIUM_SCREEN) {
        result->reply = reply_of_document(&document);
        return true;
    }
    const char *title = problems.count == 1 ? problems.items[0]->name
                                            : rich_plain(arena, say_solutions_file_title(arena));
    return reply_of_pdf(session, &document, (PdfOptions){.paper = request->paper, .title = title},
                        &result->reply);
}

bool app_solve(Session *session, const SolveRequest *request, SolveResult *result) {
    if (request->targets.count == 0)
        return session_refuse(session, "there is nothing to solve");
    const Targets targets = targets_posed(session->arena, request->targets);
    *result = (SolveResult){0};
    for (size_t i = 0; i < targets.count; i++) {
        const Problem *problem = target_problem(session, &targets.items[i]);
        if (!problem)
            return false;
        if (request->unit && request->unit != problem->units.length)
            session_note(session, NOTICE_WARNING,
                         "a problem is worked in its own unit, here %s; for another, put unit= on "
                         "its ask lines, or use %s",
                         problem->units.length->name,
                         session_control(session, CONTROL_SHOW_IN_UNITS));
        LIST_PUSH(session->arena, result->problems, problem);
    }
    if (request->medium == MEDIUM_JSON)
        result->reply = problems_json(session->arena, result->problems);
    else if (request->medium == MEDIUM_CSV)
        result->reply = problems_csv(session->arena, result->problems);
    else
        return write_solutions(session, request, targets, result);
    return true;
}
