#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

enum { DISTANCE_REACH = 64 };

const Source *text_source(Arena *arena, const char *name, const char *text) {
    Source *source = NEW(arena, Source);
    *source = (Source){arena_strdup(arena, name), arena_strdup(arena, text), strlen(text)};
    return source;
}

const char *text_fold(Arena *arena, const char *text) {
    Buffer folded = {.arena = arena};
    for (int32_t code; (code = text_next(&text)) != 0;)
        text_add_code_point(&folded, utf8proc_tolower(utf8proc_toupper(code)));
    return buffer_text(&folded);
}

bool text_same_word(const char *a, const char *b) {
    return strcasecmp(a, b) == 0;
}

const char *text_join(Arena *arena, const char *const *items, size_t count, const char *separator) {
    Buffer joined = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        buffer_add(&joined, i > 0 ? separator : "");
        buffer_add(&joined, items[i]);
    }
    return buffer_text(&joined);
}

void text_split_at_commas(Arena *arena, const char *list, StringList *items) {
    for (list += strspn(list, ", "); *list; list += strspn(list, ", ")) {
        const size_t length = strcspn(list, ",");
        LIST_PUSH(arena, *items, arena_strndup(arena, list, length));
        list += length;
    }
}

const char *text_counted(Arena *arena, size_t count, const char *noun) {
    return arena_printf(arena, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

static bool same_letter(const char *a, const char *b) {
    return strncasecmp(a, b, 1) == 0;
}

static int least(int a, int b) {
    return a < b ? a : b;
}

int text_distance(const char *a, const char *b) {
    const int rows = (int)strnlen(a, DISTANCE_REACH);
    const int columns = (int)strnlen(b, DISTANCE_REACH);
    int cost[DISTANCE_REACH + 1][DISTANCE_REACH + 1];
    cost[0][0] = 0;
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + !same_letter(a + i - 1, b + j - 1));
            if (i > 1 && j > 1 && same_letter(a + i - 1, b + j - 2) &&
                same_letter(a + i - 2, b + j - 1))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

const char *text_nearest(const char *word, const char *const *candidates, size_t count) {
    const int length = (int)strnlen(word, DISTANCE_REACH);
    int best_distance = (length + 1) / 3 + 1;
    const char *best = NULL;
    for (size_t i = 0; i < count; i++) {
        int distance = text_distance(word, candidates[i]);
        if (length >= 3 && strncasecmp(word, candidates[i], (size_t)length) == 0)
            distance = least(distance, 1);
        if (distance < best_distance && strcmp(word, candidates[i]) != 0) {
            best_distance = distance;
            best = candidates[i];
        }
    }
    return best;
}

bool text_lists(const char *words, const char *word) {
    const size_t wanted = strlen(word);
    for (size_t length = 0; words && *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (length == wanted && strncasecmp(words, word, length) == 0)
            return true;
    }
    return false;
}
