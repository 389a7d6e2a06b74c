#include "solution/beam/beam.h"

#include "base/number.h"
#include "solution/beam/plan.h"
#include "solution/beam/question.h"
#include "solution/beam/unknowns.h"
#include "solution/question/cross_section.h"

#include <math.h>
#include <string.h>

/* The working and equilibrium agree to rounding: of the result, or near 0 of the largest force. */
static const double AGREEMENT = 1e-7;
static const double AGREEMENT_NEAR_ZERO = 1e-10;

typedef struct BeamSubject {
    SubjectWork common;
    BeamPlan *plan;
    Chapter *cuts;
} BeamSubject;

static bool is_in(const Problem *problem) {
    return problem->beam != NULL;
}

static bool names_a_stress(const Problem *problem, const Expr *formula) {
    BeamResult result = {0};
    if (!formula)
        return false;
    if (formula->kind == EXPR_NAME)
        return beam_result_named(problem, formula->text, &result) &&
               result_info(result.kind)->family == OF_STRESS;
    return names_a_stress(problem, formula->left) || names_a_stress(problem, formula->right);
}

static bool needs_stress(const Problem *problem) {
    for (size_t i = 0; i < problem->answers.count; i++)
        if (names_a_stress(problem, problem->answers.items[i].expr))
            return true;
    for (size_t i = 0; i < problem->conditions.count; i++)
        if (names_a_stress(problem, problem->conditions.items[i].left) ||
            names_a_stress(problem, problem->conditions.items[i].right))
            return true;
    return false;
}

static bool rest_on_section(Solution *solution, Error *error) {
    solution->section = section_in_own_units(solution->builder, solution->problem, error);
    if (!solution->section)
        return false;
    if (!needs_stress(solution->problem))
        return true;
    const PropertyUses needs =
        beam_bending_needs(solution->builder, solution->problem, solution->section);
    /* The question gives a profile's one second moment, which leaves nothing to work. */
    const bool is_given = !solution->section->block && needs.count == 1;
    if (!is_given)
        solution->needs = needs;
    return true;
}

static SubjectWork *start(SubjectWork common, Error *error) {
    Solution *solution = common.solution;
    BeamSubject *beam = NEW(solution->arena, BeamSubject);
    *beam = (BeamSubject){.common = common, .plan = beam_plan_start(solution->working)};
    return !solution->section || rest_on_section(solution, error) ? &beam->common : NULL;
}

static const Rich *opening(const SubjectWork *work) {
    return say_beam_as_shown(work->solution->arena);
}

static bool pose(const SubjectWork *work, Document *document, Error *error) {
    Naming naming = work->solution->naming;
    naming.problem = problem_posed(naming.problem);
    return beam_pose(document, work->solution->builder, &naming, error);
}

static const Rich *task(const SubjectWork *work) {
    return work->solution->problem->beam->diagrams ? say_draw_diagrams(work->solution->arena)
                                                   : NULL;
}

static bool plan_equilibrium(SubjectWork *work, Error *error) {
    (void)error;
    BeamSubject *beam = (BeamSubject *)work;
    BeamPlan *plan = beam->plan;
    if (!beam_solve_in_letters(work->solution, plan))
        beam_plan_reactions(plan);
    beam_plan_diagrams(plan);
    beam->cuts =
        working_chapter(plan->working, BEAM_INTERNAL, say_internal_forces_heading(plan->arena));
    return true;
}

static const char *unit_of(const BeamPlan *plan, ResultKind kind) {
    return units_name(plan->arena, plan->problem->units, result_info(kind)->dimension);
}

static const Rich *why_without_equation(Arena *arena, BeamResult result) {
    if (result.kind == RESULT_M)
        return say_free_to_turn(arena);
    return result.joint->kind == JOINT_ROLLER ? say_free_to_slide(arena)
                                              : say_from_left_member(arena);
}

static WorkedValue *work_joint(BeamPlan *plan, Chapter *derived, BeamResult result,
                               const Expr *name) {
    Arena *arena = plan->arena;
    WorkedValue *worked =
        result.kind == RESULT_R
            ? NULL
            : beam_plan_reaction(plan, result.joint, result_info(result.kind)->component);
    if (worked)
        return worked;
    const Rich *symbol = beam_name_symbol(arena, plan->problem, name->text);
    if (result.kind == RESULT_R && result.joint->kind != JOINT_HINGE) {
        WorkedValue *along = beam_plan_reaction(plan, result.joint, COMPONENT_X);
        WorkedValue *across = beam_plan_reaction(plan, result.joint, COMPONENT_Y);
        const Expr *size = along ? FORMULA(arena, "sqrt(a^2 + b^2)", along, across)
                                 : FORMULA(arena, "abs(b)", across);
        worked = worked_step(plan->ledger, symbol, size, plan->force_unit);
    } else {
        worked = worked_result(plan->ledger, symbol, name->left, unit_of(plan, result.kind));
        worked->remark = why_without_equation(arena, result);
    }
    chapter_line(derived, worked);
    return worked;
}

