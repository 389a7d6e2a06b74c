#include "solution/beam/polynomial.h"

#include "document/formulas/typeset.h"
#include "maths/expr/arithmetic.h"

#include <math.h>

/* Of the fractions that are shorter than their decimals. */
enum { LARGEST_DENOMINATOR = 360, LARGEST_NUMERATOR = 999, LARGEST_SMALL_NUMERATOR = 9 };
/* As shares: what rounding leaves of a difference between equal values. */
static const double SAME_FRACTION = 1e-12, NOISE = 1e-10;

static int figures_of(Writing writing) {
    return writing.plan->ledger->figures + POLYNOMIAL_GUARD_FIGURES;
}

void writing_quote(Writing *writing, WorkedValue *force) {
    const double value = worked_value(force);
    if (value == 0 || short_decimal(writing->plan->arena, value))
        return;
    worked_need_decimals(force, decimals_for(value, figures_of(*writing)));
    writing->fractions = writing->plan->problem->symbolic;
}

/* False if no short fraction has that positive value, or a short decimal does. */
static bool find_fraction(Writing writing, double value, Ratio *ratio) {
    const long most = writing.fractions ? LARGEST_NUMERATOR : LARGEST_SMALL_NUMERATOR;
    if (!writing.plan->problem->symbolic && short_decimal(writing.plan->arena, value))
        return false;
    for (long below = 1; below <= LARGEST_DENOMINATOR && value * (double)below < (double)most + 0.5;
         below++) {
        const double above = value * (double)below;
        *ratio = (Ratio){lround(above), below};
        if (fabs(above - round(above)) <= SAME_FRACTION * above)
            return below > 1;
    }
    return false;
}

static bool is_sum(const Expr *form) {
    return form->kind == EXPR_ADD || form->kind == EXPR_SUBTRACT;
}

/* The factor goes above the line of a fraction. */
static const Rich *product(Writing writing, const Expr *size, const Rich *factor) {
    Arena *arena = writing.plan->arena;
    const Expr *form = beam_shown_form(writing.plan, size);
    const Rich *above = NULL, *below = NULL;
    Ratio ratio = {0};
    if (form) {
        const bool splits = factor && form->kind == EXPR_DIVIDE;
        const Expr *top = splits ? form->left : form;
        above = typeset_expr(arena, top, &(Typesetting){0});
        above = is_sum(top) ? rich_math(arena, "(%r)", above) : above;
        above = factor && expr_is(top, 1) ? NULL : above;
        below = splits ? typeset_expr(arena, form->right, &(Typesetting){0}) : NULL;
    } else if (find_fraction(writing, size->value, &ratio)) {
        above = factor && ratio.numerator == 1 ? NULL : rich_integer(arena, ratio.numerator);
        below = rich_integer(arena, ratio.denominator);
    } else if (!factor || fabs(size->value - 1) > SAME_FRACTION) {
        above = typeset_number(arena, size->value, figures_of(writing));
    }
    above = rich_math(arena, "%r%r", above, factor);
    if (below && writing.slashes)
        return rich_math(arena, form && form->right->left ? "%r/(%r)" : "%r/%r", above, below);
    return below ? rich_fraction(arena, above, below) : above;
}

const Rich *writing_number(Writing writing, const Expr *value) {
    Arena *arena = writing.plan->arena;
    const Expr *form = beam_shown_form(writing.plan, value);
    if (form)
        return typeset_expr(arena, form, &(Typesetting){0});
    return rich_math(arena, value->value < 0 ? "-%r" : "%r",
                     product(writing, expr_magnitude(arena, value), NULL));
}

static bool leads_with_minus(const Expr *form) {
    while (form->kind == EXPR_MULTIPLY || form->kind == EXPR_DIVIDE)
        form = form->left;
    return form->kind == EXPR_NEGATE;
}

void writing_add_term(Writing writing, RichList *row, const Expr *coefficient, const Rich *factor) {
    Arena *arena = writing.plan->arena;
    const Expr *form = beam_shown_form(writing.plan, coefficient);
    if (!form && coefficient->value == 0)
        return;
    const bool negative = form && !is_sum(form) ? leads_with_minus(form) : coefficient->value < 0;
    if (negative || row->count > 0)
        LIST_PUSH(arena, *row, rich_math(arena, negative ? "-" : "+"));
    LIST_PUSH(arena, *row,
              product(writing, negative ? expr_negate(arena, coefficient) : coefficient, factor));
}

