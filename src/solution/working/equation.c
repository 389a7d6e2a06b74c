#include "solution/working/equation.h"

#include "maths/exact/exact.h"
#include "solution/working/decimal_form.h"
#include "solution/working/worked_value.h"

#include <math.h>

enum { MOST_NODES = 100, MOST_GUARD_FIGURES = 4 };

static bool part_is_traced(const Part *part) {
    const Piece *piece = &part->piece;
    return part->effective == piece &&
           (piece->kind == PIECE_PROFILE || !expr_has(piece->own.area, EXPR_HAS_INEXACT));
}

/* A side that no landmark accounts for is a bare number. */
static bool sides_are_traced(Arena *arena, const Section *section, bool along_y) {
    const Box box = section->lamina.bounds;
    const Expr *low =
        along_y ? section_y(arena, section, box.bottom) : section_x(arena, section, box.left);
    const Expr *high =
        along_y ? section_y(arena, section, box.top) : section_x(arena, section, box.right);
    return low->kind != EXPR_INEXACT && high->kind != EXPR_INEXACT;
}

static bool use_is_traced(Arena *arena, const PropertyUse *use) {
    const bool over = use->about.kind == ABOUT_TOP || use->about.kind == ABOUT_BOTTOM;
    const bool beside = use->about.kind == ABOUT_LEFT || use->about.kind == ABOUT_RIGHT;
    const Property property = use->property;
    if (use->about.degrees || use->gross ||
        ((over || beside) && !sides_are_traced(arena, use->section, over)))
        return false;
    if (property == PROPERTY_WEL_X || property == PROPERTY_WEL_TOP ||
        property == PROPERTY_WEL_BOTTOM)
        return sides_are_traced(arena, use->section, true);
    const PropertyInfo *info = property_info(property);
    if (info->family == FAMILY_GYRATION)
        info = property_info(info->moment);
    return info->family == FAMILY_AREA || info->family == FAMILY_CENTROID ||
           info->family == FAMILY_FIRST_MOMENT || info->family == FAMILY_SECOND_MOMENT ||
           info->family == FAMILY_POLAR_MOMENT;
}

/* Under a beam, a section with no letters is known, however its values were found. */
static bool is_known(const Section *section) {
    for (size_t i = 0; i < section->parts.count; i++) {
        const Piece *piece = &section->parts.items[i].piece;
        if (piece->kind != PIECE_PROFILE && expr_has(piece->own.area, EXPR_HAS_INEXACT))
            return false;
    }
    return !section->symbolic;
}

bool inexact_values_are_fixed(Arena *arena, const Problem *posed) {
    if (posed->beam && posed->section && is_known(posed->section))
        return true;
    bool has_profile = false;
    for (size_t i = 0; posed->section && i < posed->section->parts.count; i++) {
        if (!part_is_traced(&posed->section->parts.items[i]))
            return false;
        has_profile |= posed->section->parts.items[i].piece.kind == PIECE_PROFILE;
    }
    if (has_profile && posed->beam && !sides_are_traced(arena, posed->section, true))
        return false;
    for (size_t i = 0; has_profile && i < posed->conditions.count; i++) {
        const PropertyUses uses = posed->conditions.items[i].uses;
        for (size_t u = 0; u < uses.count; u++)
            if (!use_is_traced(arena, &uses.items[u]))
                return false;
    }
    return has_profile;
}

/* With figures enough that putting the root in gives the side's value, where its terms cancel. */
static const Expr *side_in_decimals(Arena *arena, const Expr *form, int figures) {
    const double slack = 0.3 * pow(10, -decimals_for(form->value, figures));
    for (int guard = 1; guard <= MOST_GUARD_FIGURES; guard++) {
        const Expr *shown = decimal_form(arena, form, figures + guard);
        if (fabs(shown->value - form->value) <= slack)
            return shown;
    }
    /* It is 0 but for rounding, which no number of figures would show. */
    return decimal_form(arena, form, figures + 1);
}

static Equation equation_of(Arena *arena, const Expr *left, const Expr *right, int figures,
                            bool exact) {
    const bool right_varies = expr_has(right, EXPR_HAS_SYMBOL);
    Equation equation = {exact ? left : side_in_decimals(arena, left, figures),
                         exact && right_varies ? right : side_in_decimals(arena, right, figures),
                         NULL};
    if (form_is_quotient(left) || form_is_quotient(right) ||
        (right_varies && expr_has(left, EXPR_HAS_SYMBOL)))
        equation.cleared = decimal_form_cleared(arena, equation.left, equation.right, figures + 1);
    return equation;
}

static bool holds_root(const Expr *form) {
    return form && ((form->kind == EXPR_CALL && form->function == FUNCTION_SQRT) ||
                    holds_root(form->left) || holds_root(form->right));
}

/* A root among other terms, as in a principal moment, has coefficients of any size. */
static bool is_readable(const Equation *equation, bool exact) {
    const Expr *left = equation->left->kind == EXPR_CALL ? equation->left->left : equation->left;
    return equation->left->size + equation->right->size <= MOST_NODES &&
           (exact || !holds_root(left));
}

Equations equations_in_unknowns(Arena *arena, const Problem *problem, int figures, bool exact) {
    const Problem *posed = problem->beam ? NULL : problem->posed;
    Equations equations = {0};
    const bool fixed = posed && !problem->symbolic && inexact_values_are_fixed(arena, posed);
    for (size_t i = 0; posed && i < posed->conditions.count; i++) {
        const Expr *left = posed->conditions.items[i].left;
        const Expr *right = posed->conditions.items[i].right;
        left = exact_simplify(arena, fixed ? inexact_as_decimals(arena, left) : left);
        right = exact_simplify(arena, fixed ? inexact_as_decimals(arena, right) : right);
        if (!left || !right)
            return (Equations){0};
        const Equation equation = problem->symbolic
                                      ? (Equation){left, right, NULL}
                                      : equation_of(arena, left, right, figures, exact);
        if (!is_readable(&equation, exact || problem->symbolic))
            return (Equations){0};
        LIST_PUSH(arena, equations, equation);
    }
    return equations;
}
