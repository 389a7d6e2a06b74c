/* Plans a beam's solution from what is asked, checks it and prints it. */
#include "solution/beam/beam.h"

#include "base/number.h"
#include "document/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "solution/area/solution.h"
#include "solution/beam/figure.h"
#include "solution/beam/plan.h"
#include "solution/beam/question.h"
#include "solution/question/derived.h"
#include "solution/question/question.h"

#include <string.h>

typedef struct BeamSolution {
    NameRule rule; /* puts the unknowns' values into a form */
    Naming naming;
    BeamPlan *plan;
    /* With unknowns that the reactions settle, equilibrium is worked in their letters first. */
    BeamPlan *in_letters;
    Derivation derivation;
    Chapter *cuts;
    bool needs_diagrams, needs_stress;
    Error *error;
} BeamSolution;

static WorkedValue *work_joint(BeamSolution *solution, BeamResult result, const Expr *name) {
    BeamPlan *plan = solution->plan;
    Arena *arena = plan->arena;
    const Rich *symbol = beam_name_symbol(arena, plan->problem, name->text);
    const char *unit = result.kind == RESULT_M ? plan->moment_unit : plan->force_unit;
    WorkedValue *worked =
        result.kind == RESULT_R
            ? NULL
            : beam_plan_reaction(plan, result.joint, (Component)(result.kind - RESULT_RX));
    if (worked)
        return worked;
    WorkedValue *along = beam_plan_reaction(plan, result.joint, COMPONENT_X);
    WorkedValue *across = beam_plan_reaction(plan, result.joint, COMPONENT_Y);
    if (result.kind == RESULT_R && result.joint->kind != JOINT_HINGE) {
        worked = worked_step(plan->ledger, symbol,
                             along ? FORMULA(arena, "sqrt(a^2 + b^2)", along, across)
                                   : FORMULA(arena, "abs(b)", across),
                             unit);
    } else {
        worked = worked_result(plan->ledger, symbol, name->left, unit);
        worked->remark = rich_words(arena, result.kind == RESULT_M ? "it is free to turn"
                                           : result.joint->kind == JOINT_ROLLER
                                               ? "a roller is free to slide"
                                               : "from the forces on the member to its left");
    }
    chapter_line(solution->derivation.chapter, worked);
    return worked;
}

static WorkedValue *work_resultant(BeamSolution *solution, ResultKind kind, const Expr *name) {
    BeamPlan *plan = solution->plan;
    Arena *arena = plan->arena;
    const Rich *symbol = beam_name_symbol(arena, plan->problem, name->text);
    const char *unit = kind == RESULT_RESULTANT ? plan->force_unit : plan->length_unit;
    if (plan->results[kind])
        return plan->results[kind];
    plan->results[kind] =
        !plan->resultants ? worked_result(plan->ledger, symbol, name->left, unit)
                          : worked_step(plan->ledger, symbol,
                                        kind == RESULT_RESULTANT
                                            ? &plan->resultants->weights->sum->name
                                            : weighted_table_mean(plan->resultants, COORDINATE_X),
                                        unit);
    chapter_line(plan->loads ? plan->loads : solution->derivation.chapter, plan->results[kind]);
    return plan->results[kind];
}

static WorkedValue *work_cut(BeamSolution *solution, ResultKind kind, const Expr *station) {
    BeamPlan *plan = solution->plan;
    Arena *arena = plan->arena;
    const bool of_shear = kind < RESULT_MOMENT;
    const bool after = beam_same_place(plan->beam, station->value, 0) ||
                       ((kind == RESULT_SHEAR_RIGHT || kind == RESULT_MOMENT_RIGHT) &&
                        !beam_same_place(plan->beam, station->value, plan->beam->length->value));
    WorkedValue *at =
        worked_result(plan->ledger, rich_math(arena, "x"), station, plan->length_unit);
    Step *step = chapter_say(solution->cuts,
                             rich_text(arena, "%s, left of a cut %s ",
                                       of_shear ? "The sum of the upward forces"
                                                : "The clockwise (sagging) moment of the forces",
                                       kind == RESULT_SHEAR || kind == RESULT_MOMENT ? "at"
                                       : after                                       ? "just after"
                                               : "just before"));
    step->link = "";
    step->tail = rich_words(arena, ", is");
    LIST_PUSH(arena, step->values, at);
    return beam_plan_cut(plan, solution->cuts, rich_math(arena, of_shear ? "V" : "M"), at, after,
                         of_shear);
}

