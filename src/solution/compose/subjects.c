#include "solution/compose/subjects.h"

#include "solution/area/solution.h"
#include "solution/beam/beam.h"
#include "solution/question/question.h"

#include <string.h>

/* A subject comes before those that it rests on. */
static const SolutionSubject *const SUBJECTS[] = {&BEAM_SOLUTION, &AREA_SOLUTION};

static const Rich *result_symbol(Arena *arena, const Problem *problem, const char *name) {
    const Rich *symbol = NULL;
    for (size_t i = 0; !symbol && i < COUNT_OF(SUBJECTS); i++)
        if (SUBJECTS[i]->symbol && SUBJECTS[i]->is_in(problem))
            symbol = SUBJECTS[i]->symbol(arena, problem, name);
    return symbol;
}

Naming subjects_naming(Arena *arena, const Problem *problem, Style style) {
    return (Naming){arena, problem, style, result_symbol};
}

const Rich *subjects_phrase(const Naming *naming, const Answer *answer) {
    const Rich *phrase = NULL;
    for (size_t i = 0; !phrase && i < COUNT_OF(SUBJECTS); i++)
        if (SUBJECTS[i]->phrase && SUBJECTS[i]->is_in(naming->problem))
            phrase = SUBJECTS[i]->phrase(naming, answer);
    return phrase ? phrase : question_phrase(naming, answer);
}

const Rich *subjects_remark(const Naming *naming, const Answer *answer) {
    const Rich *remark = NULL;
    for (size_t i = 0; !remark && i < COUNT_OF(SUBJECTS); i++)
        if (SUBJECTS[i]->remark && SUBJECTS[i]->is_in(naming->problem))
            remark = SUBJECTS[i]->remark(naming, answer);
    return remark;
}

Composition *composition_start(const Builder *builder, const Problem *problem, Style style,
                               Error *error) {
    Arena *arena = builder->arena;
    Composition *composition = NEW(arena, Composition);
    Working *working = working_new(arena, problem, style.figures);
    composition->solution = (Solution){.arena = arena,
                                       .builder = builder,
                                       .problem = problem,
                                       .naming = subjects_naming(arena, problem, style),
                                       .working = working,
                                       .derivation = {.working = working},
                                       .section = problem->section};
    for (size_t i = 0; i < COUNT_OF(SUBJECTS); i++) {
        if (!SUBJECTS[i]->is_in(problem))
            continue;
        const SubjectWork common = {&composition->solution, composition->subjects.count == 0};
        SubjectWork *work = SUBJECTS[i]->start(common, error);
        if (!work)
            return NULL;
        LIST_PUSH(arena, composition->subjects, (StartedSubject){SUBJECTS[i], work});
    }
    return composition;
}

static PropertyUses uses_where(Arena *arena, PropertyUses uses, bool of_let) {
    PropertyUses some = {0};
    for (size_t i = 0; i < uses.count; i++)
        if (uses.items[i].of_let == of_let)
            LIST_PUSH(arena, some, uses.items[i]);
    return some;
}

static bool is_listed(NamedWorkedValues values, const char *name) {
    for (size_t i = 0; i < values.count; i++)
        if (strcmp(values.items[i].name, name) == 0)
            return true;
    return false;
}

/* One answer's or condition's formulas, with the lets that they have led into. */
typedef struct NameWalk {
    Composition *composition;
    const Expr *station;
    PropertyUses uses;
    NameMap lets;
} NameWalk;

