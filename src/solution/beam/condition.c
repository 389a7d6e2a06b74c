#include "solution/beam/condition.h"

#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "maths/expr/arithmetic.h"
#include "solution/beam/stress.h"
#include "solution/question/question.h"
#include "solution/working/decimal_form.h"

#include <string.h>

/* The share by which a root of the rounded equation may miss the unknown's value. */
static const double SAME_ROOT = 1e-6;

static const Expr *side_form(const BeamPlan *plan, ConditionForms forms, const Expr *side) {
    Arena *arena = plan->arena;
    if (forms.inexact_is_fixed && !plan->problem->symbolic)
        side = beam_in_decimals(arena, side);
    side = with_letters_in(plan, side, forms.letters_in);
    return exact_simplify(arena, TIMES(side, units_factor(arena, plan->problem->units, forms.units,
                                                          STRESS_DIMENSION)));
}

Equations beam_equations(const BeamPlan *plan, ConditionForms forms) {
    const Problem *posed = plan->problem->posed;
    Equations equations = {0};
    for (size_t i = 0; i < posed->conditions.count; i++) {
        const Equation equation = {side_form(plan, forms, posed->conditions.items[i].left),
                                   side_form(plan, forms, posed->conditions.items[i].right), NULL};
        if (!equation.left || !equation.right ||
            !((equation.left->traits | equation.right->traits) & EXPR_HAS_SYMBOL) ||
            equation.left->size + equation.right->size > 2 * WORKED_LONGEST_FORM)
            return (Equations){0};
        LIST_PUSH(plan->arena, equations, equation);
    }
    return equations;
}

static const Expr *shown(const BeamPlan *plan, const Expr *form) {
    return plan->problem->symbolic ? form
                                   : decimal_form(plan->arena, form, plan->ledger->figures + 1);
}

static const Rich *side_text(const BeamPlan *plan, const Expr *form) {
    return typeset_expr(plan->arena, shown(plan, form), &(Typesetting){0});
}

/* "12 MPa = 12 000 kN/m²", where the stress was not worked in a customary unit. */
static void convert_limit(const BeamPlan *plan, Chapter *chapter, const Expr *limit, Units units) {
    Arena *arena = plan->arena;
    const Units customary = stress_customary_units(plan->problem->units);
    const char *from = stress_unit(arena, customary), *to = stress_unit(arena, units);
    if (plan->problem->symbolic || expr_has(limit, EXPR_HAS_SYMBOL) || strcmp(from, to) == 0)
        return;
    const Expr *value = TIMES(limit, units_factor(arena, units, customary, STRESS_DIMENSION));
    chapter_formula(chapter, rich_math(arena, "%r = %r",
                                       typeset_quantity(arena, side_text(plan, value), from),
                                       typeset_quantity(arena, side_text(plan, limit), to)));
}

typedef struct Freeing {
    NameRule rule;
    const Expr *variable;
} Freeing;

static const Expr *freed(NameRule *rule, const Expr *symbol) {
    (void)symbol;
    return ((const Freeing *)rule)->variable;
}

static WorkedValue *coefficient(BeamPlan *plan, double value) {
    WorkedValue *worked = beam_value(plan, expr_inexact(plan->arena, value), "");
    worked_need_decimals(worked, decimals_for(value, plan->ledger->figures + 1));
    return worked;
}

/* For a + k uⁿ = b in one unknown u: the formula of its positive root. Otherwise NULL. */
static const Expr *root_formula(BeamPlan *plan, const Equation *equation) {
    Arena *arena = plan->arena;
    Freeing freeing = {{freed}, expr_variable(arena, "x")};
    PowerSum sum;
    if (!exact_powers(arena,
                      names_replace(arena, MINUS(equation->left, equation->right), &freeing.rule),
                      &sum) ||
        sum.terms.count != 2)
        return NULL;
    const PowerTerm low = sum.terms.items[0], high = sum.terms.items[1];
    if (low.exponent.denominator != 1 || high.exponent.denominator != 1)
        return NULL;
    const long power = high.exponent.numerator - low.exponent.numerator;
    /* Where both sides have a constant, their difference is shown. */
    const double right = expr_has(equation->right, EXPR_HAS_SYMBOL) ? 0 : equation->right->value;
    const double left = low.coefficient->value + right;
    const bool falls = high.coefficient->value < 0;
    const Expr *above =
        low.exponent.numerator == 0 && right != 0 && fabs(left) > SAME_ROOT * fabs(right)
            ? FORMULA(arena, "a - b", coefficient(plan, falls ? left : right),
                      coefficient(plan, falls ? right : left))
            : &coefficient(plan, fabs(low.coefficient->value))->name;
    const Expr *ratio = OVER(above, &coefficient(plan, fabs(high.coefficient->value))->name);
    if (power <= 2)
        return power == 1 ? ratio : expr_sqrt(arena, ratio);
    return expr_binary(arena, EXPR_POWER, ratio, expr_ratio(arena, 1, power));
}

static void collect_terms(const BeamPlan *plan, Chapter *chapter, const Equation *equation) {
    Arena *arena = plan->arena;
    const bool quotient = form_is_quotient(equation->left) || form_is_quotient(equation->right);
    const bool on_both_sides =
        expr_has(equation->left, EXPR_HAS_SYMBOL) && expr_has(equation->right, EXPR_HAS_SYMBOL);
    const Expr *cleared =
        quotient || on_both_sides
            ? decimal_form_cleared(arena, shown(plan, equation->left), shown(plan, equation->right),
                                   plan->ledger->figures + 1)
            : NULL;
    if (!cleared)
        return;
    chapter_say(chapter, quotient ? say_clear_fraction(arena) : say_collect_terms(arena));
    chapter_formula(chapter,
                    rich_math(arena, "%r = 0", typeset_expr(arena, cleared, &(Typesetting){0})));
}

WorkedValues beam_solve_equations(Solution *solution, BeamPlan *plan, Chapter *chapter,
                                  Equations equations, ConditionForms forms) {
    Arena *arena = plan->arena;
    const Rich *conditions = conditions_in_letters(&solution->naming);
    chapter_say(chapter, forms.of_stress || plan->problem->symbolic
                             ? say_it_is_required_so(arena, conditions)
                             : say_it_is_required_in_units_so(
                                   arena, conditions, typeset_unit(arena, plan->force_unit),
                                   typeset_unit(arena, plan->length_unit)));
    for (size_t i = 0; i < equations.count; i++) {
        if (forms.of_stress)
            convert_limit(plan, chapter, equations.items[i].right, forms.units);
        chapter_formula(chapter,
                        rich_math(arena, "%r = %r", side_text(plan, equations.items[i].left),
                                  side_text(plan, equations.items[i].right)));
    }
    const bool is_single = equations.count == 1 && !plan->problem->symbolic;
    const Expr *root = is_single ? root_formula(plan, equations.items) : NULL;
    const WorkedValues values = derive_unknowns(&solution->derivation, forms.letters_in);
    solution->derivation.conditions = chapter;
    const bool has_root =
        root && fabs(root->value - worked_value(values.items[0])) <= SAME_ROOT * root->value;
    if (is_single && (!has_root || expr_has(equations.items[0].right, EXPR_HAS_SYMBOL)))
        collect_terms(plan, chapter, equations.items);
    if (has_root)
        values.items[0]->formula = root;
    else
        chapter_say(chapter, say_solving_for(arena, unknown_names(arena, plan->problem->posed)));
    for (size_t i = 0; i < values.count; i++)
        chapter_line(chapter, values.items[i]);
    return values;
}
