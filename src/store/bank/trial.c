#include "store/bank/trial.h"

#include "base/text.h"
#include "model/papers/sheet.h"
#include "model/problem/problem.h"
#include "model/problem/shape.h"

#include <string.h>

enum { MOST_NOTICES = 20, MOST_NAMES = 12 };

const char *names_in_words(Arena *arena, StringList names) {
    Buffer out = {.arena = arena};
    const size_t shown = names.count > MOST_NAMES ? MOST_NAMES : names.count;
    for (size_t i = 0; i < shown; i++) {
        if (i > 0)
            buffer_add(&out, i + 1 == names.count ? " and " : ", ");
        buffer_printf(&out, "'%s'", names.items[i]);
    }
    if (shown < names.count)
        buffer_printf(&out, " and %zu more", names.count - shown);
    return buffer_text(&out);
}

bool users_of(Database *database, Arena *arena, const char *name, StringList *users, Error *error) {
    return database_strings(database,
                            "SELECT name FROM reference JOIN item ON id = item WHERE "
                            "reference.key = ?1 AND item.key != ?1 ORDER BY item.key",
                            SQL(sql_text(text_fold(arena, name))), arena, users, error);
}

Library *trial_library(BankTrial *trial) {
    if (!trial->resolver) {
        trial->resolver = resolver_new(trial->store, &trial->arena, RESOLVER_ON_TRIAL);
        trial->built = (NameMap){.arena = &trial->arena};
    }
    return resolver_library(trial->resolver);
}

void trial_free(BankTrial *trial) {
    arena_free(&trial->arena);
    *trial = (BankTrial){.store = trial->store};
}

void trial_report(BankTrial *trial) {
    Arena *arena = store_arena(trial->store);
    Notices *notices = store_notices(trial->store);
    for (size_t i = 0; i < trial->notices.count; i++) {
        const Notice *notice = &trial->notices.items[i];
        notice_add(arena, notices, notice->level, notice->span, "%s", notice->text);
    }
    if (trial->notices_left_out)
        notice_add(arena, notices, NOTICE_WARNING, NO_SPAN,
                   "%zu more notices are not shown; sectionbook check gives them all",
                   trial->notices_left_out);
}

static void keep_notices(BankTrial *trial, const Block *block, Notices notices) {
    for (size_t i = 0; i < notices.count; i++) {
        const Notice *notice = &notices.items[i];
        /* The text of a stored block that it uses does not outlive the trial. */
        const Span span =
            notice->span.source == block->text.source ? notice->span : block->name_span;
        if (trial->notices.count < MOST_NOTICES)
            notice_add(&trial->arena, &trial->notices, notice->level, span, "%s", notice->text);
        else
            trial->notices_left_out++;
    }
}

/* Building follows only the first variant; the names of the others must exist too. */
static bool check_references(const Builder *builder, const Block *block, Error *error) {
    const References references = block_references(builder->arena, block);
    for (size_t i = 0; i < references.count; i++) {
        const Reference *reference = &references.items[i];
        Entry entry;
        if (!library_require(builder->library, reference->name, reference->span,
                             "shape, profile or section", &entry, error))
            return false;
    }
    return true;
}

static bool build(const Builder *builder, const Block *block, Error *error) {
    if (block->kind == BLOCK_SHEET)
        return sheet_check(builder->arena, block, builder->library, error);
    if (block->kind == BLOCK_SHAPE && !shape_check(builder, block, error))
        return false;
    if ((block->kind == BLOCK_SECTION || block->kind == BLOCK_PROBLEM) &&
        !problem_solve(builder, block, (Draw){0}, error))
        return false;
    return check_references(builder, block, error);
}

/* A block on the path of the search for a circle, and how many of its references were followed. */
typedef struct Visit {
    const Block *block;
    References references;
    size_t followed;
} Visit;

/* Depth first, without recursion, because a chain may be as long as the bank. */
typedef struct CircleSearch {
    Arena *arena;
    Library *library;
    NameMap entered, left; /* by name; a block that is only in the first is on the path */
    LIST(Visit) path;
} CircleSearch;

static bool fail_circle(const CircleSearch *search, const Block *again, Error *error) {
    Buffer names = {.arena = search->arena};
    Span place = NO_SPAN;
    for (size_t i = 0; i < search->path.count; i++) {
        const Visit *visit = &search->path.items[i];
        /* The search starts at a block that the user has just given, so that is the place to show.
         */
        if (i == 0)
            place = visit->references.items[visit->followed - 1].span;
        if (names.length > 0 || visit->block == again)
            buffer_printf(&names, "%s → ", visit->block->name);
    }
    fail(error, place, "circular reference: %s%s", buffer_text(&names), again->name);
    return error_hint(error, "a section cannot be built from one that is built from it");
}

