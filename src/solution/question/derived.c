#include "solution/question/derived.h"

#include "base/number.h"
#include "document/formulas/typeset.h"
#include "maths/exact/exact.h"
#include "solution/question/question.h"
#include "solution/working/decimal_form.h"
#include "solution/working/unit_line.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* The working and the model agree to rounding; this only has to tell a slip from that. */
static const double AGREEMENT = 1e-6;

typedef struct Adoption {
    NameRule rule;
    Derivation *derivation;
    NamedWorkedValues results;
} Adoption;

static WorkedValue *find_named(NamedWorkedValues names, const char *name) {
    for (size_t i = names.count; i-- > 0;)
        if (strcmp(names.items[i].name, name) == 0)
            return names.items[i].worked;
    return NULL;
}

static const Expr *adopt(Derivation *derivation, NamedWorkedValues results, const Expr *formula);

static bool is_in_letters(const Derivation *derivation, const Expr *formula) {
    const Ledger *ledger = &derivation->working->ledger;
    return ledger->symbolic && expr_has(formula, EXPR_HAS_SYMBOL) &&
           exact_simplify(ledger->arena, formula);
}

static WorkedValue *add_line(Derivation *derivation, UnitLine line) {
    return unit_line(derivation->working, derivation->chapter, &line);
}

/* The result of a line as later formulas take it. An angle or ratio stays as the language has it.
 */
static WorkedValue *as_operand(WorkedValue *worked, const UnitLine *line) {
    return worked->restated && !line->in_letters && !line->unconverted ? worked->restated : worked;
}

static WorkedValue *work_let(Derivation *derivation, const Given *given, const Expr *name) {
    const UnitLine line = {.symbol = name_symbol(derivation->working->ledger.arena, name->text),
                           .formula = adopt(derivation, derivation->in_lets, name->left),
                           .unit = given->typed,
                           .in_letters = is_in_letters(derivation, name)};
    return as_operand(add_line(derivation, line), &line);
}

/* That of a given, or of something that a line has named, such as web.A. */
static DisplayUnit unit_of_name(const Derivation *derivation, const Given *given,
                                const Expr *name) {
    Scope scope = scope_inside(derivation->working->problem->scope);
    scope.arena = derivation->working->ledger.arena;
    scope.notices = NULL;
    Quantity quantity = given ? given->quantity : (Quantity){0};
    Error ignored;
    if (!given &&
        !expr_bind(&scope, expr_named(scope.arena, name->text, NULL), &quantity, &ignored))
        return (DisplayUnit){.name = ""};
    DisplayUnit unit = given ? given->typed : unit_customary(scope.arena, scope.units, &quantity);
    if (unit.conversion && expr_has(name, EXPR_HAS_SYMBOL))
        unit = (DisplayUnit){units_name(scope.arena, scope.units, unit.dimension), NULL,
                             unit.dimension, true};
    return unit;
}

static WorkedValue *state_given(Derivation *derivation, const Given *given, const Expr *name) {
    Ledger *ledger = &derivation->working->ledger;
    const DisplayUnit unit = unit_of_name(derivation, given, name);
    const Expr *value =
        unit.conversion ? expr_multiply(ledger->arena, name, unit.conversion) : name;
    WorkedValue *worked =
        worked_given(ledger, name_symbol(ledger->arena, name->text), value, unit.name);
    worked->of_mass = unit.dimension.time != 0;
    worked->unit_unknown = !unit.known;
    return worked;
}

static const Expr *worked_for_name(NameRule *rule, const Expr *name) {
    const Adoption *adoption = (const Adoption *)rule;
    Derivation *derivation = adoption->derivation;
    const Problem *problem = derivation->working->problem;
    WorkedValue *worked = find_named(adoption->results, name->text);
    worked = worked ? worked : find_named(derivation->shared, name->text);
    if (worked)
        return &worked->name;
    const Given *given = find_given(problem, name->text);
    worked = is_worked_let(problem, name) ? work_let(derivation, given, name)
                                          : state_given(derivation, given, name);
    LIST_PUSH(derivation->working->ledger.arena, derivation->shared,
              (NamedWorkedValue){name->text, worked});
    return &worked->name;
}

