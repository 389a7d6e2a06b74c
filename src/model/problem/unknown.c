#include "model/problem/unknown.h"

#include "base/number.h"
#include "maths/exact/exact.h"
#include "model/assembly/run.h"
#include "model/problem/question.h"
#include "model/problem/roots.h"
#include "model/problem/subjects.h"

#include <string.h>

enum { SOLUTIONS_NAMED = 6 };
/* An exact form is the solution that was found if it is within this share of it, or this amount. */
static const double SAME_SOLUTION = 1e-8, SAME_NEAR_ZERO = 1e-12;

typedef struct Equations {
    System system;
    const Builder *builder;
    const Block *block;
    Draw draw;
    const Statement *unknowns[SYSTEM_LIMIT];
    const Statement *first_given;
    bool any_built;
    Error failure; /* of a trial near 1, which says what is wrong if none can be built */
} Equations;

/* The `given` lines of the block, built at those values; NULL if it does not build. */
static const ConditionList *try_trial(const Equations *equations, Arena *arena, UnknownValues trial,
                                      Error *error) {
    const Builder quiet = {arena, equations->builder->library, NULL};
    Assembly *assembly = subjects_start(&quiet, equations->block, equations->draw, trial);
    ConditionList *conditions = NEW(arena, ConditionList);
    return assembly_run(assembly, error) && question_bind_conditions(assembly, conditions, error)
               ? conditions
               : NULL;
}

static const ConditionList *try_quietly(const Equations *equations, Arena *arena,
                                        const Expr *const *values, Error *error) {
    return try_trial(equations, arena, (UnknownValues){.values = values, .searching = true}, error);
}

static const Expr **as_expressions(Arena *arena, const double *numbers, size_t count) {
    const Expr **values = NEW_ARRAY(arena, const Expr *, count);
    for (size_t i = 0; i < count; i++)
        values[i] = expr_inexact(arena, numbers[i]);
    return values;
}

static bool measure(System *system, const double *values, Residual *residuals) {
    Equations *equations = (Equations *)system;
    Arena scratch = {0};
    Error error = {0};
    const Expr **trial = as_expressions(&scratch, values, system->size);
    const ConditionList *tried = try_quietly(equations, &scratch, trial, &error);
    for (size_t i = 0; tried && i < system->size; i++) {
        const Condition *condition = &tried->items[i];
        residuals[i] =
            (Residual){expr_subtract(&scratch, condition->left, condition->right)->value,
                       fmax(fabs(condition->left->value), fabs(condition->right->value))};
    }
    equations->any_built |= tried != NULL;
    if (!tried && (!equations->failure.message[0] || values[0] == 1))
        equations->failure = error;
    arena_free(&scratch);
    return tried != NULL;
}

static bool read_lines(Equations *equations, Error *error) {
    const Block *block = equations->block;
    size_t givens = 0;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement->keyword == KEYWORD_GIVEN && givens++ == 0)
            equations->first_given = statement;
        if (statement->keyword != KEYWORD_UNKNOWN)
            continue;
        if (equations->system.size == SYSTEM_LIMIT)
            return fail(error, statement->span, "a problem has at most %d unknowns", SYSTEM_LIMIT);
        equations->unknowns[equations->system.size++] = statement;
    }
    const size_t size = equations->system.size;
    if (givens == size)
        return true;
    fail(error, size > givens ? equations->unknowns[size - 1]->span : equations->first_given->span,
         "there %s %zu unknown%s and %zu condition%s", size == 1 ? "is" : "are", size,
         size == 1 ? "" : "s", givens, givens == 1 ? "" : "s");
    return error_hint(error, "each unknown line needs one given line");
}

static bool read_ranges(Equations *equations, Error *error) {
    Assembly *assembly =
        assembly_new(equations->builder, equations->block, equations->block->units);
    assembly->draw = equations->draw;
    bool complete = false;
    if (!assembly_run_values(assembly, &complete, error))
        return false;
    for (size_t i = 0; i < equations->system.size; i++) {
        const Argument *ends[] = {statement_find(equations->unknowns[i], "from"),
                                  statement_find(equations->unknowns[i], "to")};
        double limits[] = {-INFINITY, INFINITY};
        for (size_t j = 0; j < COUNT_OF(ends); j++) {
            Quantity bound = {0};
            if (ends[j] && !expr_bind(&assembly->scope, ends[j]->value, &bound, error))
                return false;
            limits[j] = ends[j] ? bound.expr->value : limits[j];
        }
        if (limits[0] >= limits[1])
            return fail(error, equations->unknowns[i]->span, "from= must be less than to=");
        equations->system.ranges[i] = (Interval){limits[0], limits[1]};
    }
    return true;
}

