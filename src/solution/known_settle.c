/* The exact form and the digits of every known. */
#include "base/number.h"
#include "expr/exact.h"
#include "solution/decimal_form.h"
#include "solution/sum_table.h"

#include <math.h>
#include <string.h>

/* How far, in units of a result's last digit, the rounding of its operands may move it. Below 1, a
 * line that is redone differs from the print by one in the last digit at most. */
static const double LINE_SLACK = 0.9;
/* An answer gets no more slack than keeps its digits, unless that would be less than this. */
static const double LEAST_ANSWER_SLACK = 0.1;

static const Expr *exact_operand(NameRule *rule, const Expr *name) {
    (void)rule;
    const Known *known = known_of(name);
    return known && known->exact ? known->exact : name;
}

/* Nobody writes 45/2° or 75/2 %. */
static bool is_better_in_decimals(const Known *known) {
    const Expr *form = known->exact->kind == EXPR_NEGATE ? known->exact->left : known->exact;
    const Expr *above =
        form->left && form->left->kind == EXPR_NEGATE ? form->left->left : form->left;
    return (strcmp(known->unit, "deg") == 0 || strcmp(known->unit, "%") == 0) &&
           form->kind == EXPR_DIVIDE && above && above->kind == EXPR_NUMBER &&
           form->right->kind == EXPR_NUMBER && fmod(1000, form->right->value) == 0;
}

/* Forms are built on those of the operands, so no tree grows with the length of the solution. */
static bool find_exact_forms(Ledger *ledger) {
    NameRule rule = {exact_operand};
    for (size_t i = 0; i < ledger->knowns.count; i++) {
        Known *known = ledger->knowns.items[i];
        const Expr *form =
            known->formula ? names_replace(ledger->arena, known->formula, &rule) : known->name.left;
        if (ledger->inexact_is_fixed)
            form = inexact_as_decimals(ledger->arena, form);
        known->exact = exact_simplify(ledger->arena, form);
        if (known->exact && known->exact->size > KNOWN_LONGEST_FORM)
            known->exact = NULL;
        if (known->exact && is_better_in_decimals(known))
            known->exact = expr_tabulated(ledger->arena, known->exact->value);
        if (known->basic && !known->exact)
            return false;
    }
    return true;
}

bool known_is_exact(Arena *arena, const Known *known) {
    if (!known->exact || known->column)
        return known->exact != NULL;
    const Knowns operands = known_operands(arena, known->formula);
    for (size_t i = 0; i < operands.count; i++)
        if (!operands.items[i]->exact)
            return false;
    return true;
}

typedef struct Nudge {
    NameRule rule;
    const Expr *name, *value;
} Nudge;

static const Expr *nudged(NameRule *rule, const Expr *name) {
    const Nudge *nudge = (const Nudge *)rule;
    return name == nudge->name ? nudge->value : name;
}

/* How far a result moves when one operand is rounded as it would be printed. */
static double rounding_effect(Arena *arena, const Expr *formula, const Known *operand) {
    const double value = known_value(operand);
    const double printed = number_round(value, operand->decimals);
    if (fabs(printed - value) <= 1e-14 * fabs(value) ||
        known_figures(operand) >= KNOWN_MOST_FIGURES)
        return 0;
    Nudge nudge = {{nudged}, &operand->name, expr_inexact(arena, printed)};
    const double effect = fabs(names_replace(arena, formula, &nudge.rule)->value - formula->value);
    return isnan(effect) ? INFINITY : effect;
}

static double slack_of(const Known *known, int figures) {
    const double value = known_value(known);
    const double slack = LINE_SLACK * pow(10, -known->decimals);
    if (!known->asked)
        return slack;
    const int decimals = decimals_for(value, figures);
    const double unit = pow(10, -decimals);
    const double margin = 0.49 * unit - fabs(value - number_round(value, decimals));
    return fmin(slack, fmax(margin, LEAST_ANSWER_SLACK * unit));
}

/* Effects are added by size. More digits never make one larger, so what other lines ask of the
 * same operands later cannot spoil this one. */
static void fit_operands(const Ledger *ledger, const Known *known, Knowns operands) {
    const double slack = slack_of(known, ledger->figures);
    double *effects = NEW_ARRAY(ledger->arena, double, operands.count);
    for (size_t i = 0; i < operands.count; i++)
        effects[i] = rounding_effect(ledger->arena, known->formula, operands.items[i]);
    for (;;) {
        double total = 0;
        size_t worst = 0;
        for (size_t i = 0; i < operands.count; i++) {
            total += effects[i];
            worst = effects[i] > effects[worst] ? i : worst;
        }
        if (total <= slack)
            return;
        operands.items[worst]->decimals++;
        effects[worst] = rounding_effect(ledger->arena, known->formula, operands.items[worst]);
    }
}

/* Even where luck would let them, terms never show fewer decimals than their sum, nor factors fewer
 * figures than their product: 7.505/37.44 = 0.20043 would look like a slip. */
static void level_operands(const Expr *formula, int decimals) {
    const int figures = decimals + 1 + number_exponent(formula->value);
    const bool is_root = formula->kind == EXPR_CALL && formula->function == FUNCTION_SQRT;
    if (formula->value == 0)
        return;
    if (known_of(formula)) {
        known_need_decimals(known_of(formula), decimals);
    } else if (formula->kind == EXPR_ADD || formula->kind == EXPR_SUBTRACT ||
               formula->kind == EXPR_NEGATE) {
        level_operands(formula->left, decimals);
        if (formula->right)
            level_operands(formula->right, decimals);
    } else if (formula->kind == EXPR_MULTIPLY || formula->kind == EXPR_DIVIDE ||
               formula->kind == EXPR_POWER || is_root) {
        level_operands(formula->left, decimals_for(formula->left->value, figures));
        if (formula->right)
            level_operands(formula->right, decimals_for(formula->right->value, figures));
    }
}

static void settle_line(const Ledger *ledger, const Known *known) {
    const Expr *formula = known->formula;
    const Knowns operands = known_operands(ledger->arena, formula);
    for (size_t i = 0; i < operands.count; i++)
        operands.items[i]->in_numbers = true;
    Known *copied = known_copied(known);
    if (copied)
        copied->asked |= known->asked;
    if (known_value(known) == 0)
        return;
    level_operands(formula, known->decimals);
    if (!copied && operands.count > 0)
        fit_operands(ledger, known, operands);
}

/* 3218.47 is not shown as 3218.5 above an answer of 3218. */
static void avoid_double_rounding(const Ledger *ledger, Known *known) {
    const double value = known_value(known);
    const int decimals = decimals_for(value, ledger->figures);
    while (known_figures(known) < KNOWN_MOST_FIGURES && known->decimals > decimals &&
           number_round(number_round(value, known->decimals), decimals) !=
               number_round(value, decimals))
        known->decimals++;
}

void ledger_settle(Ledger *ledger) {
    if (ledger->symbolic && !find_exact_forms(ledger)) {
        ledger->symbolic = false;
        for (size_t i = 0; i < ledger->knowns.count; i++)
            ledger->knowns.items[i]->exact = NULL;
    }
    for (size_t i = ledger->knowns.count; i-- > 0;) {
        Known *known = ledger->knowns.items[i];
        if (known->asked && isfinite(known_value(known)))
            avoid_double_rounding(ledger, known);
        if (known->column)
            sum_column_settle(known->column);
        else if (known->formula && !known_is_exact(ledger->arena, known))
            settle_line(ledger, known);
    }
}
