#include "model/problem/unknown.h"

#include "base/number.h"
#include "maths/exact/exact.h"
#include "model/problem/roots.h"

#include <string.h>

enum { SOLUTIONS_NAMED = 6 };

typedef struct Conditions {
    System system;
    const Builder *builder;
    const Block *block;
    Draw draw;
    const Statement *unknowns[SYSTEM_LIMIT];
    const Statement *first_given;
    bool any_built;
    Error failure; /* of a trial near 1, which says what is wrong if none can be built */
} Conditions;

static const Problem *try_quietly(const Conditions *conditions, Arena *arena,
                                  const Expr *const *values, Error *error) {
    const Builder quiet = {arena, conditions->builder->library, NULL};
    return problem_try(&quiet, conditions->block, conditions->draw,
                       (UnknownValues){.values = values, .searching = true}, error);
}

static const Expr **as_expressions(Arena *arena, const double *numbers, size_t count) {
    const Expr **values = NEW_ARRAY(arena, const Expr *, count);
    for (size_t i = 0; i < count; i++)
        values[i] = expr_inexact(arena, numbers[i]);
    return values;
}

static bool measure(System *system, const double *values, Residual *residuals) {
    Conditions *conditions = (Conditions *)system;
    Arena scratch = {0};
    Error error = {0};
    const Expr **trial = as_expressions(&scratch, values, system->size);
    const Problem *problem = try_quietly(conditions, &scratch, trial, &error);
    for (size_t i = 0; problem && i < system->size; i++) {
        const Condition *condition = &problem->conditions.items[i];
        residuals[i] =
            (Residual){expr_subtract(&scratch, condition->left, condition->right)->value,
                       fmax(fabs(condition->left->value), fabs(condition->right->value))};
    }
    conditions->any_built |= problem != NULL;
    if (!problem && (!conditions->failure.message[0] || values[0] == 1))
        conditions->failure = error;
    arena_free(&scratch);
    return problem != NULL;
}

static bool read_lines(Conditions *conditions, Error *error) {
    const Block *block = conditions->block;
    size_t givens = 0;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement->keyword == KEYWORD_GIVEN && givens++ == 0)
            conditions->first_given = statement;
        if (statement->keyword != KEYWORD_UNKNOWN)
            continue;
        if (conditions->system.size == SYSTEM_LIMIT)
            return fail(error, statement->span, "a problem has at most %d unknowns", SYSTEM_LIMIT);
        conditions->unknowns[conditions->system.size++] = statement;
    }
    const size_t size = conditions->system.size;
    if (givens == size)
        return true;
    fail(error,
         size > givens ? conditions->unknowns[size - 1]->span : conditions->first_given->span,
         "there %s %zu unknown%s and %zu condition%s", size == 1 ? "is" : "are", size,
         size == 1 ? "" : "s", givens, givens == 1 ? "" : "s");
    return error_hint(error, "each unknown line needs one given line");
}

static bool read_ranges(Conditions *conditions, Error *error) {
    Assembly *assembly =
        assembly_new(conditions->builder, conditions->block, conditions->block->units, NULL);
    assembly->draw = conditions->draw;
    bool complete = false;
    if (!assembly_run_values(assembly, &complete, error))
        return false;
    for (size_t i = 0; i < conditions->system.size; i++) {
        const Argument *ends[] = {statement_find(conditions->unknowns[i], "from"),
                                  statement_find(conditions->unknowns[i], "to")};
        double limits[] = {-INFINITY, INFINITY};
        for (size_t j = 0; j < COUNT_OF(ends); j++) {
            Quantity bound = {0};
            if (ends[j] && !expr_bind(&assembly->scope, ends[j]->value, &bound, error))
                return false;
            limits[j] = ends[j] ? bound.expr->value : limits[j];
        }
        if (limits[0] >= limits[1])
            return fail(error, conditions->unknowns[i]->span, "from= must be less than to=");
        conditions->system.ranges[i] = (Interval){limits[0], limits[1]};
    }
    return true;
}

