#include "solution/working/answer_form.h"

#include "maths/exact/exact.h"

#include <math.h>

/* How far two routes to one value may differ, as a share of it. */
static const double SAME_VALUE = 1e-9;

const Expr *answer_form(Arena *arena, const Problem *problem, const Answer *answer) {
    if (!problem->symbolic)
        return NULL;
    const Expr *form = exact_simplify(arena, answer->expr);
    /* Letters carry their own units, so only a pure number is converted. */
    if (form && answer->conversion && !expr_has(form, EXPR_HAS_SYMBOL))
        return exact_simplify(arena, expr_multiply(arena, form, answer->conversion));
    return exact_shortest(arena, answer->expr, form);
}

void ledger_propose_answer_forms(Ledger *ledger, const Problem *problem) {
    for (size_t i = 0; i < problem->answers.count && ledger->symbolic; i++) {
        const Expr *form = answer_form(ledger->arena, problem, &problem->answers.items[i]);
        if (!form || !expr_has(form, EXPR_HAS_SYMBOL))
            continue;
        for (size_t k = 0; k < ledger->worked_values.count; k++) {
            WorkedValue *worked = ledger->worked_values.items[k];
            if (!worked->numeric &&
                fabs(worked_value(worked) - form->value) <= SAME_VALUE * fabs(form->value))
                worked->exact = form;
        }
    }
}
