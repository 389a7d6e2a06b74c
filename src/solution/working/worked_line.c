/* A worked value as a printed line. */
#include "base/text.h"
#include "document/formulas/typeset.h"
#include "solution/working/worked_value.h"

#include <string.h>

/* An operand as one stage of a line shows it: by its symbol, or else by its value. */
typedef struct Shown {
    Expr name;
    const Rich *symbol;
    int figures;
} Shown;

typedef struct Stage {
    Arena *arena;
    bool letters, exact;
} Stage;

static const Rich *shown_symbol(const Typesetting *self, Arena *arena, const Expr *name) {
    (void)self;
    (void)arena;
    return ((const Shown *)name)->symbol;
}

static int shown_figures(const Typesetting *self, const Expr *name) {
    (void)self;
    return ((const Shown *)name)->figures;
}

static bool is_plain_number(const Expr *expr) {
    return (expr->kind == EXPR_NEGATE ? expr->left : expr)->kind == EXPR_NUMBER;
}

static bool holds_quotient(const Expr *expr) {
    return expr &&
           (expr->kind == EXPR_DIVIDE || holds_quotient(expr->left) || holds_quotient(expr->right));
}

static const Expr *shown_as(Arena *arena, const Expr *value, const Rich *symbol, int figures) {
    Shown *shown = NEW(arena, Shown);
    *shown = (Shown){*expr_named(arena, "", value), symbol, figures};
    return &shown->name;
}

/* Where an operand stands in its formula. */
typedef enum Standing {
    STANDING_FREE,
    STANDING_IN_FRACTION,
    STANDING_AS_TERM_IN_FRACTION,
    STANDING_AS_FRACTION_SIDE
} Standing;

static const Expr *show_operand(const Stage *stage, const WorkedValue *worked, Standing standing) {
    Arena *arena = stage->arena;
    const bool by_symbol = stage->letters && worked->symbol;
    if (by_symbol || !stage->exact)
        return shown_as(arena, expr_inexact(arena, worked_value(worked)),
                        by_symbol ? worked->symbol : NULL, worked_figures(worked));
    const Expr *form = worked->exact;
    if (form->kind == EXPR_SYMBOL &&
        rich_reads_same(worked->symbol, typeset_name(arena, form->text)))
        return form;
    if (standing != STANDING_FREE && holds_quotient(form)) {
        /* A fraction within a fraction would be too small to read. */
        const Rich *flat = typeset_expr(arena, form, &(Typesetting){.slashes = true});
        const bool is_term =
            form->kind == EXPR_DIVIDE && form->left->kind != EXPR_NEGATE && form->value > 0;
        const bool bracketed = standing == STANDING_IN_FRACTION ||
                               (standing == STANDING_AS_TERM_IN_FRACTION && !is_term);
        return shown_as(arena, form, bracketed ? rich_wrap(arena, RICH_FENCE, "()", flat) : flat,
                        0);
    }
    if (worked->rounded && expr_has(form, EXPR_HAS_SYMBOL))
        return form;
    return expr_has(form, EXPR_HAS_SYMBOL) || is_plain_number(form)
               ? shown_as(arena, form, NULL, WORKED_MOST_FIGURES)
               : form;
}

static const Expr *show_operands(const Stage *stage, const Expr *expr, Standing standing) {
    if (expr->kind == EXPR_NAME)
        return worked_of(expr) ? show_operand(stage, worked_of(expr), standing) : expr;
    if (!expr->left)
        return expr;
    const WorkedValue *measured =
        expr->kind == EXPR_UNIT && !expr_is_in_degrees(expr) ? worked_of(expr->left) : NULL;
    if (worked_is_conversion(expr) ||
        (measured && measured->symbol && stage->letters && strcmp(measured->unit, "") != 0))
        return show_operands(stage, expr->left, standing);
    const Standing inner = expr->kind == EXPR_DIVIDE   ? STANDING_AS_FRACTION_SIDE
                           : standing == STANDING_FREE ? STANDING_FREE
                           : expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT
                               ? STANDING_AS_TERM_IN_FRACTION
                               : STANDING_IN_FRACTION;
    const Expr *left = show_operands(stage, expr->left, inner);
    return expr_rebuild(stage->arena, expr, left,
                        expr->right ? show_operands(stage, expr->right, inner) : NULL);
}

/* Among letters, a typed value always keeps its unit. */
static const Rich *show_stage(const Stage *stage, const Expr *formula, bool with_units) {
    const Typesetting how = {
        .units = stage->letters || with_units, .name = shown_symbol, .name_figures = shown_figures};
    return typeset_expr(stage->arena, show_operands(stage, formula, STANDING_FREE), &how);
}

const Rich *worked_letters(Arena *arena, const Expr *formula) {
    return show_stage(&(Stage){arena, .letters = true}, formula, false);
}

static const Rich *decimal_number(Arena *arena, const WorkedValue *worked) {
    return typeset_number(arena, worked_value(worked), worked_figures(worked));
}

const Rich *worked_number(Arena *arena, const WorkedValue *worked) {
    return worked->exact ? typeset_expr(arena, worked->exact, &(Typesetting){0})
                         : decimal_number(arena, worked);
}

static const Rich *with_unit(Arena *arena, const WorkedValue *worked, const Rich *number) {
    const bool in_letters = worked->exact && expr_has(worked->exact, EXPR_HAS_SYMBOL);
    const bool bare_zero = worked_value(worked) == 0 && strcmp(worked->unit, "deg") != 0;
    return in_letters || bare_zero ? number : typeset_quantity(arena, number, worked->unit);
}