static bool fail_count(const Conditions *conditions, const Roots *roots, Error *error) {
    const Span span = conditions->first_given->span;
    const char *name = conditions->unknowns[0]->name;
    const size_t size = conditions->system.size;
    if (!conditions->any_built) {
        *error = conditions->failure;
        return false;
    }
    if (roots->endless) {
        fail(error, span, "there is more than one solution: this holds for a whole range of %s",
             size == 1 ? name : "the unknowns");
        return error_hint(error, "give a condition that depends on %s",
                          size == 1 ? name : "each unknown differently");
    }
    if (roots->count == 0) {
        fail(error, span, "there is no solution: no %s was found that meets this",
             size == 1 ? name : "set of values");
        return error_hint(
            error, "check the condition; from= and to= on an unknown line say where to look");
    }
    Buffer list = {.arena = conditions->builder->arena};
    for (size_t i = 0; i < roots->count && i < SOLUTIONS_NAMED; i++)
        for (size_t j = 0; j < size; j++)
            buffer_printf(&list, "%s%s = %s",
                          j > 0   ? ", "
                          : i > 0 ? "; "
                                  : "",
                          conditions->unknowns[j]->name,
                          number_general(roots->values[i][j], 6).text);
    fail(error, span, "there is more than one solution: %s%s", list.bytes,
         roots->count > SOLUTIONS_NAMED ? "; …" : "");
    return error_hint(error, "choose one with a range, as in: unknown %s from=0 to=10", name);
}

/* Gauss-Jordan on rows of n coefficients and a right-hand side. False if they are dependent. */
static bool eliminate(Arena *arena, const Expr *rows[][SYSTEM_LIMIT + 1], size_t n) {
    for (size_t k = 0; k < n; k++) {
        size_t pivot = k;
        for (size_t i = k + 1; i < n; i++)
            pivot = fabs(rows[i][k]->value) > fabs(rows[pivot][k]->value) ? i : pivot;
        const Expr *lead = rows[pivot][k];
        if (lead->value == 0)
            return false;
        for (size_t j = 0; j <= n; j++) {
            const Expr *scaled = expr_divide(arena, rows[pivot][j], lead);
            rows[pivot][j] = rows[k][j];
            rows[k][j] = scaled;
        }
        for (size_t i = 0; i < n; i++) {
            const Expr *factor = rows[i][k];
            for (size_t j = k; i != k && j <= n; j++)
                rows[i][j] =
                    expr_subtract(arena, rows[i][j], expr_multiply(arena, factor, rows[k][j]));
        }
    }
    return true;
}

static const Expr *residual_of(Arena *arena, const Problem *problem, size_t index) {
    return expr_subtract(arena, problem->conditions.items[index].left,
                         problem->conditions.items[index].right);
}

/* The forms replace the values only if they meet the conditions exactly. */
static void adopt_if_exact(const Conditions *conditions, const Expr **forms, const Expr **values) {
    Error ignored;
    const Problem *solved = try_quietly(conditions, conditions->builder->arena, forms, &ignored);
    for (size_t i = 0; i < conditions->system.size; i++)
        if (!solved ||
            !exact_equal(solved->conditions.items[i].left, solved->conditions.items[i].right))
            return;
    for (size_t i = 0; i < conditions->system.size; i++)
        values[i] = forms[i];
}

/* If the conditions are linear in the unknowns, one Newton step from round figures lands on the
 * solution exactly. */
