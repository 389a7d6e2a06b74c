#include "store/bank/facet.h"

#include "base/text.h"

#include <inttypes.h>
#include <string.h>

/* A shorter word is matched whole: as the start of a word it would match nearly everything. */
enum { SHORTEST_PREFIX = 3 };
enum { MOST_LEVELS = 16 };

/* Digits, which the tokenizer neither splits nor stems. */
static const char *word(Arena *arena, const char *facet, const char *value) {
    const char *text = arena_printf(arena, "%s:%s", facet, text_fold(arena, value));
    return arena_printf(arena, "%" PRIu32, (uint32_t)text_hash(TEXT_HASH_SEED, text, strlen(text)));
}

static const char *level_word(Arena *arena, int level) {
    return word(arena, "difficulty", arena_printf(arena, "%d", level));
}

const char *facet_words(Arena *arena, const BankItem *item, StringList tags) {
    StringList words = {0};
    LIST_PUSH(arena, words, word(arena, "kind", block_kind_name(item->kind)));
    if (item->difficulty)
        LIST_PUSH(arena, words, level_word(arena, item->difficulty));
    if (item->topic)
        LIST_PUSH(arena, words, word(arena, "topic", item->topic));
    for (size_t i = 0; i < tags.count; i++)
        LIST_PUSH(arena, words, word(arena, "tag", tags.items[i]));
    return text_join(arena, words.items, words.count, " ");
}

/* Inside double quotes FTS5 sees no operators, and a doubled quote is the only escape. */
static const char *phrases_term(Arena *arena, StringList phrases) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < phrases.count; i++) {
        buffer_add(&out, " \"");
        for (const char *byte = phrases.items[i]; *byte; byte++) {
            if (*byte == '"')
                buffer_add_char(&out, '"');
            buffer_add_char(&out, *byte);
        }
        buffer_add(&out, strlen(phrases.items[i]) >= SHORTEST_PREFIX ? "\"*" : "\"");
    }
    return arena_printf(arena, "text : (%s)", buffer_text(&out));
}

static void require_one_of(Arena *arena, StringList *terms, const char *const *words,
                           size_t count) {
    if (count > 0)
        LIST_PUSH(arena, *terms,
                  arena_printf(arena, "facets : (%s)", text_join(arena, words, count, " OR ")));
}

static void require(Arena *arena, StringList *terms, const char *one) {
    require_one_of(arena, terms, &one, 1);
}

const char *facet_query(Arena *arena, const BankFilter *filter) {
    StringList terms = {0};
    StringList kinds = {0};
    StringList levels = {0};
    if (filter->phrases.count > 0)
        LIST_PUSH(arena, terms, phrases_term(arena, filter->phrases));
    for (BlockKind kind = 0; kind < BLOCK_KIND_COUNT; kind++)
        if (filter->kinds & 1U << kind)
            LIST_PUSH(arena, kinds, word(arena, "kind", block_kind_name(kind)));
    require_one_of(arena, &terms, kinds.items, kinds.count);
    const int most = filter->most_difficulty;
    for (int level = filter->least_difficulty; most <= MOST_LEVELS && most && level <= most;
         level++)
        LIST_PUSH(arena, levels, level_word(arena, level));
    require_one_of(arena, &terms, levels.items, levels.count);
    if (filter->topic)
        require(arena, &terms, word(arena, "topic", filter->topic));
    for (size_t i = 0; i < filter->tags.count; i++)
        require(arena, &terms, word(arena, "tag", filter->tags.items[i]));
    return terms.count ? text_join(arena, terms.items, terms.count, " AND ") : NULL;
}
