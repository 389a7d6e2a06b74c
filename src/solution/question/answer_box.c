#include "solution/question/answer_box.h"

#include "base/number.h"
#include "document/typeset.h"
#include "maths/exact/exact.h"
#include "solution/question/question.h"
#include "solution/working/working.h"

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

static bool holds(const Expr *expr, ExprKind kind) {
    return expr && (expr->kind == kind || holds(expr->left, kind) || holds(expr->right, kind));
}

/* 0.9635a⁴ tells the size of a form; 0.08333bh(b² + h²) tells nothing new. */
static bool multiple_helps(const Expr *constant, const Expr *factor) {
    const bool has_sum = holds(factor, EXPR_ADD) || holds(factor, EXPR_SUBTRACT);
    return factor && !is_written_out(constant) && !holds(factor, EXPR_CALL) &&
           !(has_sum && is_ratio(constant));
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

static void note_decimals(Document *document, const Problem *problem, RichList symbols,
                          const char *reason) {
    Arena *arena = document->arena;
    if (symbols.count > 0)
        document_add(
            document, ELEMENT_NOTE,
            rich_text(arena, "%r %s, for %r, since %s.", say_series(arena, symbols),
                      symbols.count > 1 ? "are given as decimals" : "is given as a decimal",
                      symbol_values(arena, problem), reason));
}

void answer_boxes(Document *document, const Problem *problem, const Rich *const *symbols,
                  int figures) {
    Arena *arena = document->arena;
    RichList inexact = {0}, lengthy = {0};
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        const Expr *form = exact_form(arena, problem, answer);
        const Rich *letter = answer_letter(arena, problem, i);
        document_add_answer(document, rich_text(arena, "%r%s$%r = %r$", letter,
                                                letter ? RICH_TIE RICH_TIE : "", symbols[i],
                                                value_of(arena, answer, form, figures)));
        if (problem->symbolic && !form)
            LIST_PUSH(arena, inexact, symbols[i]);
        else if (form && form->size > WORKED_LONGEST_FORM)
            LIST_PUSH(arena, lengthy, symbols[i]);
    }
    note_decimals(document, problem, inexact, "no exact form was found");
    note_decimals(document, problem, lengthy, "the exact form is too long to print");
}
