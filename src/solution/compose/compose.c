#include "solution/compose/compose.h"

#include "solution/area/solution.h"
#include "solution/beam/beam.h"
#include "solution/drafting/section_figure.h"
#include "solution/parts/profile_data.h"
#include "solution/question/answer_box.h"
#include "solution/question/question.h"

const Rich *compose_answer_symbol(Arena *arena, const Problem *problem, const Answer *answer,
                                  Style style) {
    return answer_symbol(&(Naming){arena, problem, style}, answer);
}

/* Whether the question must hand over values that the solution takes from tables. */
static bool needs_tables(const Problem *problem) {
    for (size_t i = 0; i < problem->answers.count; i++)
        for (size_t u = 0; u < problem->answers.items[i].uses.count; u++)
            if (problem->answers.items[i].uses.items[u].property == PROPERTY_MASS)
                return true;
    return holds_profile(problem->section);
}

static bool asks_full_set(const Problem *problem) {
    return problem->answers.count > 0 && !problem->answers.items[0].statement;
}

static const Rich *default_text(Arena *arena, const Problem *problem) {
    if (asks_full_set(problem))
        return rich_words(
            arena,
            "Determine the properties of the section shown: its area and centroid, its second "
            "moments of area and principal axes, its radii of gyration and its section moduli.");
    return rich_words(arena, holds_profile(problem->section)
                                 ? "The figure shows the cross-section of a steel member."
                                 : "Consider the shaded area in the figure.");
}

/* The solution is NULL where the question needs nothing from it. */
static bool compose_question(Document *document, const Problem *problem, Style style,
                             const AreaSolution *solution, Error *error) {
    Arena *arena = document->arena;
    const Problem *posed = problem->posed ? problem->posed : problem;
    const Naming naming = {arena, posed, style};
    if (!question_text(document, &naming) && problem->section)
        document_add(document, ELEMENT_PARAGRAPH, default_text(arena, problem))->keep_with_next =
            true;
    if (problem->section) {
        const Figure *figure =
            section_figure_question(arena, problem_asked_section(arena, posed), error);
        if (!figure)
            return false;
        document_add_figure(document, figure)->keep_with_next = !asks_full_set(problem);
    }
    if (solution)
        area_solution_print_tabulated(document, solution);
    question_givens(document, posed);
    question_conditions(document, &naming);
    if (asks_full_set(problem))
        return true;
    const Rich **phrases = NEW_ARRAY(arena, const Rich *, posed->answers.count);
    for (size_t i = 0; i < posed->answers.count; i++)
        phrases[i] = question_phrase(&naming, &posed->answers.items[i]);
    question_list(document, posed, phrases);
    return true;
}

static void compose_answers(Document *document, const Problem *problem, Style style) {
    const Rich **symbols = NEW_ARRAY(document->arena, const Rich *, problem->answers.count);
    for (size_t i = 0; i < problem->answers.count; i++)
        symbols[i] =
            compose_answer_symbol(document->arena, problem, &problem->answers.items[i], style);
    answer_boxes(document, problem, symbols, style.figures);
}

bool compose_problem(Document *document, const Builder *builder, const Problem *problem,
                     Style style, Form form, Error *error) {
    Arena *arena = document->arena;
    if (problem->beam)
        return compose_beam(document, builder, problem, style, form, error);
    if (form == FORM_KEY) {
        compose_answers(document, problem, style);
        return true;
    }
    AreaSolution *solution = NULL;
    if (form != FORM_QUESTION || needs_tables(problem)) {
        solution = area_solution_plan(arena, builder, problem, style, error);
        if (!solution)
            return false;
    }
    if (form != FORM_WORKING && !compose_question(document, problem, style, solution, error))
        return false;
    if (form == FORM_TABLES)
        area_solution_print_blank(document, solution);
    if (form == FORM_QUESTION || form == FORM_TABLES)
        return true;
    if (form == FORM_SOLVED)
        document_add(document, ELEMENT_SUBHEADING, rich_words(arena, "Solution"))->major = true;
    if (!area_solution_print(document, solution, error))
        return false;
    /* The boxes are not left alone on a page. */
    if (document->elements.count > 0 && problem->answers.count > 0)
        document->elements.items[document->elements.count - 1].keep_with_next = true;
    if (problem->answers.count > 0)
        document_add(document, ELEMENT_SUBHEADING,
                     rich_words(arena, problem->answers.count > 1 ? "Answers" : "Answer"));
    compose_answers(document, problem, style);
    return true;
}