static WorkedValue *work_result(BeamSolution *solution, BeamResult result, const Expr *name,
                                const Expr *station) {
    if (result.joint)
        return work_joint(solution, result, name);
    if (result.kind < RESULT_SHEAR)
        return work_resultant(solution, result.kind, name);
    if (result.kind < RESULT_SHEAR_MAX)
        return work_cut(solution, result.kind, station);
    solution->needs_diagrams = true;
    solution->needs_stress |= result.kind >= RESULT_STRESS_MAX;
    if (result.kind >= RESULT_STRESS_MAX)
        beam_plan_stress(solution->plan);
    else
        beam_plan_largest(solution->plan, result.kind == RESULT_SHEAR_MAX);
    return solution->plan->results[result.kind];
}

/* The working is a second route to each result, and must arrive where the first did. */
static void hold_against(BeamSolution *solution, const WorkedValue *worked, const Expr *name,
                         double scale) {
    const BeamPlan *plan = solution->plan;
    Quantity size = {.expr = expr_integer(plan->arena, 1)};
    Error ignored;
    units_read(plan->arena, worked->unit, plan->problem->units, &size, &ignored);
    const double reached = worked_value(worked) * size.expr->value;
    if (!(fabs(reached - name->value) <=
          1e-7 * fabs(name->value) +
              1e-10 * scale * pow(plan->beam->length->value, size.dimension.length)))
        fail(solution->error, plan->beam->span,
             "the worked solution gives %s = %s, but equilibrium gives %s", name->text,
             number_general(reached, 9).text, number_general(name->value, 9).text);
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

/* Works the results that a formula names, and makes them the names at hand. */
static void work_names(BeamSolution *solution, const Expr *formula, const Expr *station,
                       PropertyUses uses) {
    BeamPlan *plan = solution->plan;
    BeamResult result = {0};
    if (!formula)
        return;
    if (formula->kind != EXPR_NAME) {
        work_names(solution, formula->left, station, uses);
        work_names(solution, formula->right, station, uses);
        return;
    }
    WorkedValue *worked = NULL;
    if (beam_result_named(plan->problem, formula->text, &result)) {
        worked = work_result(solution, result, formula, station);
        worked->asked = true;
        hold_against(solution, worked, formula, largest_force(plan->beam));
        if (result.kind >= RESULT_STRESS_MAX)
            worked = worked_result(
                plan->ledger, beam_name_symbol(plan->arena, plan->problem, formula->text),
                formula->left, units_name(plan->arena, plan->problem->units, STRESS_DIMENSION));
    }
    for (size_t i = 0; !worked && i < uses.count; i++) {
        const PropertyUse *use = &uses.items[i];
        if (strcmp(use->name, formula->text) != 0)
            continue;
        worked = worked_result(
            plan->ledger,
            property_symbol(&solution->naming, use->property, &use->about, use->gross), use->value,
            property_unit(plan->arena, use->property, plan->problem->units.length));
        chapter_line(solution->derivation.chapter, worked);
    }
    if (worked)
        LIST_PUSH(plan->arena, solution->derivation.local,
                  (NamedWorkedValue){formula->text, worked});
}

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

static const Expr *put_in_unknown(NameRule *rule, const Expr *name) {
    const NamedWorkedValues *unknowns = &((const BeamSolution *)rule)->derivation.shared;
    for (size_t i = 0; i < unknowns->count; i++)
        if (strcmp(unknowns->items[i].name, name->text) == 0)
            return &unknowns->items[i].worked->name;
    return name;
}

static void solve_in_letters(BeamSolution *solution, Chapter *chapter, const Rich *conditions) {
    BeamPlan *plan = solution->plan;
    Arena *arena = plan->arena;
    const Problem *posed = solution->in_letters->problem;
    chapter_say(chapter, rich_text(arena, "It is required that %r, so", conditions));
    for (size_t i = 0; i < posed->conditions.count; i++)
        chapter_formula(
            chapter,
            rich_math(
                arena, "%r = %r",
                typeset_expr(
                    arena,
                    beam_decimal_form(plan, exact_simplify(arena, posed->conditions.items[i].left)),
                    &(Typesetting){0}),
                typeset_expr(arena,
                             beam_decimal_form(
                                 plan, exact_simplify(arena, posed->conditions.items[i].right)),
                             &(Typesetting){0})));
    chapter_say(chapter, rich_text(arena, "Solving for %r, and putting that into the reactions:",
                                   unknown_names(arena, posed)));
    for (size_t i = 0; i < plan->problem->givens.count; i++) {
        const Given *given = &plan->problem->givens.items[i];
        if (given->statement->keyword != KEYWORD_UNKNOWN)
            continue;
        WorkedValue *worked = worked_result(
            plan->ledger, typeset_name(arena, given->statement->name), given->value, given->unit);
        LIST_PUSH(arena, solution->derivation.shared,
                  (NamedWorkedValue){given->statement->name, worked});
        chapter_line(chapter, worked);
    }
    for (size_t i = 0; i < posed->beam->actions.count; i++) {
        const Action *action = &posed->beam->actions.items[i];
        const char *unit =
            action->component == COMPONENT_MOMENT ? plan->moment_unit : plan->force_unit;
        const Expr *value = plan->beam->actions.items[i].value;
        if (!action->joint || action->reversed) {
            plan->sizes[i] = worked_result(plan->ledger, NULL, expr_magnitude(arena, value), unit);
            continue;
        }
        const Expr *form = names_replace(
            arena, beam_decimal_form(plan, exact_simplify(arena, action->value)), &solution->rule);
        plan->sizes[i] =
            worked_step(plan->ledger, beam_reaction_symbol(arena, action->joint, action->component),
                        worked_of(form) ? form : expr_with_value(arena, form, value->value), unit);
        if (action->joint->kind == JOINT_HINGE)
            plan->sizes[i - 1] = plan->sizes[i];
        if (formula_has_names(form))
            chapter_line(chapter, plan->sizes[i]);
    }
}

static void plan_equilibrium(BeamSolution *solution) {
    BeamPlan *plan = solution->plan;
    Arena *arena = plan->arena;
    const Problem *problem = plan->problem;
    RichList conditions = {0};
    for (size_t i = 0; i < problem->conditions.count; i++)
        LIST_PUSH(arena, conditions,
                  condition_in_letters(&solution->naming, &problem->conditions.items[i]));
    if (can_work_in_letters(arena, problem->posed) &&
        problem->posed->beam->actions.count == plan->beam->actions.count) {
        solution->in_letters = beam_plan_start(arena, problem->posed, plan->ledger->figures);
        solution->in_letters->ledger->symbolic = true;
        beam_plan_reactions(solution->in_letters);
        beam_plan_settle(solution->in_letters);
        solve_in_letters(
            solution,
            working_chapter(&plan->working, BEAM_CONDITION, rich_words(arena, "Condition")),
            say_series(arena, conditions));
        return;
    }
    if (conditions.count > 0)
        state_unknowns(
            &solution->derivation,
            working_chapter(&plan->working, BEAM_FREE_BODY, rich_words(arena, "Condition")),
            say_series(arena, conditions));
    beam_plan_reactions(plan);
}

static void plan_answers(BeamSolution *solution) {
    BeamPlan *plan = solution->plan;
    Arena *arena = plan->arena;
    const Problem *problem = plan->problem;
    Derivation *derivation = &solution->derivation;
    solution->cuts =
        working_chapter(&plan->working, BEAM_INTERNAL, rich_words(arena, "Internal forces"));
    derivation->chapter = working_chapter(&plan->working, BEAM_DERIVED,
                                          rich_words(arena, "The quantities asked for"));
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        BeamResult result = {0};
        derivation->local = (NamedWorkedValues){0};
        work_names(solution, answer->expr, answer->station, answer->uses);
        const bool reached =
            answer->expr->kind == EXPR_NAME &&
            beam_result_named(problem, answer->expr->text, &result) &&
            (!answer->conversion || (result.kind >= RESULT_STRESS_MAX &&
                                     strcmp(answer->unit, plan->results[result.kind]->unit) == 0));
        if (!reached || (answer->labelled && !answer->conversion))
            derive_answer(derivation, &solution->naming, answer);
    }
    derivation->chapter = working_chapter(&plan->working, BEAM_CHECK, rich_words(arena, "Check"));
    for (size_t i = 0; !solution->in_letters && i < problem->conditions.count; i++) {
        const Condition *condition = &problem->conditions.items[i];
        derivation->local = (NamedWorkedValues){0};
        work_names(solution, condition->left, condition->station, condition->uses);
        work_names(solution, condition->right, condition->station, condition->uses);
        derive_check(derivation, condition);
    }
}

