#include "solution/parts/base.h"

#include "base/text.h"
#include "document/formulas/typeset.h"
#include "solution/parts/notation.h"

#include <math.h>
#include <string.h>

/* A formula of the program's is a shape's own if their values differ by no more than this share. */
static const double FORMULA_AGREEMENT = 1e-12;

typedef struct BaseFormulas {
    const char *shape;
    const char *formulas[MOMENT_COUNT];
} BaseFormulas;

/* Books give these about the centre of the arc, and leave the way to the centroid to the reader. */
static const BaseFormulas BASE_FORMULAS[] = {
    {"semicircle", {[MOMENT_X] = "pi*r^4/8"}},
    {"quarter-circle", {[MOMENT_X] = "pi*r^4/16", [MOMENT_Y] = "pi*r^4/16", [MOMENT_XY] = "r^4/8"}},
    {"semi-ellipse", {[MOMENT_X] = "pi*a*b^3/8"}},
    {"quarter-ellipse",
     {[MOMENT_X] = "pi*a*b^3/16", [MOMENT_Y] = "pi*a^3*b/16", [MOMENT_XY] = "a^2*b^2/8"}},
    {"sector", {[MOMENT_Y] = "r^4*(alpha + sin(alpha)*cos(alpha))/4"}},
    /* Sectors of one, two and three quarters; see plain_piece.h. */
    {"sector", {[MOMENT_X] = "pi*r^4/16", [MOMENT_Y] = "pi*r^4/16", [MOMENT_XY] = "r^4/8"}},
    {"sector", {[MOMENT_X] = "pi*r^4/8"}},
    {"sector", {[MOMENT_X] = "3*pi*r^4/16", [MOMENT_Y] = "3*pi*r^4/16", [MOMENT_XY] = "-(r^4/8)"}},
};

static const Expr *name_in(const Expr *expr, const char *name) {
    if (!expr)
        return NULL;
    if (expr->kind == EXPR_NAME || expr->kind == EXPR_SYMBOL)
        return strcmp(expr->text, name) == 0 ? expr : NULL;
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

const Expr *in_shape_names(Arena *arena, const Piece *piece, const char *text) {
    AreaNames names = {{name_in_area}, piece->own.area};
    return names_replace(arena, formula_parse(arena, text), &names.rule);
}

const Expr *polar_formula(Arena *arena, const Piece *piece) {
    if (!piece->shape || !piece->has_formulas)
        return NULL;
    const char *text = NULL;
    if (text_same_word(piece->shape->name, "circle"))
        text = "pi*r^4/2";
    else if (text_same_word(piece->shape->name, "ring"))
        text = "pi*(ro^4 - ri^4)/2";
    else
        return NULL;
    const Expr *formula = in_shape_names(arena, piece, text);
    const double polar = piece->own.ix->value + piece->own.iy->value;
    return fabs(formula->value - polar) <= FORMULA_AGREEMENT * polar ? formula : NULL;
}

const Expr *base_formula(Arena *arena, const Piece *piece, Moment moment) {
    const AreaValues *own = &piece->own;
    const double arms = values_centroid(own, moment_arm(moment))->value *
                        values_centroid(own, moment_second_arm(moment))->value;
    const double base = values_moment(own, moment)->value + own->area->value * arms;
    for (size_t i = 0; piece->shape && arms != 0 && i < COUNT_OF(BASE_FORMULAS); i++) {
        const char *text = BASE_FORMULAS[i].formulas[moment];
        if (!text || !text_same_word(BASE_FORMULAS[i].shape, piece->shape->name))
            continue;
        /* A user's shape of the same name may be another shape. */
        const Expr *formula = in_shape_names(arena, piece, text);
        if (fabs(formula->value - base) <= FORMULA_AGREEMENT * fabs(base))
            return formula;
    }
    return NULL;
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
