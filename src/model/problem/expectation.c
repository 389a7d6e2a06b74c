/* Holds `expect` lines against the answers. */
#include "base/number.h"
#include "base/text.h"
#include "maths/exact/exact.h"
#include "model/problem/problem.h"
#include "model/problem/question.h"

#include <stdlib.h>
#include <string.h>

/* A figure such as 4 050 000 may have been rounded, but is never taken to be further off than this.
 */
static const double MOST_ROUNDING = 0.005;
static const double EXACT_WITHIN = 1e-9;

/* Half a unit of the last significant digit, as a share of the number. */
static double rounding_of(const Expr *number) {
    const char *text = number->text;
    const size_t length = strcspn(text, "eE");
    const char *point = memchr(text, '.', length);
    long place = text[length] ? strtol(text + length + 1, NULL, 10) : 0;
    if (point)
        place -= (long)(text + length - point - 1);
    for (size_t i = length; !point && i > 1 && text[i - 1] == '0'; i--)
        place++;
    const double share = 0.5 * pow(10, (double)place) / number->value;
    if (number->value == 0)
        return 0;
    return point ? share : fmin(share, MOST_ROUNDING);
}

/* A lone figure is as exact as its digits. In a formula, only a leading decimal coefficient is
 * taken to be rounded. */
static double rounding_in(const Expr *parsed, bool alone) {
    if (parsed->kind == EXPR_NUMBER && alone)
        return rounding_of(parsed);
    if (parsed->kind == EXPR_NUMBER)
        return strchr(parsed->text, '.') ? fmin(rounding_of(parsed), MOST_ROUNDING) : 0;
    if (parsed->kind == EXPR_NEGATE || parsed->kind == EXPR_UNIT)
        return rounding_in(parsed->left, alone);
    return parsed->kind == EXPR_MULTIPLY ? rounding_in(parsed->left, false) : 0;
}

/* Of several answers with one name, the last asked before the line. */
static const Answer *find_answer(const Problem *problem, const Statement *statement,
                                 bool *ambiguous) {
    const Answer *found = NULL;
    size_t count = 0;
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        if (strcmp(answer->name, statement->name) == 0 &&
            (count++ == 0 || answer->statement < statement))
            found = answer;
    }
    *ambiguous = count > 1 && found->statement != statement - 1;
    return found;
}

/* An expectation may also be of a property that the problem does not ask for. */
static const Answer *answer_for(Arena *arena, const Problem *problem, const Statement *statement,
                                Error *error) {
    bool ambiguous = false;
    const Answer *answer = find_answer(problem, statement, &ambiguous);
    if (ambiguous) {
        fail(error, statement->name_span, "more than one answer is named %s", statement->name);
        error_hint(error, "label them, as in: ask Ibase = Ix about bottom");
        return NULL;
    }
    if (answer)
        return answer;
    AnswerList extra = {0};
    if (question_ask_name(assembly_of_scope(problem->scope), statement->name, &extra, error))
        return extra.items;
    StringList names = {0};
    for (size_t i = 0; i < problem->answers.count; i++)
        LIST_PUSH(arena, names, problem->answers.items[i].name);
    fail(error, statement->name_span, "no answer is named %s", statement->name);
    error_hint(error, "the answers are %s", text_join(arena, names.items, names.count, ", "));
    return NULL;
}

/* A bare figure is in the answer's unit; anything else is in the block's. */
static bool bind_figure(const Problem *problem, const Answer *answer, const Expr *parsed,
                        Quantity *bound, double *value, Error *error) {
    const Scope *scope = problem->scope;
    if (!expr_bind(scope, parsed, bound, error))
        return false;
    *value = bound->expr->value;
    if (bound->bare)
        return true;
    if (!answer->quantity.loose &&
        !expr_bind_as(scope, parsed, answer->quantity.dimension, answer->name, error))
        return false;
    if (bound->angle != ANGLE_UNMARKED && answer->quantity.angle != ANGLE_UNMARKED &&
        bound->angle != answer->quantity.angle)
        *value *= bound->angle == ANGLE_RADIANS ? 180 / PI : PI / 180;
    const Expr *factor = answer->conversion;
    if (answer->quantity.dimension.time != 0 && !factor)
        factor = unit_customary(scope->arena, scope->units, &answer->quantity).conversion;
    *value *= factor ? factor->value : 1;
    return true;
}

static bool evaluate(Arena *arena, const Problem *problem, Expectation *expectation, Error *error) {
    const Statement *statement = expectation->statement;
    const Answer *answer = expectation->answer;
    const Argument *margin = statement->arguments.count > 0 ? &statement->arguments.items[0] : NULL;
    Quantity expected = {0};
    Quantity allowed = {0};
    if (!bind_figure(problem, answer, statement->value, &expected, &expectation->expected, error) ||
        (margin &&
         !bind_figure(problem, answer, margin->value, &allowed, &expectation->tolerance, error)))
        return false;
    const double size = fabs(expectation->expected);
    const double rounding = rounding_in(statement->value, true);
    if (margin && strcmp(margin->key, "percent") == 0)
        expectation->tolerance *= size / 100;
    if (!margin)
        expectation->tolerance = rounding * size;
    expectation->met =
        fabs(answer->value - expectation->expected) <= expectation->tolerance + EXACT_WITHIN * size;
    /* A formula in symbols can be wrong and yet agree at their stated values, as when b = h. */
    if (expectation->met && !margin && rounding == 0 && expr_has(expected.expr, EXPR_HAS_SYMBOL) &&
        exact_simplify(arena, expected.expr) && exact_simplify(arena, answer->expr))
        expectation->met = exact_equal(expected.expr, answer->expr);
    return true;
}

bool problem_expectations(Arena *arena, const Problem *problem, Expectations *out, Error *error) {
    for (size_t i = 0; problem->block && i < problem->block->statements.count; i++) {
        Expectation expectation = {.statement = &problem->block->statements.items[i]};
        if (expectation.statement->keyword != KEYWORD_EXPECT)
            continue;
        expectation.answer = answer_for(arena, problem, expectation.statement, error);
        if (!expectation.answer || !evaluate(arena, problem, &expectation, error))
            return false;
        LIST_PUSH(arena, *out, expectation);
    }
    return true;
}
