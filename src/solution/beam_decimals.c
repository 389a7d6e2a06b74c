/* Turns working that is exact only for the sake of its unknowns back into decimals. */
#include "base/number.h"
#include "solution/beam_plan.h"
#include "solution/sum_table.h"

#include <string.h>

/* Puts a number for one symbol, or for all of them, and 0 for the others. */
typedef struct Probe {
    NameRule rule;
    Arena *arena;
    const char *symbol;
    double value;
} Probe;

static const Expr *probe_symbol(NameRule *rule, const Expr *symbol) {
    const Probe *probe = (const Probe *)rule;
    return expr_inexact(probe->arena, !probe->symbol || strcmp(symbol->text, probe->symbol) == 0
                                          ? probe->value
                                          : 0);
}

static double value_with(Arena *arena, const Expr *form, const char *symbol, double value) {
    Probe probe = {{probe_symbol}, arena, symbol, value};
    return names_replace(arena, form, &probe.rule)->value;
}

static const Expr *decimal(const BeamPlan *plan, double value) {
    return expr_tabulated(plan->arena,
                          number_round(value, decimals_for(value, plan->ledger->figures + 1)));
}

const Expr *beam_decimal_form(const BeamPlan *plan, const Expr *form) {
    Arena *arena = plan->arena;
    if (plan->problem->symbolic)
        return form;
    const double constant = value_with(arena, form, NULL, 0);
    const Expr *sum = isfinite(constant) ? decimal(plan, constant) : NULL;
    double slopes = 0;
    for (size_t i = 0; sum && i < plan->problem->givens.count; i++) {
        const Given *given = &plan->problem->givens.items[i];
        if (given->statement->keyword != KEYWORD_UNKNOWN)
            continue;
        const double slope = value_with(arena, form, given->statement->name, 1) - constant;
        if (!isfinite(slope))
            return form;
        slopes += slope;
        const Expr *term =
            expr_multiply(arena, decimal(plan, fabs(slope)),
                          expr_symbol(arena, given->statement->name, given->value->value));
        if (slope != 0)
            sum = slope > 0 ? expr_add(arena, sum, term) : expr_subtract(arena, sum, term);
    }
    /* Only a form that is linear in the unknowns is as tidy in decimals. */
    const double far = value_with(arena, form, NULL, PI);
    return sum && fabs(far - constant - PI * slopes) <= 1e-11 * (fabs(far) + fabs(constant)) ? sum
                                                                                             : form;
}

void beam_plan_use_decimals(BeamPlan *plan) {
    const Knowns knowns = plan->ledger->knowns;
    for (size_t i = 0; i < knowns.count; i++)
        if (knowns.items[i]->exact)
            knowns.items[i]->exact = beam_decimal_form(plan, knowns.items[i]->exact);
    if (!plan->total_moment || !plan->total_moment->exact ||
        expr_has(plan->total_moment->exact, EXPR_HAS_SYMBOL))
        return;
    const SumTable *table = plan->total_moment->column->table;
    plan->total_moment->exact = NULL;
    for (size_t i = table->columns.count; i-- > 0;)
        sum_column_settle(table->columns.items[i]);
}
