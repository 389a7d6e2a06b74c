#include "model/papers/sample.h"

#include "base/name_map.h"
#include "model/papers/deck.h"

/* Corners are tried in full for so many `vary` lines, and further lines repeat their pattern. */
enum { CORNER_LINES = 6, TRIES_AT_END = 100 };

typedef struct Sampler {
    const Builder *builder;
    const Block *block;
    Deck *deck;
    Ranges ranges;
    Sample *sample;
    NameMap seen;
} Sampler;

static void take(Sampler *sampler, Draw draw) {
    Arena *arena = sampler->builder->arena;
    if (name_map_add(&sampler->seen, draw_text(arena, draw), 0))
        LIST_PUSH(arena, sampler->sample->draws, draw);
}

/* A draw that cannot be tested is taken too: solving it shows what is wrong. */
static bool take_if_allowed(Sampler *sampler, const size_t *choices) {
    const Draw draw = {choices, sampler->ranges.count};
    const Statement *rejection = NULL;
    Error ignored;
    if (variant_test(sampler->builder, sampler->block, draw, &rejection, &ignored) && rejection)
        return false;
    take(sampler, draw);
    return true;
}

static void take_corners(Sampler *sampler) {
    const Ranges ranges = sampler->ranges;
    const size_t lines = ranges.count < CORNER_LINES ? ranges.count : CORNER_LINES;
    for (size_t corner = 0; corner < (size_t)1 << lines; corner++) {
        size_t *choices = NEW_ARRAY(sampler->builder->arena, size_t, ranges.count);
        for (size_t i = 0; i < ranges.count; i++)
            choices[i] = corner >> (i % CORNER_LINES) & 1 ? ranges.sizes[i] - 1 : 0;
        take_if_allowed(sampler, choices);
    }
}

/* Where `require` rejects the corners, other values of the other lines may still allow this end. */
static bool take_end(Sampler *sampler, size_t line, size_t choice, Error *error) {
    for (size_t number = 1; number <= TRIES_AT_END; number++) {
        Draw draw;
        if (!deck_variant(sampler->deck, number, &draw, error))
            return false;
        size_t *choices =
            arena_copy(sampler->builder->arena, draw.choices, draw.count, sizeof(size_t));
        choices[line] = choice;
        if (take_if_allowed(sampler, choices))
            break;
    }
    return true;
}

bool sample_variants(const Builder *builder, const Block *block, size_t most, Sample *sample,
                     Error *error) {
    Sampler sampler = {builder, block, deck_new(builder, block, "check", 0, error),
                       .sample = sample, .seen = {.arena = builder->arena}};
    size_t count = 0;
    if (!sampler.deck || !deck_count(sampler.deck, most + 1, &count, error))
        return false;
    const Ranges ranges = sampler.ranges = deck_ranges(sampler.deck);
    Draw draw = {NEW_ARRAY(builder->arena, size_t, ranges.count), ranges.count};
    if (!variant_first(builder, block, &draw, error))
        return false;
    *sample = (Sample){.complete = count <= most && deck_is_exhausted(sampler.deck)};
    take(&sampler, draw);
    take_corners(&sampler);
    for (size_t i = 0; i < ranges.count; i++)
        if (!take_end(&sampler, i, 0, error) || !take_end(&sampler, i, ranges.sizes[i] - 1, error))
            return false;
    sample->extremes = sample->draws.count;
    for (size_t number = 1; number <= count && number <= most; number++) {
        if (!deck_variant(sampler.deck, number, &draw, error))
            return false;
        take(&sampler, draw);
    }
    return true;
}
