#include "store/search/search.h"

#include "base/text.h"
#include "model/language/grammar.h"
#include "store/catalog/profile.h"

#include <string.h>

static const char SECTION_WORDS[] = "sections section mine all";
static const char IMPORTED_WORDS[] = "imported mine all profiles";

static bool add_shelves(Database *database, Arena *arena, bool imported, Selection *selection,
                        Error *error) {
    Families families = {0};
    if (database && !profile_families(database, arena, &families, error))
        return false;
    for (size_t i = 0; i < families.count; i++)
        LIST_PUSH(arena, selection->shelves, (StoredFamily){database, families.items[i], imported});
    return true;
}

static bool word_chooses(const char *word, const StoredFamily *shelf) {
    const Family *family = shelf->family;
    return text_same_word(word, family->name) || text_lists(family->groups, word) ||
           profile_kind_is(family->kind, word) ||
           text_lists(shelf->imported ? IMPORTED_WORDS : "all profiles", word);
}

static bool fail_unknown(Arena *arena, const char *word, const Selection *all, Error *error) {
    StringList names = {0};
    for (size_t i = 0; i < all->shelves.count; i++)
        LIST_PUSH(arena, names, all->shelves.items[i].family->name);
    for (size_t i = 0; i < PROFILE_KIND_COUNT; i++)
        LIST_PUSH(arena, names, PROFILE_KINDS[i].shape);
    fail(error, NO_SPAN, "unknown family or kind of outline \"%s\"", word);
    Field field;
    Error ignored;
    if (field_find(arena, word, &field, &ignored))
        return error_hint(error,
                          "put a condition in quotes, as in '%s>=100': the shell takes a bare "
                          "< or > for itself",
                          word);
    if (strpbrk(word, "0123456789"))
        return error_hint(error, "`sectionbook show` looks up one profile by its name");
    const char *nearest = text_nearest(word, names.items, names.count);
    if (nearest)
        return error_hint(error, "`sectionbook families` lists them; did you mean %s?", nearest);
    return error_hint(error, "`sectionbook families` lists them");
}

static bool check_word(Arena *arena, const char *word, const Selection *all, Error *error) {
    for (size_t i = 0; i < all->shelves.count; i++)
        if (word_chooses(word, &all->shelves.items[i]))
            return true;
    return text_lists(SECTION_WORDS, word) || text_lists(IMPORTED_WORDS, word) ||
           fail_unknown(arena, word, all, error);
}

bool search_select(Store *store, Arena *arena, StringList words, const char *kind,
                   Selection *selection, Error *error) {
    Selection all = {0};
    if (!add_shelves(store_built_in(store), arena, false, &all, error) ||
        !add_shelves(store_user(store), arena, true, &all, error))
        return false;
    if (kind && !profile_kind_find(kind))
        return profile_kind_refuse(kind, error);
    *selection = (Selection){.sections = words.count == 0 && !kind};
    for (size_t i = 0; i < words.count; i++) {
        if (!check_word(arena, words.items[i], &all, error))
            return false;
        selection->sections |= text_lists(SECTION_WORDS, words.items[i]);
    }
    for (size_t i = 0; i < all.shelves.count; i++) {
        const StoredFamily *shelf = &all.shelves.items[i];
        bool chosen = words.count == 0;
        for (size_t j = 0; j < words.count; j++)
            chosen |= word_chooses(words.items[j], shelf);
        if (chosen && (!kind || profile_kind_is(shelf->family->kind, kind)))
            LIST_PUSH(arena, selection->shelves, *shelf);
    }
    return true;
}
