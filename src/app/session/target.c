#include "app/session/target.h"

#include "app/session/unnamed_sizes.h"
#include "base/file.h"
#include "base/name_map.h"
#include "base/text.h"
#include "exchange/dxf/dxf.h"
#include "model/problem/slips.h"
#include "store/catalog/profile.h"

#include <ctype.h>
#include <string.h>

/* "305 x 165 x 40 UB" is six. */
enum { NAME_WORDS = 8 };

typedef struct Reading {
    Session *session;
    Store *store;
    const Unit *unit; /* or NULL */
    Targets *targets;
} Reading;

static Units typed_units(const Reading *reading) {
    Units units = units_default();
    if (reading->unit)
        units.length = reading->unit;
    return units;
}

static bool is_file(const char *word) {
    return strcmp(word, "-") == 0 || file_has_extension(word, ".sbk") ||
           file_has_extension(word, ".dxf");
}

static bool read_drawing(const Reading *reading, const char *path) {
    Session *session = reading->session;
    Target target = {.name = file_stem(session->arena, path),
                     .library = store_library(reading->store),
                     .from_file = path};
    const Source *source = session_read(session, path);
    DxfDrawing drawing = {0};
    Units units = typed_units(reading);
    if (!source || !dxf_read(session->arena, source, &drawing, &session->notices, &session->error))
        return false;
    if (drawing.unit)
        units.length = drawing.unit;
    else if (!reading->unit)
        session_note(session, NOTICE_WARNING,
                     "%s does not say its unit, so it is taken as mm; %s says otherwise", path,
                     session_control(session, CONTROL_UNITS));
    const Builder builder = {session->arena, target.library, &session->notices};
    target.drawing = section_of_region(&builder, target.name, drawing.region, drawing.origin, units,
                                       &session->error);
    if (target.drawing)
        LIST_PUSH(session->arena, *reading->targets, target);
    return target.drawing != NULL;
}

/* All its blocks, or the one of that name. */
static bool read_blocks(const Reading *reading, const char *path, const char *only) {
    Session *session = reading->session;
    const Source *source = session_read(session, path);
    Blocks blocks = {0};
    if (!source || !syntax_parse(session->arena, source, &blocks, &session->error))
        return false;
    Library *library = library_of_blocks(session->arena, blocks, store_library(reading->store));
    const size_t before = reading->targets->count;
    StringList names = {0};
    for (size_t i = 0; i < blocks.count; i++) {
        const Block *block = blocks.items[i];
        LIST_PUSH(session->arena, names, block->name);
        if (!only ||
            strcmp(text_fold(session->arena, only), text_fold(session->arena, block->name)) == 0)
            LIST_PUSH(session->arena, *reading->targets,
                      (Target){.name = block->name,
                               .block = block,
                               .library = library,
                               .from_file = only ? NULL : path});
    }
    if (!only || reading->targets->count > before)
        return true;
    fail(&session->error, NO_SPAN, "%s has no block named %s", source->name, only);
    const char *nearest = text_nearest(only, names.items, names.count);
    return nearest && error_hint(&session->error, "did you mean %s?", nearest);
}

static bool read_file(const Reading *reading, const char *path, const char *only) {
    if (file_has_extension(path, ".dxf"))
        return read_drawing(reading, path);
    return read_blocks(reading, path, only);
}

/* The words are read as the rest of an `add` line. */
static bool read_typed(const Reading *reading, const char *words) {
    Session *session = reading->session;
    Block *block = NEW(session->arena, Block);
    *block = (Block){.kind = BLOCK_SECTION, .headless = true, .units = typed_units(reading)};
    const Source *source =
        text_decode(session->arena, "arguments", words, strlen(words), NULL, NULL, &session->error);
    if (!source)
        return false;
    const Source *line = text_source(session->arena, source->name,
                                     arena_printf(session->arena, "add %s\n", source->text));
    Blocks parsed = {0};
    if (!syntax_parse(session->arena, line, &parsed, &session->error))
        return false;
    block->statements = parsed.items[0]->statements;
    block->text = parsed.items[0]->text;
    block->notices = parsed.items[0]->notices;
    block->name = block->statements.items[0].name;
    block->name_span = block->statements.items[0].name_span;
    LIST_PUSH(session->arena, *reading->targets,
              (Target){.name = block->name,
                       .block = block,
                       .library = store_library(reading->store),
                       .typed = true});
    return true;
}

/* "r=20" and "(0, 5)" go on from the word before; "circle r=20" starts a target of its own. */
static bool holds_value(const char *word) {
    const size_t key = strcspn(word, " =");
    return word[0] == '(' || word[key + strspn(word + key, " ")] == '=';
}

static bool ends_with(const char *word, const char *characters) {
    return *word && strchr(characters, word[strlen(word) - 1]);
}