const Rich *writing_distance(Writing writing, const Expr *place, bool from_right) {
    Arena *arena = writing.plan->arena;
    const Expr *form = beam_shown_form(writing.plan, place);
    if (from_right)
        return rich_math(arena, "%r - x", writing_number(writing, place));
    if (!form && place->value == 0)
        return rich_math(arena, "x");
    return rich_math(arena, form && is_sum(form) ? "x - (%r)" : "x - %r",
                     writing_number(writing, place));
}

static const Rich *power_of_x(Arena *arena, Ratio power) {
    if (power.denominator != 1)
        return rich_math(arena, "x^{%d/%d}", (int)power.numerator, (int)power.denominator);
    if (power.numerator == 0)
        return NULL;
    return power.numerator == 1 ? rich_math(arena, "x")
                                : rich_math(arena, "x^{%d}", (int)power.numerator);
}

const Rich *writing_sum(Writing writing, const PowerSum *sum) {
    Arena *arena = writing.plan->arena;
    RichList row = {0};
    for (size_t i = 0; i < sum->terms.count; i++)
        writing_add_term(writing, &row, sum->terms.items[i].coefficient,
                         power_of_x(arena, sum->terms.items[i].exponent));
    return row.count > 0 ? rich_row(arena, row.items, row.count) : rich_math(arena, "0");
}

/* sign × ∫ sum dx, with the constant that gives it that value at the place. False for a sum that
 * holds a negative power. */
static bool integrate(Arena *arena, const PowerSum *sum, int sign, const Expr *place,
                      const Expr *value, PowerSum *integral) {
    *integral = (PowerSum){.variable = expr_variable(arena, "x")};
    LIST_PUSH(arena, integral->terms, (PowerTerm){value, {0, 1}});
    double largest = fabs(value->value);
    for (size_t i = 0; i < sum->terms.count; i++) {
        const Ratio power = sum->terms.items[i].exponent;
        if (power.numerator < 0)
            return false;
        const Ratio raised = {power.numerator + power.denominator, power.denominator};
        const Expr *coefficient =
            TIMES(sum->terms.items[i].coefficient,
                  expr_ratio(arena, sign * raised.denominator, raised.numerator));
        const Expr *there = TIMES(
            coefficient, expr_binary(arena, EXPR_POWER, place,
                                     expr_ratio(arena, raised.numerator, raised.denominator)));
        largest = fmax(largest, fabs(there->value));
        value = expr_is(place, 0) ? value : MINUS(value, there);
        LIST_PUSH(arena, integral->terms, (PowerTerm){coefficient, raised});
    }
    integral->terms.items[0].coefficient =
        fabs(value->value) <= NOISE * largest ? expr_with_value(arena, value, 0) : value;
    return true;
}

bool beam_stretch_forms(Arena *arena, const Beam *beam, const Expr *from, const Expr *to,
                        StretchForms *forms) {
    MomentPolynomial polynomial;
    *forms = (StretchForms){0};
    if (beam_polynomial(arena, beam, from, to, &polynomial)) {
        for (long k = 0; k < (long)COUNT_OF(polynomial.terms); k++) {
            LIST_PUSH(arena, forms->moment.terms, (PowerTerm){polynomial.terms[k], {k, 1}});
            if (k > 0)
                LIST_PUSH(
                    arena, forms->shear.terms,
                    (PowerTerm){TIMES(expr_integer(arena, k), polynomial.terms[k]), {k - 1, 1}});
        }
        return true;
    }
    PowerSum intensity;
    const Internal start = beam_internal(arena, beam, from, true);
    return exact_powers(arena, beam_intensity(arena, beam, from, to), &intensity) &&
           integrate(arena, &intensity, -1, from, start.shear, &forms->shear) &&
           integrate(arena, &forms->shear, 1, from, start.moment, &forms->moment);
}