static void solve_linear_exactly(const Conditions *conditions, const Expr **values) {
    Arena *arena = conditions->builder->arena;
    const size_t n = conditions->system.size;
    const Expr *near[SYSTEM_LIMIT];
    const Expr *rows[SYSTEM_LIMIT][SYSTEM_LIMIT + 1];
    Error ignored;
    for (size_t i = 0; i < n; i++)
        near[i] = expr_tabulated(
            arena, number_round(values[i]->value, 2 - number_exponent(values[i]->value)));
    const Problem *base = try_quietly(conditions, arena, near, &ignored);
    for (size_t j = 0; base && j < n; j++) {
        const Expr *centre = near[j];
        const Expr *step = expr_tabulated(arena, -pow(10, number_exponent(centre->value) - 2));
        near[j] = expr_add(arena, centre, step);
        const Problem *moved = try_quietly(conditions, arena, near, &ignored);
        near[j] = centre;
        if (!moved)
            return;
        for (size_t i = 0; i < n; i++) {
            rows[i][n] = residual_of(arena, base, i);
            rows[i][j] = expr_divide(
                arena, expr_subtract(arena, residual_of(arena, moved, i), rows[i][n]), step);
        }
    }
    if (!base || !eliminate(arena, rows, n))
        return;
    for (size_t i = 0; i < n; i++) {
        near[i] = exact_simplify(arena, expr_subtract(arena, near[i], rows[i][n]));
        if (!near[i] ||
            !(fabs(near[i]->value - values[i]->value) <= 1e-8 * fabs(values[i]->value) + 1e-12))
            return;
    }
    adopt_if_exact(conditions, near, values);
}

/* One unknown, as a letter, is solved for where its condition is simple enough. */
static void solve_in_letters(const Conditions *conditions, const Expr **values) {
    Arena *arena = conditions->builder->arena;
    const Builder quiet = {arena, conditions->builder->library, NULL};
    const UnknownValues trial = {.values = values, .as_symbols = true, .searching = true};
    Error ignored;
    const Problem *posed =
        problem_try(&quiet, conditions->block, conditions->draw, trial, &ignored);
    const Expr *form = posed ? exact_solve(arena, residual_of(arena, posed, 0),
                                           conditions->unknowns[0]->name, values[0]->value)
                             : NULL;
    if (form)
        adopt_if_exact(conditions, &form, values);
}

/* Drops the solutions that a `require` rejects. Fails, with its message, if that is all of them. */
static bool apply_requirements(const Conditions *conditions, Roots *roots, UnknownValues *trial,
                               Error *error) {
    const Builder quiet = {conditions->builder->arena, conditions->builder->library, NULL};
    const size_t found = roots->count;
    Error rejection = {0};
    const Statement *line = NULL;
    roots->count = 0;
    for (size_t i = 0; i < found; i++) {
        Assembly *assembly =
            assembly_new(&quiet, conditions->block, conditions->block->units, NULL);
        assembly->draw = conditions->draw;
        assembly->trial.values =
            as_expressions(quiet.arena, roots->values[i], conditions->system.size);
        if (assembly_run(assembly, &rejection) || !assembly->rejection)
            memmove(roots->values[roots->count++], roots->values[i], sizeof roots->values[i]);
        else
            line = assembly->rejection;
    }
    if (roots->count > 0 || !line || roots->endless)
        return true;
    trial->rejection = line;
    *error = rejection;
    return error_context(error, "the solution %s = %s is ruled out", conditions->unknowns[0]->name,
                         number_general(roots->values[0][0], 6).text);
}

bool unknowns_solve(const Builder *builder, const Block *block, Draw draw, UnknownValues *trial,
                    Error *error) {
    if (!block_find(block, KEYWORD_UNKNOWN) && !block_find(block, KEYWORD_GIVEN))
        return true;
    Conditions conditions = {
        .system = {.measure = measure}, .builder = builder, .block = block, .draw = draw};
    if (!read_lines(&conditions, error) || !read_ranges(&conditions, error))
        return false;
    Roots roots = roots_find(&conditions.system);
    if (block_find(block, KEYWORD_REQUIRE) &&
        !apply_requirements(&conditions, &roots, trial, error))
        return false;
    if (roots.count != 1 || roots.endless)
        return fail_count(&conditions, &roots, error);
    const Expr **values = as_expressions(builder->arena, roots.values[0], conditions.system.size);
    const bool symbolic = block_find(block, KEYWORD_SYMBOL) != NULL;
    if (symbolic)
        solve_linear_exactly(&conditions, values);
    if (symbolic && conditions.system.size == 1 && expr_has(values[0], EXPR_HAS_INEXACT))
        solve_in_letters(&conditions, values);
    trial->values = values;
    return true;
}
