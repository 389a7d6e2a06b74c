#include "document/sentences/sentences.h"

const Rich *sentence_say(Arena *arena, const Sentence *sentence, size_t count,
                         const Rich *const *values) {
    const char *text = sentence->plural && count != 1 ? sentence->plural : sentence->text;
    return rich_fill(arena, text, sentence->blanks, values);
}

#define FIRST(text, ...) text
#define BLANK_NAME(name) #name,
#define BLANK_VALUE(name) name,

#define SENTENCE(key, ...) \
    static const Sentence sentence_##key = { \
        #key, FIRST(__VA_ARGS__, ), NULL, \
        (const char *const[]){BLANKS(BLANK_NAME, __VA_ARGS__) NULL}}; \
    const Rich *say_##key(Arena *arena BLANKS(BLANK_PARAMETER, __VA_ARGS__)) { \
        return sentence_say(arena, &sentence_##key, 1, \
                            (const Rich *const[]){BLANKS(BLANK_VALUE, __VA_ARGS__) NULL}); \
    }
#define PLURAL(key, one, ...) \
    static const Sentence sentence_##key = { \
        #key, one, FIRST(__VA_ARGS__, ), \
        (const char *const[]){BLANKS(BLANK_NAME, __VA_ARGS__) "count", NULL}}; \
    const Rich *say_##key(Arena *arena, size_t count BLANKS(BLANK_PARAMETER, __VA_ARGS__)) { \
        const Rich *number = rich_integer(arena, (long)count); \
        return sentence_say(arena, &sentence_##key, count, \
                            (const Rich *const[]){BLANKS(BLANK_VALUE, __VA_ARGS__) number}); \
    }
#include "document/sentences/all.def"
#undef SENTENCE
#undef PLURAL

#define SENTENCE(key, ...) &sentence_##key,
#define PLURAL SENTENCE
const Sentence *const SENTENCES[] = {
#include "document/sentences/all.def"
    NULL};

const Rich *say_series(Arena *arena, RichList items) {
    if (items.count < 2)
        return rich_row(arena, items.items, items.count);
    RichList row = {0};
    for (size_t i = 0; i + 1 < items.count; i++) {
        if (i > 0)
            LIST_PUSH(arena, row, say_list_separator(arena));
        LIST_PUSH(arena, row, items.items[i]);
    }
    return say_list_end(arena, rich_row(arena, row.items, row.count), items.items[items.count - 1]);
}
