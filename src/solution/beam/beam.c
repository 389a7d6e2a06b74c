#include "solution/beam/beam.h"

#include "base/number.h"
#include "solution/beam/question.h"
#include "solution/beam/results.h"
#include "solution/beam/stress.h"
#include "solution/beam/stretches.h"
#include "solution/beam/unknowns.h"
#include "solution/question/cross_section.h"

#include <math.h>

/* The working and equilibrium agree to rounding: of the result, or near 0 of the largest force. */
static const double AGREEMENT = 1e-7;
static const double AGREEMENT_NEAR_ZERO = 1e-10;

/* A stress in numbers follows all that may lead to an unknown. */
enum { RANK_STRESS_ASKED = RANK_STRESS + 1 + BEAM_CHAPTERS };

typedef struct BeamSubject {
    SubjectWork common;
    BeamPlan *plan;
    StressPlan stresses;
} BeamSubject;

static bool is_in(const Problem *problem) {
    return problem->beam != NULL;
}

static SubjectWork *start(SubjectWork common, Error *error) {
    Solution *solution = common.solution;
    BeamSubject *beam = NEW(solution->arena, BeamSubject);
    *beam =
        (BeamSubject){.common = common, .plan = beam_plan_start(solution->working, RANK_STATICS)};
    if (!solution->section)
        return &beam->common;
    solution->section = section_in_own_units(solution->builder, solution->problem, error);
    if (!solution->section)
        return NULL;
    const Units units = solution->problem->units;
    beam->stresses =
        (StressPlan){beam->plan, beam->plan, RANK_STRESS_ASKED, solution->section->units,
                     .units = solution->problem->symbolic ? units : stress_customary_units(units)};
    return &beam->common;
}

static const Rich *opening(const SubjectWork *work) {
    const Solution *solution = work->solution;
    return (solution->problem->beam->joints.count > 0 ? say_beam_as_shown
                                                      : say_beam_loaded_as_shown)(solution->arena);
}

static bool pose(const SubjectWork *work, Document *document, Error *error) {
    Naming naming = work->solution->naming;
    naming.problem = problem_posed(naming.problem);
    return beam_pose(document, work->solution->builder, &naming, error);
}

static const Rich *task(const SubjectWork *work) {
    return beam_task(work->solution->arena, problem_posed(work->solution->problem));
}

static bool plan_beam(SubjectWork *work, Error *error) {
    (void)error;
    Solution *solution = work->solution;
    const Problem *problem = solution->problem;
    BeamPlan *plan = ((BeamSubject *)work)->plan;
    const bool in_letters = beam_solve_in_letters(solution, plan);
    beam_plan_diagrams_asked(plan);
    const bool section_is_worked =
        in_letters && problem->posed->section && problem->posed->section->symbolic;
    if (results_hold(beam_results_asked(plan->arena, problem), OF_STRESS) ||
        (!section_is_worked &&
         results_hold(beam_results_required(plan->arena, problem), OF_STRESS)))
        solution->needs = beam_bending_working(solution->builder, problem, solution->section);
    return true;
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
    BeamSubject *beam = (BeamSubject *)work;
    BeamPlan *plan = beam->plan;
    NamedResult named = {.name = use.name, .station = use.station};
    if (!beam_result_named(plan->problem, use.name->text, &named.result))
        return true;
    *worked = result_info(named.result.kind)->family == OF_STRESS
                  ? beam_plan_stress(&beam->stresses, named.result.kind)
                  : beam_plan_result(plan, work->solution->derivation.chapter, named);
    (*worked)->asked = true;
    return agrees(plan, *worked, use.name, error);
}

static void settled(SubjectWork *work) {
    const BeamSubject *beam = (const BeamSubject *)work;
    beam_stresses_settled(&beam->stresses);
    beam_plan_write(beam->plan);
}

const SolutionSubject BEAM_SOLUTION = {.is_in = is_in,
                                       .start = start,
                                       .symbol = beam_name_symbol,
                                       .phrase = beam_phrase,
                                       .remark = beam_remark,
                                       .opening = opening,
                                       .pose = pose,
                                       .task = task,
                                       .plan = plan_beam,
                                       .work_name = work_name,
                                       .settled = settled,
                                       .derived_heading = say_quantities_asked_heading};
