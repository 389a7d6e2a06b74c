#include "cli/target.h"

#include "base/file.h"
#include "base/name_map.h"
#include "base/text.h"
#include "exchange/dxf/dxf.h"
#include "store/bank/bank.h"
#include "store/bank/store.h"

#include <string.h>

/* "305 x 165 x 40 UB" is six. */
enum { NAME_WORDS = 8 };

typedef struct Reading {
    Invocation *call;
    Store *store;
    Targets *targets;
} Reading;

static bool is_file(const char *word) {
    return strcmp(word, "-") == 0 || file_has_extension(word, ".sbk") ||
           file_has_extension(word, ".dxf");
}

static bool read_drawing(const Reading *reading, const char *path) {
    Invocation *call = reading->call;
    Target target = {.name = file_stem(call->arena, path),
                     .library = store_library(reading->store),
                     .from_file = true};
    const Source *source = invocation_read(call, path);
    DxfDrawing drawing = {0};
    Units units = units_default();
    if (!source || !option_length_unit(call, "units", &units.length) ||
        !dxf_read(call->arena, source, &drawing, &call->notices, &call->error))
        return false;
    if (drawing.unit)
        units.length = drawing.unit;
    else if (!option_set(call, "units"))
        notice_add(call->arena, &call->notices, NOTICE_WARNING, NO_SPAN,
                   "%s does not say its unit, so it is taken as mm; --units says otherwise", path);
    const Builder builder = {call->arena, target.library, &call->notices};
    target.drawing = section_of_region(&builder, target.name, drawing.region, drawing.origin, units,
                                       &call->error);
    if (target.drawing)
        LIST_PUSH(call->arena, *reading->targets, target);
    return target.drawing != NULL;
}

/* All its blocks, or the one of that name. */
static bool read_blocks(const Reading *reading, const Source *source, const char *only) {
    Invocation *call = reading->call;
    Blocks blocks = {0};
    if (!source || !syntax_parse(call->arena, source, &blocks, &call->error))
        return false;
    Library *library = library_of_blocks(call->arena, blocks, store_library(reading->store));
    const size_t before = reading->targets->count;
    StringList names = {0};
    for (size_t i = 0; i < blocks.count; i++) {
        const Block *block = blocks.items[i];
        LIST_PUSH(call->arena, names, block->name);
        if (!only || strcmp(text_fold(call->arena, only), text_fold(call->arena, block->name)) == 0)
            LIST_PUSH(
                call->arena, *reading->targets,
                (Target){
                    .name = block->name, .block = block, .library = library, .from_file = !only});
    }
    if (!only || reading->targets->count > before)
        return true;
    fail(&call->error, NO_SPAN, "%s has no block named %s", source->name, only);
    const char *nearest = text_nearest(only, names.items, names.count);
    return nearest && error_hint(&call->error, "did you mean %s?", nearest);
}

static bool read_file(const Reading *reading, const char *path, const char *only) {
    if (file_has_extension(path, ".dxf"))
        return read_drawing(reading, path);
    return read_blocks(reading, invocation_read(reading->call, path), only);
}

/* The words are read as the rest of an `add` line. */
static bool read_typed(const Reading *reading, const char *words) {
    Invocation *call = reading->call;
    Block *block = NEW(call->arena, Block);
    *block = (Block){.kind = BLOCK_SECTION, .headless = true, .units = units_default()};
    const Source *source =
        text_decode(call->arena, "arguments", words, strlen(words), NULL, NULL, &call->error);
    if (!source || !option_length_unit(call, "units", &block->units.length))
        return false;
    const Source *line =
        text_source(call->arena, source->name, arena_printf(call->arena, "add %s\n", source->text));
    Blocks parsed = {0};
    if (!syntax_parse(call->arena, line, &parsed, &call->error))
        return false;
    block->statements = parsed.items[0]->statements;
    block->text = parsed.items[0]->text;
    block->name = block->statements.items[0].name;
    block->name_span = block->statements.items[0].name_span;
    LIST_PUSH(
        call->arena, *reading->targets,
        (Target){.name = block->name, .block = block, .library = store_library(reading->store)});
    return true;
}

/* "r=20" and "(0, 5)" go on from the word before; "circle r=20" starts a target of its own. */
static bool holds_value(const char *word) {
    const size_t key = strcspn(word, " =");
    return word[0] == '(' || word[key + strspn(word + key, " ")] == '=';
}

static void push_entry(const Reading *reading, Entry entry) {
    const Target target = {.name = entry.block ? entry.block->name : entry.profile->designation,
                           .block = entry.block,
                           .profile = entry.profile,
                           .library = entry.built_in ? store_built_in_library(reading->store)
                                                     : store_library(reading->store)};
    LIST_PUSH(reading->call->arena, *reading->targets, target);
}