/* Whether the word goes on with the value before it, which the shell has split at its spaces: as
 * in b = 100, b=3 1/2 in and at=(0, 5). */
static bool continues_value(const char *before, const char *word) {
    const bool is_figure = isdigit((unsigned char)*word) && !word[strspn(word, "0123456789./-\"")];
    const bool after_feet = ends_with(before, "'") || strcmp(before, "ft") == 0;
    return ends_with(before, "=,") || text_lists("mm cm m in ft deg", word) ||
           (is_figure && (after_feet || strchr(word, '/')));
}

/* How many words make a shape with its named sizes; 1 if none follow. */
static size_t typed_length(const char *const *words, size_t count) {
    size_t taken = 1;
    for (bool sized = strchr(words[0], '='); taken < count && !is_file(words[taken]); taken++) {
        const bool is_key = taken + 1 < count && words[taken + 1][0] == '=';
        if (!is_key && !holds_value(words[taken]) &&
            !(sized && continues_value(words[taken - 1], words[taken])))
            break;
        sized = true;
    }
    return taken;
}

static void push_entry(const Reading *reading, Entry entry) {
    const Target target = {.name = entry.block ? entry.block->name : entry.profile->designation,
                           .block = entry.block,
                           .profile = entry.profile,
                           .library = entry.built_in ? store_built_in_library(reading->store)
                                                     : store_library(reading->store)};
    LIST_PUSH(reading->session->arena, *reading->targets, target);
}

/* How many of the words could be one name: none of them starts another target. */
static size_t longest_name(const char *const *words, size_t count) {
    size_t most = 1;
    for (; most < count && most < NAME_WORDS; most++) {
        const char *word = words[most];
        const bool starts_typed_shape =
            most + 1 < count && holds_value(words[most + 1]) && !strpbrk(word, "0123456789");
        if (is_file(word) || strpbrk(word, "=(") || starts_typed_shape)
            break;
    }
    return most;
}

/* Takes the most words that make a known name, and gives their number; 0 on failure. */
static size_t read_name(const Reading *reading, const char *const *words, size_t count) {
    Session *session = reading->session;
    Library *library = store_library(reading->store);
    Entry entry = {0};
    const size_t most = longest_name(words, count);
    for (size_t taken = most; taken > 0; taken--) {
        if (!library->find(library, text_join(session->arena, words, taken, " "), REACH_ALL, &entry,
                           &session->error))
            return 0;
        const bool wants_sizes = entry.block && entry.block->kind == BLOCK_SHAPE && taken == 1;
        if (taken == 1 && (wants_sizes || (!entry.block && !entry.profile))) {
            UnnamedSizes sizes = {0};
            if (!unnamed_sizes_read(session, library, words, count, &sizes))
                return 0;
            if (sizes.named)
                return read_typed(reading, sizes.named) ? sizes.word_count : 0;
        }
        if (entry.block || entry.profile) {
            push_entry(reading, entry);
            return taken;
        }
    }
    if (session_has_file(session, words[0]))
        return read_file(reading, words[0], NULL) ? 1 : 0;
    BankItem item = {0};
    if (bank_item(reading->store, words[0], &item, &session->error) && item.removed) {
        fail(&session->error, NO_SPAN, "%s has been removed", item.name);
        error_hint(&session->error, "bring it back with: %s %s",
                   session_control(session, CONTROL_RESTORE), item.name);
        return 0;
    }
    const bool has_size =
        most > 1 && !strpbrk(words[0], "0123456789") && strchr("0123456789", words[1][0]);
    library_require(library, text_join(session->arena, words, has_size ? 2 : 1, " "), NO_SPAN,
                    "name", &entry, &session->error);
    return 0;
}

/* Reads one target, and gives the number of words that it took; 0 on failure. */
static size_t read_target(const Reading *reading, const char *const *words, size_t count) {
    Arena *arena = reading->session->arena;
    if (is_file(words[0]))
        return read_file(reading, words[0], NULL) ? 1 : 0;
    const char *colon = strrchr(words[0], ':');
    const char *path = colon ? arena_strndup(arena, words[0], (size_t)(colon - words[0])) : "";
    if (colon && is_file(path))
        return read_file(reading, path, colon + 1) ? 1 : 0;
    const size_t taken = typed_length(words, count);
    if (taken > 1 || strchr(words[0], '=') ||
        strncmp(words[0], "polygon ", strlen("polygon ")) == 0)
        return read_typed(reading, text_join(arena, words, taken, " ")) ? taken : 0;
    return read_name(reading, words, count);
}

bool targets_read(Session *session, StringList words, const Unit *unit, Targets *targets) {
    const Reading reading = {session, session_store(session), unit, targets};
    if (!reading.store)
        return false;
    for (size_t at = 0, taken = 0; at < words.count; at += taken) {
        taken = read_target(&reading, words.items + at, words.count - at);
        if (taken == 0)
            return false;
    }
    return true;
}

