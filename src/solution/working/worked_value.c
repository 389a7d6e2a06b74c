#include "solution/working/worked_value.h"

#include "base/number.h"
#include "base/text.h"
#include "maths/exact/exact.h"
#include "maths/expr/parse.h"

#include <assert.h>
#include <math.h>
#include <string.h>

/* The text of every worked value's node; its address tells them from other names. */
static const char WORKED_MARK[] = "worked";

/* A sum this small beside its terms is rounding noise. */
static const double NOISE = 2e-13;
/* Relative differences that are rounding: in one value, and after the geometry has worked on it. */
static const double ROUNDING = 1e-13;
static const double GATHERED_ROUNDING = 1e-11;
/* Below this, all of a whole number's digits take no more room than zeros: 62832, not 62830. */
static const double SHORT_WHOLE_NUMBER = 1e5;

enum { MOST_GIVEN_FIGURES = 9, MOST_OPERANDS = 8 };

WorkedValue *worked_of(const Expr *name) {
    return name->kind == EXPR_NAME && name->text == WORKED_MARK ? ((const WorkedValue *)name)->self
                                                                : NULL;
}

WorkedValue *worked_copied(const WorkedValue *worked) {
    const Expr *formula = worked->formula;
    return formula ? worked_of(formula->kind == EXPR_NEGATE ? formula->left : formula) : NULL;
}

double worked_value(const WorkedValue *worked) {
    return worked->name.value;
}

int decimals_for(double value, int figures) {
    return figures - 1 - number_exponent(value);
}

static bool shows_whole(double value, int decimals) {
    return fabs(number_round(value, decimals) - value) <= ROUNDING * fabs(value);
}

int decimals_trimmed(double value, int decimals, int least) {
    while (decimals > least && shows_whole(value, decimals - 1))
        decimals--;
    return decimals;
}

const Expr *short_decimal(Arena *arena, double value) {
    enum { FIGURES = 5 };
    const double size = number_round(fabs(value), decimals_for(value, FIGURES));
    if (fabs(size - fabs(value)) > GATHERED_ROUNDING * size)
        return NULL;
    return value < 0 ? expr_negate(arena, expr_tabulated(arena, size))
                     : expr_tabulated(arena, size);
}

int worked_figures(const WorkedValue *worked) {
    const int figures = worked->decimals + 1 + number_exponent(worked_value(worked));
    return figures < 1 ? 1 : figures > WORKED_MOST_FIGURES ? WORKED_MOST_FIGURES : figures;
}

void worked_need_decimals(WorkedValue *worked, int decimals) {
    if (decimals > worked->decimals)
        worked->decimals = decimals;
}

/* A value that is whole within `most` figures is never rounded. */
static WorkedValue *worked_new(Ledger *ledger, const Rich *symbol, const Expr *value,
                               const char *unit, int most) {
    WorkedValue *worked = NEW(ledger->arena, WorkedValue);
    worked->name = *expr_named(ledger->arena, WORKED_MARK, value);
    worked->self = worked;
    worked->symbol = symbol;
    worked->unit = unit;
    worked->numeric = ledger->in_numbers;
    worked->decimals = decimals_for(value->value, ledger->figures);
    if (worked->decimals < 0 && fabs(value->value) < SHORT_WHOLE_NUMBER)
        worked->decimals = 0;
    const int longest = decimals_for(value->value, most);
    if (longest > worked->decimals && shows_whole(value->value, longest))
        worked->decimals = decimals_trimmed(value->value, longest, worked->decimals);
    LIST_PUSH(ledger->arena, ledger->worked_values, worked);
    return worked;
}

WorkedValue *worked_given(Ledger *ledger, const Rich *symbol, const Expr *value, const char *unit) {
    return worked_new(ledger, symbol, value, unit, MOST_GIVEN_FIGURES);
}

WorkedValue *worked_result(Ledger *ledger, const Rich *symbol, const Expr *value,
                           const char *unit) {
    return worked_new(ledger, symbol, value, unit, ledger->figures + 1);
}

WorkedValue *worked_doubled(Ledger *ledger, const WorkedValue *angle) {
    Arena *arena = ledger->arena;
    return worked_given(ledger, rich_math(arena, "2%r", angle->symbol),
                        expr_multiply(arena, expr_integer(arena, 2), angle->name.left), "deg");
}

const Expr *worked_converted(Arena *arena, const Expr *formula, const Expr *conversion) {
    return conversion
               ? expr_rebuild(arena, &(Expr){.kind = EXPR_UNIT, .text = ""}, formula, conversion)
               : formula;
}

bool worked_is_conversion(const Expr *formula) {
    return formula->kind == EXPR_UNIT && !*formula->text;
}

