#include "solution/question/derived.h"

#include "document/typeset.h"
#include "maths/exact/exact.h"
#include "solution/question/question.h"
#include "solution/working/decimal_form.h"

#include <limits.h>
#include <string.h>

typedef struct Adoption {
    NameRule rule;
    Derivation *derivation;
} Adoption;

static WorkedValue *find_named(NamedWorkedValues names, const char *name) {
    for (size_t i = names.count; i-- > 0;)
        if (strcmp(names.items[i].name, name) == 0)
            return names.items[i].worked;
    return NULL;
}

const Given *find_given(const Problem *problem, const char *name) {
    for (size_t i = 0; i < problem->givens.count; i++)
        if (strcmp(problem->givens.items[i].statement->name, name) == 0)
            return &problem->givens.items[i];
    return NULL;
}

bool is_in_text(const Problem *problem, const char *name) {
    for (size_t i = 0; i < problem->text.count; i++) {
        for (size_t f = 0; f < problem->text.items[i].count; f++) {
            const Fragment *fragment = &problem->text.items[i].items[f];
            const Expr *value = fragment->kind == FRAGMENT_VALUE ? fragment->expr : NULL;
            /* {F as kN} is F times a factor. */
            if (value && *fragment->unit && value->kind == EXPR_MULTIPLY &&
                !formula_has_names(value->right))
                value = value->left;
            if (value && value->kind == EXPR_NAME && strcmp(value->text, name) == 0)
                return true;
        }
    }
    return false;
}

bool formula_has_names(const Expr *formula) {
    return formula && (formula->kind == EXPR_NAME || formula_has_names(formula->left) ||
                       formula_has_names(formula->right));
}

const Rich *value_as_written(Arena *arena, const Given *given) {
    const Expr *value = given->value ? expr_definition(given->value) : NULL;
    const bool converted =
        value && value->kind == EXPR_UNIT && value->right->value != 1 && !formula_has_names(value);
    return converted ? typeset_expr(arena, value, &(Typesetting){.slashes = true}) : NULL;
}

static const Expr *adopt(Derivation *derivation, const Expr *formula);

static const Expr *worked_for_name(NameRule *rule, const Expr *name) {
    Derivation *derivation = ((Adoption *)rule)->derivation;
    Ledger *ledger = &derivation->working->ledger;
    WorkedValue *worked = find_named(derivation->local, name->text);
    worked = worked ? worked : find_named(derivation->shared, name->text);
    if (worked)
        return &worked->name;
    const Given *given = find_given(derivation->working->problem, name->text);
    const Rich *symbol = name_symbol(ledger->arena, name->text);
    if (given && given->statement->keyword == KEYWORD_LET && formula_has_names(name->left) &&
        !is_in_text(derivation->working->problem, name->text)) {
        const NamedWorkedValues local = derivation->local;
        derivation->local = (NamedWorkedValues){0};
        worked = worked_step(ledger, symbol, adopt(derivation, name->left), given->unit);
        derivation->local = local;
        chapter_line(derivation->chapter, worked);
    } else {
        worked = worked_given(ledger, symbol, name, given ? given->unit : "");
        worked->lead = given ? value_as_written(ledger->arena, given) : NULL;
        if (worked->lead)
            chapter_line(derivation->chapter, worked);
    }
    LIST_PUSH(ledger->arena, derivation->shared, (NamedWorkedValue){name->text, worked});
    return &worked->name;
}

static const Expr *adopt(Derivation *derivation, const Expr *formula) {
    Adoption adoption = {{worked_for_name}, derivation};
    return names_replace(derivation->working->ledger.arena, formula, &adoption.rule);
}

static WorkedValue *add_line(Derivation *derivation, const Rich *symbol, const Expr *formula,
                             const char *unit) {
    WorkedValue *worked = worked_step(&derivation->working->ledger, symbol, formula, unit);
    chapter_line(derivation->chapter, worked);
    return worked;
}

static bool holds_symbols(const Expr *form) {
    return form && expr_has(form, EXPR_HAS_SYMBOL);
}

