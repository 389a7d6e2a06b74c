#include "model/problem/variant.h"

#include "model/problem/unknown.h"

/* The first variant is sought in order, and then by long strides through a large space. */
enum { TRIES_IN_ORDER = 20000, TRIES = 40000 };

bool variant_ranges(const Builder *builder, const Block *block, Ranges *ranges, Error *error) {
    Arena *arena = builder->arena;
    LIST(size_t) sizes = {0};
    LIST(const Statement *) statements = {0};
    Assembly *assembly = assembly_new(builder, block, block->units, NULL);
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        Error ignored;
        size_t size = 0;
        /* A let that fails here rests on the parts or on a draw, and no range may use it. */
        if (statement->keyword == KEYWORD_LET || statement->keyword == KEYWORD_SYMBOL)
            value_define(assembly, statement, &ignored);
        if (statement->keyword != KEYWORD_VARY)
            continue;
        if (!value_count_choices(assembly, statement, &size, error) ||
            !value_define(assembly, statement, error))
            return false;
        LIST_PUSH(arena, sizes, size);
        LIST_PUSH(arena, statements, statement);
    }
    *ranges = (Ranges){sizes.items, statements.items, sizes.count};
    return true;
}

static bool test_in(const Builder *builder, const Block *block, Draw draw,
                    const Statement **rejection, Error *error) {
    Assembly *assembly = assembly_new(builder, block, block->units, NULL);
    assembly->draw = draw;
    UnknownValues trial = {0};
    bool complete = false;
    bool passed = assembly_run_values(assembly, &complete, error);
    if (passed && !complete) {
        assembly = assembly_new(builder, block, block->units, NULL);
        assembly->draw = draw;
        passed = unknowns_solve(builder, block, draw, &trial, error);
        assembly->trial = trial;
        passed = passed && assembly_run(assembly, error);
    }
    *rejection = trial.rejection ? trial.rejection : assembly->rejection;
    return passed || *rejection;
}

bool variant_test(const Builder *builder, const Block *block, Draw draw,
                  const Statement **rejection, Error *error) {
    Arena scratch = {0};
    Error outcome = {0};
    const bool tested =
        test_in(&(Builder){&scratch, builder->library, NULL}, block, draw, rejection, &outcome);
    arena_free(&scratch);
    if (!tested)
        *error = outcome;
    return tested;
}

/* Counts up like an odometer; false after the last draw. */
static bool advance(size_t *choices, Ranges ranges) {
    for (size_t i = ranges.count; i-- > 0;) {
        if (++choices[i] < ranges.sizes[i])
            return true;
        choices[i] = 0;
    }
    return false;
}

static void scatter(size_t *choices, Ranges ranges, uint64_t *state) {
    for (size_t i = 0; i < ranges.count; i++) {
        *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
        choices[i] = (size_t)((*state >> 24) % ranges.sizes[i]);
    }
}

/* It builds no parts, so it cannot come back to the section that uses the block. */
static bool test_values(const Builder *builder, const Block *block, Draw draw,
                        const Statement **rejection, Error *error) {
    Arena scratch = {0};
    Assembly *assembly =
        assembly_new(&(Builder){&scratch, builder->library, NULL}, block, block->units, NULL);
    assembly->draw = draw;
    bool complete = false;
    const bool passed = assembly_run_values(assembly, &complete, error);
    *rejection = assembly->rejection;
    arena_free(&scratch);
    return passed || *rejection;
}

typedef bool DrawTest(const Builder *builder, const Block *block, Draw draw,
                      const Statement **rejection, Error *error);

static bool find_first(const Builder *builder, const Block *block, DrawTest *test, Draw *draw,
                       Error *error) {
    Ranges ranges = {0};
    if (!block_find(block, KEYWORD_VARY) || !block_find(block, KEYWORD_REQUIRE))
        return true;
    if (!variant_ranges(builder, block, &ranges, error))
        return false;
    size_t *choices = NEW_ARRAY(builder->arena, size_t, ranges.count);
    *draw = (Draw){choices, ranges.count};
    const Statement *rejection = NULL;
    uint64_t state = 0;
    int tries = 0;
    for (; tries < TRIES; tries++) {
        if (!test(builder, block, *draw, &rejection, error))
            return false;
        if (!rejection)
            return true;
        if (tries >= TRIES_IN_ORDER)
            scatter(choices, ranges, &state);
        else if (!advance(choices, ranges))
            break;
    }
    fail(error, rejection->span,
         tries < TRIES ? "no values of the vary lines meet the require lines"
                       : "no values that meet the require lines were found among those tried");
    return error_hint(error, "widen the ranges or relax this condition");
}

bool variant_first(const Builder *builder, const Block *block, Draw *draw, Error *error) {
    return find_first(builder, block, variant_test, draw, error);
}

bool variant_first_inside(Assembly *inner, Error *error) {
    return find_first(&inner->builder, inner->block, test_values, &inner->draw, error);
}