/* The formula over worked values: the subjects' results, and what the problem names. */
static const Expr *adopt(Derivation *derivation, NamedWorkedValues results, const Expr *formula) {
    Adoption adoption = {{worked_for_name}, derivation, results};
    return names_replace(derivation->working->ledger.arena, formula, &adoption.rule);
}

/* A line takes one more name; after that, or for a value that has no line, it is copied. */
static WorkedValue *work_answer(Derivation *derivation, const UnitLine *line) {
    WorkedValue *worked = worked_of(line->formula);
    if (!worked ||
        (strcmp(worked->unit, line->unit.name) != 0 && !(line->in_letters && !worked->restated)))
        return add_line(derivation, *line);
    if (rich_reads_same(worked->symbol, line->symbol) ||
        rich_reads_same(worked->alias, line->symbol))
        return worked;
    if (!worked->formula || worked->alias || worked_is_conversion(worked->formula))
        return add_line(derivation, *line);
    worked->alias = line->symbol;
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

static DisplayUnit unit_of_answer(Arena *arena, Units units, const Answer *answer) {
    DisplayUnit unit = {answer->unit, answer->conversion, answer->dimension,
                        *answer->unit || quantity_is_known(&answer->quantity)};
    /* A mass that is asked as it is has its value in its own unit already. */
    if (answer->direct && answer->uses.items[0].property == PROPERTY_MASS &&
        answer->expr->left == answer->uses.items[0].value)
        unit.conversion = unit_customary(arena, units, &answer->quantity).conversion;
    return unit;
}

static const char *unconverted_unit(Arena *arena, Units units, const Answer *answer) {
    if (!answer->conversion || !dimension_equal(answer->dimension, (Dimension){0}))
        return NULL;
    return unit_customary(arena, units, &answer->quantity).name;
}

static bool agrees(const WorkedValue *result, const Answer *answer, bool converted, Error *error) {
    const double expected = converted ? answer->value : answer->expr->value;
    const double size = result->formula ? worked_gross_size(result->formula) : 0;
    if (fabs(worked_value(result) - expected) <= AGREEMENT * fmax(fabs(expected), size))
        return true;
    return fail(error, answer->statement ? answer->statement->span : NO_SPAN,
                "the worked solution gives %s = %s, but the formula gives %s", answer->name,
                number_general(worked_value(result), 9).text, number_general(expected, 9).text);
}

bool derive_answer(Derivation *derivation, const Naming *naming, const Answer *answer,
                   Error *error) {
    Ledger *ledger = &derivation->working->ledger;
    Arena *arena = ledger->arena;
    const Rich *symbol = answer_symbol(naming, answer);
    explain(derivation, naming, answer);
    const Expr *formula = adopt(derivation, derivation->local, answer->expr);
    const UnitLine line = {.symbol = answer->labelled || worked_of(formula) ? symbol : NULL,
                           .formula = formula,
                           .unit = unit_of_answer(arena, naming->problem->units, answer),
                           .unconverted = unconverted_unit(arena, naming->problem->units, answer),
                           .in_letters = is_in_letters(derivation, answer->expr)};
    WorkedValue *worked = work_answer(derivation, &line);
    WorkedValue *result =
        worked->restated && strcmp(worked->unit, answer->unit) != 0 ? worked->restated : worked;
    result->asked = true;
    if (answer->labelled) {
        const WorkedValue *operand = result == worked ? worked : as_operand(worked, &line);
        WorkedValue *named = worked_step(ledger, symbol, &operand->name, operand->unit);
        named->of_mass = answer->dimension.time != 0;
        named->unit_unknown = operand->unit_unknown;
        LIST_PUSH(arena, derivation->shared, (NamedWorkedValue){answer->name, named});
    }
    /* A subject has checked a result that is asked as it is, by a measure of its own. */
    return result == worked_of(formula) ||
           agrees(result, answer, strcmp(result->unit, answer->unit) == 0, error);
}

void derive_check(Derivation *derivation, const Condition *condition) {
    Ledger *ledger = &derivation->working->ledger;
    const Expr *sides[] = {adopt(derivation, derivation->local, condition->left),
                           adopt(derivation, derivation->local, condition->right)};
    const DisplayUnit unit =
        unit_as_typed(ledger->arena, derivation->working->problem->units, &condition->quantity);
    for (size_t i = 0; i < 2; i++) {
        if (!formula_has_names(sides[i]) && (i == 1 || formula_has_names(sides[1])))
            continue;
        WorkedValue *side = add_line(
            derivation,
            (UnitLine){.formula = sides[i],
                       .unit = unit,
                       .in_letters =
                           is_in_letters(derivation, i == 0 ? condition->left : condition->right),
                       .vanishes = condition->right->value == 0 && sides[i]->kind != EXPR_NAME});
        side->values_only = derivation->equations.count > 0 && condition->uses.count == 0 &&
                            expr_has(i == 0 ? condition->left : condition->right, EXPR_HAS_SYMBOL);
        (side->restated ? side->restated : side)->asked = true;
        if (i == 0 && formula_has_names(sides[1]))
            continue;
        const Rich *verdict = i == 1 && formula_has_names(sides[0])
                                  ? say_same_as_required(ledger->arena)
                                  : say_as_required(ledger->arena);
        side->remark =
            side->remark ? rich_text(ledger->arena, "%r; %r", side->remark, verdict) : verdict;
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

WorkedValues derive_unknowns(Derivation *derivation, const Unit *length) {
    Ledger *ledger = &derivation->working->ledger;
    const Problem *problem = derivation->working->problem;
    WorkedValues values = {0};
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        if (given->statement->keyword != KEYWORD_UNKNOWN)
            continue;
        const Units units = {length ? length : problem->units.length, problem->units.force};
        const Expr *factor =
            units_factor(ledger->arena, problem->units, units, DIMENSION_OF_LENGTH(1));
        WorkedValue *worked =
            worked_result(ledger, typeset_name(ledger->arena, given->statement->name),
                          expr_multiply(ledger->arena, given->value, factor),
                          length ? length->name : given->unit);
        worked->of_mass = given->typed.dimension.time != 0;
        worked->unit_unknown = !given->typed.known;
        LIST_PUSH(ledger->arena, derivation->shared,
                  (NamedWorkedValue){given->statement->name, worked});
        LIST_PUSH(ledger->arena, values, worked);
    }
    return values;
}

/* Through lets, whose values the equations take in. */
static bool rests_on_other_units(const Problem *problem, const Expr *formula) {
    if (!formula)
        return false;
    if (formula->kind != EXPR_NAME)
        return formula_converts(formula) || rests_on_other_units(problem, formula->left) ||
               rests_on_other_units(problem, formula->right);
    const Given *given = find_given(problem, formula->text);
    return given && (given->typed.conversion || formula_converts(formula->left));
}

static const Rich *requirement(const Naming *naming, bool written_out) {
    Arena *arena = naming->arena;
    const Problem *problem = naming->problem;
    const Rich *conditions = conditions_in_letters(naming);
    if (!written_out)
        return say_it_is_required(arena, conditions);
    for (size_t i = 0; i < problem->conditions.count; i++)
        if (rests_on_other_units(problem, problem->conditions.items[i].left) ||
            rests_on_other_units(problem, problem->conditions.items[i].right))
            return say_it_is_required_in_units(arena, conditions,
                                               typeset_unit(arena, problem->units.force->name),
                                               typeset_unit(arena, problem->units.length->name));
    return say_it_is_required_written_out(arena, conditions);
}

void state_unknowns(Derivation *derivation, const Naming *naming) {
    enum { GUARD_DECIMALS = 2 };
    Arena *arena = naming->arena;
    const Problem *problem = naming->problem;
    Chapter *chapter =
        working_chapter(derivation->working, RANK_CONDITIONS, say_condition_heading(arena));
    derivation->conditions = chapter;
    const WorkedValues values = derive_unknowns(derivation, NULL);
    for (size_t i = 0; i < values.count; i++)
        values.items[i]->decimals += GUARD_DECIMALS;
    if (derivation->equations.count == 0)
        derivation->equations = equations_in_unknowns(arena, problem, naming->style.figures, false);
    const bool written = derivation->equations.count > 0;
    chapter_say(chapter, requirement(naming, written));
    if (written)
        write_equations(chapter, problem, derivation->equations);
    chapter_state(chapter,
                  (written ? say_solving_gives : say_solving_numerically_gives)(arena, values.count,
                                                                                &STEP_VALUES),
                  values, NULL);
}