/* Works the subjects' names in a formula, and adds them to the names at hand. */
static bool walk_names(NameWalk *walk, const Expr *formula, bool in_let, Error *error) {
    if (!formula)
        return true;
    if (formula->kind != EXPR_NAME)
        return walk_names(walk, formula->left, in_let, error) &&
               walk_names(walk, formula->right, in_let, error);
    Solution *solution = &walk->composition->solution;
    if (is_worked_let(solution->problem, formula))
        return !name_map_add(&walk->lets, formula->text, 0) ||
               walk_names(walk, formula->left, true, error);
    NamedWorkedValues *at_hand =
        in_let ? &solution->derivation.in_lets : &solution->derivation.local;
    if (is_listed(*at_hand, formula->text))
        return true;
    const NameInUse use = {formula, in_let ? NULL : walk->station,
                           uses_where(solution->arena, walk->uses, in_let)};
    WorkedValue *worked = NULL;
    for (size_t i = 0; !worked && i < walk->composition->subjects.count; i++) {
        const StartedSubject *each = &walk->composition->subjects.items[i];
        if (!each->subject->work_name(each->work, use, &worked, error))
            return false;
    }
    if (worked)
        LIST_PUSH(solution->arena, *at_hand, (NamedWorkedValue){formula->text, worked});
    return true;
}

static bool work_names(Composition *composition, const Expr *formula, const Expr *station,
                       PropertyUses uses, Error *error) {
    NameWalk walk = {composition, station, uses, {.arena = composition->solution.arena}};
    return walk_names(&walk, formula, false, error);
}

static bool is_shown(const Composition *composition, const Answer *answer) {
    for (size_t i = 0; i < composition->subjects.count; i++) {
        const StartedSubject *each = &composition->subjects.items[i];
        if (each->subject->shows_answer && each->subject->shows_answer(each->work, answer))
            return true;
    }
    return false;
}

static bool plan_answers(Composition *composition, Error *error) {
    Solution *solution = &composition->solution;
    const Rich *heading =
        composition->subjects.count > 0
            ? composition->subjects.items[0].subject->derived_heading(solution->arena)
            : NULL;
    solution->derivation.chapter = working_chapter(solution->working, RANK_DERIVED, heading);
    for (size_t i = 0; i < solution->problem->answers.count; i++) {
        const Answer *answer = &solution->problem->answers.items[i];
        solution->derivation.local = (NamedWorkedValues){0};
        if (!work_names(composition, answer->expr, answer->station, answer->uses, error))
            return false;
        if (!is_shown(composition, answer) &&
            !derive_answer(&solution->derivation, &solution->naming, answer, error))
            return false;
    }
    return true;
}

static bool plan_checks(Composition *composition, Error *error) {
    Solution *solution = &composition->solution;
    Derivation *derivation = &solution->derivation;
    derivation->chapter =
        working_chapter(solution->working, RANK_CHECK, say_check_heading(solution->arena));
    for (size_t i = 0; i < solution->problem->conditions.count; i++) {
        Condition condition = solution->problem->conditions.items[i];
        if (solution->conditions_in_letters) {
            condition.left = derivation->equations.items[i].left;
            condition.right = derivation->equations.items[i].right;
            condition.uses = (PropertyUses){0};
        }
        derivation->local = (NamedWorkedValues){0};
        if (!work_names(composition, condition.left, condition.station, condition.uses, error) ||
            !work_names(composition, condition.right, condition.station, condition.uses, error))
            return false;
        derive_check(derivation, &condition);
    }
    return true;
}

bool composition_plan(Composition *composition, Error *error) {
    Solution *solution = &composition->solution;
    const StartedSubject *subjects = composition->subjects.items;
    for (size_t i = 0; i < composition->subjects.count; i++)
        if (!subjects[i].subject->plan(subjects[i].work, error))
            return false;
    const bool has_conditions =
        solution->problem->conditions.count > 0 && !solution->unknowns_solved;
    if (has_conditions)
        state_unknowns(&solution->derivation, &solution->naming);
    if (!plan_answers(composition, error) || (has_conditions && !plan_checks(composition, error)))
        return false;
    working_settle(solution->working);
    for (size_t i = 0; i < composition->subjects.count; i++)
        if (subjects[i].subject->settled)
            subjects[i].subject->settled(subjects[i].work);
    return true;
}