static bool enter(CircleSearch *search, const Block *block, Error *error) {
    if (!name_map_add(&search->entered, block->name, 0))
        return name_map_get(&search->left, block->name, NULL) || fail_circle(search, block, error);
    LIST_PUSH(search->arena, search->path,
              (Visit){block, block_references(search->arena, block), 0});
    return true;
}

static bool search_from(CircleSearch *search, const Block *start, Error *error) {
    if (!enter(search, start, error))
        return false;
    while (search->path.count > 0) {
        Visit *visit = &search->path.items[search->path.count - 1];
        if (visit->followed == visit->references.count) {
            name_map_add(&search->left, visit->block->name, 0);
            search->path.count--;
            continue;
        }
        const Reference *reference = &visit->references.items[visit->followed++];
        Entry entry;
        /* Building reports a name that cannot be looked up, and judges a block's use of its own. */
        if (search->library->find(search->library, reference->name, REACH_ALL, &entry, error) &&
            entry.block && !entry.built_in && entry.block != visit->block &&
            !enter(search, entry.block, error))
            return false;
        *error = (Error){0};
    }
    return true;
}

static bool refuse_circles(BankTrial *trial, Blocks blocks, Error *error) {
    Arena scratch = {0};
    CircleSearch search = {&scratch, trial_library(trial), .entered = {.arena = &scratch},
                           .left = {.arena = &scratch}};
    bool sound = true;
    for (size_t i = 0; i < blocks.count && sound; i++)
        sound = search_from(&search, blocks.items[i], error);
    arena_free(&scratch);
    return sound;
}

static bool assume(BankTrial *trial, Blocks blocks, Error *error) {
    trial_library(trial);
    for (size_t i = 0; i < blocks.count; i++) {
        const Block *block = blocks.items[i];
        const char *key = text_fold(&trial->arena, block->name);
        size_t earlier = 0;
        if (name_map_get(&trial->built, key, &earlier)) {
            const Span other = blocks.items[earlier]->text;
            fail(error, block->name_span, "'%s' is also defined in %s", block->name,
                 other.source->name);
            return error_hint(error, "rename one of the two");
        }
        name_map_add(&trial->built, key, i);
        resolver_assume(trial->resolver, block);
    }
    return true;
}

bool trial_of_blocks(BankTrial *trial, Blocks blocks, Error *error) {
    trial_free(trial);
    bool sound = assume(trial, blocks, error) && refuse_circles(trial, blocks, error);
    Arena scratch = {0};
    for (size_t i = 0; i < blocks.count && sound; i++) {
        Notices notices = {0};
        sound = build(&(Builder){&scratch, trial_library(trial), &notices}, blocks.items[i], error);
        keep_notices(trial, blocks.items[i], notices);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return sound;
}

/* Appends to the names all that use them, each once. */
static bool add_users(BankTrial *trial, Database *database, StringList *names, Error *error) {
    Arena *arena = &trial->arena;
    NameMap seen = {.arena = arena};
    for (size_t i = 0; i < names->count; i++)
        name_map_add(&seen, text_fold(arena, names->items[i]), 0);
    for (size_t i = 0; i < names->count; i++) {
        StringList users = {0};
        if (!users_of(database, arena, names->items[i], &users, error))
            return false;
        for (size_t j = 0; j < users.count; j++)
            if (name_map_add(&seen, text_fold(arena, users.items[j]), 0))
                LIST_PUSH(arena, *names, users.items[j]);
    }
    return true;
}

static bool build_stored(Library *library, Arena *scratch, const char *name, Error *error) {
    Entry entry;
    Notices notices = {0};
    return library->find(library, name, REACH_ALL, &entry, error) &&
           (!entry.block || build(&(Builder){scratch, library, &notices}, entry.block, error));
}

bool trial_of_users(BankTrial *trial, Database *database, StringList names, Error *error) {
    Arena *arena = &trial->arena;
    Library *library = trial_library(trial);
    StringList reached = {0};
    for (size_t i = 0; i < names.count; i++)
        LIST_PUSH(arena, reached, names.items[i]);
    if (!add_users(trial, database, &reached, error))
        return false;
    StringList broken = {0};
    Arena scratch = {0};
    for (size_t i = names.count; i < reached.count; i++) {
        const char *name = reached.items[i];
        Error later;
        if (!name_map_get(&trial->built, text_fold(&scratch, name), NULL) &&
            !build_stored(library, &scratch, name, broken.count ? &later : error))
            LIST_PUSH(arena, broken, name);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return broken.count == 0 ||
           error_context(error, "this change would break %s", names_in_words(arena, broken));
}