static bool fail_count(const Equations *equations, const Roots *roots, Error *error) {
    const Span span = equations->first_given->span;
    const char *name = equations->unknowns[0]->name;
    const size_t size = equations->system.size;
    if (!equations->any_built) {
        *error = equations->failure;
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
    Buffer list = {.arena = equations->builder->arena};
    for (size_t i = 0; i < roots->count && i < SOLUTIONS_NAMED; i++) {
        if (i > 0)
            buffer_add(&list, "; ");
        for (size_t j = 0; j < size; j++)
            buffer_printf(&list, "%s%s = %s", j > 0 ? ", " : "", equations->unknowns[j]->name,
                          number_general(roots->values[i][j], 6).text);
    }
    fail(error, span, "there is more than one solution: %s%s", list.bytes,
         roots->count > SOLUTIONS_NAMED ? "; …" : "");
    double largest = -INFINITY, next = -INFINITY;
    for (size_t i = 0; i < roots->count; i++) {
        next = fmax(next, fmin(largest, roots->values[i][0]));
        largest = fmax(largest, roots->values[i][0]);
    }
    const double between = next < 0 && largest > 0 ? 0 : (next + largest) / 2;
    return error_hint(error, "choose one with a range, as in: unknown %s from=%s", name,
                      number_general(between, 6).text);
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

static const Expr *residual_of(Arena *arena, const ConditionList *tried, size_t index) {
    return expr_subtract(arena, tried->items[index].left, tried->items[index].right);
}

/* The forms replace the values only if they meet the conditions exactly. */
static void adopt_if_exact(const Equations *equations, const Expr **forms, const Expr **values) {
    Error ignored;
    const ConditionList *solved =
        try_quietly(equations, equations->builder->arena, forms, &ignored);
    for (size_t i = 0; i < equations->system.size; i++)
        if (!solved || !exact_equal(solved->items[i].left, solved->items[i].right))
            return;
    for (size_t i = 0; i < equations->system.size; i++)
        values[i] = forms[i];
}

/* If the conditions are linear in the unknowns, one Newton step from round figures lands on the
 * solution exactly. */
static void solve_linear_exactly(const Equations *equations, const Expr **values) {
    Arena *arena = equations->builder->arena;
    const size_t n = equations->system.size;
    const Expr *near[SYSTEM_LIMIT];
    const Expr *rows[SYSTEM_LIMIT][SYSTEM_LIMIT + 1];
    Error ignored;
    for (size_t i = 0; i < n; i++)
        near[i] = expr_tabulated(
            arena, number_round(values[i]->value, 2 - number_exponent(values[i]->value)));
    const ConditionList *base = try_quietly(equations, arena, near, &ignored);
    for (size_t j = 0; base && j < n; j++) {
        const Expr *centre = near[j];
        const Expr *step = expr_tabulated(arena, -pow(10, number_exponent(centre->value) - 2));
        near[j] = expr_add(arena, centre, step);
        const ConditionList *moved = try_quietly(equations, arena, near, &ignored);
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
        if (!near[i] || !(fabs(near[i]->value - values[i]->value) <=
                          SAME_SOLUTION * fabs(values[i]->value) + SAME_NEAR_ZERO))
            return;
    }
    adopt_if_exact(equations, near, values);
}

/* One unknown, as a letter, is solved for where its condition is simple enough. */
static void solve_in_letters(const Equations *equations, const Expr **values) {
    Arena *arena = equations->builder->arena;
    const UnknownValues trial = {.values = values, .as_symbols = true, .searching = true};
    Error ignored;
    const ConditionList *posed = try_trial(equations, arena, trial, &ignored);
    const Expr *form = posed ? exact_solve(arena, residual_of(arena, posed, 0),
                                           equations->unknowns[0]->name, values[0]->value)
                             : NULL;
    if (form)
        adopt_if_exact(equations, &form, values);
}

/* Drops the solutions that a `require` rejects. Fails, with its message, if that is all of them. */
static bool apply_requirements(const Equations *equations, Roots *roots, UnknownValues *trial,
                               Error *error) {
    const Builder quiet = {equations->builder->arena, equations->builder->library, NULL};
    const size_t found = roots->count;
    Error rejection = {0};
    const Statement *line = NULL;
    roots->count = 0;
    for (size_t i = 0; i < found; i++) {
        const UnknownValues solution = {
            .values = as_expressions(quiet.arena, roots->values[i], equations->system.size)};
        Assembly *assembly = subjects_start(&quiet, equations->block, equations->draw, solution);
        if (assembly_run(assembly, &rejection) || !assembly->rejection)
            memmove(roots->values[roots->count++], roots->values[i], sizeof roots->values[i]);
        else
            line = assembly->rejection;
    }
    if (roots->count > 0 || !line || roots->endless)
        return true;
    trial->rejection = line;
    *error = rejection;
    return error_context(error, "the solution %s = %s is ruled out", equations->unknowns[0]->name,
                         number_general(roots->values[0][0], 6).text);
}

bool unknowns_solve(const Builder *builder, const Block *block, Draw draw, UnknownValues *trial,
                    Error *error) {
    if (!block_find(block, KEYWORD_UNKNOWN) && !block_find(block, KEYWORD_GIVEN))
        return true;
    Equations equations = {
        .system = {.measure = measure}, .builder = builder, .block = block, .draw = draw};
    if (!read_lines(&equations, error) || !read_ranges(&equations, error))
        return false;
    Roots roots = roots_find(&equations.system);
    if (block_find(block, KEYWORD_REQUIRE) && !apply_requirements(&equations, &roots, trial, error))
        return false;
    if (roots.count != 1 || roots.endless)
        return fail_count(&equations, &roots, error);
    const Expr **values = as_expressions(builder->arena, roots.values[0], equations.system.size);
    const bool symbolic = block_find(block, KEYWORD_SYMBOL) != NULL;
    if (symbolic)
        solve_linear_exactly(&equations, values);
    if (symbolic && equations.system.size == 1 && expr_has(values[0], EXPR_HAS_INEXACT))
        solve_in_letters(&equations, values);
    trial->values = values;
    return true;
}
