#include "solution/answer_box.h"

#include "base/number.h"
#include "expr/exact.h"
#include "solution/question.h"
#include "solution/typeset.h"
#include "solution/working.h"

#include <string.h>

static const Expr *exact_form(Arena *arena, const Problem *problem, const Answer *answer) {
    if (!problem->symbolic)
        return NULL;
    const Expr *form = exact_simplify(arena, answer->expr);
    /* Letters carry their own units, so only a pure number is converted. */
    if (form && answer->conversion && !expr_has(form, EXPR_HAS_SYMBOL))
        return exact_simplify(arena, expr_multiply(arena, form, answer->conversion));
    return form;
}

static bool is_written_out(const Expr *constant) {
    return (constant->kind == EXPR_NEGATE ? constant->left : constant)->kind == EXPR_NUMBER;
}

static bool is_ratio(const Expr *constant) {
    const Expr *ratio = constant->kind == EXPR_NEGATE ? constant->left : constant;
    return ratio->kind == EXPR_DIVIDE && is_written_out(ratio->left) &&
           is_written_out(ratio->right);
}

static bool holds_sum(const Expr *expr) {
    return expr && (expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT ||
                    holds_sum(expr->left) || holds_sum(expr->right));
}

static const Rich *decimal_value(Arena *arena, const Answer *answer, int figures) {
    const Rich *number = typeset_number(arena, answer->value, figures);
    return answer->value == 0 && strcmp(answer->unit, "deg") != 0
               ? number
               : typeset_quantity(arena, number, answer->unit);
}

static const Rich *value_of(Arena *arena, const Answer *answer, const Expr *form, int figures) {
    const double rounded = number_round(answer->value, decimals_for(answer->value, figures));
    if (!form || is_written_out(form) || (is_ratio(form) && rounded == form->value))
        return decimal_value(arena, answer, figures);
    const Rich *exact = typeset_expr(arena, form, &(Typesetting){0});
    if (!expr_has(form, EXPR_HAS_SYMBOL))
        return rich_math(arena, "%r = %r", typeset_quantity(arena, exact, answer->unit),
                         decimal_value(arena, answer, figures));
    const Expr *constant = NULL, *factor = NULL;
    if (!exact_split(arena, form, &constant, &factor) || !factor || is_written_out(constant) ||
        (is_ratio(constant) && holds_sum(factor)))
        return exact;
    const Rich *letters = typeset_expr(arena, factor, &(Typesetting){0});
    if (factor->kind == EXPR_ADD || factor->kind == EXPR_SUBTRACT)
        letters = rich_math(arena, "(%r)", letters);
    return rich_math(arena, "%r = %r\\,%r", exact, typeset_number(arena, constant->value, figures),
                     letters);
}

const Rich *answer_value(Arena *arena, const Problem *problem, const Answer *answer, int figures) {
    return value_of(arena, answer, exact_form(arena, problem, answer), figures);
}

void answer_boxes(Document *document, const Problem *problem, const Rich *const *symbols,
                  int figures) {
    Arena *arena = document->arena;
    RichList decimals = {0};
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        const Expr *form = exact_form(arena, problem, answer);
        const Rich *letter = answer_letter(arena, problem, i);
        document_add_answer(document, rich_text(arena, "%r%s$%r = %r$", letter,
                                                letter ? RICH_TIE RICH_TIE : "", symbols[i],
                                                value_of(arena, answer, form, figures)));
        if (problem->symbolic && !form)
            LIST_PUSH(arena, decimals, symbols[i]);
    }
    if (decimals.count > 0)
        document_add(
            document, ELEMENT_NOTE,
            rich_text(
                arena,
                decimals.count == 1
                    ? "No exact form was found for %r, so it is given as a decimal, for %r."
                    : "No exact forms were found for %r, so they are given as decimals, for %r.",
                rich_series(arena, decimals), symbol_values(arena, problem)));
}
