/* The exact form and the digits of every worked value. */
#include "base/number.h"
#include "maths/exact/exact.h"
#include "solution/working/decimal_form.h"
#include "solution/working/sum_table.h"

#include <math.h>
#include <string.h>

/* How far, in units of a result's last digit, the rounding of its operands may move it. Below 1, a
 * line that is redone differs from the print by one in the last digit at most. */
static const double LINE_SLACK = 0.9;
/* An answer gets no more slack than keeps its digits, unless that would be less than this. */
static const double LEAST_ANSWER_SLACK = 0.1;
/* An operand whose print differs from it by no more than this share is not rounded at all. */
static const double PRINTED_WHOLE = 1e-14;
/* From a result through a transfer and a total to the cells of a table. */
enum { LINES_BACK = 4 };

static const Expr *exact_operand(NameRule *rule, const Expr *name) {
    (void)rule;
    const WorkedValue *worked = worked_of(name);
    return worked && worked->exact ? worked->exact : name;
}

/* Nobody writes 45/2° or 75/2 %. */
static bool is_better_in_decimals(const WorkedValue *worked) {
    const Expr *form = worked->exact->kind == EXPR_NEGATE ? worked->exact->left : worked->exact;
    const Expr *above =
        form->left && form->left->kind == EXPR_NEGATE ? form->left->left : form->left;
    return (strcmp(worked->unit, "deg") == 0 || strcmp(worked->unit, "%") == 0) &&
           form->kind == EXPR_DIVIDE && above && above->kind == EXPR_NUMBER &&
           form->right->kind == EXPR_NUMBER && fmod(1000, form->right->value) == 0;
}

/* The formula with the sums that its terms stand for written out, down to so many lines back. */
static const Expr *as_it_arose(Arena *arena, const Expr *formula, int lines) {
    const WorkedValue *worked = worked_of(formula);
    if (worked && worked->formula && lines > 0 && worked_is_exact(arena, worked))
        return as_it_arose(arena, worked->formula, lines - 1);
    if (formula->kind != EXPR_ADD && formula->kind != EXPR_SUBTRACT && formula->kind != EXPR_NEGATE)
        return names_replace(arena, formula, &(NameRule){exact_operand});
    return expr_rebuild(arena, formula, as_it_arose(arena, formula->left, lines),
                        formula->right ? as_it_arose(arena, formula->right, lines) : NULL);
}

/* The form that was proposed for it, if that is true; else the shorter of its own two. */
static void choose_form(Arena *arena, WorkedValue *worked, const Expr *value) {
    const Expr *tidy = exact_simplify(arena, value), *form = tidy;
    if (exact_may_be_shorter(tidy) && worked->exact && exact_equal(worked->exact, tidy))
        form = worked->exact;
    else if (exact_may_be_shorter(tidy))
        form = exact_shortest(
            arena, worked->formula ? as_it_arose(arena, worked->formula, LINES_BACK) : value, tidy);
    worked->exact = form && form->size <= WORKED_LONGEST_FORM ? form : NULL;
    /* Later lines must quote it as it is, and not tidy it again. */
    worked->rounded |= worked->exact && form != tidy;
}

/* Forms are built on those of the operands, so no tree grows with the length of the solution. */
static bool find_exact_forms(Ledger *ledger) {
    NameRule rule = {exact_operand};
    for (size_t i = 0; i < ledger->worked_values.count; i++) {
        WorkedValue *worked = ledger->worked_values.items[i];
        if (worked->numeric)
            continue;
        const Expr *form = worked->formula ? names_replace(ledger->arena, worked->formula, &rule)
                                           : worked->name.left;
        if (ledger->inexact_is_fixed)
            form = inexact_as_decimals(ledger->arena, form);
        choose_form(ledger->arena, worked, form);
        if (worked->exact && is_better_in_decimals(worked))
            worked->exact = expr_tabulated(ledger->arena, worked->exact->value);
        if (worked->basic && !worked->exact)
            return false;
    }
    return true;
}

