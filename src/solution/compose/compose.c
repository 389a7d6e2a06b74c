#include "solution/compose/compose.h"

#include "solution/compose/subjects.h"
#include "solution/question/answer_box.h"
#include "solution/question/question.h"

const Rich *compose_answer_symbol(Arena *arena, const Problem *problem, const Answer *answer,
                                  Style style) {
    const Naming naming = subjects_naming(arena, problem, style);
    return answer_symbol(&naming, answer);
}

static void add_lead_in(Document *document, const Rich *text) {
    if (text)
        document_add(document, ELEMENT_PARAGRAPH, text)->keep_with_next = true;
}

static bool compose_question(Document *document, const Composition *composition, Error *error) {
    const Solution *solution = &composition->solution;
    const StartedSubject *subjects = composition->subjects.items;
    const Problem *posed = problem_posed(solution->problem);
    const Naming naming = subjects_naming(document->arena, posed, solution->naming.style);
    if (!question_text(document, &naming) && composition->subjects.count > 0)
        add_lead_in(document, subjects[0].subject->opening(subjects[0].work));
    for (size_t i = 0; i < composition->subjects.count; i++)
        if (!subjects[i].subject->pose(subjects[i].work, document, error))
            return false;
    question_givens(document, posed);
    question_conditions(document, &naming);
    for (size_t i = 0; i < composition->subjects.count; i++)
        if (subjects[i].subject->task)
            add_lead_in(document, subjects[i].subject->task(subjects[i].work));
    if (asks_full_set(posed))
        return true;
    RichList phrases = {0};
    for (size_t i = 0; i < posed->answers.count; i++)
        LIST_PUSH(document->arena, phrases, subjects_phrase(&naming, &posed->answers.items[i]));
    question_list(document, posed, phrases.items);
    return true;
}

static void compose_answers(Document *document, const Problem *problem, Style style) {
    const Naming naming = subjects_naming(document->arena, problem, style);
    RichList remarks = {0};
    for (size_t i = 0; i < problem->answers.count; i++)
        LIST_PUSH(document->arena, remarks, subjects_remark(&naming, &problem->answers.items[i]));
    answer_boxes(document, &naming, remarks.items);
}

static bool compose_working(Document *document, const Composition *composition, Error *error) {
    const Solution *solution = &composition->solution;
    if (!working_print(document, solution->working, error))
        return false;
    const size_t answers = solution->problem->answers.count;
    if (answers == 0)
        return true;
    const bool kept = composition->subjects.count == 0 ||
                      composition->subjects.items[0].subject->keeps_last_step_with_answers;
    if (kept && document->elements.count > 0)
        document->elements.items[document->elements.count - 1].keep_with_next = true;
    document_add(document, ELEMENT_SUBHEADING, say_answers_heading(document->arena, answers));
    compose_answers(document, solution->problem, solution->naming.style);
    return true;
}

static bool question_needs_plan(const Composition *composition) {
    for (size_t i = 0; i < composition->subjects.count; i++) {
        const StartedSubject *each = &composition->subjects.items[i];
        if (each->subject->poses_from_plan && each->subject->poses_from_plan(each->work))
            return true;
    }
    return false;
}

bool compose_problem(Document *document, const Builder *builder, const Problem *problem,
                     Style style, Form form, Error *error) {
    if (form == FORM_KEY) {
        compose_answers(document, problem, style);
        return true;
    }
    /* The model has given all the notices already. */
    const Builder quiet = {document->arena, builder->library, NULL};
    Composition *composition = composition_start(&quiet, problem, style, error);
    if (!composition)
        return false;
    if ((form != FORM_QUESTION || question_needs_plan(composition)) &&
        !composition_plan(composition, error))
        return false;
    if (form != FORM_WORKING && !compose_question(document, composition, error))
        return false;
    if (form == FORM_TABLES)
        working_print_blank(document, composition->solution.working);
    if (form == FORM_QUESTION || form == FORM_TABLES)
        return true;
    if (form == FORM_SOLVED)
        document_add(document, ELEMENT_SUBHEADING, say_solution_heading(document->arena))->major =
            true;
    return compose_working(document, composition, error);
}
