/* The combinations of the `vary` lines are numbered, and a keyed permutation shuffles the numbers.
 * The pile is those that `require` accepts, in that order, found as far as they are needed.
 *
 * Papers that are in students' hands rest on every constant here. */
#include "model/papers/deck.h"

#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    LISTED = 4096,       /* up to so many combinations, a student is dealt from the whole pile */
    SCAN_LIMIT = 200000, /* combinations tried for the pile */
    LANES = 331,         /* so many ids in a row keep apart while they pass over rejected draws */
    LANE_TRIES = 1000,
    SMALL_PILE = 16,
    FEISTEL_ROUNDS = 8,
    NUMBER_DIGITS = 18
};

static const uint64_t MOST_COMBINATIONS = UINT64_C(1) << 62;

struct Deck {
    Builder builder;
    const Block *block;
    Ranges ranges;
    uint64_t key;
    size_t numbered;       /* the lines that a combination's number covers; the rest are hashed */
    uint64_t combinations; /* of those lines */
    bool conditional;
    uint64_t scanned;
    LIST(uint64_t) pile;
    size_t *trial; /* room for one draw */
};

/* The finaliser of SplitMix64. */
static uint64_t mix(uint64_t value) {
    value += UINT64_C(0x9e3779b97f4a7c15);
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

uint64_t deck_hash(uint64_t hash, const char *text) {
    return mix(text_hash(hash ^ TEXT_HASH_SEED, text, strlen(text) + 1));
}

/* A permutation of 0 to size - 1: a Feistel network, repeated until it lands in range. */
static uint64_t permute(uint64_t key, uint64_t size, uint64_t place) {
    unsigned half = 2;
    while ((size - 1) >> (2 * half) != 0)
        half++;
    const uint64_t mask = (UINT64_C(1) << half) - 1;
    do {
        uint64_t left = place >> half;
        uint64_t right = place & mask;
        for (uint64_t round = 0; round < FEISTEL_ROUNDS; round++) {
            const uint64_t next = left ^ (mix(mix(key + round) ^ right) & mask);
            left = right;
            right = next;
        }
        place = left << half | right;
    } while (place >= size);
    return place;
}

static Draw spell_out(const Deck *deck, uint64_t combination, size_t *choices) {
    uint64_t rest = combination;
    for (size_t i = 0; i < deck->ranges.count; i++) {
        const uint64_t size = deck->ranges.sizes[i];
        choices[i] = (size_t)((i < deck->numbered ? rest : mix(mix(combination) + i)) % size);
        rest /= size;
    }
    return (Draw){choices, deck->ranges.count};
}

static Draw keep(const Deck *deck, uint64_t combination) {
    return spell_out(deck, combination, NEW_ARRAY(deck->builder.arena, size_t, deck->ranges.count));
}

static bool test(const Deck *deck, uint64_t combination, const Statement **rejection,
                 Error *error) {
    const Draw draw = spell_out(deck, combination, deck->trial);
    *rejection = NULL;
    return !deck->conditional ||
           variant_test(&deck->builder, deck->block, draw, rejection, error) ||
           error_context(error, "with %s", draw_describe(&deck->builder, deck->block, draw));
}

/* Grows the pile to that many, or as far as it goes, which is to one at least. */
static bool fill_pile(Deck *deck, size_t count, Error *error) {
    const Statement *rejection = NULL;
    while (deck->pile.count < count && deck->scanned < deck->combinations &&
           deck->scanned < SCAN_LIMIT) {
        const uint64_t combination = permute(deck->key, deck->combinations, deck->scanned++);
        if (!test(deck, combination, &rejection, error))
            return false;
        if (!rejection)
            LIST_PUSH(deck->builder.arena, deck->pile, combination);
    }
    if (deck->pile.count > 0)
        return true;
    draw_fail_none(rejection ? rejection->span : deck->block->name_span, deck_is_exhausted(deck),
                   error);
    return error_hint(error, "narrow the ranges to values that fit, or relax this condition");
}

Deck *deck_new(const Builder *builder, const Block *block, const char *seed, size_t copy,
               Error *error) {
    Arena *arena = builder->arena;
    Deck *deck = NEW(arena, Deck);
    *deck = (Deck){.builder = *builder,
                   .block = block,
                   .key = deck_hash(deck_hash(copy, seed), text_fold(arena, block->name)),
                   .combinations = 1};
    if (!draw_ranges(builder, block, &deck->ranges, error))
        return NULL;
    deck->conditional = deck->ranges.count > 0 && block_find(block, KEYWORD_REQUIRE);
    deck->trial = NEW_ARRAY(arena, size_t, deck->ranges.count);
    while (deck->numbered < deck->ranges.count &&
           deck->ranges.sizes[deck->numbered] <= MOST_COMBINATIONS / deck->combinations)
        deck->combinations *= deck->ranges.sizes[deck->numbered++];
    return fill_pile(deck, 1, error) ? deck : NULL;
}

/* Each pass through the pile has its own order, so that two papers which share one problem's
 * numbers do not therefore share those of the others. */
static Draw deal_in_passes(const Deck *deck, uint64_t key, uint64_t place) {
    const uint64_t size = deck->pile.count;
    return keep(deck, deck->pile.items[permute(mix(key + place / size), size, place % size)]);
}

bool deck_variant(Deck *deck, size_t number, Draw *draw, Error *error) {
    if (!fill_pile(deck, number, error))
        return false;
    *draw = number <= deck->pile.count ? keep(deck, deck->pile.items[number - 1])
                                       : deal_in_passes(deck, deck->key, number - 1);
    return true;
}

/* Parts "s1042x" into its last number, less one, and a key made of the rest. */
static uint64_t place_of(const Deck *deck, const char *student, uint64_t *key) {
    Arena scratch = {0};
    const char *text = text_fold(&scratch, student);
    size_t end = strlen(text);
    while (end > 0 && !isdigit((unsigned char)text[end - 1]))
        end--;
    size_t start = end;
    while (start > 0 && end - start < NUMBER_DIGITS && isdigit((unsigned char)text[start - 1]))
        start--;
    const uint64_t number = strtoull(arena_strndup(&scratch, text + start, end - start), NULL, 10);
    *key = deck_hash(deck_hash(deck->key, arena_strndup(&scratch, text, start)), text + end);
    arena_free(&scratch);
    return number - 1;
}

static bool deal_from_pile(Deck *deck, uint64_t key, uint64_t place, Draw *draw, Error *error) {
    if (!fill_pile(deck, SIZE_MAX, error))
        return false;
    /* One order for all passes keeps any run of ids apart, but only a pile as large as a class
     * gains by that. */
    const size_t size = deck->pile.count;
    *draw = deal_in_passes(deck, key, size < SMALL_PILE ? place : (place + 1) % size);
    return true;
}

bool deck_student(Deck *deck, const char *student, Draw *draw, Error *error) {
    uint64_t key = 0;
    const uint64_t place = place_of(deck, student, &key);
    const uint64_t size = deck->combinations;
    for (uint64_t i = 0; size > LISTED && i < LANE_TRIES; i++) {
        const uint64_t combination = permute(key, size, (place + 1 + i * LANES) % size);
        const Statement *rejection = NULL;
        if (!test(deck, combination, &rejection, error))
            return false;
        if (!rejection) {
            *draw = keep(deck, combination);
            return true;
        }
    }
    return deal_from_pile(deck, key, place, draw, error);
}

bool deck_count(Deck *deck, size_t most, size_t *count, Error *error) {
    const bool filled = fill_pile(deck, most, error);
    *count = deck->pile.count < most ? deck->pile.count : most;
    return filled;
}

bool deck_is_exhausted(const Deck *deck) {
    return deck->scanned == deck->combinations;
}

Ranges deck_ranges(const Deck *deck) {
    return deck->ranges;
}

const char *draw_text(Arena *arena, Draw draw) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < draw.count; i++)
        buffer_printf(&text, i > 0 ? " %zu" : "%zu", draw.choices[i]);
    return buffer_text(&text);
}

bool draw_parse(Arena *arena, const char *text, Draw *draw) {
    LIST(size_t) choices = {0};
    while (isdigit((unsigned char)*text)) {
        char *end = NULL;
        LIST_PUSH(arena, choices, (size_t)strtoull(text, &end, 10));
        text = end + (*end == ' ');
    }
    *draw = (Draw){choices.items, choices.count};
    return *text == '\0';
}