bool worked_is_exact(Arena *arena, const WorkedValue *worked) {
    if (!worked->exact || worked->column)
        return worked->exact != NULL;
    const WorkedValues operands = worked_operands(arena, worked->formula);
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
static double rounding_effect(Arena *arena, const Expr *formula, const WorkedValue *operand) {
    const double value = worked_value(operand);
    const double printed = number_round(value, operand->decimals);
    if (fabs(printed - value) <= PRINTED_WHOLE * fabs(value) ||
        worked_figures(operand) >= WORKED_MOST_FIGURES)
        return 0;
    Nudge nudge = {{nudged}, &operand->name, expr_inexact(arena, printed)};
    const double effect = fabs(names_replace(arena, formula, &nudge.rule)->value - formula->value);
    return isnan(effect) ? INFINITY : effect;
}

static double slack_of(const WorkedValue *worked, int figures) {
    const double value = worked_value(worked);
    const double slack = LINE_SLACK * pow(10, -worked->decimals);
    if (!worked->asked)
        return slack;
    const int decimals = decimals_for(value, figures);
    const double unit = pow(10, -decimals);
    const double margin = 0.49 * unit - fabs(value - number_round(value, decimals));
    return fmin(slack, fmax(margin, LEAST_ANSWER_SLACK * unit));
}

/* Effects are added by size. More digits never make one larger, so what other lines ask of the
 * same operands later cannot spoil this one. */
static void fit_operands(const Ledger *ledger, const WorkedValue *worked, WorkedValues operands) {
    const double slack = slack_of(worked, ledger->figures);
    double *effects = NEW_ARRAY(ledger->arena, double, operands.count);
    for (size_t i = 0; i < operands.count; i++)
        effects[i] = rounding_effect(ledger->arena, worked->formula, operands.items[i]);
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
        effects[worst] = rounding_effect(ledger->arena, worked->formula, operands.items[worst]);
    }
}

/* Even where luck would let them, terms never show fewer decimals than their sum, nor factors fewer
 * figures than their product: 7.505/37.44 = 0.20043 would look like a slip. */
static void level_operands(const Expr *formula, int decimals) {
    const int figures = decimals + 1 + number_exponent(formula->value);
    const bool is_root = formula->kind == EXPR_CALL && formula->function == FUNCTION_SQRT;
    if (formula->value == 0)
        return;
    if (worked_of(formula)) {
        worked_need_decimals(worked_of(formula), decimals);
    } else if (formula->kind == EXPR_UNIT && !expr_is_in_degrees(formula)) {
        level_operands(formula->left, decimals_for(formula->left->value, figures));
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

static void settle_line(const Ledger *ledger, const WorkedValue *worked) {
    const Expr *formula = worked->formula;
    const WorkedValues operands = worked_operands(ledger->arena, formula);
    for (size_t i = 0; i < operands.count; i++)
        operands.items[i]->in_numbers = true;
    WorkedValue *copied = worked_copied(worked);
    if (copied)
        copied->asked |= worked->asked;
    if (worked_value(worked) == 0)
        return;
    level_operands(formula, worked->decimals);
    if (!copied && operands.count > 0)
        fit_operands(ledger, worked, operands);
}

/* 3218.47 is not shown as 3218.5 above an answer of 3218. A value that is all but a tie is left,
 * since a long row of nines would explain nothing. */
static void avoid_double_rounding(const Ledger *ledger, WorkedValue *worked) {
    enum { MOST_EXTRA_DECIMALS = 4 };
    const double value = worked_value(worked);
    const int answer = decimals_for(value, ledger->figures);
    for (int shown = worked->decimals;
         worked->decimals > answer && shown <= answer + MOST_EXTRA_DECIMALS; shown++) {
        if (number_round(number_round(value, shown), answer) == number_round(value, answer)) {
            worked->decimals = shown;
            return;
        }
    }
}

void ledger_settle(Ledger *ledger) {
    if (ledger->symbolic && !find_exact_forms(ledger)) {
        ledger->symbolic = false;
        for (size_t i = 0; i < ledger->worked_values.count; i++)
            ledger->worked_values.items[i]->exact = NULL;
    }
    for (size_t i = ledger->worked_values.count; i-- > 0;) {
        WorkedValue *worked = ledger->worked_values.items[i];
        if (worked->asked && isfinite(worked_value(worked)))
            avoid_double_rounding(ledger, worked);
        if (worked->column)
            sum_column_settle(worked->column);
        else if (worked->formula && !worked_is_exact(ledger->arena, worked))
            settle_line(ledger, worked);
    }
}
