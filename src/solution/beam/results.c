#include "solution/beam/results.h"

#include "solution/beam/cuts.h"
#include "solution/beam/largest.h"
#include "solution/beam/loads.h"
#include "solution/beam/question.h"
#include "solution/beam/reactions.h"

static const char *unit_of(const BeamPlan *plan, ResultKind kind) {
    return units_name(plan->arena, plan->problem->units, result_info(kind)->dimension);
}

static const Rich *why_without_equation(Arena *arena, BeamResult result) {
    if (result.kind == RESULT_M)
        return say_free_to_turn(arena);
    return result.joint->kind == JOINT_ROLLER ? say_free_to_slide(arena)
                                              : say_from_left_member(arena);
}

static WorkedValue *work_joint(BeamPlan *plan, Chapter *other, BeamResult result,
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
    chapter_line(other, worked);
    return worked;
}

static WorkedValue *work_resultant(BeamPlan *plan, Chapter *other, ResultKind kind,
                                   const Expr *name) {
    if (plan->results[kind])
        return plan->results[kind];
    const Rich *symbol = beam_name_symbol(plan->arena, plan->problem, name->text);
    const Expr *formula = beam_plan_total(plan, kind);
    plan->results[kind] =
        formula ? worked_step(plan->ledger, symbol, formula, unit_of(plan, kind))
                : worked_result(plan->ledger, symbol, name->left, unit_of(plan, kind));
    chapter_line(formula ? plan->loads : other, plan->results[kind]);
    return plan->results[kind];
}

WorkedValue *beam_plan_result(BeamPlan *plan, Chapter *other, NamedResult named) {
    const ResultInfo *info = result_info(named.result.kind);
    if (info->family == OF_JOINT)
        return work_joint(plan, other, named.result, named.name);
    if (info->family == OF_LOADS)
        return work_resultant(plan, other, named.result.kind, named.name);
    if (info->family == OF_STATION)
        return beam_plan_cut(plan, info, named.station);
    return beam_plan_largest(plan, named.result.kind);
}
