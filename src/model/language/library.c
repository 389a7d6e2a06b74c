#include "model/language/library.h"

#include "base/name_map.h"
#include "base/text.h"
#include "model/language/synonym.h"

#include <string.h>

enum { SUGGESTION_LIMIT = 4 };

typedef struct BlockLibrary {
    Library library;
    Blocks blocks;
    NameMap index; /* by folded name */
    Library *behind;
} BlockLibrary;

static bool find_block(Library *library, const char *name, Reach reach, Entry *entry,
                       Error *error) {
    const BlockLibrary *self = (const BlockLibrary *)library;
    *entry = (Entry){0};
    size_t index = 0;
    Arena scratch = {0};
    const bool found = (reach == REACH_ALL || !self->behind) &&
                       name_map_get(&self->index, text_fold(&scratch, name), &index);
    arena_free(&scratch);
    if (found) {
        entry->block = self->blocks.items[index];
        return true;
    }
    return !self->behind || self->behind->find(self->behind, name, reach, entry, error);
}

static void suggest_block(Library *library, Arena *arena, const char *name, StringList *names) {
    const BlockLibrary *self = (const BlockLibrary *)library;
    StringList own = {0};
    for (size_t i = 0; i < self->blocks.count; i++)
        LIST_PUSH(arena, own, self->blocks.items[i]->name);
    const char *nearest = text_nearest(name, own.items, own.count);
    if (nearest)
        LIST_PUSH(arena, *names, nearest);
    if (self->behind)
        self->behind->suggest(self->behind, arena, name, names);
}

static Torsion torsion_behind(Library *library, Region region) {
    return library_torsion(((const BlockLibrary *)library)->behind, region);
}

Library *library_of_blocks(Arena *arena, Blocks blocks, Library *behind) {
    BlockLibrary *self = NEW(arena, BlockLibrary);
    *self = (BlockLibrary){
        {find_block, suggest_block, torsion_behind}, blocks, {.arena = arena}, behind};
    /* A file with no header is named only by its stem, which must not hide a shape of that name. */
    for (size_t i = 0; i < blocks.count; i++)
        if (!blocks.items[i]->headless)
            name_map_add(&self->index, text_fold(arena, blocks.items[i]->name), i);
    return &self->library;
}

Torsion library_torsion(Library *library, Region region) {
    return library && library->torsion ? library->torsion(library, region) : region_torsion(region);
}

bool library_require(Library *library, const char *name, Span span, const char *wanted,
                     Entry *entry, Error *error) {
    if (!library->find(library, name, REACH_ALL, entry, error))
        return error->line == 0 && error_move(error, span);
    if (entry->block || entry->profile)
        return true;
    fail(error, span, "unknown %s \"%s\"", wanted, name);
    const char *advice =
        strstr(wanted, "shape") || strcmp(wanted, "name") == 0 ? synonym_shape_advice(name) : NULL;
    if (advice)
        return error_hint(error, "%s", advice);
    Arena scratch = {0};
    StringList names = {0};
    const char *const outlines[] = {"polygon", "region"};
    const char *outline =
        strstr(wanted, "shape") ? text_nearest(name, outlines, COUNT_OF(outlines)) : NULL;
    if (outline)
        LIST_PUSH(&scratch, names, outline);
    else
        library->suggest(library, &scratch, name, &names);
    const size_t count = names.count < SUGGESTION_LIMIT ? names.count : SUGGESTION_LIMIT;
    if (count > 0)
        error_hint(error, "did you mean %s%s%s?", text_join(&scratch, names.items, count - 1, ", "),
                   count > 1 ? " or " : "", names.items[count - 1]);
    arena_free(&scratch);
    return false;
}