static bool add_stored(Session *session, Library *library, const char *name, Targets *targets) {
    Entry entry;
    if (!library_require(library, name, NO_SPAN, "item", &entry, &session->error))
        return false;
    LIST_PUSH(session->arena, *targets,
              (Target){name, entry.block, entry.profile, .library = library});
    return true;
}

bool targets_of_bank(Session *session, const BankFilter *filter, Targets *targets) {
    Store *store = session_store(session);
    BankItems items = {0};
    if (!store || !bank_list(store, session->arena, filter, &items, &session->error))
        return false;
    Library *library =
        filter->origin == BANK_BUILT_IN ? store_built_in_library(store) : store_library(store);
    for (size_t i = 0; i < items.count; i++)
        if (!add_stored(session, library, items.items[i].name, targets))
            return false;
    return true;
}

bool imported_profile_names(Session *session, StringList *names) {
    Store *store = session_store(session);
    if (!store)
        return false;
    Database *user = store_user(store);
    return !user || profile_names(user, session->arena, names, &session->error);
}

bool targets_of_imported_profiles(Session *session, Targets *targets) {
    StringList names = {0};
    if (!imported_profile_names(session, &names))
        return false;
    for (size_t i = 0; i < names.count; i++)
        if (!add_stored(session, store_library(session->store), names.items[i], targets))
            return false;
    return true;
}

bool target_is(const Target *target, BlockKind kind) {
    return target->block && target->block->kind == kind;
}

/* A shape named with no sizes is built like a typed one, which says what it needs. */
static const Block *block_of(Session *session, const Target *target) {
    if (target->block->kind != BLOCK_SHAPE || target->from_file)
        return target->block;
    Block *block = NEW(session->arena, Block);
    *block = (Block){
        .kind = BLOCK_SECTION, .name = target->name, .headless = true, .units = units_default()};
    LIST_PUSH(session->arena, block->statements,
              (Statement){.keyword = KEYWORD_ADD, .name = target->name});
    return block;
}

const Section *target_section(Session *session, const Target *target) {
    const Builder builder = {session->arena, target->library, &session->notices};
    if (target->profile)
        return section_of_profile(&builder, target->profile, &session->error);
    if (!target->block)
        return target->drawing;
    const Section *section = problem_section(&builder, block_of(session, target), &session->error);
    if (section)
        section_warn_of_slips(&builder, section);
    return section;
}

const Problem *target_problem(Session *session, const Target *target) {
    const Builder builder = {session->arena, target->library, &session->notices};
    if (target->block)
        return problem_solve(&builder, block_of(session, target), (Draw){0}, &session->error);
    const Section *section = target_section(session, target);
    return section ? problem_of_section(&builder, section, target->name, &session->error) : NULL;
}

size_t targets_run_end(Targets targets, size_t first) {
    size_t end = first;
    while (end < targets.count && targets.items[end].library == targets.items[first].library)
        end++;
    return end;
}

static bool has_kind(const Target *run, size_t count, BlockKind kind) {
    for (size_t i = 0; i < count; i++)
        if (target_is(&run[i], kind))
            return true;
    return false;
}

/* The folded names that its blocks other than sheets refer to. */
static NameMap names_used(Arena *arena, const Target *run, size_t count) {
    NameMap used = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        if (!run[i].block || target_is(&run[i], BLOCK_SHEET))
            continue;
        const References references = block_references(arena, run[i].block);
        for (size_t j = 0; j < references.count; j++)
            name_map_add(&used, text_fold(arena, references.items[j].name), i);
    }
    return used;
}

static void add_posed(Arena *arena, const Target *run, size_t count, Targets *posed) {
    const bool has_problem = has_kind(run, count, BLOCK_PROBLEM);
    const bool has_section = has_kind(run, count, BLOCK_SECTION);
    const NameMap used =
        has_problem && has_section ? names_used(arena, run, count) : (NameMap){.arena = arena};
    for (size_t i = 0; i < count; i++) {
        const Target *target = &run[i];
        bool serves = false;
        if (target_is(target, BLOCK_SECTION))
            serves = name_map_get(&used, text_fold(arena, target->name), NULL) &&
                     !block_find(target->block, KEYWORD_ASK);
        else if (target_is(target, BLOCK_SHAPE) || target_is(target, BLOCK_SHEET))
            serves = has_problem || has_section;
        if (!target->from_file || !serves)
            LIST_PUSH(arena, *posed, *target);
    }
}

Targets targets_posed(Arena *arena, Targets targets) {
    Targets posed = {0};
    for (size_t first = 0, end = 0; first < targets.count; first = end) {
        end = targets_run_end(targets, first);
        add_posed(arena, targets.items + first, end - first, &posed);
    }
    return posed;
}
