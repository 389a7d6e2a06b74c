#include "solution/question/answer_box.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "solution/question/question.h"
#include "solution/working/answer_form.h"
#include "solution/working/working.h"

#include <string.h>

static bool is_written_out(const Expr *constant) {
    return (constant->kind == EXPR_NEGATE ? constant->left : constant)->kind == EXPR_NUMBER;
}

static bool is_ratio(const Expr *constant) {
    const Expr *ratio = constant->kind == EXPR_NEGATE ? constant->left : constant;
    return ratio->kind == EXPR_DIVIDE && is_written_out(ratio->left) &&
           is_written_out(ratio->right);
}

static bool holds(const Expr *expr, ExprKind kind) {
    return expr && (expr->kind == kind || holds(expr->left, kind) || holds(expr->right, kind));
}

/* 0.9635a⁴ tells the size of a form; 0.08333bh(b² + h²) tells nothing new, and a long sum is not
 * worth printing twice. */
static bool multiple_helps(const Expr *constant, const Expr *factor) {
    enum { MOST_NODES_REPEATED = 9 };
    const bool has_sum = holds(factor, EXPR_ADD) || holds(factor, EXPR_SUBTRACT);
    return factor && !is_written_out(constant) && !holds(factor, EXPR_CALL) &&
           !(has_sum && (is_ratio(constant) || factor->size > MOST_NODES_REPEATED));
}

static const Rich *decimal_value(Arena *arena, const Answer *answer, int figures) {
    const Rich *number = typeset_number(arena, answer->value, figures);
    return answer->value == 0 && strcmp(answer->unit, "deg") != 0
               ? number
               : typeset_quantity(arena, number, answer->unit);
}

static const Rich *value_of(Arena *arena, const Answer *answer, const Expr *form, int figures) {
    const double rounded = number_round(answer->value, decimals_for(answer->value, figures));
    if (!form || form->size > WORKED_LONGEST_FORM || is_written_out(form) ||
        (is_ratio(form) && rounded == form->value))
        return decimal_value(arena, answer, figures);
    const Rich *exact = typeset_expr(arena, form, &(Typesetting){0});
    if (!expr_has(form, EXPR_HAS_SYMBOL))
        return rich_math(arena, "%r = %r", typeset_quantity(arena, exact, answer->unit),
                         decimal_value(arena, answer, figures));
    const Expr *constant = NULL, *factor = NULL;
    if (!exact_split(arena, form, &constant, &factor) || !multiple_helps(constant, factor))
        return exact;
    const Rich *letters = typeset_expr(arena, factor, &(Typesetting){0});
    if (factor->kind == EXPR_ADD || factor->kind == EXPR_SUBTRACT)
        letters = rich_math(arena, "(%r)", letters);
    return rich_math(arena, "%r = %r\\,%r", exact, typeset_number(arena, constant->value, figures),
                     letters);
}

void answer_boxes(Document *document, const Naming *naming, const Rich *const *remarks) {
    const Problem *problem = naming->problem;
    Arena *arena = document->arena;
    RichList inexact = {0}, lengthy = {0};
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        const Expr *form = answer_form(arena, problem, answer);
        const Rich *letter = answer_letter(arena, problem, i);
        const Rich *symbol = answer_symbol(naming, answer);
        const Rich *box = rich_text(arena, "%r%s$%r = %r$", letter, letter ? RICH_TIE RICH_TIE : "",
                                    symbol, value_of(arena, answer, form, naming->style.figures));
        document_add_answer(document, rich_text(arena, "%r%r", box, remarks[i]));
        if (problem->symbolic && !form)
            LIST_PUSH(arena, inexact, symbol);
        else if (form && form->size > WORKED_LONGEST_FORM)
            LIST_PUSH(arena, lengthy, symbol);
    }
    if (inexact.count > 0)
        document_add(document, ELEMENT_NOTE,
                     say_no_exact_form(arena, inexact.count, say_series(arena, inexact),
                                       symbol_values(arena, problem)));
    if (lengthy.count > 0)
        document_add(document, ELEMENT_NOTE,
                     say_exact_form_too_long(arena, lengthy.count, say_series(arena, lengthy),
                                             symbol_values(arena, problem)));
}