/* The stages of a line, each left out where it would only repeat the one before. */
typedef struct Chain {
    const Rich *stages[8];
    size_t count;
} Chain;

/* Of the leaves' text. Brackets and rows do not count, so that (b)(h)³ is a repeat of bh³. */
static uint64_t fingerprint(uint64_t hash, const Rich *rich) {
    if (!rich)
        return text_hash(hash, "", 1);
    if (rich->text && rich->kind != RICH_FENCE)
        hash = text_hash(hash, rich->text, strlen(rich->text));
    if (rich->kind == RICH_FRACTION || rich->kind == RICH_SCRIPTS || rich->kind == RICH_RADICAL ||
        rich->kind == RICH_OVERBAR)
        hash = text_hash(hash + rich->kind, "", 1);
    for (size_t i = 0; i < rich->count; i++)
        hash = fingerprint(hash, rich->items[i]);
    return hash;
}

bool rich_reads_same(const Rich *a, const Rich *b) {
    return a && b && fingerprint(TEXT_HASH_SEED, a) == fingerprint(TEXT_HASH_SEED, b);
}

static void chain_add_stage(Chain *chain, const Rich *stage) {
    if (stage && (chain->count == 0 || !rich_reads_same(stage, chain->stages[chain->count - 1])))
        chain->stages[chain->count++] = stage;
}

/* The result takes the place of a stage that it repeats, since it has the unit. */
static void chain_add_result(Chain *chain, Arena *arena, const WorkedValue *worked) {
    const Rich *number = worked_number(arena, worked);
    if (chain->count > 0 && rich_reads_same(number, chain->stages[chain->count - 1]))
        chain->count--;
    chain->stages[chain->count++] = with_unit(arena, worked, number);
}

const Rich *worked_line(Arena *arena, const WorkedValue *worked) {
    const bool exact = worked_is_exact(arena, worked);
    const Expr *formula = worked->formula;
    Chain chain = {0};
    chain_add_stage(&chain, worked->alias);
    chain_add_stage(&chain, worked->symbol);
    chain_add_stage(&chain, worked->lead);
    const WorkedValue *copied = worked_copied(worked);
    if (formula && (!copied || copied->symbol)) {
        if (!worked->values_only || copied)
            chain_add_stage(&chain,
                            show_stage(&(Stage){arena, true, exact}, formula, worked->with_units));
        if (!copied)
            chain_add_stage(&chain,
                            show_stage(&(Stage){arena, false, exact}, formula, worked->with_units));
    }
    if (exact)
        chain_add_result(&chain, arena, worked);
    if (!exact || (worked->in_numbers && !is_plain_number(worked->exact))) {
        WorkedValue decimal = *worked;
        decimal.exact = NULL;
        chain_add_result(&chain, arena, &decimal);
    }
    const bool in_letters =
        exact && expr_has(worked->exact, EXPR_HAS_SYMBOL) && !worked->in_numbers;
    if (worked->restated && !in_letters)
        chain.stages[chain.count++] =
            with_unit(arena, worked->restated, decimal_number(arena, worked->restated));
    const Rich *row[2 * COUNT_OF(chain.stages)];
    const Rich *equals = rich_leaf(arena, RICH_OPERATOR, "=");
    size_t count = 0;
    for (size_t i = 0; i < chain.count; i++) {
        if (i > 0)
            row[count++] = equals;
        row[count++] = chain.stages[i];
    }
    return rich_row(arena, row, count);
}

static bool holds_call(const Expr *expr) {
    return expr && expr->kind != EXPR_NAME &&
           (expr->kind == EXPR_CALL || holds_call(expr->left) || holds_call(expr->right));
}

static bool names_are_short(Arena *arena, const Expr *expr) {
    if (!expr || expr->kind == EXPR_NAME)
        return !expr || short_decimal(arena, expr->value);
    return names_are_short(arena, expr->left) && names_are_short(arena, expr->right);
}

const Rich *surd_as_written(Arena *arena, const Expr *value) {
    enum { MOST_NODES = 24 };
    const Expr *written = expr_definition(value);
    if (written->traits != 0 || written->size > MOST_NODES || !holds_call(written) ||
        short_decimal(arena, value->value) || !names_are_short(arena, written))
        return NULL;
    return typeset_expr(arena, written, &(Typesetting){.names = NAMES_AS_VALUES, .slashes = true});
}

const Rich *rich_statement(Arena *arena, const Rich *symbol, const Rich *value) {
    const Rich *row[] = {symbol, rich_leaf(arena, RICH_OPERATOR, "="), value};
    return rich_group(arena, row, COUNT_OF(row));
}

const Rich *worked_statement(Arena *arena, const WorkedValue *worked) {
    const Rich *number = worked->exact
                             ? typeset_expr(arena, worked->exact, &(Typesetting){.slashes = true})
                             : decimal_number(arena, worked);
    if (rich_reads_same(worked->symbol, number))
        return NULL;
    const Rich *value = with_unit(arena, worked, number);
    if (worked->lead && !worked->exact)
        value = rich_statement(arena, worked->lead, value);
    const Rich *statement = rich_statement(arena, worked->symbol, value);
    return worked->caption ? worked->caption(arena, statement) : statement;
}
