#include "solution/beam/plan.h"

#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "solution/working/decimal_form.h"

BeamPlan *beam_plan_start(Working *working, int rank) {
    Arena *arena = working->ledger.arena;
    const Problem *problem = working->problem;
    BeamPlan *plan = NEW(arena, BeamPlan);
    *plan = (BeamPlan){.arena = arena,
                       .problem = problem,
                       .beam = problem->beam,
                       .working = working,
                       .ledger = &working->ledger,
                       .rank = rank,
                       .length_unit = problem->units.length->name,
                       .force_unit = problem->units.force->name,
                       .moment_unit = units_name(arena, problem->units, MOMENT_DIMENSION),
                       .sizes = NEW_ARRAY(arena, WorkedValue *, problem->beam->actions.count)};
    return plan;
}

Chapter *beam_chapter(BeamPlan *plan, int place, const Rich *heading) {
    return working_chapter(plan->working, plan->rank + place, heading);
}

const Diagram *beam_plan_diagram(BeamPlan *plan) {
    if (!plan->diagram)
        plan->diagram = beam_diagram(plan->arena, plan->beam);
    return plan->diagram;
}

WorkedValue *beam_value(BeamPlan *plan, const Expr *value, const char *unit) {
    return worked_result(plan->ledger, NULL, value, unit);
}

const Expr *beam_shown_form(const BeamPlan *plan, const Expr *value) {
    const Expr *form = expr_has(value, EXPR_HAS_SYMBOL) ? exact_simplify(plan->arena, value) : NULL;
    if (!form || !expr_has(form, EXPR_HAS_SYMBOL))
        return NULL;
    return plan->problem->symbolic ? form
                                   : decimal_form(plan->arena, form, plan->ledger->figures + 1);
}

const Rich *beam_quantity(const BeamPlan *plan, const Expr *value, const char *unit) {
    const Typesetting how = {.figures = plan->ledger->figures, .slashes = true};
    const Expr *form = beam_shown_form(plan, value);
    return form ? typeset_expr(plan->arena, form, &how)
                : typeset_measure(plan->arena, expr_inexact(plan->arena, value->value),
                                  value->value == 0 ? "" : unit, &how);
}

static const Expr *calls_as_numbers(Arena *arena, const Expr *expr) {
    if (!expr || !expr->left)
        return expr;
    if (expr->kind == EXPR_CALL && !expr_has(expr, EXPR_HAS_SYMBOL))
        return expr_inexact(arena, expr->value);
    return expr_rebuild(arena, expr, calls_as_numbers(arena, expr->left),
                        calls_as_numbers(arena, expr->right));
}

const Expr *beam_in_decimals(Arena *arena, const Expr *value) {
    enum { MOST_NODES = 20000 };
    const Expr *shorter = inexact_as_decimals(arena, value);
    return shorter->size > MOST_NODES
               ? shorter
               : inexact_as_decimals(arena, calls_as_numbers(arena, shorter));
}

typedef struct FoundUnknowns {
    NameRule rule; /* puts their values into a form */
    const WorkedValues *values;
    Arena *arena;
} FoundUnknowns;

static const Expr *put_in_unknown(NameRule *rule, const Expr *name) {
    const FoundUnknowns *found = (const FoundUnknowns *)rule;
    for (size_t i = 0; i < found->values->count; i++)
        if (rich_reads_same(found->values->items[i]->symbol,
                            typeset_name(found->arena, name->text)))
            return &found->values->items[i]->name;
    return name;
}

WorkedValue *beam_plan_substituted(BeamPlan *plan, const Rich *symbol, const Expr *in_letters,
                                   const Expr *value, const char *unit) {
    Arena *arena = plan->arena;
    FoundUnknowns found = {{put_in_unknown}, &plan->unknowns, arena};
    const Expr *letters = beam_shown_form(plan, in_letters);
    const Expr *form = letters ? names_replace(arena, letters, &found.rule) : NULL;
    if (form == letters)
        return worked_result(plan->ledger, symbol, value, unit);
    return worked_step(plan->ledger, symbol,
                       worked_of(form) ? form : expr_with_value(arena, form, value->value), unit);
}

WorkedValue *beam_plan_conversion(BeamPlan *plan, Chapter *chapter, WorkedValue *from,
                                  const Expr *factor, const char *unit) {
    Arena *arena = plan->arena;
    const WrittenConversion conversion = {
        NEW(arena, Rich), from,
        worked_step(plan->ledger, from->symbol, TIMES(&from->name, factor), unit)};
    LIST_PUSH(arena, plan->conversions, conversion);
    chapter_formula(chapter, conversion.text);
    return conversion.to;
}

const Rich *beam_sum_symbol(Arena *arena, Component component, const char *pivot) {
    if (component != COMPONENT_MOMENT)
        return rich_math(arena, component == COMPONENT_X ? "ΣF_x" : "ΣF_y");
    return pivot ? rich_math(arena, "ΣM_{%r}", rich_leaf(arena, RICH_VARIABLE, pivot))
                 : rich_math(arena, "ΣM");
}

