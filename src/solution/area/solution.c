#include "solution/area/solution.h"

#include "solution/area/section_work.h"
#include "solution/drafting/section_figure.h"
#include "solution/parts/profile_data.h"
#include "solution/question/cross_section.h"
#include "solution/question/question.h"
#include "solution/working/decimal_form.h"

#include <string.h>

typedef struct AreaSubject {
    SubjectWork common;
    SectionWork *work; /* NULL until planned, and where nothing is asked of a cross-section */
} AreaSubject;

static bool is_in(const Problem *problem) {
    return problem->section != NULL;
}

static SubjectWork *start(SubjectWork common, Error *error) {
    (void)error;
    AreaSubject *area = NEW(common.solution->arena, AreaSubject);
    area->common = common;
    return &area->common;
}

static const Rich *opening(const SubjectWork *work) {
    const Solution *solution = work->solution;
    if (asks_full_set(solution->problem))
        return say_determine_full_set(solution->arena);
    return holds_profile(solution->section) ? say_consider_steel_member(solution->arena)
                                            : say_consider_area(solution->arena);
}

/* The question hands over the density, and what the working takes from tables. */
static bool poses_from_plan(const SubjectWork *work) {
    const Solution *solution = work->solution;
    const AskedSection asked = problem_asked_section(solution->arena, solution->problem);
    for (size_t i = 0; i < asked.asked.count; i++)
        if (asked.asked.items[i].property == PROPERTY_MASS)
            return true;
    return holds_profile(solution->section) &&
           (work->leads || asked.asked.count + asked.required.count > 0 ||
            solution->needs.count > 0);
}

/* A subject that rests on the section draws it in its own way. */
static bool pose(const SubjectWork *work, Document *document, Error *error) {
    const Problem *posed = problem_posed(work->solution->problem);
    if (work->leads) {
        const Figure *figure = section_figure_question(
            document->arena, problem_asked_section(document->arena, posed), error);
        if (!figure)
            return false;
        document_add_figure(document, figure)->keep_with_next = !asks_full_set(posed);
    }
    const SectionWork *worked = ((const AreaSubject *)work)->work;
    if (worked && (work->leads || poses_from_plan(work)))
        profile_data_print(document, &worked->plan);
    return true;
}

/* The conditions worked in the letters of the unknowns, if every step has a short form in them.
 * They are then checked by substitution, and only the answers are worked in numbers. */
static SectionWork *work_in_letters(Solution *solution) {
    Arena *arena = solution->arena;
    const Problem *problem = solution->problem;
    if (!problem->posed || !problem->posed->section)
        return NULL;
    Problem *conditions = arena_copy(arena, problem->posed, 1, sizeof *conditions);
    conditions->answers.count = 0;
    conditions->symbolic = true;
    Naming naming = solution->naming;
    naming.problem = conditions;
    Working *working = working_new(arena, conditions, naming.style.figures);
    Ledger *ledger = &working->ledger;
    ledger->inexact_is_fixed = inexact_values_are_fixed(arena, conditions);
    Error ignored;
    SectionWork *letters = section_work(solution->builder, &naming, working,
                                        problem_asked_section(arena, conditions), true, &ignored);
    if (!letters)
        return NULL;
    working_settle(working);
    for (size_t i = 0; i < ledger->worked_values.count; i++)
        if (!ledger->worked_values.items[i]->exact)
            return NULL;
    const bool exact = !ledger_needs_decimals(ledger);
    if (problem->symbolic && !exact)
        return NULL;
    solution->derivation.equations = equations_in_unknowns(arena, problem, ledger->figures, exact);
    if (ledger->worked_values.count == 0 || solution->derivation.equations.count == 0)
        return NULL;
    if (!exact)
        ledger_use_decimals(ledger);
    solution->working->in_letters = working;
    solution->conditions_in_letters = true;
    return letters;
}

static void follow_letters(SectionWork *work, const SectionWork *letters) {
    Plan *plan = &work->plan;
    work->follows_letters = true;
    const TabulatedValues later = plan->tabulated;
    plan->tabulated = letters->plan.tabulated;
    for (size_t i = 0; i < later.count; i++)
        LIST_PUSH(plan->arena, plan->tabulated, later.items[i]);
    if (!plan->density)
        plan->density = letters->plan.density;
    Chapter *parts = work->net->chapters[TOPIC_PARTS];
    if (parts)
        parts->heading = say_with_unknowns_found(plan->arena, parts->heading,
                                                 unknown_names(plan->arena, plan->problem));
}

typedef struct Note {
    Passage passage;
    const Rich *text;
} Note;

static bool print_note(const Passage *self, Document *document, Error *error) {
    (void)error;
    document_add(document, ELEMENT_NOTE, ((const Note *)self)->text);
    return true;
}

/* Before all else, says why integration was asked for in vain. */
static void note_method(const SectionWork *work) {
    if (!work->not_integrated)
        return;
    Note *note = NEW(work->plan.arena, Note);
    *note = (Note){{print_note}, work->not_integrated};
    working_passage(work->plan.working, RANK_CONDITIONS, &note->passage);
}

static bool plan(SubjectWork *common, Error *error) {
    AreaSubject *area = (AreaSubject *)common;
    Solution *solution = common->solution;
    const SectionWork *letters = common->leads ? work_in_letters(solution) : NULL;
    AskedSection asked = asked_in_own_units(solution->arena, solution->problem, solution->section);
    if (letters)
        asked.required.count = 0;
    for (size_t i = 0; i < solution->needs.count; i++)
        LIST_PUSH(solution->arena, asked.asked, solution->needs.items[i]);
    if (!common->leads && asked.asked.count + asked.required.count == 0)
        return true;
    const bool symbolic = common->leads ? solution->problem->symbolic : solution->section->symbolic;
    area->work = section_work(solution->builder, &solution->naming, solution->working, asked,
                              symbolic, error);
    if (!area->work)
        return false;
    for (size_t i = 0; i < solution->needs.count; i++)
        section_work_value(area->work, &solution->needs.items[i])->asked = true;
    if (letters)
        follow_letters(area->work, letters);
    note_method(letters ? letters : area->work);
    return true;
}

static bool work_name(SubjectWork *common, NameInUse named, WorkedValue **worked, Error *error) {
    (void)error;
    Solution *solution = common->solution;
    for (size_t i = 0; !*worked && i < named.uses.count; i++) {
        const PropertyUse *use = &named.uses.items[i];
        if (strcmp(use->name, named.name->text) != 0)
            continue;
        const PropertyUse own =
            use_in_own_units(solution->arena, use, solution->problem, solution->section);
        *worked = section_work_value(((AreaSubject *)common)->work, &own);
        (*worked)->of_mass = use->property == PROPERTY_MASS;
    }
    return true;
}

const SolutionSubject AREA_SOLUTION = {.is_in = is_in,
                                       .start = start,
                                       .opening = opening,
                                       .poses_from_plan = poses_from_plan,
                                       .pose = pose,
                                       .plan = plan,
                                       .work_name = work_name,
                                       .derived_heading = say_derived_heading,
                                       .keeps_last_step_with_answers = true};
