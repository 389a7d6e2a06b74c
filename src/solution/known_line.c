/* A known as a printed line. */
#include "solution/known.h"
#include "solution/typeset.h"

#include <string.h>

/* An operand as one stage of a line shows it: by its symbol, or else by its value. */
typedef struct Shown {
    Expr name;
    const Rich *symbol;
    int figures;
} Shown;

typedef struct Stage {
    NameRule rule;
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

static const Typesetting SHOWN = {.name = shown_symbol, .name_figures = shown_figures};

static bool is_plain_number(const Expr *expr) {
    return (expr->kind == EXPR_NEGATE ? expr->left : expr)->kind == EXPR_NUMBER;
}

static const Expr *show_operand(NameRule *rule, const Expr *name) {
    const Stage *stage = (const Stage *)rule;
    const Known *known = known_of(name);
    if (!known)
        return name;
    const bool by_symbol = stage->letters && known->symbol;
    const Expr *value = expr_inexact(stage->arena, known_value(known));
    int figures = known_figures(known);
    if (stage->exact && !by_symbol) {
        value = known->exact;
        if (!expr_has(value, EXPR_HAS_SYMBOL) && !is_plain_number(value))
            return value;
        figures = KNOWN_MOST_FIGURES;
    }
    Shown *shown = NEW(stage->arena, Shown);
    *shown =
        (Shown){*expr_named(stage->arena, "", value), by_symbol ? known->symbol : NULL, figures};
    return &shown->name;
}

static const Rich *show_stage(Arena *arena, const Expr *formula, bool letters, bool exact) {
    Stage stage = {{show_operand}, arena, letters, exact};
    return typeset_expr(arena, names_replace(arena, formula, &stage.rule), &SHOWN);
}

const Rich *known_letters(Arena *arena, const Expr *formula) {
    return show_stage(arena, formula, true, false);
}

static const Rich *decimal_number(Arena *arena, const Known *known) {
    return typeset_number(arena, known_value(known), known_figures(known));
}

const Rich *known_number(Arena *arena, const Known *known) {
    return known->exact ? typeset_expr(arena, known->exact, &(Typesetting){0})
                        : decimal_number(arena, known);
}

const Rich *known_quantity(Arena *arena, const Known *known) {
    const Rich *number = known_number(arena, known);
    const bool in_letters = known->exact && expr_has(known->exact, EXPR_HAS_SYMBOL);
    const bool bare_zero = known_value(known) == 0 && strcmp(known->unit, "deg") != 0;
    return in_letters || bare_zero ? number : typeset_quantity(arena, number, known->unit);
}

/* The stages of a line, each left out where it would only repeat the one before. */
typedef struct Chain {
    Arena *arena;
    const Rich *stages[8];
    const char *texts[8];
    size_t count;
} Chain;

/* Brackets are dropped, so that (b)(h)³ counts as a repeat of bh³. */
static const char *bare_text(Arena *arena, const Rich *rich) {
    char *text = arena_strdup(arena, rich_plain(arena, rich));
    char *out = text;
    for (const char *in = text; *in; in++)
        if (!strchr("() ", *in))
            *out++ = *in;
    *out = '\0';
    return text;
}

/* The last stage replaces a repeat, being the tidier. */
static void chain_add(Chain *chain, const Rich *stage, const Rich *compared, bool last) {
    if (!stage)
        return;
    const char *text = bare_text(chain->arena, compared);
    if (chain->count > 0 && strcmp(text, chain->texts[chain->count - 1]) == 0) {
        if (last)
            chain->stages[chain->count - 1] = stage;
        return;
    }
    chain->texts[chain->count] = text;
    chain->stages[chain->count++] = stage;
}

static void chain_add_stage(Chain *chain, const Rich *stage) {
    chain_add(chain, stage, stage, false);
}

/* Whether putting in the values would change nothing: each operand is the symbol it is named by. */
static bool operands_are_their_symbols(Arena *arena, const Known *known) {
    const Knowns operands = known_operands(arena, known->formula);
    for (size_t i = 0; i < operands.count; i++) {
        const Known *operand = operands.items[i];
        if (operand->symbol && (operand->exact->kind != EXPR_SYMBOL ||
                                strcmp(rich_plain(arena, operand->symbol),
                                       rich_plain(arena, known_number(arena, operand))) != 0))
            return false;
    }
    return true;
}

const Rich *known_line(Arena *arena, const Known *known) {
    const bool exact = known_is_exact(arena, known);
    const Expr *formula = known->formula;
    Chain chain = {.arena = arena};
    chain_add_stage(&chain, known->alias);
    chain_add_stage(&chain, known->symbol);
    chain_add_stage(&chain, known->lead);
    if (formula) {
        chain_add_stage(&chain, show_stage(arena, formula, true, exact));
        if (!known_copied(known) && !(exact && operands_are_their_symbols(arena, known)))
            chain_add_stage(&chain, show_stage(arena, formula, false, exact));
    }
    if (exact)
        chain_add(&chain, known_quantity(arena, known), known_number(arena, known), true);
    if (!exact || (known->in_numbers && !is_plain_number(known->exact))) {
        Known decimal = *known;
        decimal.exact = NULL;
        chain_add(&chain, known_quantity(arena, &decimal), known_number(arena, &decimal), true);
    }
    const Rich *row[2 * COUNT_OF(chain.stages)];
    const Rich *equals = rich_math(arena, "=");
    size_t count = 0;
    for (size_t i = 0; i < chain.count; i++) {
        if (i > 0)
            row[count++] = equals;
        row[count++] = chain.stages[i];
    }
    return rich_row(arena, row, count);
}