double worked_gross_size(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return worked_gross_size(expr->left) + worked_gross_size(expr->right);
    case EXPR_MULTIPLY:
    case EXPR_UNIT:
        return worked_gross_size(expr->left) * worked_gross_size(expr->right);
    case EXPR_DIVIDE:
        return worked_gross_size(expr->left) / fabs(expr->right->value);
    case EXPR_NEGATE:
        return worked_gross_size(expr->left);
    case EXPR_CALL:
        if (expr->function == FUNCTION_SIN || expr->function == FUNCTION_COS)
            return fmin(1, fabs(expr->left->value) + fabs(expr->value));
        return fabs(expr->value);
    default:
        return fabs(expr->value);
    }
}

WorkedValue *worked_step(Ledger *ledger, const Rich *symbol, const Expr *formula,
                         const char *unit) {
    const bool noise =
        formula->value != 0 && fabs(formula->value) < NOISE * worked_gross_size(formula);
    const Expr *value = noise ? expr_with_value(ledger->arena, formula, 0) : formula;
    WorkedValue *worked = worked_result(ledger, symbol, value, unit);
    worked->formula = formula;
    return worked;
}

const Expr *names_replace(Arena *arena, const Expr *expr, NameRule *rule) {
    if (expr->kind == EXPR_NAME || expr->kind == EXPR_SYMBOL)
        return rule->replace(rule, expr);
    if (!expr->left)
        return expr;
    const Expr *left = names_replace(arena, expr->left, rule);
    const Expr *right = expr->right ? names_replace(arena, expr->right, rule) : NULL;
    if (left == expr->left && right == expr->right)
        return expr;
    return expr_rebuild(arena, expr, left, right);
}

typedef struct Filling {
    Arena *arena;
    WorkedValue *const *operands;
    const char *names[MOST_OPERANDS];
    size_t count;
} Filling;

static const Expr *operand_named(Filling *filling, const char *name) {
    if (strcmp(name, "pi") == 0)
        return expr_pi(filling->arena);
    size_t at = 0;
    while (at < filling->count && strcmp(filling->names[at], name) != 0)
        at++;
    assert(at < MOST_OPERANDS);
    if (at == filling->count)
        filling->names[filling->count++] = name;
    return &filling->operands[at]->name;
}

static const Expr *fill(Filling *filling, const Expr *parsed) {
    if (parsed->kind == EXPR_NAME)
        return operand_named(filling, parsed->text);
    if (!parsed->left)
        return parsed;
    const Expr *left = fill(filling, parsed->left);
    const Expr *right = parsed->right ? fill(filling, parsed->right) : NULL;
    if (parsed->kind == EXPR_CALL &&
        (parsed->function == FUNCTION_SIN || parsed->function == FUNCTION_COS ||
         parsed->function == FUNCTION_TAN))
        left = expr_from_degrees(filling->arena, left);
    return expr_rebuild(filling->arena, parsed, left, right);
}

const Expr *formula_parse(Arena *arena, const char *text) {
    Error unused;
    const Source *source = text_source(arena, "", text);
    const Expr *parsed =
        expr_parse_span(arena, (Span){source, 0, (uint32_t)source->length}, &unused);
    assert(parsed);
    return parsed;
}

const Expr *worked_formula(Arena *arena, const char *text, WorkedValue *const *operands) {
    return fill(&(Filling){.arena = arena, .operands = operands}, formula_parse(arena, text));
}

static void collect_operands(Arena *arena, const Expr *expr, WorkedValues *found) {
    if (expr->kind == EXPR_NAME) {
        WorkedValue *worked = worked_of(expr);
        for (size_t i = 0; i < found->count; i++)
            if (found->items[i] == worked)
                return;
        if (worked)
            LIST_PUSH(arena, *found, worked);
        return;
    }
    if (expr->left)
        collect_operands(arena, expr->left, found);
    if (expr->right)
        collect_operands(arena, expr->right, found);
}

WorkedValues worked_operands(Arena *arena, const Expr *formula) {
    WorkedValues found = {0};
    if (formula)
        collect_operands(arena, formula, &found);
    return found;
}

bool values_are_same(const Expr *a, const Expr *b, double scale) {
    if (!(fabs(a->value - b->value) <= GATHERED_ROUNDING * scale))
        return false;
    const unsigned traits = a->traits | b->traits;
    return !(traits & EXPR_HAS_SYMBOL) || (traits & EXPR_HAS_INEXACT) ||
           expr_definition(a) == expr_definition(b) || exact_equal(a, b);
}

bool value_is_zero(Arena *arena, const Expr *value) {
    return value->value == 0 && values_are_same(value, expr_integer(arena, 0), 1);
}