static void print_free_body(Document *document, const BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Beam *beam = plan->beam;
    document_add(document, ELEMENT_SUBHEADING, rich_words(arena, "Free-body diagram"));
    document_add(
        document, ELEMENT_PARAGRAPH,
        rich_text(
            arena,
            "The supports are replaced by their reactions, drawn in their positive directions%s.%s",
            beam->patches.count > 0 ? ", and the distributed loads by their resultants" : "",
            beam->member_count > 1 ? " A hinge carries no moment: the members are parted there, "
                                     "and its force acts on the two in opposite directions."
                                   : ""))
        ->keep_with_next = true;
    document_add_figure(document, beam_figure_free_body(arena, beam, plan->problem->units));
}

static bool print_cross_section(Document *document, const Builder *builder,
                                const Problem *cross_section, Style style, Error *error) {
    const bool is_tabulated = !cross_section->block && cross_section->answers.count == 1;
    if (is_tabulated)
        return true;
    AreaSolution *solution =
        area_solution_plan(document->arena, builder, cross_section, style, error);
    return solution && area_solution_print(document, solution, error);
}

static bool print_working(Document *document, const Builder *builder, BeamSolution *solution,
                          const Problem *cross_section, Error *error) {
    BeamPlan *plan = solution->plan;
    BeamPlan *first = solution->in_letters ? solution->in_letters : plan;
    working_print(document, &plan->working, BEAM_FREE_BODY, BEAM_FREE_BODY);
    print_free_body(document, first);
    working_print(document, &first->working, BEAM_LOADS, BEAM_EQUILIBRIUM);
    working_print(document, &plan->working, BEAM_CONDITION, BEAM_INTERNAL);
    if (solution->needs_diagrams || plan->beam->diagrams)
        beam_print_diagrams(document, plan);
    working_print(document, &plan->working, BEAM_LARGEST, BEAM_LARGEST);
    if (solution->needs_stress && cross_section &&
        !print_cross_section(document, builder, cross_section, solution->naming.style, error))
        return false;
    working_print(document, &plan->working, BEAM_STRESS, BEAM_CHECK);
    document_add(document, ELEMENT_SUBHEADING,
                 rich_words(plan->arena, plan->problem->answers.count > 1 ? "Answers" : "Answer"));
    beam_write_answers(document, plan->problem, solution->naming.style);
    return true;
}

