#include "model/problem/answer_unit.h"

#include "base/number.h"
#include "base/text.h"
#include "maths/expr/infer.h"
#include "maths/expr/unit_slips.h"

#include <math.h>
#include <string.h>

enum { PERCENT = 100, LARGEST_USUAL_COUNT = 10 };

static bool is_pure(const Quantity *quantity) {
    return dimension_equal(quantity->dimension, (Dimension){0});
}

static bool is_percentage(const Expr *parsed) {
    if (parsed->kind == EXPR_MULTIPLY &&
        (expr_is(parsed->left, PERCENT) || expr_is(parsed->right, PERCENT)))
        return true;
    return (parsed->kind == EXPR_MULTIPLY || parsed->kind == EXPR_DIVIDE) &&
           is_percentage(parsed->left);
}

/* In "Ix/150" the figure is taken as a pure number, though it is likely a distance. */
static void remark_on_figure(const Scope *scope, const Answer *answer, const Expr *parsed) {
    if (!scope->notices || (parsed->kind != EXPR_MULTIPLY && parsed->kind != EXPR_DIVIDE))
        return;
    const Expr *figure = isfinite(parsed->right->value) ? parsed->right : parsed->left;
    const Expr *other = figure == parsed->right ? parsed->left : parsed->right;
    const double size = fabs(figure->value);
    const bool is_usual = size == 0.5 || (size <= LARGEST_USUAL_COUNT && size == floor(size));
    if (other->kind == EXPR_NAME && property_use_find(&answer->uses, other->text) &&
        isfinite(size) && !is_usual)
        notice_add(scope->arena, scope->notices, NOTICE_INFO, figure->span,
                   "this figure is taken as a pure number, so the answer is in %s; if it is a "
                   "length, write %s %s",
                   answer->unit, span_text(scope->arena, figure->span), scope->units.length->name);
}

static void warn_of_bare_mass(const Scope *scope, const Expr *parsed) {
    if (scope->notices)
        notice_add(
            scope->arena, scope->notices, NOTICE_WARNING, parsed->span,
            "this holds a mass, and its values with no unit are taken in %s, %s and s; write "
            "the unit of each, as in 7850 kg/m3 or 9.81 m/s2",
            scope->units.force->name, scope->units.length->name);
}

/* A mass has no sensible unit among the block's, so a formula with one must not stay unknown. */
static void settle_mass(const Scope *scope, const Expr *parsed) {
    const LooseFactor factor = infer_loose_factor(scope, parsed);
    if (!factor.binding || strcmp(factor.binding->name, "g") == 0) {
        warn_of_bare_mass(scope, parsed);
        return;
    }
    infer_for(factor.binding, DIMENSION_OF_LENGTH(1));
    if (scope->notices)
        notice_add(
            scope->arena, scope->notices, NOTICE_WARNING, parsed->span,
            "%s has no unit, and is taken as a length of %s %s; write its unit where it is named",
            factor.binding->name, number_general(factor.binding->quantity.expr->value, 6).text,
            scope->units.length->name);
}

/* The one bare value in a formula has whatever dimension the unit asked for still needs. */
static void infer_from_unit(const Scope *scope, const Expr *parsed, const Quantity *quantity,
                            Dimension wanted) {
    const LooseFactor factor = infer_loose_factor(scope, parsed);
    if (!factor.binding) {
        if (wanted.time != quantity->dimension.time)
            warn_of_bare_mass(scope, parsed);
        return;
    }
    const Dimension dimension = infer_missing(factor, quantity->dimension, wanted);
    const Quantity *bare = &factor.binding->quantity;
    if (dimension.time != 0 && scope->notices)
        notice_add(scope->arena, scope->notices, NOTICE_WARNING, parsed->span,
                   "%s has no unit, and so is in %s; write its unit where it is named",
                   factor.binding->name, units_name(scope->arena, scope->units, dimension));
    warn_of_bare_stress(scope, parsed->span, dimension, bare);
    infer_for(factor.binding, dimension);
}

/* For deg, rad and %. */
static void take_pure_unit(Arena *arena, const char *unit, Answer *answer) {
    const Quantity *quantity = &answer->quantity;
    const Expr *degree = expr_divide(arena, expr_pi(arena), expr_integer(arena, 180));
    const bool is_angle = text_lists("deg rad", answer->unit);
    if (is_angle && text_lists("deg rad", unit) && !text_same_word(unit, answer->unit))
        answer->conversion =
            quantity->angle == ANGLE_DEGREES ? degree : conversion_to(arena, degree);
    else if (strcmp(unit, "%") == 0 && !is_angle && !quantity->bare &&
             quantity_is_known(quantity) && !quantity->has_hundred)
        answer->conversion = expr_integer(arena, PERCENT);
    answer->unit = unit;
}

static bool take_unit(const Scope *scope, const Expr *parsed, const Argument *unit, Answer *answer,
                      Error *error) {
    const Quantity *quantity = &answer->quantity;
    const bool known = !quantity->bare && quantity_is_known(quantity);
    if (text_lists("% deg rad", unit->word) && (!known || is_pure(quantity))) {
        take_pure_unit(scope->arena, unit->word, answer);
        return true;
    }
    Quantity size = {0};
    const char *spelt = unit_unambiguous(scope->arena, unit->word, quantity->dimension);
    if (!units_read(scope->arena, spelt, scope->units, &size, error))
        return error_move(error, unit->span);
    if (known && !quantity->loose && !dimension_equal(size.dimension, quantity->dimension))
        return fail(error, unit->span, "the answer is %s, which cannot be given in %s",
                    dimension_describe(scope->arena, quantity->dimension), unit->word);
    if (!quantity_is_known(quantity))
        infer_from_unit(scope, parsed, quantity, size.dimension);
    answer->unit = unit->word;
    answer->conversion = conversion_to(scope->arena, size.expr);
    answer->dimension = size.dimension;
    return true;
}

bool answer_choose_unit(const Scope *scope, const Statement *statement, Answer *answer,
                        Error *error) {
    const Expr *parsed = statement->value;
    Quantity *quantity = &answer->quantity;
    if (!quantity_is_known(quantity)) {
        infer_counts(scope, parsed);
        if (!expr_bind(scope, parsed, quantity, error))
            return false;
    }
    const DisplayUnit customary = unit_customary(scope->arena, scope->units, quantity);
    answer->unit = customary.name;
    answer->conversion = customary.conversion;
    answer->dimension = customary.dimension;
    const Argument *unit = statement_find(statement, "unit");
    if (unit && !take_unit(scope, parsed, unit, answer, error))
        return false;
    warn_of_degrees(scope, parsed->span, answer->dimension, quantity);
    if (unit)
        return true;
    if (!customary.known && quantity->dimension.time != 0)
        settle_mass(scope, parsed);
    else if (customary.known && !quantity->bare && !*answer->unit && is_percentage(parsed))
        answer->unit = "%";
    else if (!is_pure(quantity) && customary.known && !customary.conversion)
        remark_on_figure(scope, answer, parsed);
    return true;
}
