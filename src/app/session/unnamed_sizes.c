#include "app/session/unnamed_sizes.h"

#include "base/text.h"
#include "model/parts/parameter.h"

#include <ctype.h>
#include <string.h>

static size_t joint_length(const char *text) {
    if (strncmp(text, "×", strlen("×")) == 0)
        return strlen("×");
    return *text && strchr("xX*, ", *text) ? 1 : 0;
}

/* Appends the figures and units of a word such as "100x200"; none if it holds anything else. */
static bool split_sizes(Arena *arena, const char *text, StringList *pieces) {
    const size_t before = pieces->count;
    for (size_t length = 0; *text; text += length + joint_length(text + length)) {
        for (length = 0; text[length] && joint_length(text + length) == 0;)
            length++;
        const char *piece = arena_strndup(arena, text, length);
        if (isdigit((unsigned char)*piece) || *piece == '.' ||
            (pieces->count > 0 && unit_find_length(piece))) {
            LIST_PUSH(arena, *pieces, piece);
        } else if (length > 0) {
            pieces->count = before;
            return false;
        }
    }
    return true;
}

/* The unit that a size such as 200mm or 4" ends with, or "". */
static const char *unit_of(const char *size) {
    const char *end = size + strlen(size);
    while (end > size && (isalpha((unsigned char)end[-1]) || end[-1] == '"'))
        end--;
    return end;
}

/* Each unit joins its figure. That of the last size, as in 10x20 cm, serves those with none. */
static StringList with_units(Arena *arena, StringList pieces) {
    StringList sizes = {0};
    for (size_t i = 0; i < pieces.count; i++) {
        const bool has_unit = i + 1 < pieces.count && unit_find_length(pieces.items[i + 1]);
        LIST_PUSH(
            arena, sizes,
            arena_printf(arena, "%s%s", pieces.items[i], has_unit ? pieces.items[i + 1] : ""));
        i += has_unit;
    }
    for (size_t i = 0; i + 1 < sizes.count; i++)
        if (isdigit((unsigned char)sizes.items[i][strlen(sizes.items[i]) - 1]))
            sizes.items[i] =
                arena_printf(arena, "%s%s", sizes.items[i], unit_of(sizes.items[sizes.count - 1]));
    return sizes;
}

/* NULL if there is none of that name; rect is short for rectangle. */
static const Block *find_shape(Library *library, const char *name) {
    Entry entry = {0};
    Error ignored;
    if (!library->find(library, name, REACH_ALL, &entry, &ignored))
        return NULL;
    if (!entry.block && text_same_word(name, "rect"))
        return find_shape(library, "rectangle");
    return entry.block && entry.block->kind == BLOCK_SHAPE ? entry.block : NULL;
}

static StringList needed_names(Arena *arena, const Block *shape) {
    StringList names = {0};
    for (size_t i = 0; i < shape->statements.count; i++) {
        const Statement *param = &shape->statements.items[i];
        if (param->keyword == KEYWORD_PARAM && !param->value)
            LIST_PUSH(arena, names, param->name);
    }
    return names;
}

bool unnamed_sizes_read(Session *session, Library *library, const char *const *words, size_t count,
                        UnnamedSizes *read) {
    Arena *arena = session->arena;
    const size_t name_length = strcspn(words[0], " ");
    const Block *shape = find_shape(library, arena_strndup(arena, words[0], name_length));
    StringList pieces = {0};
    *read = (UnnamedSizes){.word_count = 1};
    if (!shape || !split_sizes(arena, words[0] + name_length, &pieces))
        return true;
    while (read->word_count < count && split_sizes(arena, words[read->word_count], &pieces))
        read->word_count++;
    const StringList sizes = with_units(arena, pieces);
    const StringList names = needed_names(arena, shape);
    if (sizes.count == 0 || names.count == 0)
        return true;
    if (sizes.count != names.count ||
        strcmp(text_join(arena, names.items, names.count, " "), "b h") != 0) {
        fail(&session->error, NO_SPAN, "each size of a shape is given by its name");
        return error_hint(&session->error, "for example: %s %s", shape->name,
                          parameters_explained(arena, shape));
    }
    read->named = arena_printf(arena, "%s b=%s h=%s", shape->name, sizes.items[0], sizes.items[1]);
    session_note(session, NOTICE_INFO, "this is read as %s", read->named);
    return true;
}