bool compose_beam(Document *document, const Builder *builder, const Problem *problem, Style style,
                  Form form, Error *error) {
    Arena *arena = document->arena;
    if (form == FORM_KEY) {
        beam_write_answers(document, problem, style);
        return true;
    }
    const Builder here = {arena, builder->library, NULL};
    const Problem *cross_section =
        problem->section ? beam_cross_section(&here, problem, error) : NULL;
    const Problem *posed_section = cross_section && problem->posed
                                       ? beam_cross_section(&here, problem->posed, error)
                                       : cross_section;
    if ((problem->section && !posed_section) ||
        (form != FORM_WORKING &&
         !beam_write_question(document, problem, posed_section, style, error)))
        return false;
    if (form == FORM_QUESTION)
        return true;
    Error disagreement = {0};
    BeamSolution solution = {.rule = {put_in_unknown},
                             .naming = {arena, problem, style},
                             .plan = beam_plan_start(arena, problem, style.figures),
                             .error = &disagreement};
    solution.derivation.working = &solution.plan->working;
    plan_equilibrium(&solution);
    plan_answers(&solution);
    if (disagreement.message[0]) {
        *error = disagreement;
        return false;
    }
    beam_plan_settle(solution.plan);
    if (form == FORM_TABLES) {
        working_print_blank(document,
                            &(solution.in_letters ? solution.in_letters : solution.plan)->working);
        return true;
    }
    if (form == FORM_SOLVED)
        document_add(document, ELEMENT_SUBHEADING, rich_words(arena, "Solution"))->major = true;
    return print_working(document, builder, &solution, cross_section, error);
}