/* Takes the most words that make a known name, and gives their number; 0 on failure. */
static size_t read_name(const Reading *reading, const char *const *words, size_t count) {
    Invocation *call = reading->call;
    Library *library = store_library(reading->store);
    Entry entry = {0};
    size_t most = 1;
    while (
        most < count && most < NAME_WORDS && !is_file(words[most]) && !strpbrk(words[most], "=(") &&
        !(most + 1 < count && holds_value(words[most + 1]) && !strpbrk(words[most], "0123456789")))
        most++;
    for (size_t taken = most; taken > 0; taken--) {
        if (!library->find(library, text_join(call->arena, words, taken, " "), REACH_ALL, &entry,
                           &call->error))
            return 0;
        if (entry.block || entry.profile) {
            push_entry(reading, entry);
            return taken;
        }
    }
    if (file_exists(words[0]))
        return read_file(reading, words[0], NULL);
    BankItem item = {0};
    if (bank_item(reading->store, words[0], &item, &call->error) && item.removed) {
        fail(&call->error, NO_SPAN, "%s has been removed", item.name);
        return error_hint(&call->error, "bring it back with: sectionbook restore %s", item.name);
    }
    const bool has_size =
        most > 1 && !strpbrk(words[0], "0123456789") && strchr("0123456789", words[1][0]);
    library_require(library, text_join(call->arena, words, has_size ? 2 : 1, " "), NO_SPAN, "name",
                    &entry, &call->error);
    return 0;
}

/* Reads one target, and gives the number of words that it took; 0 on failure. */
static size_t read_target(const Reading *reading, const char *const *words, size_t count) {
    Arena *arena = reading->call->arena;
    if (is_file(words[0]))
        return read_file(reading, words[0], NULL);
    const char *colon = strrchr(words[0], ':');
    const char *path = colon ? arena_strndup(arena, words[0], (size_t)(colon - words[0])) : "";
    if (colon && is_file(path))
        return read_file(reading, path, colon + 1);
    size_t taken = 1;
    while (taken < count && !is_file(words[taken]) && holds_value(words[taken]))
        taken++;
    if (taken > 1 || strchr(words[0], '=') || strncmp(words[0], "polygon ", 8) == 0)
        return read_typed(reading, text_join(arena, words, taken, " ")) ? taken : 0;
    return read_name(reading, words, count);
}

bool targets_read(Invocation *call, Targets *targets) {
    const Reading reading = {call, invocation_store(call), targets};
    if (!reading.store)
        return false;
    for (size_t at = 0, taken = 0; at < call->operands.count; at += taken) {
        taken = read_target(&reading, call->operands.items + at, call->operands.count - at);
        if (taken == 0)
            return false;
    }
    return true;
}

/* A shape named with no sizes is built like a typed one, which says what it needs. */
static const Block *block_of(Invocation *call, const Target *target) {
    if (target->block->kind != BLOCK_SHAPE || target->from_file)
        return target->block;
    Block *block = NEW(call->arena, Block);
    *block = (Block){
        .kind = BLOCK_SECTION, .name = target->name, .headless = true, .units = units_default()};
    LIST_PUSH(call->arena, block->statements,
              (Statement){.keyword = KEYWORD_ADD, .name = target->name});
    return block;
}

const Section *target_section(Invocation *call, const Target *target) {
    const Builder builder = {call->arena, target->library, &call->notices};
    if (target->profile)
        return section_of_profile(&builder, target->profile, &call->error);
    return target->block ? problem_section(&builder, block_of(call, target), &call->error)
                         : target->drawing;
}

const Problem *target_problem(Invocation *call, const Target *target) {
    const Builder builder = {call->arena, target->library, &call->notices};
    if (target->block)
        return problem_solve(&builder, block_of(call, target), (Draw){0}, &call->error);
    const Section *section = target_section(call, target);
    return section ? problem_of_section(&builder, section, target->name, &call->error) : NULL;
}

Targets targets_posed(Arena *arena, Targets targets) {
    Targets posed = {0};
    for (size_t first = 0, end = 0; first < targets.count; first = end) {
        bool has_problem = false;
        bool has_section = false;
        for (end = first;
             end < targets.count && targets.items[end].library == targets.items[first].library;
             end++) {
            const Block *block = targets.items[end].block;
            has_problem |= block && block->kind == BLOCK_PROBLEM;
            has_section |= block && block->kind == BLOCK_SECTION;
        }
        NameMap used = {.arena = arena};
        for (size_t i = first; has_problem && has_section && i < end; i++) {
            const Block *block = targets.items[i].block;
            const References references = block && block->kind != BLOCK_SHEET
                                              ? block_references(arena, block)
                                              : (References){0};
            for (size_t j = 0; j < references.count; j++)
                name_map_add(&used, text_fold(arena, references.items[j].name), i);
        }
        for (size_t i = first; i < end; i++) {
            const Target *target = &targets.items[i];
            const BlockKind kind = target->block ? target->block->kind : BLOCK_PROBLEM;
            const bool serves = kind == BLOCK_SECTION
                                    ? name_map_get(&used, text_fold(arena, target->name), NULL) &&
                                          !block_find(target->block, KEYWORD_ASK)
                                    : kind != BLOCK_PROBLEM && (has_problem || has_section);
            if (!target->from_file || !serves)
                LIST_PUSH(arena, posed, *target);
        }
    }
    return posed;
}
