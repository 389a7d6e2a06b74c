#include "solution/beam/unknowns.h"

#include "maths/exact/exact.h"
#include "model/problem/typed_section.h"
#include "solution/area/section_work.h"
#include "solution/beam/condition.h"
#include "solution/beam/question.h"
#include "solution/beam/results.h"
#include "solution/beam/stress.h"
#include "solution/beam/stretches.h"
#include "solution/question/cross_section.h"
#include "solution/working/decimal_form.h"

/* A condition is solved after the statics, or after a cross-section that is known. */
enum { AFTER_STATICS = RANK_STATICS + BEAM_CHAPTERS, AFTER_SECTION = RANK_STRESS };

/* A working of its own, printed among the solution's chapters. */
typedef struct Interlude {
    Passage passage;
    Working *working;
} Interlude;

static bool print_interlude(const Passage *self, Document *document, Error *error) {
    return working_print(document, ((const Interlude *)self)->working, error);
}

typedef struct Design {
    Solution *solution;
    const Problem *posed;
    NamedResults required;
    bool section_varies;
    const Section *section; /* as it is worked; in letters if it varies */
    BeamPlan *statics;      /* in letters; NULL if the loads and places are all known */
    StressPlan stresses;    /* its plan works the section in letters, and the stress; may be NULL */
    size_t section_values;  /* how many values of that plan's ledger are the section's */
} Design;

static bool holds_letters(const Expr *value) {
    return value && expr_has(value, EXPR_HAS_SYMBOL);
}

static bool statics_varies(const Design *design) {
    const Beam *beam = design->posed->beam;
    bool varies = holds_letters(beam->length);
    for (size_t i = 0; i < beam->actions.count; i++) {
        const Action *action = &beam->actions.items[i];
        varies |= holds_letters(action->value) || holds_letters(action->at);
    }
    for (size_t i = 0; i < beam->loads.count; i++) {
        const Load *load = &beam->loads.items[i];
        varies |=
            holds_letters(load->from) || holds_letters(load->to) || holds_letters(load->curve);
    }
    for (size_t i = 0; i < design->required.count; i++)
        varies |= holds_letters(design->required.items[i].station);
    return varies;
}

static BeamPlan *start_letters(const Design *design) {
    const Solution *solution = design->solution;
    Working *working = working_new(solution->arena, design->posed, solution->naming.style.figures);
    working->ledger.symbolic = true;
    return beam_plan_start(working, RANK_STATICS);
}

/* False unless every line has a form. */
static bool settle(BeamPlan *letters) {
    working_settle(letters->working);
    for (size_t i = 0; i < letters->ledger->worked_values.count; i++)
        if (!letters->ledger->worked_values.items[i]->exact)
            return false;
    return true;
}

static bool work_section(Design *design, bool for_stress) {
    const Solution *solution = design->solution;
    Arena *arena = solution->arena;
    Problem *conditions = arena_copy(arena, design->posed, 1, sizeof *conditions);
    conditions->answers.count = 0;
    conditions->symbolic = true;
    Naming naming = solution->naming;
    naming.problem = conditions;
    AskedSection asked = asked_in_own_units(arena, conditions, design->section);
    if (for_stress)
        asked.asked = beam_bending_working(solution->builder, conditions, design->section);
    Error ignored;
    SectionWork *work = section_work(solution->builder, &naming, design->stresses.plan->working,
                                     asked, true, &ignored);
    for (size_t i = 0; work && i < asked.asked.count; i++)
        section_work_value(work, &asked.asked.items[i])->asked = true;
    design->section_values = design->stresses.plan->ledger->worked_values.count;
    return work != NULL;
}

/* Whether every condition sets a stress, as it is, equal to something else. */
static bool limits_stress(const Problem *posed) {
    for (size_t i = 0; i < posed->conditions.count; i++) {
        const Expr *left = posed->conditions.items[i].left;
        BeamResult result = {0};
        if (left->kind != EXPR_NAME || !beam_result_named(posed, left->text, &result) ||
            result_info(result.kind)->family != OF_STRESS)
            return false;
    }
    return true;
}

/* Where the unknowns are all sizes of the section, they take the unit that it was typed in. */
static const Section *section_to_work(const Design *design) {
    const Problem *posed = design->posed;
    if (design->statics || posed->symbolic || !limits_stress(posed))
        return posed->section;
    for (size_t i = 0; i < posed->givens.count; i++) {
        const Given *given = &posed->givens.items[i];
        if (given->statement->keyword == KEYWORD_UNKNOWN &&
            !dimension_equal(given->quantity.dimension, DIMENSION_OF_LENGTH(1)))
            return posed->section;
    }
    const bool names_properties =
        problem_asked_section(design->solution->arena, posed).required.count > 0;
    return names_properties ? posed->section : section_as_typed(design->solution->builder, posed);
}

