#include "model/assembly/value.h"

#include "base/number.h"

#include <string.h>

static const double CHOICE_LIMIT = 1e9;
/* In steps: a range that ends this near its next value still has it. */
static const double LAST_STEP_WITHIN = 1e-9;
/* A value of a range is the short decimal from which it differs by no more than this share. */
static const double BINARY_NOISE = 1e-15;

typedef bool NameTest(const Assembly *assembly, const char *name);

static const Expr *expr_mentions(const Expr *parsed, const Assembly *assembly, NameTest *test) {
    if (!parsed || parsed->kind == EXPR_NAME)
        return parsed && test(assembly, parsed->text) ? parsed : NULL;
    const Expr *name = expr_mentions(parsed->left, assembly, test);
    return name ? name : expr_mentions(parsed->right, assembly, test);
}

/* The first name in the statement's expressions that passes the test, or NULL. */
static const Expr *statement_mentions(const Statement *statement, const Assembly *assembly,
                                      NameTest *test) {
    const Expr *name = expr_mentions(statement->value, assembly, test);
    for (size_t i = 0; !name && i < statement->arguments.count; i++)
        name = expr_mentions(statement->arguments.items[i].value, assembly, test);
    return name;
}

static bool is_undefined(const Assembly *assembly, const char *name) {
    return !scope_find(&assembly->scope, name);
}

bool value_names_defined(const Assembly *assembly, const Statement *statement) {
    return !statement_mentions(statement, assembly, is_undefined);
}

/* Its place among the block's lines of the same keyword. */
static size_t ordinal(const Block *block, const Statement *statement) {
    size_t count = 0;
    for (const Statement *earlier = block->statements.items; earlier < statement; earlier++)
        count += earlier->keyword == statement->keyword;
    return count;
}

typedef struct Range {
    Quantity from;
    const Expr *step;
    size_t count;
} Range;

/* With a unit on one value only, as in "2 to 4 in", the bare ones would be in another unit. */
static bool check_same_units(const Scope *scope, const Statement *statement, Error *error) {
    const Argument *bare = NULL;
    const Expr *converted = NULL;
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        Quantity bound = {0};
        if (!expr_bind(scope, argument->value, &bound, error))
            return false;
        if (bound.bare && bound.expr->value != 0)
            bare = argument;
        if (bound.expr->kind == EXPR_UNIT && bound.expr->right->value != 1)
            converted = bound.expr;
    }
    if (!bare || !converted)
        return true;
    fail(error, bare->span, "this value has no unit, though another on the line is in %s",
         converted->text);
    return error_hint(error, "write the unit after each value");
}

/* The right side of "end − step". If only the step is in degrees, or only the ends, it takes
 * theirs. */
static const Expr *step_in_unit_of(Arena *arena, const Quantity *less_step, AngleMark ends) {
    const Expr *step = less_step->expr->right;
    if (ends == ANGLE_UNMARKED || less_step->angle == ANGLE_UNMARKED || ends == less_step->angle)
        return step;
    const Expr *degree = expr_from_degrees(arena, expr_integer(arena, 1));
    return ends == ANGLE_RADIANS ? expr_multiply(arena, step, degree)
                                 : expr_divide(arena, step, degree);
}

static bool read_range(const Assembly *assembly, const Statement *statement, Range *range,
                       Error *error) {
    const Scope *scope = &assembly->scope;
    const Argument *to = statement_find(statement, "to");
    const Argument *step = statement_find(statement, "step");
    const Expr whole = {.kind = EXPR_SUBTRACT, .span = statement->span};
    const Expr *first = statement->arguments.items[0].value;
    Quantity reach = {0};
    if (!expr_bind(scope, expr_rebuild(scope->arena, &whole, to->value, first), &reach, error))
        return false;
    range->from = reach;
    range->from.expr = reach.expr->right;
    const Expr *end = reach.expr->left;
    range->step = end->kind == EXPR_UNIT ? end->right : expr_integer(scope->arena, 1);
    if (step) {
        if (!expr_bind(scope, expr_rebuild(scope->arena, &whole, to->value, step->value),
                       &range->from, error))
            return false;
        range->step = step_in_unit_of(scope->arena, &range->from, reach.angle);
        range->from.expr = reach.expr->right;
        if (reach.angle != ANGLE_UNMARKED)
            range->from.angle = reach.angle;
        if (range->step->value <= 0)
            return fail(error, step->span, "the step must be positive");
    }
    const double steps = floor(reach.expr->value / range->step->value + LAST_STEP_WITHIN);
    if (steps < 0)
        return fail(error, to->span, "this range is empty: it ends below its start");
    if (steps == 0 && !step && reach.expr->value > 0)
        return fail(error, to->span, "this range is shorter than the default step of 1") ||
               error_hint(error, "add a step, as in: step 0.1");
    if (steps >= CHOICE_LIMIT)
        return fail(error, statement->span, "a range has at most %.0f values", CHOICE_LIMIT);
    range->count = (size_t)steps + 1;
    return true;
}