/* A line takes one more name; after that, or for a value that has no line, it is copied. */
static WorkedValue *worked_by_name(Derivation *derivation, const Expr *formula, const Rich *symbol,
                                   const char *unit) {
    WorkedValue *worked = worked_of(formula);
    if (worked &&
        (rich_reads_same(worked->symbol, symbol) || rich_reads_same(worked->alias, symbol)))
        return worked;
    if (!worked || !worked->formula || worked->alias)
        return add_line(derivation, symbol, formula, unit);
    worked->alias = symbol;
    return worked;
}

static WorkedValue *converted(Derivation *derivation, const Answer *answer, const Expr *formula,
                              const Rich *symbol) {
    Ledger *ledger = &derivation->working->ledger;
    Arena *arena = ledger->arena;
    const WorkedValue *only = worked_of(formula);
    if (only)
        formula = &worked_step(ledger, NULL, formula, only->unit)->name;
    WorkedValue *factor = worked_given(ledger, NULL, answer->conversion, "");
    WorkedValue *worked =
        add_line(derivation, symbol, expr_multiply(arena, formula, &factor->name), answer->unit);
    worked->remark =
        rich_text(arena, "the last factor converts to %r", typeset_unit(arena, answer->unit));
    return worked;
}

/* The chapter that has the line of a property or unknown which is asked as it is; else NULL. */
static Chapter *chapter_of_property(const Derivation *derivation, const Answer *answer) {
    const Given *given = answer->expr->kind == EXPR_NAME
                             ? find_given(derivation->working->problem, answer->expr->text)
                             : NULL;
    if (given && given->statement->keyword == KEYWORD_UNKNOWN)
        return derivation->conditions;
    const WorkedValue *worked =
        answer->expr->kind == EXPR_NAME ? find_named(derivation->local, answer->expr->text) : NULL;
    for (size_t i = 0; worked && i < derivation->working->chapters.count; i++) {
        Chapter *chapter = derivation->working->chapters.items[i];
        for (size_t s = 0; s < chapter->steps.count; s++)
            if (chapter->steps.items[s].worked == worked)
                return chapter;
    }
    return NULL;
}

static void explain(Derivation *derivation, const Naming *naming, const Answer *answer) {
    Chapter *own = answer->explanations.count > 0 ? chapter_of_property(derivation, answer) : NULL;
    for (size_t i = 0; i < answer->explanations.count; i++)
        chapter_say(own ? own : derivation->chapter,
                    paragraph_text(naming, &answer->explanations.items[i]))
            ->order = own ? INT_MIN : 0;
}

WorkedValue *derive_answer(Derivation *derivation, const Naming *naming, const Answer *answer) {
    const Rich *symbol = answer_symbol(naming, answer);
    explain(derivation, naming, answer);
    Ledger *ledger = &derivation->working->ledger;
    const Expr *formula = adopt(derivation, answer->expr);
    /* Letters carry their own units. */
    const bool converts = answer->conversion && answer->conversion->value != 1 &&
                          !(expr_has(answer->expr, EXPR_HAS_SYMBOL) &&
                            holds_symbols(exact_simplify(ledger->arena, answer->expr)));
    const Rich *opening = answer->labelled || worked_of(formula) ? symbol : NULL;
    WorkedValue *worked = converts ? converted(derivation, answer, formula, opening)
                                   : worked_by_name(derivation, formula, opening, answer->unit);
    worked->asked = true;
    if (answer->labelled) {
        /* Later formulas take it in the problem's units. */
        WorkedValue *named = worked_step(ledger, symbol, converts ? formula : &worked->name, "");
        LIST_PUSH(ledger->arena, derivation->shared, (NamedWorkedValue){answer->name, named});
    }
    return worked;
}

