#include "model/language/syntax.h"

#include "base/file.h"
#include "base/name_map.h"
#include "base/text.h"
#include "model/language/grammar.h"
#include "model/language/statement.h"
#include "model/language/synonym.h"

#include <math.h>
#include <string.h>

enum { STATEMENT_LIMIT = 50000, VARIABLE_LIMIT = 1000, NAME_LIMIT = 200, HARDEST = 10 };

static bool take_block_kind(Scanner *scanner, BlockKind *kind) {
    for (*kind = 0; *kind < BLOCK_KIND_COUNT; ++*kind)
        if (scan_keyword(scanner, block_kind_name(*kind)))
            return true;
    return false;
}

static bool header_follows(const Scanner *scanner) {
    Scanner ahead = *scanner;
    BlockKind kind = BLOCK_SECTION;
    return take_block_kind(&ahead, &kind);
}

/* header = KIND (WORD | QUOTED) [QUOTED] */
static bool parse_header(Scanner *scanner, Block *block, Error *error) {
    take_block_kind(scanner, &block->kind);
    const uint32_t start = scan_start(scanner);
    const bool quoted = scan_at_quote(scanner);
    block->name = quoted ? scan_quoted(scanner, error) : scan_word(scanner);
    if (!block->name)
        return !quoted && scan_fail_expected(scanner, "a name", error);
    block->name_span = scan_span_from(scanner, start);
    if (!*block->name || strlen(block->name) > NAME_LIMIT)
        return fail(error, block->name_span, "a name has from 1 to %d characters", NAME_LIMIT);
    if (scan_at_quote(scanner)) {
        block->title = scan_quoted(scanner, error);
        if (!block->title)
            return false;
    }
    if (scan_peek(scanner) == 0)
        return true;
    scan_fail_expected(scanner, "a title in double quotes or the end of the line", error);
    return error_hint(error, "for example: %s my-name \"My title\"", block_kind_name(block->kind));
}

static bool find_keyword(const char *word, Keyword *keyword) {
    for (*keyword = 0; *keyword < KEYWORD_COUNT; ++*keyword)
        if (text_same_word(word, keyword_name(*keyword)))
            return true;
    return synonym_find_keyword(word, keyword);
}

/* A line such as b = 100 is a let, and nothing of it is taken. */
static bool take_keyword(Scanner *scanner, Keyword *keyword, Error *error) {
    const Scanner before = *scanner;
    const uint32_t start = scan_start(scanner);
    const char *word = scan_name(scanner);
    if (!word)
        return scan_fail_expected(scanner, "a keyword such as add, cut or ask", error);
    const bool known = find_keyword(word, keyword);
    if (scan_peek(scanner) == '=' && known) {
        fail(error, scan_span_from(scanner, start), "%s is a keyword, and takes no \"=\"", word);
        return error_hint(error, "for example: %s; to name a value, write: let %s = ...",
                          grammar_rule(*keyword)->example, word);
    }
    if (scan_peek(scanner) == '=') {
        *scanner = before;
        *keyword = KEYWORD_LET;
        return true;
    }
    if (known)
        return true;
    const char *names[KEYWORD_COUNT + BLOCK_KIND_COUNT];
    for (Keyword each = 0; each < KEYWORD_COUNT; each++)
        names[each] = keyword_name(each);
    for (BlockKind kind = 0; kind < BLOCK_KIND_COUNT; kind++)
        names[KEYWORD_COUNT + kind] = block_kind_name(kind);
    const char *nearest = text_nearest(word, names, COUNT_OF(names));
    fail(error, scan_span_from(scanner, start), "unknown keyword \"%s\"", word);
    const char *advice = synonym_keyword_advice(word);
    if (advice)
        return error_hint(error, "%s", advice);
    if (nearest)
        return error_hint(error, "did you mean %s?", nearest);
    return error_hint(error, "a part starts with add or cut, as in: add %s ...", word);
}

static bool apply_units(Block *block, const Statement *statement, Error *error) {
    const Unit *length = NULL;
    const Unit *force = NULL;
    for (size_t i = 0; i < statement->arguments.count; i++) {
        const Argument *argument = &statement->arguments.items[i];
        const char *name = unit_spelling(argument->word);
        if (!length && unit_find_length(name)) {
            block->units.length = length = unit_find(name);
        } else if (!force && unit_find_force(name)) {
            block->units.force = force = unit_find(name);
        } else {
            const bool known = unit_find(argument->word) != NULL;
            const char *nearest = unit_nearest(argument->word);
            fail(error, argument->span, known ? "%s does not belong here" : "unknown unit \"%s\"",
                 argument->word);
            return nearest && !known
                       ? error_hint(error, "did you mean %s?", nearest)
                       : error_hint(
                             error,
                             "name one length (mm, cm, m, in, ft) and one force (N, kN, lb, kip)");
        }
    }
    return true;
}

