#include "model/assembly/draws.h"

#include "base/number.h"
#include "model/assembly/run.h"
#include "model/assembly/value.h"

/* The first variant is sought in order, and then by long strides through a large space. */
enum { TRIES_IN_ORDER = 20000, TRIES = 40000 };

bool draw_ranges(const Builder *builder, const Block *block, Ranges *ranges, Error *error) {
    Arena *arena = builder->arena;
    LIST(size_t) sizes = {0};
    LIST(const Statement *) statements = {0};
    Assembly *assembly = assembly_new(builder, block, block->units);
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

const char *draw_describe(const Builder *builder, const Block *block, Draw draw) {
    Arena scratch = {0};
    Buffer text = {.arena = builder->arena};
    Assembly *assembly =
        assembly_new(&(Builder){&scratch, builder->library, NULL}, block, block->units);
    assembly->draw = draw;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        const Keyword keyword = statement->keyword;
        /* A let that rests on the parts fails here, and no vary line uses it. */
        Error ignored;
        if ((keyword != KEYWORD_LET && keyword != KEYWORD_SYMBOL && keyword != KEYWORD_VARY) ||
            !value_define(assembly, statement, &ignored) || keyword != KEYWORD_VARY)
            continue;
        const Given *given = &assembly->givens.items[assembly->givens.count - 1];
        buffer_printf(&text, "%s%s = %s", text.length ? ", " : "", statement->name,
                      given->profile ? given->profile
                                     : number_general(given->value->value, 10).text);
    }
    arena_free(&scratch);
    return buffer_text(&text);
}

bool draw_fail_none(Span span, bool all_tried, Error *error) {
    return fail(error, span,
                all_tried ? "no values of the vary lines meet the require lines"
                          : "no values that meet the require lines were found among those tried");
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

bool draw_test_values(const Builder *builder, const Block *block, Draw draw,
                      const Statement **rejection, Error *error) {
    Arena scratch = {0};
    Assembly *assembly =
        assembly_new(&(Builder){&scratch, builder->library, NULL}, block, block->units);
    assembly->draw = draw;
    bool complete = false;
    const bool passed = assembly_run_values(assembly, &complete, error);
    *rejection = assembly->rejection;
    arena_free(&scratch);
    return passed || *rejection;
}

bool draw_first(const Builder *builder, const Block *block, DrawTest *test, Draw *draw,
                Error *error) {
    Ranges ranges = {0};
    if (!block_find(block, KEYWORD_VARY) || !block_find(block, KEYWORD_REQUIRE))
        return true;
    if (!draw_ranges(builder, block, &ranges, error))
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
    draw_fail_none(rejection->span, tries < TRIES, error);
    return error_hint(error, "widen the ranges or relax this condition");
}
