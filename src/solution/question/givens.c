#include "solution/question/givens.h"

#include "document/formulas/typeset.h"

#include <string.h>

enum { GIVEN_FIGURES = 6 };

const Given *find_given(const Problem *problem, const char *name) {
    for (size_t i = 0; i < problem->givens.count; i++)
        if (strcmp(problem->givens.items[i].statement->name, name) == 0)
            return &problem->givens.items[i];
    return NULL;
}

bool is_in_text(const Problem *problem, const char *name) {
    for (size_t i = 0; i < problem->text.count; i++) {
        for (size_t f = 0; f < problem->text.items[i].count; f++) {
            const char *stated = problem->text.items[i].items[f].name;
            if (stated && strcmp(stated, name) == 0)
                return true;
        }
    }
    return false;
}

bool formula_has_names(const Expr *formula) {
    return formula && (formula->kind == EXPR_NAME || formula_has_names(formula->left) ||
                       formula_has_names(formula->right));
}

bool is_worked_let(const Problem *problem, const Expr *name) {
    const Given *given = find_given(problem, name->text);
    return given && given->statement->keyword == KEYWORD_LET && formula_has_names(name->left) &&
           !is_in_text(problem, name->text);
}

const Rich *value_as_written(Arena *arena, const Given *given) {
    const Quantity *quantity = &given->quantity;
    if (!given->value || !quantity->unit || expr_has(quantity->expr, EXPR_HAS_SYMBOL))
        return NULL;
    const DisplayUnit unit = given->typed;
    const Expr *value =
        unit.conversion ? expr_multiply(arena, quantity->expr, unit.conversion) : quantity->expr;
    return typeset_measure(arena, value, unit.name,
                           &(Typesetting){.figures = GIVEN_FIGURES, .slashes = true});
}