static bool rule_allows(const Rule *rule, BlockKind kind) {
    return (rule->blocks & 1U << kind) != 0;
}

/* The kind of block in which a stray line most likely belongs. */
static BlockKind home_of(const Rule *rule) {
    if (rule_allows(rule, BLOCK_PROBLEM))
        return BLOCK_PROBLEM;
    return rule_allows(rule, BLOCK_SHEET) ? BLOCK_SHEET : BLOCK_SHAPE;
}

static bool check_statement(Block *block, const Statement *statement, Error *error) {
    const Rule *rule = grammar_rule(statement->keyword);
    if (!rule_allows(rule, block->kind)) {
        fail(error, statement->span, "%s does not belong in a %s", rule->name,
             block_kind_name(block->kind));
        return error_hint(error, "put it in a block that starts with: %s NAME",
                          block_kind_name(home_of(rule)));
    }
    const Statement *earlier = rule->lines == ONCE ? block_find(block, statement->keyword) : NULL;
    if (earlier) {
        fail(error, statement->span, "a %s has one %s line", block_kind_name(block->kind),
             rule->name);
        return error_hint(error, "the other is line %d", span_line(earlier->span));
    }
    if (block->statements.count == STATEMENT_LIMIT)
        return fail(error, statement->span, "a block has at most %d lines", STATEMENT_LIMIT);
    if (statement->keyword == KEYWORD_DIFFICULTY) {
        const double level = statement->value->value;
        if (!(level >= 1 && level <= HARDEST && level == floor(level)))
            return fail(error, statement->value->span, "difficulty is a whole number from 1 to %d",
                        HARDEST);
    }
    return statement->keyword != KEYWORD_UNITS || apply_units(block, statement, error);
}

static bool declare(Scanner *scanner, NameMap *declared, const Block *block, Error *error) {
    const size_t last = block->statements.count - 1;
    const Statement *statement = &block->statements.items[last];
    size_t earlier = 0;
    if (name_map_get(declared, statement->name, &earlier)) {
        fail(error, statement->name_span, "%s has a value already", statement->name);
        return error_hint(error, "it is from line %d; choose another name",
                          span_line(block->statements.items[earlier].span));
    }
    if (declared->count == VARIABLE_LIMIT)
        return fail(error, statement->name_span, "a block names at most %d values", VARIABLE_LIMIT);
    name_map_add(declared, statement->name, last);
    LIST_PUSH(scanner->arena, scanner->variables, statement->name);
    return true;
}

static bool expr_mentions(const Expr *parsed, const char *name) {
    return parsed && (parsed->kind == EXPR_NAME ? strcmp(parsed->text, name) == 0
                                                : expr_mentions(parsed->left, name) ||
                                                      expr_mentions(parsed->right, name));
}

static bool block_mentions(const Block *block, const char *name) {
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (expr_mentions(statement->value, name))
            return true;
        for (size_t k = 0; k < statement->arguments.count; k++) {
            const Argument *argument = &statement->arguments.items[k];
            const char *brace = argument->quoted ? strchr(argument->word, '{') : NULL;
            if (expr_mentions(argument->value, name) || (brace && strstr(brace, name)))
                return true;
        }
    }
    return false;
}

/* A line such as rotate=30 may have been meant as the end of the one above it. */
static bool check_unmarked_lets(const Block *block, Error *error) {
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *line = &block->statements.items[i];
        if (line->keyword != KEYWORD_LET || line->span.offset != line->name_span.offset ||
            block_mentions(block, line->name))
            continue;
        fail(error, line->name_span, "this line names a value %s, which nothing uses", line->name);
        return error_hint(error,
                          "if it belongs to the line above, join the two; to keep it, write: let "
                          "%s = ...",
                          line->name);
    }
    return true;
}

