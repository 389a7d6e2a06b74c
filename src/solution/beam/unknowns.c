#include "solution/beam/unknowns.h"

#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "solution/beam/figure.h"
#include "solution/beam/question.h"
#include "solution/question/question.h"

#include <string.h>

static bool names_only_reactions(const Problem *problem, const Expr *formula) {
    BeamResult result = {0};
    if (!formula)
        return true;
    if (formula->kind == EXPR_NAME)
        return find_given(problem, formula->text) ||
               (beam_result_named(problem, formula->text, &result) && result.joint);
    return names_only_reactions(problem, formula->left) &&
           names_only_reactions(problem, formula->right);
}

static bool can_work_in_letters(Arena *arena, const Problem *posed) {
    for (size_t i = 0; posed && i < posed->conditions.count; i++) {
        const Condition *condition = &posed->conditions.items[i];
        if (!names_only_reactions(posed, condition->left) ||
            !names_only_reactions(posed, condition->right) ||
            !exact_simplify(arena, condition->left) || !exact_simplify(arena, condition->right))
            return false;
    }
    for (size_t i = 0; posed && i < posed->beam->actions.count; i++)
        if (!exact_simplify(arena, posed->beam->actions.items[i].value) ||
            !exact_simplify(arena, posed->beam->actions.items[i].at))
            return false;
    return posed != NULL;
}

typedef struct FoundUnknowns {
    NameRule rule; /* puts their values into a form */
    NamedWorkedValues values;
} FoundUnknowns;

static const Expr *put_in_unknown(NameRule *rule, const Expr *name) {
    const NamedWorkedValues *unknowns = &((const FoundUnknowns *)rule)->values;
    for (size_t i = 0; i < unknowns->count; i++)
        if (strcmp(unknowns->items[i].name, name->text) == 0)
            return &unknowns->items[i].worked->name;
    return name;
}

static const Expr *short_form(const BeamPlan *plan, const Expr *value) {
    return beam_decimal_form(plan, exact_simplify(plan->arena, value));
}

static void state_equations(Solution *solution, const BeamPlan *plan, Chapter *chapter) {
    Arena *arena = plan->arena;
    const Problem *posed = plan->problem->posed;
    chapter_say(chapter, say_it_is_required_so(arena, conditions_in_letters(&solution->naming)));
    for (size_t i = 0; i < posed->conditions.count; i++) {
        const Condition *condition = &posed->conditions.items[i];
        const Rich *left =
            typeset_expr(arena, short_form(plan, condition->left), &(Typesetting){0});
        const Rich *right =
            typeset_expr(arena, short_form(plan, condition->right), &(Typesetting){0});
        chapter_formula(chapter, rich_math(arena, "%r = %r", left, right));
    }
    chapter_say(chapter, say_solving_for_reactions(arena, unknown_names(arena, posed)));
    const WorkedValues values = derive_unknowns(&solution->derivation);
    for (size_t i = 0; i < values.count; i++)
        chapter_line(chapter, values.items[i]);
}

static void put_into_reactions(BeamPlan *plan, Chapter *chapter, FoundUnknowns unknowns) {
    Arena *arena = plan->arena;
    const Problem *posed = plan->problem->posed;
    for (size_t i = 0; i < posed->beam->actions.count; i++) {
        const Action *action = &posed->beam->actions.items[i];
        const char *unit =
            action->component == COMPONENT_MOMENT ? plan->moment_unit : plan->force_unit;
        const Expr *value = plan->beam->actions.items[i].value;
        if (!action->joint || action->reversed) {
            plan->sizes[i] = worked_result(plan->ledger, NULL, expr_magnitude(arena, value), unit);
            continue;
        }
        const Expr *form = names_replace(arena, short_form(plan, action->value), &unknowns.rule);
        plan->sizes[i] =
            worked_step(plan->ledger, beam_reaction_symbol(arena, action->joint, action->component),
                        worked_of(form) ? form : expr_with_value(arena, form, value->value), unit);
        if (action->joint->kind == JOINT_HINGE)
            plan->sizes[i - 1] = plan->sizes[i];
        if (formula_has_names(form))
            chapter_line(chapter, plan->sizes[i]);
    }
}

bool beam_solve_in_letters(Solution *solution, BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Problem *posed = plan->problem->posed;
    if (!can_work_in_letters(arena, posed) ||
        posed->beam->actions.count != plan->beam->actions.count)
        return false;
    Working *working = working_new(arena, posed, plan->ledger->figures);
    working->ledger.symbolic = true;
    BeamPlan *letters = beam_plan_start(working);
    beam_plan_reactions(letters);
    working_settle(working);
    beam_plan_write_balances(letters);
    solution->working->in_letters = working;
    solution->unknowns_solved = true;

    Chapter *chapter = working_chapter(plan->working, BEAM_CONDITION, say_condition_heading(arena));
    state_equations(solution, plan, chapter);
    put_into_reactions(plan, chapter,
                       (FoundUnknowns){{put_in_unknown}, solution->derivation.shared});
    return true;
}
