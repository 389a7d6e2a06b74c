#include "solution/parts/base.h"

#include "base/text.h"
#include "document/typeset.h"

#include <math.h>
#include <string.h>

typedef struct BaseFormulas {
    const char *shape, *formulas[MOMENT_COUNT];
} BaseFormulas;

/* Books give these about the centre of the arc, and leave the way to the centroid to the reader. */
static const BaseFormulas BASE_FORMULAS[] = {
    {"semicircle", {"pi*r^4/8", NULL, NULL}},
    {"quarter-circle", {"pi*r^4/16", "pi*r^4/16", "r^4/8"}},
    {"semi-ellipse", {"pi*a*b^3/8", NULL, NULL}},
    {"quarter-ellipse", {"pi*a*b^3/16", "pi*a^3*b/16", "a^2*b^2/8"}},
    {"sector", {NULL, "r^4*(alpha + sin(alpha)*cos(alpha))/4", NULL}},
};

static const Expr *name_in(const Expr *expr, const char *name) {
    if (!expr || expr->kind == EXPR_NAME || expr->kind == EXPR_SYMBOL)
        return expr && strcmp(expr->text, name) == 0 ? expr : NULL;
    const Expr *found = name_in(expr->left, name);
    return found ? found : name_in(expr->right, name);
}

typedef struct AreaNames {
    NameRule rule;
    const Expr *area;
} AreaNames;

static const Expr *name_in_area(NameRule *rule, const Expr *name) {
    const Expr *found = name_in(((const AreaNames *)rule)->area, name->text);
    return found ? found : name;
}

/* A formula of the program's in the names that the shape's area has. */
static const Expr *in_shape_names(Arena *arena, const Piece *piece, const char *text) {
    AreaNames names = {{name_in_area}, piece->own.area};
    return names_replace(arena, formula_parse(arena, text), &names.rule);
}

const Expr *polar_formula(Arena *arena, const Piece *piece) {
    const char *shape = piece->shape && piece->has_formulas ? piece->shape->name : "";
    const char *text = text_same_word(shape, "circle") ? "pi*r^4/2"
                       : text_same_word(shape, "ring") ? "pi*(ro^4 - ri^4)/2"
                                                       : NULL;
    if (!text)
        return NULL;
    const Expr *formula = in_shape_names(arena, piece, text);
    const double polar = piece->own.ix->value + piece->own.iy->value;
    return fabs(formula->value - polar) <= 1e-12 * polar ? formula : NULL;
}

const Expr *base_formula(Arena *arena, const Piece *piece, Moment moment) {
    const char *text = NULL;
    for (size_t i = 0; piece->shape && i < COUNT_OF(BASE_FORMULAS); i++)
        if (text_same_word(BASE_FORMULAS[i].shape, piece->shape->name))
            text = BASE_FORMULAS[i].formulas[moment];
    if (!text)
        return NULL;
    const AreaValues *own = &piece->own;
    const Expr *formula = in_shape_names(arena, piece, text);
    /* A user's shape of the same name may be another shape. */
    const double x = own->cx->value, y = own->cy->value;
    const double arms = moment == MOMENT_X ? y * y : moment == MOMENT_Y ? x * x : x * y;
    const double base = values_moment(own, moment)->value + own->area->value * arms;
    return fabs(formula->value - base) <= 1e-12 * fabs(base) ? formula : NULL;
}

const Rich *band_integral(Arena *arena, const ExprBand *band, int x_power, int y_power) {
    const int along = band->along_y ? y_power : x_power;
    const int across = (band->along_y ? x_power : y_power) + 1;
    const Typesetting how = {.names = NAMES_AS_VALUES, .figures = 6};
    const Typesetting limit = {.figures = how.figures, .slashes = true};
    const Expr *variable = expr_variable(arena, band->along_y ? "y" : "x");
    const Expr *integrand = expr_power(arena, band->upper, across);
    if (band->lower->value != 0)
        integrand = expr_subtract(arena, integrand, expr_power(arena, band->lower, across));
    if (along > 0)
        integrand = expr_multiply(arena, expr_power(arena, variable, along), integrand);
    const Rich *shown = typeset_expr(arena, integrand, &how);
    if (integrand->kind == EXPR_ADD || integrand->kind == EXPR_SUBTRACT)
        shown = rich_math(arena, "[%r]", shown);
    return rich_math(arena, "%r\\int_{%r}^{%r} %r\\,d%r",
                     across > 1 ? rich_math(arena, "\\frac{1}{%d}", across) : NULL,
                     typeset_value(arena, band->from, &limit),
                     typeset_value(arena, band->to, &limit), shown,
                     typeset_expr(arena, variable, &how));
}