/* An unknown size in the problem's unit has the stress worked in that too. */
static bool work_stresses(Design *design, BeamPlan *statics) {
    const Problem *posed = design->posed;
    Arena *arena = design->solution->arena;
    const bool for_stress = results_hold(design->required, OF_STRESS);
    design->section = design->section_varies ? section_to_work(design) : design->solution->section;
    const bool as_typed = design->section_varies && design->section != posed->section;
    const bool is_customary =
        (!design->section_varies || as_typed) && !posed->symbolic && limits_stress(posed);
    design->stresses =
        (StressPlan){.plan = start_letters(design),
                     .statics = statics,
                     .rank = RANK_STRESS,
                     .worked_in = design->section->units,
                     .letters_in = as_typed ? design->section->units.length : NULL,
                     .units = is_customary ? stress_customary_units(posed->units) : posed->units};
    design->stresses.plan->ledger->inexact_is_fixed = inexact_values_are_fixed(arena, posed);
    if ((for_stress && beam_bending(arena, posed->beam, posed->section).skew) ||
        (design->section_varies && !work_section(design, for_stress)))
        return false;
    for (size_t i = 0; i < design->required.count; i++) {
        const ResultKind kind = design->required.items[i].result.kind;
        if (result_info(kind)->family == OF_STRESS)
            beam_plan_stress(&design->stresses, kind);
    }
    return settle(design->stresses.plan);
}

/* The results that the conditions name, but for stresses. */
static void work_statics(BeamPlan *plan, NamedResults required) {
    Chapter *other = beam_chapter(plan, BEAM_LARGEST, NULL);
    for (size_t i = 0; i < required.count; i++)
        if (result_info(required.items[i].result.kind)->family != OF_STRESS)
            beam_plan_result(plan, other, required.items[i]);
}

static bool uses_section(const Design *design) {
    return results_hold(design->required, OF_STRESS) ||
           problem_asked_section(design->solution->arena, design->posed).required.count > 0;
}

/* Whether all that the conditions take from the section has its exact form. */
static bool is_exact(Arena *arena, const Problem *posed) {
    const Bending bending = beam_bending(arena, posed->beam, posed->section);
    unsigned traits = bending.upper.modulus->traits | bending.lower.modulus->traits;
    const PropertyUses uses = problem_asked_section(arena, posed).required;
    for (size_t i = 0; i < uses.count; i++)
        traits |= uses.items[i].value->traits;
    return !(traits & EXPR_HAS_INEXACT);
}

/* Statics that holds no unknown is worked in the plan that is given. */
static bool work_forwards(Design *design, BeamPlan *known) {
    BeamPlan *statics = design->statics ? design->statics : known;
    work_statics(statics, design->statics ? design->required
                                          : beam_results_required(known->arena, known->problem));
    return !uses_section(design) || work_stresses(design, statics);
}

static void write_letters(BeamPlan *letters, size_t first_in_decimals) {
    if (!letters->problem->symbolic)
        beam_use_decimals(letters, first_in_decimals);
    beam_plan_write(letters);
}

/* A section keeps forms such as 2b⁴/3, unless they are clumsy. */
static void add_stresses(const Design *design, int rank) {
    BeamPlan *letters = design->stresses.plan;
    Ledger section = *letters->ledger;
    section.worked_values.count = design->section_values;
    write_letters(letters, ledger_needs_decimals(&section) ? 0 : design->section_values);
    Interlude *interlude = NEW(letters->arena, Interlude);
    *interlude = (Interlude){{print_interlude}, letters->working};
    working_passage(design->solution->working, rank, &interlude->passage);
}

bool beam_solve_in_letters(Solution *solution, BeamPlan *plan) {
    Arena *arena = plan->arena;
    const Problem *posed = plan->problem->posed;
    if (!posed || posed->beam->actions.count != plan->beam->actions.count)
        return false;
    Design design = {solution, posed, beam_results_required(arena, posed),
                     .section_varies = posed->section && posed->section->symbolic};
    design.statics = statics_varies(&design) ? start_letters(&design) : NULL;
    /* It is thrown away, so that a failure leaves no trace in the solution. */
    BeamPlan *trial =
        beam_plan_start(working_new(arena, plan->problem, plan->ledger->figures), RANK_STATICS);
    if (!work_forwards(&design, trial) || (design.statics && !settle(design.statics)))
        return false;
    const bool has_stresses = design.stresses.plan != NULL;
    const ConditionForms forms = {
        .of_stress = has_stresses && limits_stress(posed),
        .units = has_stresses ? design.stresses.units : posed->units,
        .letters_in = design.stresses.letters_in,
        .inexact_is_fixed = !has_stresses || design.stresses.plan->ledger->inexact_is_fixed ||
                            is_exact(arena, posed)};
    const Equations equations = beam_equations(plan, forms);
    if (equations.count == 0)
        return false;

    if (design.statics) {
        write_letters(design.statics, 0);
        solution->working->in_letters = design.statics->working;
    } else {
        beam_plan_diagrams_asked(plan);
        work_forwards(&design, plan);
    }
    const int rank = has_stresses && !design.section_varies ? AFTER_SECTION : AFTER_STATICS;
    if (has_stresses)
        add_stresses(&design, rank);
    Chapter *chapter = working_chapter(plan->working, rank, say_condition_heading(arena));
    plan->unknowns = beam_solve_equations(solution, plan, chapter, equations, forms);
    if (design.statics) {
        plan->rank = rank + 1;
        plan->letters = design.statics;
        plan->solved = chapter;
    }
    solution->unknowns_solved = true;
    return true;
}