void derive_check(Derivation *derivation, const Condition *condition) {
    Ledger *ledger = &derivation->working->ledger;
    const Expr *sides[] = {adopt(derivation, condition->left), adopt(derivation, condition->right)};
    for (size_t i = 0; i < 2; i++) {
        if (!formula_has_names(sides[i]) && (i == 1 || formula_has_names(sides[1])))
            continue;
        /* Rounded coefficients leave a trace of what should be 0. */
        const bool vanishes = condition->right->value == 0 && sides[i]->kind != EXPR_NAME;
        WorkedValue *side = add_line(
            derivation, NULL, vanishes ? expr_with_value(ledger->arena, sides[i], 0) : sides[i],
            condition->unit);
        side->values_only = derivation->equations.count > 0 && condition->uses.count == 0 &&
                            expr_has(i == 0 ? condition->left : condition->right, EXPR_HAS_SYMBOL);
        side->asked = true;
        if (i == 1 || !formula_has_names(sides[1]))
            side->remark = rich_words(ledger->arena, i == 1 && formula_has_names(sides[0])
                                                         ? "the same, as required"
                                                         : "as required");
    }
}

static const Rich *with_equation(Arena *arena, const Rich *line, const Expr *left,
                                 const Expr *right, const Typesetting *how) {
    return rich_math(arena, line ? "%r,\\quad %r = %r" : "%r%r = %r", line,
                     typeset_expr(arena, left, how), typeset_expr(arena, right, how));
}

/* The conditions with the given values put in; NULL where other working leads up to them. */
static const Rich *conditions_in_values(Arena *arena, const Problem *posed) {
    const Typesetting how = {.names = NAMES_AS_VALUES, .figures = 6};
    const Rich *line = NULL;
    for (size_t i = 0; !posed->section && !posed->beam && i < posed->conditions.count; i++)
        line = with_equation(arena, line, posed->conditions.items[i].left,
                             posed->conditions.items[i].right, &how);
    return line;
}

static void write_equations(Chapter *chapter, const Problem *problem, Equations equations) {
    Arena *arena = chapter->arena;
    const Typesetting how = {0};
    const Rich *line = NULL, *in_values = conditions_in_values(arena, problem->posed);
    for (size_t i = 0; i < equations.count; i++)
        line = with_equation(arena, line, equations.items[i].left, equations.items[i].right, &how);
    if (in_values && !rich_reads_same(in_values, line))
        chapter_formula(chapter, in_values);
    chapter_formula(chapter, line);
    const Equation *only = equations.count == 1 ? equations.items : NULL;
    if (!only || !only->cleared)
        return;
    const bool quotient = form_is_quotient(only->left) || form_is_quotient(only->right);
    chapter_say(chapter, rich_words(arena, quotient ? "Clear the fraction and collect the terms:"
                                                    : "Collect the terms:"));
    chapter_formula(chapter, rich_math(arena, "%r = 0", typeset_expr(arena, only->cleared, &how)));
}

void state_unknowns(Derivation *derivation, Chapter *chapter, const Rich *conditions) {
    Ledger *ledger = &derivation->working->ledger;
    Arena *arena = ledger->arena;
    const Problem *problem = derivation->working->problem;
    derivation->conditions = chapter;
    WorkedValues values = {0};
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        if (given->statement->keyword != KEYWORD_UNKNOWN)
            continue;
        WorkedValue *worked = worked_result(ledger, typeset_name(arena, given->statement->name),
                                            given->value, given->unit);
        LIST_PUSH(arena, derivation->shared, (NamedWorkedValue){given->statement->name, worked});
        worked->decimals += 2;
        LIST_PUSH(arena, values, worked);
    }
    if (derivation->equations.count == 0)
        derivation->equations = equations_in_unknowns(arena, problem, ledger->figures, false);
    const bool written = derivation->equations.count > 0;
    chapter_say(chapter, rich_text(arena, "It is required that %r.%s", conditions,
                                   written ? " Written out, this reads" : ""));
    if (written)
        write_equations(chapter, problem, derivation->equations);
    Step *step = chapter_say(
        chapter, rich_words(arena, written ? "Solving gives " : "Solving numerically gives "));
    step->link = "";
    step->values = values;
    step->tail = rich_text(arena, ", which %s checked below.", values.count > 1 ? "are" : "is");
}
