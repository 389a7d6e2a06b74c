#include "solution/question/derived.h"

#include "document/formulas/typeset.h"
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
    worked->remark = say_last_factor_converts(arena, typeset_unit(arena, answer->unit));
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
            side->remark = i == 1 && formula_has_names(sides[0])
                               ? say_same_as_required(ledger->arena)
                               : say_as_required(ledger->arena);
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
    chapter_say(chapter, quotient ? say_clear_fraction(arena) : say_collect_terms(arena));
    chapter_formula(chapter, rich_math(arena, "%r = 0", typeset_expr(arena, only->cleared, &how)));
}

WorkedValues derive_unknowns(Derivation *derivation) {
    Ledger *ledger = &derivation->working->ledger;
    const Problem *problem = derivation->working->problem;
    WorkedValues values = {0};
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        if (given->statement->keyword != KEYWORD_UNKNOWN)
            continue;
        WorkedValue *worked = worked_result(
            ledger, typeset_name(ledger->arena, given->statement->name), given->value, given->unit);
        LIST_PUSH(ledger->arena, derivation->shared,
                  (NamedWorkedValue){given->statement->name, worked});
        LIST_PUSH(ledger->arena, values, worked);
    }
    return values;
}

void state_unknowns(Derivation *derivation, const Naming *naming) {
    enum { GUARD_DECIMALS = 2 };
    Arena *arena = naming->arena;
    const Problem *problem = naming->problem;
    Chapter *chapter =
        working_chapter(derivation->working, RANK_CONDITIONS, say_condition_heading(arena));
    derivation->conditions = chapter;
    const WorkedValues values = derive_unknowns(derivation);
    for (size_t i = 0; i < values.count; i++)
        values.items[i]->decimals += GUARD_DECIMALS;
    if (derivation->equations.count == 0)
        derivation->equations = equations_in_unknowns(arena, problem, naming->style.figures, false);
    const bool written = derivation->equations.count > 0;
    chapter_say(chapter, (written ? say_it_is_required_written_out
                                  : say_it_is_required)(arena, conditions_in_letters(naming)));
    if (written)
        write_equations(chapter, problem, derivation->equations);
    chapter_state(chapter,
                  (written ? say_solving_gives : say_solving_numerically_gives)(arena, values.count,
                                                                                &STEP_VALUES),
                  values, NULL);
}
