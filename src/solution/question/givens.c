#include "solution/question/givens.h"

#include "document/formulas/typeset.h"

#include <string.h>

const Given *find_given(const Problem *problem, const char *name) {
    for (size_t i = 0; i < problem->givens.count; i++)
        if (strcmp(problem->givens.items[i].statement->name, name) == 0)
            return &problem->givens.items[i];
    return NULL;
}

bool is_in_text(const Problem *problem, const char *name) {
    for (size_t i = 0; i < problem->text.count; i++) {
        for (size_t f = 0; f < problem->text.items[i].count; f++) {
            const Fragment *fragment = &problem->text.items[i].items[f];
            const Expr *value = fragment->kind == FRAGMENT_VALUE ? fragment->expr : NULL;
            /* {F as kN} is F times a factor. */
            if (value && *fragment->unit && value->kind == EXPR_MULTIPLY &&
                !formula_has_names(value->right))
                value = value->left;
            if (value && value->kind == EXPR_NAME && strcmp(value->text, name) == 0)
                return true;
        }
    }
    return false;
}

bool formula_has_names(const Expr *formula) {
    return formula && (formula->kind == EXPR_NAME || formula_has_names(formula->left) ||
                       formula_has_names(formula->right));
}

const Rich *value_as_written(Arena *arena, const Given *given) {
    const Expr *value = given->value ? expr_definition(given->value) : NULL;
    const bool converted =
        value && value->kind == EXPR_UNIT && value->right->value != 1 && !formula_has_names(value);
    return converted ? typeset_expr(arena, value, &(Typesetting){.slashes = true}) : NULL;
}