static bool parse_statements(Scanner *scanner, Block *block, Error *error) {
    NameMap declared = {.arena = scanner->arena};
    block->statements.count = 0;
    block->units = units_default();
    block->notices = (Notices){0};
    scanner->notices = &block->notices;
    while (scan_next_line(scanner) && !header_follows(scanner)) {
        const uint32_t start = scanner->at;
        Keyword keyword = KEYWORD_UNITS;
        Statement statement;
        if (!take_keyword(scanner, &keyword, error) ||
            !statement_parse(scanner, keyword, start, &statement, error) ||
            !check_statement(block, &statement, error))
            return false;
        LIST_PUSH(scanner->arena, block->statements, statement);
        if (statement_declares(&statement) && !declare(scanner, &declared, block, error))
            return false;
        /* Later questions may multiply by a label. */
        if (keyword == KEYWORD_ASK && scan_is_unit(scanner, statement.name) &&
            scanner->variables.count < VARIABLE_LIMIT)
            LIST_PUSH(scanner->arena, scanner->variables, statement.name);
    }
    return check_unmarked_lets(block, error);
}

/* "4m" is a product if m is a variable anywhere in the block, so such a block is read twice. */
static bool parse_body(Scanner *scanner, Block *block, Error *error) {
    scanner->variables = (StringList){0};
    Scanner again = *scanner;
    if (!parse_statements(scanner, block, error))
        return false;
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (statement_declares(statement) && scan_is_unit(scanner, statement->name))
            LIST_PUSH(scanner->arena, again.variables, statement->name);
    }
    return again.variables.count == 0 || parse_statements(&again, block, error);
}

/* The next block starts at its header's line, or at the first comment above it that is not
 * indented. `at` is the end of the last token before it. */
static uint32_t block_start(const Source *source, uint32_t at, uint32_t header) {
    uint32_t line = at;
    for (; at < header; at++) {
        if (source->text[at] != '\n')
            continue;
        line = at + 1;
        if (source->text[line] == '#')
            break;
    }
    return line;
}

bool syntax_parse(Arena *arena, const Source *source, Blocks *blocks, Error *error) {
    Scanner scanner = scanner_over(arena, (Span){source, 0, (uint32_t)source->length});
    NameMap names = {.arena = arena};
    if (!scan_next_line(&scanner)) {
        fail(error, NO_SPAN, "%s holds no statements", source->name);
        return error_hint(error, "a section can be one line: add rectangle b=80 h=60");
    }
    for (uint32_t start = 0; start < source->length;) {
        Block *block = NEW(arena, Block);
        block->headless = !header_follows(&scanner);
        if (block->headless) {
            block->kind = BLOCK_SECTION;
            block->name = file_stem(arena, source->name);
            block->name_span = (Span){source, scanner.at, 0};
        } else if (!parse_header(&scanner, block, error)) {
            return false;
        }
        if (!parse_body(&scanner, block, error))
            return false;
        const bool more = scanner.at < scanner.end;
        if (block->headless && more) {
            fail(error, block->statements.items[0].span, "this line comes before the first header");
            return error_hint(error, "move it into a block, or put \"section NAME\" above it");
        }
        size_t twin = 0;
        const char *key = text_fold(arena, block->name);
        if (name_map_get(&names, key, &twin)) {
            fail(error, block->name_span, "there are two blocks named %s", block->name);
            return error_hint(error, "the other is on line %d",
                              span_line(blocks->items[twin]->name_span));
        }
        name_map_add(&names, key, blocks->count);
        const uint32_t end = more ? block_start(source, scanner.last, scanner.at) : scanner.end;
        block->text = (Span){source, start, end - start};
        LIST_PUSH(arena, *blocks, block);
        start = end;
    }
    return true;
}

References block_references(Arena *arena, const Block *block) {
    References references = {0};
    NameMap drawn = {.arena = arena};
    for (size_t i = 0; i < block->statements.count; i++)
        if (statement_draws_profiles(&block->statements.items[i]))
            name_map_add(&drawn, block->statements.items[i].name, i);
    for (size_t i = 0; i < block->statements.count; i++) {
        const Statement *statement = &block->statements.items[i];
        if (grammar_rule(statement->keyword)->opening == OPENING_PART &&
            !text_lists("polygon region", statement->name) &&
            !name_map_get(&drawn, statement->name, NULL))
            LIST_PUSH(arena, references, (Reference){statement->name, statement->name_span});
        if (statement->keyword != KEYWORD_USE && !statement_draws_profiles(statement))
            continue;
        for (size_t j = 0; j < statement->arguments.count; j++) {
            const Argument *argument = &statement->arguments.items[j];
            if (!argument->key)
                LIST_PUSH(arena, references, (Reference){argument->word, argument->span});
        }
    }
    return references;
}