static bool depends_on_draw(const Assembly *assembly, const char *name) {
    for (size_t i = 0; i < assembly->givens.count; i++)
        if (strcmp(assembly->givens.items[i].statement->name, name) == 0)
            return assembly->givens.items[i].varies;
    return true;
}

bool value_count_choices(const Assembly *assembly, const Statement *statement, size_t *count,
                         Error *error) {
    *count = statement->arguments.count;
    if (statement_draws_profiles(statement))
        return true;
    if (!check_same_units(&assembly->scope, statement, error))
        return false;
    if (!statement_find(statement, "to"))
        return true;
    const Expr *drawn = statement_mentions(statement, assembly, depends_on_draw);
    if (drawn) {
        fail(error, drawn->span, "a range cannot depend on %s, which varies", drawn->text);
        return error_hint(error, "give the widest range, and narrow it with a require line");
    }
    Range range = {0};
    if (!read_range(assembly, statement, &range, error))
        return false;
    *count = range.count;
    return true;
}

static bool draw_value(const Assembly *assembly, const Statement *statement, Given *given,
                       Quantity *value, Error *error) {
    Arena *arena = assembly->builder.arena;
    const size_t line = ordinal(assembly->block, statement);
    const size_t choice = line < assembly->draw.count ? assembly->draw.choices[line] : 0;
    size_t count = 0;
    if (!value_count_choices(assembly, statement, &count, error))
        return false;
    if (choice >= count)
        return fail(error, statement->span, "this line has no value number %zu", choice + 1);
    if (statement_draws_profiles(statement)) {
        given->profile = statement->arguments.items[choice].word;
        return true;
    }
    if (!statement_find(statement, "to"))
        return expr_bind(&assembly->scope, statement->arguments.items[choice].value, value, error);
    Range range = {0};
    if (!read_range(assembly, statement, &range, error))
        return false;
    *value = range.from;
    value->expr = expr_add(arena, value->expr,
                           expr_multiply(arena, expr_integer(arena, (long)choice), range.step));
    if (!expr_has(value->expr, EXPR_HAS_SYMBOL) && !expr_has(value->expr, EXPR_HAS_INEXACT) &&
        fabs(number_round(value->expr->value, 9) - value->expr->value) <=
            BINARY_NOISE * fabs(value->expr->value))
        value->expr = expr_tabulated(arena, value->expr->value);
    return true;
}

/* An unknown that is sought from=1 mm is a length. */
static void take_dimension_of_range(const Scope *scope, const Statement *statement,
                                    Quantity *value) {
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Expr *end = statement->arguments.items[i].value;
        Quantity bound = {0};
        Error ignored;
        if (end && expr_bind(scope, end, &bound, &ignored) && bound.written &&
            quantity_is_known(&bound) && bound.angle == ANGLE_UNMARKED) {
            value->dimension = bound.dimension;
            value->inferred = true;
        }
    }
}

bool value_define(Assembly *assembly, const Statement *statement, Error *error) {
    Scope *scope = &assembly->scope;
    Given given = {.statement = statement, .unit = ""};
    Quantity value = {.loose = true};
    bool is_symbol = statement->keyword == KEYWORD_SYMBOL && !assembly->parent;
    if (statement->keyword == KEYWORD_UNKNOWN) {
        if (!assembly->trial.values)
            return true;
        value.expr = assembly->trial.values[ordinal(assembly->block, statement)];
        is_symbol = assembly->trial.as_symbols;
        take_dimension_of_range(scope, statement, &value);
    } else if (statement->keyword == KEYWORD_VARY) {
        if (!draw_value(assembly, statement, &given, &value, error))
            return false;
    } else if (!expr_bind(scope, statement->value, &value, error)) {
        return false;
    }
    if (is_symbol)
        value.expr = expr_symbol(scope->arena, statement->name, value.expr->value);
    value.loose |= value.bare;
    value.inferred &= !value.bare;
    value.bare = false;
    given.value = value.expr;
    given.varies = statement->keyword != KEYWORD_LET && statement->keyword != KEYWORD_SYMBOL;
    if (!assembly->parent && !given.varies)
        given.varies = statement_mentions(statement, assembly, depends_on_draw) != NULL;
    LIST_PUSH(scope->arena, assembly->givens, given);
    if (!given.profile)
        LIST_PUSH(scope->arena, scope->bindings,
                  (Binding){statement->name, value, statement->value});
    return true;
}
