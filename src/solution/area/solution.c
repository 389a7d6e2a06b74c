#include "solution/area/solution.h"

#include "base/number.h"
#include "document/typeset.h"
#include "maths/exact/exact.h"
#include "solution/area/area.h"
#include "solution/drafting/section_figure.h"
#include "solution/parts/profile_data.h"
#include "solution/question/derived.h"
#include "solution/question/question.h"
#include "solution/working/decimal_form.h"

#include <math.h>

struct AreaSolution {
    Plan plan;
    Area *net, *gross;
    /* With unknowns, the conditions worked in their letters, where that can be done. They are then
     * checked by substitution, and only the answers are worked in numbers. */
    AreaSolution *in_letters;
    Equations equations;        /* that it ends in */
    const char *not_integrated; /* why, if integration was asked for in vain */
};

/* The working and the outline agree to rounding; this only has to tell a slip from that. */
static const double AGREEMENT = 1e-7;

/* A section with no cuts is its own gross section. */
static bool is_of_net(const Problem *problem, const PropertyUse *use) {
    return !use->gross ||
           (use->section->parts.count == problem->section->parts.count &&
            use->section->lamina.moments.area == problem->section->lamina.moments.area);
}

static PropertyUses uses_of(const AreaSolution *solution, bool net) {
    Arena *arena = solution->plan.arena;
    const Problem *problem = solution->plan.problem;
    const size_t conditions = solution->in_letters ? 0 : problem->conditions.count;
    PropertyUses uses = {0};
    for (size_t i = 0; i < problem->answers.count + conditions; i++) {
        const PropertyUses some = i < problem->answers.count
                                      ? problem->answers.items[i].uses
                                      : problem->conditions.items[i - problem->answers.count].uses;
        for (size_t u = 0; u < some.count; u++)
            if (is_of_net(problem, &some.items[u]) == net)
                LIST_PUSH(arena, uses, some.items[u]);
    }
    return uses;
}

static bool agrees(const Area *area, const PropertyUse *use, double reached) {
    const double value = use->value->value;
    const Moments *moments = &area->section->lamina.moments;
    if (use->property == PROPERTY_THETA) {
        /* Near a circle's equal moments the angle is ill-conditioned, and means little. */
        const Principal principal = inertia_principal(moments->central);
        return fabs(remainder(reached - value, 180)) < 1e-4 ||
               principal.major - principal.minor < AGREEMENT * principal.major;
    }
    const double scale = lamina_scale(&area->section->lamina, use->property);
    return fabs(reached - value) <= AGREEMENT * fmax(fabs(value), 0.01 * scale);
}

static Area *area_for(AreaSolution *solution, const PropertyUse *use) {
    Plan *plan = &solution->plan;
    if (is_of_net(plan->problem, use))
        return solution->net;
    if (!solution->gross)
        solution->gross = area_start(plan, use->section, solution->net, uses_of(solution, false));
    return solution->gross;
}

static WorkedValue *work_use(AreaSolution *solution, const PropertyUse *use) {
    return area_property(area_for(solution, use), use->property, &use->about, use->value);
}

/* Properties are worked in the order of a book, whatever the order of the questions. Last come
 * those that may be read off the others' working: the area, the mass and the smaller of two moduli.
 */
static bool work_uses(AreaSolution *solution, PropertyUses uses, Error *error) {
    for (int round = 0; round < 2 * PROPERTY_COUNT; round++) {
        for (size_t i = 0; i < uses.count; i++) {
            const PropertyUse *use = &uses.items[i];
            const bool late = use->property == PROPERTY_WEL_X || use->property == PROPERTY_WEL_Y ||
                              ((use->property == PROPERTY_A || use->property == PROPERTY_MASS) &&
                               !solution->net->by_integration);
            if ((int)use->property + late * PROPERTY_COUNT != round)
                continue;
            const double reached = worked_value(work_use(solution, use));
            if (agrees(area_for(solution, use), use, reached))
                continue;
            const Block *block = solution->plan.problem->block;
            fail(error, block ? block->name_span : NO_SPAN,
                 "the worked solution gives %s = %s, but the outline gives %s", use->name,
                 number_general(reached, 9).text, number_general(use->value->value, 9).text);
            return error_hint(error, "if it uses shapes of your own, hold their formulas against "
                                     "their outlines with `sectionbook check`");
        }
    }
    return true;
}

static NamedWorkedValues name_uses(AreaSolution *solution, PropertyUses uses) {
    NamedWorkedValues names = {0};
    for (size_t i = 0; i < uses.count; i++)
        LIST_PUSH(solution->plan.arena, names,
                  (NamedWorkedValue){uses.items[i].name, work_use(solution, &uses.items[i])});
    return names;
}

static void state_conditions(Plan *plan, Derivation *derivation) {
    Arena *arena = plan->arena;
    const Problem *problem = plan->problem;
    RichList conditions = {0};
    for (size_t i = 0; i < problem->conditions.count; i++)
        LIST_PUSH(arena, conditions,
                  condition_in_letters(&plan->naming, &problem->conditions.items[i]));
    Chapter *chapter =
        working_chapter(plan->working, RANK_CONDITIONS, rich_words(arena, "Condition"));
    state_unknowns(derivation, chapter, say_series(arena, conditions));
}