const Expr *beam_terms_sum(Arena *arena, WrittenTerms terms, int sign) {
    const Expr *sum = expr_integer(arena, 0);
    for (size_t i = 0; i < terms.count; i++) {
        const WrittenTerm *term = &terms.items[i];
        const Expr *value = &term->size->name;
        if (term->halved)
            value = TIMES(expr_ratio(arena, 1, 2), value);
        if (term->length)
            value = TIMES(value, &term->length->name);
        if (term->arm)
            value = TIMES(value, &term->arm->name);
        sum = term->sign == sign ? PLUS(sum, value) : MINUS(sum, value);
    }
    return sum;
}

WorkedValue *beam_plan_balance(BeamPlan *plan, Chapter *chapter, WrittenBalance balance,
                               const Rich *symbol, const char *unit) {
    Arena *arena = plan->arena;
    WorkedValue *arm = balance.sought.arm;
    WorkedValue *total =
        worked_step(plan->ledger, NULL, beam_terms_sum(arena, balance.terms, -balance.sought.sign),
                    arm ? plan->moment_unit : unit);
    WorkedValue *found = worked_step(plan->ledger, symbol,
                                     arm ? FORMULA(arena, "m/d", total, arm) : &total->name, unit);
    balance.sought.size = found;
    balance.text = NEW(arena, Rich);
    LIST_PUSH(arena, plan->balances, balance);
    chapter_formula(chapter, balance.text);
    if (balance.terms.count > 0)
        chapter_line(chapter, found)->concludes = true;
    return found;
}

static bool is_sum(const Expr *form) {
    return form && (form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT);
}

static bool needs_brackets(const WorkedValue *worked) {
    const Expr *lead = worked->exact;
    if (!lead)
        return worked_value(worked) < 0;
    while (lead->kind == EXPR_MULTIPLY || lead->kind == EXPR_DIVIDE)
        lead = lead->left;
    return lead->kind == EXPR_NEGATE || is_sum(worked->exact);
}

/* An arm that is a difference shows as one, in a solution in numbers. */
static const Rich *written_arm(Arena *arena, const WorkedValue *arm) {
    if (arm->exact || arm->symbol || !arm->formula)
        return worked_number(arena, arm);
    const WorkedValue *less = worked_of(arm->formula->right);
    return rich_math(arena, worked_value(less) < 0 ? "%r - (%r)" : "%r - %r",
                     worked_number(arena, worked_of(arm->formula->left)),
                     worked_number(arena, less));
}

static void add_term(Arena *arena, RichList *row, WrittenTerm term, bool sought) {
    const Rich *size = sought ? term.size->symbol : worked_number(arena, term.size);
    if (!sought && (term.arm || term.length || needs_brackets(term.size)))
        size = rich_math(arena, "(%r)", size);
    if (term.halved)
        size = rich_math(arena, "\\frac{1}{2}%r", size);
    if (term.length)
        size = rich_math(arena, "%r(%r)", size, worked_number(arena, term.length));
    if (term.arm)
        size = rich_math(arena, "%r(%r)", size, written_arm(arena, term.arm));
    if (term.sign < 0 || row->count > 0)
        size = rich_math(arena, term.sign > 0 ? "+%r" : "-%r", size);
    LIST_PUSH(arena, *row, size);
}

/* The sought term leads, unless that would open the line with a minus. */
static const Rich *balance_text(Arena *arena, const WrittenBalance *balance) {
    RichList row = {0};
    if (balance->sought.sign > 0 || balance->terms.count == 0)
        add_term(arena, &row,
                 (WrittenTerm){1, .size = balance->sought.size, .arm = balance->sought.arm}, true);
    for (size_t i = 0; i < balance->terms.count; i++)
        add_term(arena, &row, balance->terms.items[i], false);
    if (balance->sought.sign < 0 && balance->terms.count > 0)
        add_term(arena, &row, balance->sought, true);
    return rich_math(arena, "%r = 0\\text{:}\\quad %r = 0", balance->sum,
                     rich_row(arena, row.items, row.count));
}

/* Unlike a line's result, a form in an unknown has its unit here. */
static const Rich *with_unit(Arena *arena, const WorkedValue *worked) {
    const Rich *number = worked_number(arena, worked);
    return typeset_quantity(
        arena, is_sum(worked->exact) ? rich_math(arena, "(%r)", number) : number, worked->unit);
}

void beam_use_decimals(BeamPlan *plan, size_t first) {
    enum { SHORTEST_QUOTIENT = 3 }; /* in nodes, as b/2 */
    for (size_t i = first; i < plan->ledger->worked_values.count; i++) {
        WorkedValue *worked = plan->ledger->worked_values.items[i];
        const Expr *form = worked->exact;
        if (!form || (form->size <= SHORTEST_QUOTIENT && expr_has(form, EXPR_HAS_SYMBOL) &&
                      form->kind == EXPR_DIVIDE && form->right->value < 10))
            continue;
        worked->rounded = true;
        worked->exact = decimal_form(plan->arena, form, plan->ledger->figures + 1);
    }
}

void beam_plan_write(BeamPlan *plan) {
    Arena *arena = plan->arena;
    for (size_t i = 0; i < plan->balances.count; i++)
        *plan->balances.items[i].text = *balance_text(arena, &plan->balances.items[i]);
    for (size_t i = 0; i < plan->conversions.count; i++) {
        const WrittenConversion *each = &plan->conversions.items[i];
        *each->text = *rich_math(arena, "%r = %r = %r", each->from->symbol,
                                 with_unit(arena, each->from), with_unit(arena, each->to));
    }
}