static WorkedValue *work_resultant(BeamPlan *plan, Chapter *derived, ResultKind kind,
                                   const Expr *name) {
    if (plan->results[kind])
        return plan->results[kind];
    const Rich *symbol = beam_name_symbol(plan->arena, plan->problem, name->text);
    const WeightedTable *table = plan->resultants;
    if (table) {
        const Expr *formula = kind == RESULT_RESULTANT ? &table->weights->sum->name
                                                       : weighted_table_mean(table, COORDINATE_X);
        plan->results[kind] = worked_step(plan->ledger, symbol, formula, unit_of(plan, kind));
    } else {
        plan->results[kind] = worked_result(plan->ledger, symbol, name->left, unit_of(plan, kind));
    }
    chapter_line(plan->loads ? plan->loads : derived, plan->results[kind]);
    return plan->results[kind];
}

static SayingOfOne *cut_words(const ResultInfo *info, bool after) {
    const bool of_shear = info->component == COMPONENT_Y;
    if (info->side == CUT_AT)
        return of_shear ? say_shear_at : say_bending_at;
    if (after)
        return of_shear ? say_shear_after : say_bending_after;
    return of_shear ? say_shear_before : say_bending_before;
}

/* At an end of the beam, the cut is inside it. */
static WorkedValue *work_cut(BeamPlan *plan, Chapter *cuts, const ResultInfo *info,
                             const Expr *station) {
    Arena *arena = plan->arena;
    const bool after = beam_same_place(plan->beam, station->value, 0) ||
                       (info->side == CUT_RIGHT &&
                        !beam_same_place(plan->beam, station->value, plan->beam->length->value));
    WorkedValue *at =
        worked_result(plan->ledger, rich_math(arena, "x"), station, plan->length_unit);
    WorkedValues place = {0};
    LIST_PUSH(arena, place, at);
    chapter_state(cuts, cut_words(info, after)(arena, &STEP_VALUES), place, NULL);
    return beam_plan_cut(plan, cuts, rich_math(arena, info->symbol), at, after,
                         info->component == COMPONENT_Y);
}

static WorkedValue *work_result(const BeamSubject *beam, BeamResult result, NameInUse use) {
    BeamPlan *plan = beam->plan;
    Chapter *derived = beam->common.solution->derivation.chapter;
    const ResultInfo *info = result_info(result.kind);
    switch (info->family) {
    case OF_JOINT:
        return work_joint(plan, derived, result, use.name);
    case OF_LOADS:
        return work_resultant(plan, derived, result.kind, use.name);
    case OF_STATION:
        return work_cut(plan, beam->cuts, info, use.station);
    case OF_DIAGRAM:
        beam_plan_largest(plan, info->component == COMPONENT_Y);
        break;
    case OF_STRESS:
        beam_plan_stress(plan);
        break;
    }
    return plan->results[result.kind];
}

static double largest_force(const Beam *beam) {
    double largest = 0;
    for (size_t i = 0; i < beam->actions.count; i++)
        largest = fmax(
            largest,
            fabs(beam->actions.items[i].value->value) /
                (beam->actions.items[i].component == COMPONENT_MOMENT ? beam->length->value : 1));
    return largest;
}

/* The working is a second route to each result, and must arrive where the first did. */
static bool agrees(const BeamPlan *plan, const WorkedValue *worked, const Expr *name,
                   Error *error) {
    Quantity size = {.expr = expr_integer(plan->arena, 1)};
    Error ignored;
    units_read(plan->arena, worked->unit, plan->problem->units, &size, &ignored);
    const double reached = worked_value(worked) * size.expr->value;
    const double scale =
        largest_force(plan->beam) * pow(plan->beam->length->value, size.dimension.length);
    return fabs(reached - name->value) <=
               AGREEMENT * fabs(name->value) + AGREEMENT_NEAR_ZERO * scale ||
           fail(error, plan->beam->span,
                "the worked solution gives %s = %s, but equilibrium gives %s", name->text,
                number_general(reached, 9).text, number_general(name->value, 9).text);
}

static bool work_name(SubjectWork *work, NameInUse use, WorkedValue **worked, Error *error) {
    const BeamSubject *beam = (const BeamSubject *)work;
    BeamPlan *plan = beam->plan;
    BeamResult result = {0};
    if (!beam_result_named(plan->problem, use.name->text, &result))
        return true;
    *worked = work_result(beam, result, use);
    (*worked)->asked = true;
    if (!agrees(plan, *worked, use.name, error))
        return false;
    if (result_info(result.kind)->family == OF_STRESS)
        *worked = worked_result(plan->ledger,
                                beam_name_symbol(plan->arena, plan->problem, use.name->text),
                                use.name->left, unit_of(plan, result.kind));
    return true;
}

static bool shows_answer(const SubjectWork *work, const Answer *answer) {
    const BeamPlan *plan = ((const BeamSubject *)work)->plan;
    BeamResult result = {0};
    if (!beam_result_asked(plan->problem, answer, &result))
        return false;
    if (!answer->conversion)
        return !answer->labelled;
    return result_info(result.kind)->family == OF_STRESS &&
           strcmp(answer->unit, plan->results[result.kind]->unit) == 0;
}

static void settled(SubjectWork *work) {
    beam_plan_write_balances(((BeamSubject *)work)->plan);
}

const SolutionSubject BEAM_SOLUTION = {.is_in = is_in,
                                       .start = start,
                                       .symbol = beam_name_symbol,
                                       .phrase = beam_phrase,
                                       .remark = beam_remark,
                                       .opening = opening,
                                       .pose = pose,
                                       .task = task,
                                       .plan = plan_equilibrium,
                                       .work_name = work_name,
                                       .shows_answer = shows_answer,
                                       .settled = settled,
                                       .derived_heading = say_quantities_asked_heading};