static void derive_answers(AreaSolution *solution) {
    Plan *plan = &solution->plan;
    Arena *arena = plan->arena;
    const Problem *problem = plan->problem;
    Derivation derivation = {.working = plan->working, .equations = solution->equations};
    if (problem->conditions.count > 0)
        state_conditions(plan, &derivation);
    const Rich *heading = problem->section ? rich_words(arena, "Derived results") : NULL;
    derivation.chapter = working_chapter(plan->working, RANK_DERIVED, heading);
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        derivation.local = name_uses(solution, answer->uses);
        derive_answer(&derivation, &plan->naming, answer);
    }
    derivation.chapter = working_chapter(plan->working, RANK_CHECK, rich_words(arena, "Check"));
    for (size_t i = 0; i < problem->conditions.count; i++) {
        Condition condition = problem->conditions.items[i];
        if (solution->in_letters) {
            condition.left = solution->equations.items[i].left;
            condition.right = solution->equations.items[i].right;
            condition.uses = (PropertyUses){0};
        }
        derivation.local = name_uses(solution, condition.uses);
        derive_check(&derivation, &condition);
    }
}

static AreaSolution *solution_start(Arena *arena, const Builder *builder, const Problem *problem,
                                    Style style) {
    AreaSolution *solution = NEW(arena, AreaSolution);
    Plan *plan = &solution->plan;
    Working *working = NEW(arena, Working);
    *working = working_start(arena, problem, style.figures);
    *plan = (Plan){.arena = arena,
                   .builder = builder,
                   .problem = problem,
                   .naming = {arena, problem, style},
                   .section = problem->section,
                   .symbolic = problem->symbolic,
                   .working = working,
                   .ledger = &working->ledger};
    for (size_t power = 0; power < COUNT_OF(plan->length_units); power++)
        plan->length_units[power] = units_name(arena, problem->units, DIMENSION_OF_LENGTH(power));
    return solution;
}

static bool work_section(AreaSolution *solution, Error *error) {
    Plan *plan = &solution->plan;
    const PropertyUses uses = uses_of(solution, true);
    solution->net = area_start(plan, plan->problem->section, NULL, uses);
    solution->net->by_integration =
        integration_applies(plan->arena, plan->problem, &solution->not_integrated);
    return work_uses(solution, uses, error) && work_uses(solution, uses_of(solution, false), error);
}

/* Sets in_letters if every step of the conditions has a short form in the unknowns. */
static void plan_in_letters(AreaSolution *solution) {
    Plan *plan = &solution->plan;
    Arena *arena = plan->arena;
    const Problem *problem = plan->problem;
    if (!problem->posed || !problem->posed->section || problem->symbolic)
        return;
    Problem *posed = arena_copy(arena, problem->posed, 1, sizeof *posed);
    posed->answers.count = 0;
    posed->symbolic = true;
    AreaSolution *letters = solution_start(arena, plan->builder, posed, plan->naming.style);
    Ledger *ledger = letters->plan.ledger;
    ledger->inexact_is_fixed = inexact_values_are_fixed(arena, posed);
    Error error;
    if (!work_section(letters, &error))
        return;
    working_settle(letters->plan.working);
    for (size_t i = 0; i < ledger->worked_values.count; i++)
        if (!ledger->worked_values.items[i]->exact)
            return;
    const bool exact = !ledger_needs_decimals(ledger);
    solution->equations = equations_in_unknowns(arena, problem, ledger->figures, exact);
    if (ledger->worked_values.count == 0 || solution->equations.count == 0)
        return;
    if (!exact)
        ledger_use_decimals(ledger);
    solution->in_letters = letters;
    for (size_t i = 0; i < letters->plan.tabulated.count; i++)
        LIST_PUSH(arena, plan->tabulated, letters->plan.tabulated.items[i]);
    plan->density = letters->plan.density;
}

AreaSolution *area_solution_plan(Arena *arena, const Builder *builder, const Problem *problem,
                                 Style style, Error *error) {
    AreaSolution *solution = solution_start(arena, builder, problem, style);
    plan_in_letters(solution);
    if (problem->section && !work_section(solution, error))
        return NULL;
    Chapter *parts = solution->in_letters ? solution->net->chapters[TOPIC_PARTS] : NULL;
    if (parts)
        parts->heading =
            rich_text(arena, "%r, with %r known", parts->heading, unknown_names(arena, problem));
    derive_answers(solution);
    working_settle(solution->plan.working);
    return solution;
}

static bool print_integrals(Document *document, const Area *area, Error *error) {
    const size_t count = area->derivations.count;
    Integral *integrals = NEW_ARRAY(document->arena, Integral, count);
    for (size_t i = 0; i < count; i++) {
        integrals[i] = area->derivations.items[i].integral;
        integrals[i].figures = worked_figures(area->derivations.items[i].worked);
    }
    return compose_integration(document, area->plan->problem, integrals, count, error);
}

bool area_solution_print(Document *document, AreaSolution *solution, Error *error) {
    Plan *plan = &solution->plan;
    const Area *net = solution->net;
    if (solution->in_letters && !area_solution_print(document, solution->in_letters, error))
        return false;
    if (solution->not_integrated && !solution->in_letters)
        document_add(document, ELEMENT_NOTE, rich_words(plan->arena, solution->not_integrated));
    working_print(document, plan->working, RANK_CONDITIONS, RANK_CONDITIONS);
    if (net && net->derivations.count > 0 && !print_integrals(document, net, error))
        return false;
    if (net && ((net->parts.count > 0 && !solution->in_letters) || net->has_principal_axes))
        document_add_figure(
            document,
            section_figure_solution(plan->arena, problem_asked_section(plan->arena, plan->problem),
                                    net->has_principal_axes));
    working_print(document, plan->working, TOPIC_PARTS, RANK_CHECK);
    return true;
}

void area_solution_print_blank(Document *document, const AreaSolution *solution) {
    if (solution->in_letters)
        working_print_blank(document, solution->in_letters->plan.working);
    working_print_blank(document, solution->plan.working);
}

void area_solution_print_tabulated(Document *document, const AreaSolution *solution) {
    profile_data_print(document, &solution->plan);
}
